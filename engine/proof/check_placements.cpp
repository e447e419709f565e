#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/proof/checker.h"

namespace rubato {
namespace {

/// About a second for each core.
constexpr double mostDemandSteps = 2e8;

std::string whyOverloaded(const PlanProblem& problem, int processor, const PlanAccount::Core& core) {
    const auto timings = listOf(core.tasks, [&](int task) { return *problem.timing(task, processor); });
    const DemandVerdict verdict = testDemand(timings, core.level->speed * problem.maxLoad(), mostDemandSteps);
    if (verdict.outcome == DemandVerdict::Fits)
        return {};
    if (verdict.outcome == DemandVerdict::Undecided)
        return Text::tr("it is so nearly full that the test of its deadlines does not end");
    if (verdict.span == infinity)
        return Text::tr("its load is %1, and may be at most %2", core.load, problem.maxLoad());
    return Text::tr("more work can fall due within a span of %1 than it gets done", verdict.span);
}

} // namespace

Checked checkPlacements(const Instance& instance, const PlanProblem& problem,
                        std::span<const Placement> placements) {
    Checked result;
    const auto fail = [&](Part part, int index, std::string cause) {
        result.faults.push_back(faultAt(instance, {part, index}, std::move(cause)));
    };
    std::vector<int> timesPlaced(problem.taskCount(), 0);
    std::vector<const Level*> levelOfClock(problem.clocks().size(), nullptr);
    for (const auto& [task, core, speed] : placements) {
        if (task < 0 || task >= problem.taskCount() || core < 0 || core >= problem.coreCount()) {
            result.faults.push_back({.cause = Text::tr("a placement names an unknown task or processor")});
            continue;
        }
        const std::string& processor = instance.processors[core].id;
        const Level* level = problem.levelAt(core, speed);
        const Level*& agreed = levelOfClock[problem.clockOf(core)];
        agreed = agreed ? agreed : level;
        if (++timesPlaced[task] == 2)
            fail(Part::Job, task, Text::tr("it is placed twice"));
        if (!problem.timing(task, core))
            fail(Part::Job, task, Text::tr("it has no work on processor \"%1\"", processor));
        if (!level && problem.clocks()[problem.clockOf(core)].levels.front().pinned)
            fail(Part::Job, task,
                 Text::tr("it runs at speed %1, but processor \"%2\" is pinned to another level", speed,
                          processor));
        else if (!level)
            fail(Part::Job, task,
                 Text::tr("it runs at speed %1, which processor \"%2\" does not have", speed, processor));
        else if (level != agreed)
            fail(Part::Job, task,
                 Text::tr("it runs at speed %1, but the clock of processor \"%2\" is set to %3", speed,
                          processor, agreed->speed));
    }
    for (const int task : problem.tasksToPlace())
        if (timesPlaced[task] == 0)
            fail(Part::Job, task, Text::tr("it has no processor"));
    const PlanAccount account = problem.accountOf(placements);
    for (int core = 0; core < problem.coreCount(); ++core)
        if (account.cores[core].level)
            if (std::string cause = whyOverloaded(problem, core, account.cores[core]); !cause.empty())
                fail(Part::Processor, core, std::move(cause));
    result.value = account.meanPower() * problem.horizon();
    return result;
}

} // namespace rubato
