#include "engine/scheduling/jobshop/prices/dual_prices.h"

#include "engine/base/parallel.h"
#include "engine/base/random.h"

#include <algorithm>
#include <numeric>

namespace rubato::jobshop {
namespace {

/// Prices the jobs one after another, keeping its memory.
class JobPricer {
public:
    JobPricer(const Shop& shop, const DualPrices& duals, double perturbation)
        : shop_(shop), duals_(duals), perturbation_(perturbation),
          pricer_(duals.cells().lengths(), duals.meeting()) {}

    /// Returns the configuration's energy plus time cost.
    double cheapestConfiguration(int job, JobConfiguration& configuration, const Deadline& deadline) {
        const std::span<const ShopOperation> chain = shop_.chain(job);
        pricer_.beginChain();
        for (const ShopOperation& operation : chain) {
            if (deadline.passed())
                return infinity;
            const CellRange steps = duals_.steps().between(operation.release, operation.deadline);
            prices_.clear();
            for (int step = steps.first; step < steps.end; ++step)
                prices_.insert(prices_.end(), duals_.subdivide(), priceFor(operation, step));
            const CellRange window{steps.first * duals_.subdivide(), steps.end * duals_.subdivide()};
            pricer_.add({operation.weight, operation.power, window, prices_}, &operation == &chain.back());
        }
        if (std::isfinite(pricer_.cost()))
            for (int index = shop_.firstOperation(job); const CellRange run : pricer_.runs())
                takeTime(index++, run, configuration);
        return pricer_.cost();
    }

private:
    struct PricedStep {
        double price = 0;
        int step = 0;
        double time = 0;
    };

    double priceFor(const ShopOperation& operation, int step) const {
        const int entry = duals_.ofProcessor(operation.processor, step);
        const double price = duals_.prices()[entry] +
                             (duals_.pricesJobs() ? duals_.prices()[duals_.ofJob(operation.job, step)] : 0);
        return perturbation_ == 0 ? price
                                  : price * (1 + perturbation_ * Random(operation.job, entry).between(-1, 1));
    }

    void collectSteps(const ShopOperation& operation, CellRange run) {
        pricedSteps_.clear();
        for (int cell = run.first; cell < run.end; ++cell) {
            const int step = cell / duals_.subdivide();
            if (pricedSteps_.empty() || pricedSteps_.back().step != step)
                pricedSteps_.push_back({priceFor(operation, step), step});
            pricedSteps_.back().time += duals_.cells().lengths()[cell];
        }
        std::ranges::sort(pricedSteps_, {},
                          [](const PricedStep& priced) { return std::pair(priced.price, priced.step); });
    }

    /// The cheapest time first, and the same share of all the time that has one price.
    void takeTime(int index, CellRange run, JobConfiguration& configuration) {
        const ShopOperation& operation = shop_.operation(index);
        collectSteps(operation, run);
        const int first = sizeOf(configuration);
        double owned = 0;
        for (auto priced = pricedSteps_.begin(); priced != pricedSteps_.end();) {
            const double wanted =
                std::max(operation.power.cheapestTime(operation.weight, priced->price), operation.instant);
            if (wanted <= owned)
                break;
            double available = 0;
            auto next = priced;
            for (; next != pricedSteps_.end() && next->price == priced->price; ++next)
                available += next->time;
            const double bought = std::min(wanted - owned, available);
            for (; priced != next; ++priced)
                if (priced->time > 0)
                    configuration.push_back({index, priced->step, bought * (priced->time / available)});
            owned += bought;
        }
        const std::span uses = std::span(configuration).subspan(first);
        std::ranges::sort(uses, {}, &TimeUse::step);
        for (TimeUse& use : uses)
            use.weight = operation.weight * (use.time / owned);
    }

    const Shop& shop_;
    const DualPrices& duals_;
    double perturbation_;
    ChainPricer pricer_;
    std::vector<double> prices_;
    std::vector<PricedStep> pricedSteps_;
};

} // namespace

DualPrices::DualPrices(const Shop& shop, TimeGrid steps, int subdivide, Meeting meeting,
                       std::span<const double> timeValues)
    : steps_(std::move(steps)), cells_(steps_.times(), subdivide), subdivide_(subdivide), meeting_(meeting),
      processorCount_(shop.processorCount()), prices_(ofJob(pricesJobs() ? shop.jobCount() : 0, 0), 0) {
    for (int index = 0; const ShopOperation& operation : shop.operations()) {
        const double price = timeValues[index++] / operation.window() / 2;
        const CellRange window = steps_.between(operation.release, operation.deadline);
        for (int step = window.first; step < window.end; ++step) {
            prices_[ofProcessor(operation.processor, step)] += price;
            if (pricesJobs())
                prices_[ofJob(operation.job, step)] += price;
        }
    }
}

void DualPrices::adopt(const DualPrices& other) {
    const int resourceCount = sizeOf(prices_) / steps_.size();
    for (int step = 0, theirs = 0; step < steps_.size(); ++step) {
        while (other.steps_.times()[theirs + 1] <
               std::midpoint(steps_.times()[step], steps_.times()[step + 1]))
            ++theirs;
        for (int resource = 0; resource < resourceCount; ++resource)
            prices_[ofProcessor(resource, step)] = other.prices_[other.ofProcessor(resource, theirs)];
    }
}

double DualPrices::totalCost() const {
    double cost = 0;
    for (int entry = 0; entry < sizeOf(prices_); ++entry)
        cost += prices_[entry] * lengthAt(entry);
    return cost;
}

std::optional<Pricing> priceJobs(const Shop& shop, const DualPrices& duals, const Run& run,
                                 double perturbation) {
    constexpr int batches = 8;
    constexpr double leastWorkForThreads = 5000;
    const bool isLarge = 1.0 * shop.operationCount() * duals.cells().size() > leastWorkForThreads;
    const int used = isLarge ? batches : 1;
    Pricing pricing{.ofJob = std::vector<JobConfiguration>(shop.jobCount())};
    std::vector<double> costs(shop.jobCount());
    parallelFor(used, run.threads(), [&](int batch) {
        JobPricer pricer(shop, duals, perturbation);
        for (int job = batch; job < shop.jobCount(); job += used)
            costs[job] = pricer.cheapestConfiguration(job, pricing.ofJob[job], run.deadline());
    });
    pricing.bound = sumOf(costs) - duals.totalCost();
    return std::isfinite(pricing.bound) ? std::optional(std::move(pricing)) : std::nullopt;
}

} // namespace rubato::jobshop
