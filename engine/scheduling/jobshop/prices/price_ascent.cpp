#include "engine/scheduling/jobshop/prices/price_ascent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

constexpr double momentum = 0.75;
constexpr double scaleShare = 0.3;
constexpr double largestExcess = 4;

} // namespace

PriceAscent::PriceAscent(const Shop& shop, DualPrices duals)
    : shop_(shop), duals_(std::move(duals)), scale_(duals_.prices()), excess_(scale_.size(), 0) {}

void PriceAscent::adjust(const Pricing& pricing, double rate) {
    std::vector<double> demand(scale_.size(), 0);
    for (int job = 0; job < shop_.jobCount(); ++job) {
        for (const TimeUse& use : pricing.ofJob[job]) {
            demand[duals_.ofProcessor(shop_.operation(use.operation).processor, use.step)] += use.time;
            if (duals_.pricesJobs())
                demand[duals_.ofJob(job, use.step)] += use.time;
        }
    }
    for (int entry = 0; double& price : duals_.prices()) {
        const double excess = std::min(demand[entry] / duals_.lengthAt(entry) - 1, largestExcess);
        excess_[entry] = momentum * excess_[entry] + (1 - momentum) * excess;
        price = std::max(0.0, price + rate * excess_[entry] * (price + scaleShare * scale_[entry]));
        ++entry;
    }
}

} // namespace rubato::jobshop
