#include "engine/scheduling/relaxation/narrow_table.h"

#include "engine/proof/pricing/preemptive_pricer.h"
#include "engine/scheduling/relaxation/relaxing.h"

#include <bit>
#include <numeric>

namespace rubato {

NarrowTable::NarrowTable(const WorkShares& shares, bool migrates)
    : shares_(shares), migrates_(migrates), grid_(shares.pools().table), narrow_(shares.pools()),
      reach_(narrow_.table.ofTask.size(), 1), middles_(shares.options().size()),
      isAdmitted_(shares.options().size(), false) {
    Random random(0);
    // A share that is interrupted gets one of its slices, by chance in proportion to their lengths.
    std::vector<double> seen(middles_.size(), 0);
    for (int pool = 0; pool < narrow_.count(); ++pool) {
        for (const auto& [option, start, end, speed] : shares.slices(pool)) {
            seen[option] += end - start;
            if (random.unit() * seen[option] <= end - start)
                middles_[option] = std::midpoint(start, end);
        }
    }
    for (int job = 0; job < sizeOf(reach_); ++job)
        admitLikeliest(job, random);
    rebuild();
}

/// Pools that cost the same are drawn by their shares, so that together the jobs still reach them all.
void NarrowTable::admitLikeliest(int job, Random& random) {
    constexpr double mostExtraCost = 0.2; // For a small job. The shares misjudge a large one by more.
    constexpr double poolsOfSmallJob = 3;
    constexpr double poolsOfFullWindow = 8;
    constexpr double weightOfChance = 0.02; // Against the logarithm of the cost.
    std::vector<std::pair<double, int>> ranked;
    const double fullness = shares_.fullness(job);
    const double mostCost =
        (1 + mostExtraCost + (migrates_ ? fullness : fullness / 4)) * shares_.workPrice(job);
    for (const WorkShares::Option& option : shares_.optionsOf(job)) {
        const double luck = std::log(option.share / -std::log(1 - random.unit()));
        const double marginal =
            narrow_.table.power[option.choice.processor].workPrice(option.choice.weight, option.speed);
        if (std::min(marginal, option.cost) <= mostCost)
            ranked.emplace_back(std::log(option.cost) - weightOfChance * luck,
                                &option - shares_.options().data());
    }
    std::ranges::sort(ranked);
    for (int rank = 0; rank < sizeOf(ranked) && !(rank + 1 > poolsOfSmallJob + poolsOfFullWindow * fullness);
         ++rank)
        isAdmitted_[ranked[rank].second] = true;
}

Choice NarrowTable::narrowed(int option) const {
    // Enough for neighbouring long jobs to overlap, and so to trade time.
    constexpr double intervalsAround = 64;
    constexpr double timesAround = 1.5; // Of the job's own.
    const WorkShares::Option& own = shares_.options()[option];
    Choice choice = own.choice;
    const double reach = reach_[own.job];
    const double around = reach * timesAround * own.time();
    const CellRange core = grid_.between(std::max(middles_[option] - around, choice.release),
                                         std::min(middles_[option] + around, choice.deadline));
    const int margin = static_cast<int>(std::min<double>(reach * intervalsAround, grid_.size()));
    // Round ends are shared by many jobs, which leaves few intervals.
    const int unit = std::max(1, static_cast<int>(std::bit_floor(core.size() + 2U * margin) / 8));
    const int first = std::max(core.first - margin, 0) / unit * unit;
    const int end = std::min((core.end + margin + unit - 1) / unit * unit, grid_.size());
    choice.release = std::max(choice.release, grid_.times()[first]);
    choice.deadline = std::min(choice.deadline, grid_.times()[end]);
    return choice;
}

void NarrowTable::rebuild() {
    for (std::vector<Choice>& choices : narrow_.table.ofTask)
        choices.clear();
    for (int option = 0; option < sizeOf(isAdmitted_); ++option)
        if (isAdmitted_[option])
            narrow_.table.ofTask[shares_.options()[option].job].push_back(narrowed(option));
}

bool NarrowTable::widen(std::span<const TimePrice> prices, const Deadline& deadline) {
    constexpr double growth = 3;
    constexpr double nearly = 1.02; // Prices will move, so a pool that almost pays is taken too.
    if (narrow_.table.ofTask == shares_.pools().table.ofTask)
        return false;
    PreemptivePricer pricer(prices, narrow_.table.power);
    const double part = migrates_ ? 1e-6 : 1;
    const auto costOf = [&](Choice choice) {
        choice.weight *= part;
        return pricer.cost(choice) / part;
    };
    bool hasGrown = false;
    for (int job = 0, option = 0; job < sizeOf(reach_) && !deadline.passed(); ++job) {
        const double paid = pricer.leastCost(narrow_.table.ofTask[job]);
        std::vector<std::pair<double, int>> wanted;
        bool wantsTime = false;
        for (const WorkShares::Option& own : shares_.optionsOf(job)) {
            const double cost = costOf(own.choice);
            if (cost < nearly * paid && !isAdmitted_[option])
                wanted.emplace_back(pricer.cost(own.choice), option);
            else if (cost < paid && cost < (1 - 1e-9) * costOf(narrowed(option)))
                wantsTime = true;
            ++option;
        }
        std::ranges::sort(wanted);
        for (int rank = 0; rank < std::min(sizeOf(wanted), mostAdded_); ++rank)
            isAdmitted_[wanted[rank].second] = true;
        reach_[job] *= wantsTime ? growth : 1;
        hasGrown = hasGrown || wantsTime || !wanted.empty();
    }
    mostAdded_ = std::min(2 * mostAdded_, narrow_.count());
    if (!hasGrown || deadline.passed())
        return false;
    rebuild();
    // From here on, further rounds would cost more than they save.
    if (timeCount(narrow_.table) > 0.7 * timeCount(shares_.pools().table))
        narrow_ = shares_.pools();
    return true;
}

} // namespace rubato
