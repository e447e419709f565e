#include "engine/scheduling/relaxation/work_shares.h"

#include "engine/base/parallel.h"
#include "engine/scheduling/common/speed_prices.h"

#include <numeric>

namespace rubato {

namespace {

/// Shares balance only where costs change gradually, so the corners of levels are rounded off.
double gradualTimePrice(const Power& power, double speed) {
    return power.isPlain() ? power.timePrice(speed) : power.margins(speed, 1).timePrice;
}

} // namespace

WorkShares::WorkShares(const PooledTable& pools, double tolerance, const Run& run)
    : pools_(&pools), run_(&run) {
    constexpr int fewestRounds = 6; // The loads of jobs that fill their windows settle only so.
    constexpr int mostRounds = 80;
    for (int job = 0; job < jobCount(); ++job)
        for (const Choice& choice : pools.table.ofTask[job])
            options_.push_back({job, choice, 1.0 / sizeOf(pools.table.ofTask[job])});
    index();
    balance(tolerance, fewestRounds, mostRounds);
}

std::span<WorkShares::Option> WorkShares::ownOptions(int job) {
    return std::span(options_).subspan(firstOption_[job], optionsOf(job).size());
}

void WorkShares::index() {
    firstOption_.assign(jobCount() + 1, 0);
    ofPool_.assign(pools_->count(), {});
    for (int at = 0; const Option& option : options_) {
        ofPool_[option.choice.processor].push_back(at++);
        ++firstOption_[option.job + 1];
    }
    std::partial_sum(firstOption_.begin(), firstOption_.end(), firstOption_.begin());
}

double WorkShares::workPrice(int job) const {
    return optionsOf(job).empty() ? 0 : std::ranges::min_element(optionsOf(job), {}, &Option::cost)->cost;
}

double WorkShares::fullness(int job) const {
    return sumOf(optionsOf(job),
                 [](const Option& own) { return own.share * own.time() / own.choice.window(); });
}

void WorkShares::balance(double tolerance, int fewestRounds, int mostRounds) {
    constexpr double mostMomentum = 0.6; // More is quicker for small jobs, and makes large ones swing.
    for (int round = 0;; ++round) {
        parallelFor(pools_->count(), run_->threads(), [&](int pool) {
            if (!run_->stopped())
                schedule(pool);
        });
        double least = 0;
        for (int job = 0; job < jobCount(); ++job)
            least += workPrice(job);
        const double paid = sumOf(options_, [](const Option& option) { return option.share * option.cost; });
        if (round == mostRounds || (round >= fewestRounds && paid <= (1 + tolerance) * least) ||
            run_->stopped())
            return;
        for (int job = 0; job < jobCount(); ++job)
            moveShares(job, std::clamp((round - 2.0) / (round + 1.0), 0.0, mostMomentum));
    }
}

/// A job that is faster than its pool takes only its share of its window, and so weighs less there.
std::vector<Window> WorkShares::windowsOf(int pool) const {
    const double processors = pools_->size(pool);
    const double lightest = 0.1 / processors; // A weight near 0 would take many rounds to come back.
    return listOf(ofPool_[pool], [&](int at) {
        const Option& option = options_[at];
        const double felt =
            std::clamp(option.speed * option.choice.window() / option.choice.weight, lightest, 1.0);
        Window window = Window::of(at, option.choice);
        window.weight =
            std::max(window.weight * option.share * felt / processors, std::numeric_limits<double>::min());
        return window;
    });
}

void WorkShares::schedule(int pool) {
    constexpr double largest = 1e290; // So that sums and logarithms of costs stay numbers.
    const Power& power = pools_->table.power[pool];
    Yds yds;
    yds.solve(windowsOf(pool));
    for (auto at = ofPool_[pool].begin(); const double speed : yds.speeds()) {
        Option& option = options_[*at++];
        option.speed = speed;
        double energy = power.energy(option.choice.weight, option.time());
        option.elasticity = power.workPriceElasticity();
        if (!power.isPlain()) {
            const Power::Margins margins = power.margins(option.choice.weight, option.time());
            energy = margins.energy;
            option.elasticity = 2 + margins.curvature * option.time() * option.time() /
                                        (energy + margins.timePrice * option.time());
        }
        const double cost = energy + gradualTimePrice(power, speed) * option.time();
        option.cost = cost < largest ? std::max(cost, 1 / largest) : largest;
    }
}

/// Multiplies each share by a power of the job's mean cost over its own.
void WorkShares::moveShares(int job, double momentum) {
    constexpr double damping = 0.5;          // At 1, a lone job would reach equal costs in one step.
    constexpr double leastElasticity = 0.25; // Near alpha 1 that step has no end.
    constexpr double longestStep = 2;
    constexpr double leastShare = 1e-6;
    const std::span<Option> own = ownOptions(job);
    if (own.size() < 2)
        return;
    const auto gainOf = [&](const Option& option) {
        return damping / std::max(leastElasticity, option.elasticity);
    };
    double logCosts = 0;
    double gains = 0;
    for (const Option& option : own) {
        logCosts += option.share * gainOf(option) * std::log(option.cost);
        gains += option.share * gainOf(option);
    }
    for (Option& option : own) {
        const double pull = gainOf(option) * (logCosts / gains - std::log(option.cost));
        option.step = std::clamp(momentum * option.step + pull, -longestStep, longestStep);
        option.share = std::max(option.share * std::exp(option.step), leastShare);
    }
    normalise(own, &Option::share);
}

std::vector<Slice> WorkShares::slices(int pool) const {
    Yds yds;
    yds.solve(windowsOf(pool));
    std::vector<Slice> all = yds.slices();
    for (Slice& slice : all)
        slice.window = ofPool_[pool][slice.window];
    std::ranges::sort(all, {},
                      [](const Slice& slice) { return std::tuple(slice.start, slice.end, slice.window); });
    return all;
}

const std::vector<TimePrice>& WorkShares::timePrices() const {
    if (!timePrices_.empty())
        return timePrices_;
    for (int pool = 0; pool < pools_->count() && !run_->stopped(); ++pool) {
        const auto stepOf = [&](const Slice& slice) -> TimePrice {
            return {pool, -1, slice.start, slice.end,
                    gradualTimePrice(pools_->table.power[pool], slice.speed)};
        };
        std::ranges::copy(joinedSteps(listOf(slices(pool), stepOf)), std::back_inserter(timePrices_));
    }
    return timePrices_;
}

/// Neighbours in time draw evenly spread numbers, so that their errors cancel. Nothing makes up for a large
/// job in a wrong place, so it takes its likeliest pool unless another has just done so.
void WorkShares::drawPools(std::span<int> jobs, Random& random) {
    std::ranges::stable_sort(jobs, {}, [&](int job) {
        return std::midpoint(optionsOf(job)[0].choice.release, optionsOf(job)[0].choice.deadline);
    });
    constexpr double large = 0.15;
    std::vector<double> takenUntil(pools_->count(), -infinity);
    for (double point = random.unit(); const int job : jobs) {
        point = nextSpreadPoint(point);
        const std::span<Option> own = ownOptions(job);
        auto drawn = outcomeAt(point, own, &Option::share);

        if (const auto likeliest = std::ranges::max_element(own, {}, &Option::share);
            fullness(job) > large && takenUntil[likeliest->choice.processor] <= likeliest->choice.release) {
            drawn = likeliest;
            takenUntil[drawn->choice.processor] = drawn->choice.deadline;
        }
        for (Option& option : own)
            option.share = &option == &*drawn ? 1 : 0;
    }
    std::erase_if(options_, [](const Option& option) { return option.share == 0; });
    index();
}

/// In the order in which a pool starts its jobs, each goes to the processor that is free first.
Assignment WorkShares::dealtToProcessors() const {
    Assignment assignment(jobCount(), -1);
    for (int pool = 0; pool < pools_->count(); ++pool) {
        std::vector<double> freeAt(pools_->size(pool), -infinity);
        for (const Slice& slice : slices(pool)) {
            const Option& option = options_[slice.window];
            if (assignment[option.job] >= 0)
                continue;
            const auto first = std::ranges::min_element(freeAt);
            *first = std::max(*first, option.choice.release) + option.time();
            assignment[option.job] = pools_->members[pool][first - freeAt.begin()];
        }
    }
    return assignment;
}

Assignment WorkShares::dive(Random random) const {
    constexpr int roundsBetweenDraws = 4;
    constexpr double drawnAtOnce =
        0.33; // Of the cost of the open jobs. Less takes longer, and places huge jobs better.
    std::vector<double> size(jobCount(), 0);
    for (const Option& option : options_)
        size[option.job] += option.share * option.cost;
    std::vector<int> open;
    for (int job = 0; job < jobCount(); ++job)
        if (optionsOf(job).size() > 1)
            open.push_back(job);
    std::ranges::stable_sort(open, {}, [&](int job) { return size[job]; });

    WorkShares rest = *this;
    while (!open.empty()) {
        const double total = sumOf(open, [&](int job) { return size[job]; });
        std::size_t left = open.size();
        for (double taken = 0; left > 2 * open.size() / 3 && taken <= drawnAtOnce * total;)
            taken += size[open[--left]];
        left = run_->stopped() ? 0 : left;
        rest.drawPools(std::span(open).subspan(left), random);
        open.resize(left);
        rest.balance(0, roundsBetweenDraws, roundsBetweenDraws);
    }
    return rest.dealtToProcessors();
}

} // namespace rubato
