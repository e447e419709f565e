#include "engine/scheduling/jobshop/prices/dual_prices.h"

#include "engine/base/parallel.h"
#include "engine/base/random.h"
#include "engine/proof/pricing/price_curve.h"
#include "engine/run/run.h"

#include <algorithm>
#include <numeric>

namespace rubato::jobshop {
namespace {

/// Prices the jobs one after another, keeping its memory.
class Buyer {
public:
    Buyer(const Shop& shop, const Tariff& tariff, double disagreement)
        : shop_(shop), tariff_(tariff), disagreement_(disagreement),
          pricer_(tariff.cells().lengths(), tariff.meeting()) {}

    /// Returns the itinerary's energy plus rent.
    double plan(int job, Itinerary& itinerary, const Deadline& deadline) {
        const std::span<const Stage> chain = shop_.chain(job);
        pricer_.beginChain();
        for (const Stage& stage : chain) {
            if (deadline.passed())
                return infinity;
            const CellRange steps = tariff_.steps().between(stage.release, stage.deadline);
            prices_.clear();
            for (int step = steps.first; step < steps.end; ++step)
                prices_.insert(prices_.end(), tariff_.subdivide(), priceFor(stage, step));
            const CellRange window{steps.first * tariff_.subdivide(), steps.end * tariff_.subdivide()};
            pricer_.add({stage.weight, stage.power, window, prices_}, &stage == &chain.back());
        }
        if (std::isfinite(pricer_.cost()))
            for (int index = shop_.firstStage(job); const CellRange run : pricer_.runs())
                buy(index++, run, itinerary);
        return pricer_.cost();
    }

private:
    struct Offer {
        double price = 0;
        int step = 0;
        double time = 0;
    };

    double priceFor(const Stage& stage, int step) const {
        const int entry = tariff_.ofProcessor(stage.processor, step);
        const double price = tariff_.prices()[entry] +
                             (tariff_.pricesJobs() ? tariff_.prices()[tariff_.ofJob(stage.job, step)] : 0);
        return disagreement_ == 0 ? price
                                  : price * (1 + disagreement_ * Random(stage.job, entry).between(-1, 1));
    }

    void collectOffers(const Stage& stage, CellRange run) {
        offers_.clear();
        for (int cell = run.first; cell < run.end; ++cell) {
            const int step = cell / tariff_.subdivide();
            if (offers_.empty() || offers_.back().step != step)
                offers_.push_back({priceFor(stage, step), step});
            offers_.back().time += tariff_.cells().lengths()[cell];
        }
        std::ranges::sort(offers_, {}, [](const Offer& offer) { return std::pair(offer.price, offer.step); });
    }

    /// The cheapest time first, and the same share of all the time that has one price.
    void buy(int index, CellRange run, Itinerary& itinerary) {
        const Stage& stage = shop_.stage(index);
        collectOffers(stage, run);
        const int first = sizeOf(itinerary);
        double owned = 0;
        for (auto offer = offers_.begin(); offer != offers_.end();) {
            const double wanted =
                std::max(stage.power.cheapestTime(stage.weight, offer->price), stage.instant);
            if (wanted <= owned)
                break;
            double available = 0;
            auto dearer = offer;
            for (; dearer != offers_.end() && dearer->price == offer->price; ++dearer)
                available += dearer->time;
            const double bought = std::min(wanted - owned, available);
            for (; offer != dearer; ++offer)
                if (offer->time > 0)
                    itinerary.push_back({index, offer->step, bought * (offer->time / available)});
            owned += bought;
        }
        const std::span purchases = std::span(itinerary).subspan(first);
        std::ranges::sort(purchases, {}, &Purchase::step);
        for (Purchase& purchase : purchases)
            purchase.weight = stage.weight * (purchase.time / owned);
    }

    const Shop& shop_;
    const Tariff& tariff_;
    double disagreement_;
    ChainPricer pricer_;
    std::vector<double> prices_;
    std::vector<Offer> offers_;
};

} // namespace

Tariff::Tariff(const Shop& shop, TimeGrid steps, int subdivide, Meeting meeting,
               std::span<const double> rents)
    : steps_(std::move(steps)), cells_(steps_.times(), subdivide), subdivide_(subdivide), meeting_(meeting),
      processorCount_(shop.processorCount()), prices_(ofJob(pricesJobs() ? shop.jobCount() : 0, 0), 0) {
    for (int index = 0; const Stage& stage : shop.stages()) {
        const double price = rents[index++] / stage.window() / 2;
        const CellRange window = steps_.between(stage.release, stage.deadline);
        for (int step = window.first; step < window.end; ++step) {
            prices_[ofProcessor(stage.processor, step)] += price;
            if (pricesJobs())
                prices_[ofJob(stage.job, step)] += price;
        }
    }
}

void Tariff::adopt(const Tariff& other) {
    const int laneCount = sizeOf(prices_) / steps_.size();
    for (int step = 0, theirs = 0; step < steps_.size(); ++step) {
        while (other.steps_.times()[theirs + 1] <
               std::midpoint(steps_.times()[step], steps_.times()[step + 1]))
            ++theirs;
        for (int lane = 0; lane < laneCount; ++lane)
            prices_[ofProcessor(lane, step)] = other.prices_[other.ofProcessor(lane, theirs)];
    }
}

double Tariff::totalRent() const {
    double rent = 0;
    for (int entry = 0; entry < sizeOf(prices_); ++entry)
        rent += prices_[entry] * lengthAt(entry);
    return rent;
}

std::optional<Response> respond(const Shop& shop, const Tariff& tariff, const Run& run, double disagreement) {
    constexpr int batches = 8;
    constexpr double leastWorkForThreads = 5000;
    const bool isLarge = 1.0 * shop.stageCount() * tariff.cells().size() > leastWorkForThreads;
    const int used = isLarge ? batches : 1;
    Response response{.ofJob = std::vector<Itinerary>(shop.jobCount())};
    std::vector<double> costs(shop.jobCount());
    parallelFor(used, run.threads(), [&](int batch) {
        Buyer buyer(shop, tariff, disagreement);
        for (int job = batch; job < shop.jobCount(); job += used)
            costs[job] = buyer.plan(job, response.ofJob[job], run.deadline());
    });
    response.bound = std::accumulate(costs.begin(), costs.end(), 0.0) - tariff.totalRent();
    return std::isfinite(response.bound) ? std::optional(std::move(response)) : std::nullopt;
}

} // namespace rubato::jobshop
