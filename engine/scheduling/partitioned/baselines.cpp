#include "engine/scheduling/partitioned/chip_load.h"
#include "engine/scheduling/partitioned/partitioned.h"

namespace rubato::partitioned {
namespace {

/// Linux keeps a fifth of a core to spare, both in placing tasks and in choosing a frequency.
constexpr double headroom = 1.25;

double topSpeedOf(const PlanProblem& problem, int core) {
    return problem.clocks()[problem.clockOf(core)].levels.back().speed;
}

/// Gives each task, by falling load, the core of least `costOn(load, task, core)` among those where it fits.
/// Empty if a task finds none.
std::optional<ChipLoad> placedInTurn(const Run& run, const auto& costOn) {
    const PlanProblem& problem = *run.tasks();
    std::vector<int> tasks = problem.tasksToPlace();
    std::ranges::stable_sort(
        tasks, {}, [&](int task) { return -run.instance().jobs[task].work / problem.period(task); });
    ChipLoad load(problem);
    for (const int task : tasks) {
        std::vector<std::pair<decltype(costOn(load, Timing(), 0)), int>> offers;
        for (int core = 0; core < problem.coreCount(); ++core)
            if (const std::optional<Timing> timing = problem.timing(task, core))
                offers.emplace_back(costOn(load, *timing, core), core);
        std::ranges::sort(offers);
        if (std::ranges::none_of(offers, [&](const auto& offer) {
                const int core = offer.second;
                return load.addIfFits(task, core, *problem.timing(task, core), topSpeedOf(problem, core));
            }))
            return std::nullopt;
    }
    return load;
}

std::optional<ChipLoad> worstFit(const Run& run) {
    return placedInTurn(run, [&](const ChipLoad& load, const Timing&, int core) {
        return load.rateOf(core) / topSpeedOf(*run.tasks(), core);
    });
}

/// Each clock takes the lowest level that will do, from `wishedLevel(clock)` up.
void offerWithLevels(Run& run, std::optional<ChipLoad> load, const auto& wishedLevel) {
    if (load)
        run.offer(load->placements(listOf(indicesBelow(sizeOf(run.tasks()->clocks())), [&](int clock) {
            return load->lowestLevel(clock, wishedLevel(*load, run.tasks()->clocks()[clock]));
        })));
}

int schedutilLevel(const PlanProblem::Clock& clock, const auto& rateOf) {
    const double busiest = -leastOf(clock.cores, [&](int core) { return -rateOf(core); });
    const auto enough = std::ranges::lower_bound(clock.levels, headroom * busiest, {}, &Level::speed);
    return std::min(static_cast<int>(enough - clock.levels.begin()), sizeOf(clock.levels) - 1);
}

/// As Linux's energy model has it, which knows no idle or shared power.
double estimatedPower(const PlanProblem::Clock& clock, const auto& rateOf) {
    const Level& level = clock.levels[schedutilLevel(clock, rateOf)];
    return level.power / level.speed * sumOf(clock.cores, rateOf);
}

} // namespace

void solveGreedily(Run& run) {
    offerWithLevels(run, worstFit(run), [](const ChipLoad&, const PlanProblem::Clock&) { return 0; });
}

void race(Run& run) {
    offerWithLevels(run, worstFit(run), [](const ChipLoad&, const PlanProblem::Clock& clock) {
        return sizeOf(clock.levels) - 1;
    });
}

void solveAsLinux(Run& run) {
    const PlanProblem& problem = *run.tasks();
    // A task for which no core has a fifth to spare goes where most is spare, as Linux then balances the
    // load.
    const auto costOn = [&](const ChipLoad& load, const Timing& timing, int core) {
        const PlanProblem::Clock& clock = problem.clocks()[problem.clockOf(core)];
        const auto before = [&](int other) { return load.rateOf(other); };
        const auto after = [&](int other) { return before(other) + (other == core ? timing.rate() : 0); };
        const double share = after(core) / topSpeedOf(problem, core);
        const double rise = estimatedPower(clock, after) - estimatedPower(clock, before);
        // As floats, rises that differ by rounding alone are equal.
        return std::pair(share * headroom <= 1 ? static_cast<float>(rise) : HUGE_VALF, share);
    };
    offerWithLevels(run, placedInTurn(run, costOn),
                    [](const ChipLoad& load, const PlanProblem::Clock& clock) {
                        return schedutilLevel(clock, [&](int core) { return load.rateOf(core); });
                    });
}

} // namespace rubato::partitioned
