#include "engine/scheduling/jobshop/prices/price_ascent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

constexpr double momentum = 0.75;
constexpr double scaleShare = 0.3;
constexpr double largestExcess = 4;

} // namespace

PriceAscent::PriceAscent(const Shop& shop, Tariff tariff)
    : shop_(shop), tariff_(std::move(tariff)), scale_(tariff_.prices()), excess_(scale_.size(), 0) {}

void PriceAscent::adjust(const Response& response, double rate) {
    std::vector<double> demand(scale_.size(), 0);
    for (int job = 0; job < shop_.jobCount(); ++job) {
        for (const Purchase& purchase : response.ofJob[job]) {
            demand[tariff_.ofProcessor(shop_.stage(purchase.stage).processor, purchase.step)] +=
                purchase.time;
            if (tariff_.pricesJobs())
                demand[tariff_.ofJob(job, purchase.step)] += purchase.time;
        }
    }
    for (int entry = 0; double& price : tariff_.prices()) {
        const double excess = std::min(demand[entry] / tariff_.lengthAt(entry) - 1, largestExcess);
        excess_[entry] = momentum * excess_[entry] + (1 - momentum) * excess;
        price = std::max(0.0, price + rate * excess_[entry] * (price + scaleShare * scale_[entry]));
        ++entry;
    }
}

} // namespace rubato::jobshop
