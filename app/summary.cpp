#include "app/summary.h"

#include "app/console.h"
#include "app/loading.h"
#include "engine/base/spelling.h"
#include "engine/model/insight.h"
#include "engine/model/names.h"
#include "engine/model/tasks.h"
#include "engine/solve/methods.h"
#include "engine/solve/relaxation_gap.h"
#include "engine/study/claims.h"

#include <cmath>
#include <numeric>

namespace rubato::app {
namespace {

/// On one core. More would push the rest of the summary off the screen.
constexpr std::size_t mostTasksListed = 40;

std::string boundInWords(const Solution& solution, const EnergyUnit& unit) {
    if (!solution.searchBound)
        return roundedBound(solution.lowerBound, unit);
    return Text::tr("%1, by search; prices prove %2", roundedBound(solution.bestBound(), unit),
                    roundedBound(solution.certificate.bound, unit));
}

std::string drawsInWords(const Rounding& rounding, const EnergyUnit& unit) {
    const std::vector<double>& draws = rounding.energies;
    if (draws.empty())
        return Text::tr("draws: %1, all overloaded", rounding.overloaded);
    const std::string mean =
        rounded(std::reduce(draws.begin(), draws.end()) / static_cast<double>(draws.size()), unit);
    if (rounding.overloaded == 0)
        return Text::tr("draws: %1, mean energy: %2", draws.size(), mean);
    return Text::tr("draws: %1, overloaded: %2, mean energy of the others: %3",
                    std::ssize(draws) + rounding.overloaded, rounding.overloaded, mean);
}

std::string loadInWords(double load) {
    return Text::fourDigits(100 * load) + " %";
}

std::string tasksInWords(const Instance& instance, std::span<const int> tasks) {
    std::string names;
    for (const int task : tasks.first(std::min(tasks.size(), mostTasksListed)))
        names += (names.empty() ? "" : ", ") + printable(instance.jobs[task].id);
    return tasks.size() <= mostTasksListed
               ? names
               : Text::tr("%1, and %2 more, which --json lists", names, tasks.size() - mostTasksListed);
}

std::string planInWords(const Instance& instance, const Solution& solution) {
    const PlanProblem problem(instance);
    const PlanAccount account = problem.accountOf(solution.placements);
    Rows cores{{Text::tr("Core"), Text::tr("Frequency"), Text::tr("Load"), Text::tr("Tasks")}};
    for (int index = 0; const auto& [tasks, level, load] : account.cores) {
        const std::string id = printable(instance.processors[index++].id);
        if (!level) {
            cores.push_back({id, Text::tr("off")});
            continue;
        }
        const std::string label = printable(labelOf(*level));
        cores.push_back({id, label.empty() ? Text::tr("speed %1", Text::brief(level->speed)) : label,
                         loadInWords(load), tasksInWords(instance, tasks)});
    }
    const auto [otherPlans, anyScheduler] = boundsInWords(instance, solution);
    const std::string power = withPowerUnit(instance, Text::fourDigits(account.meanPower()));
    return aligned({{Text::tr("Mean power"), power + " (" + partsInWords(account) + ')'}}) + '\n' +
           aligned(cores) + '\n' + otherPlans + '\n' + anyScheduler + "\n\n";
}

/// A plan has said these in units of power.
void addBounds(Rows& rows, const Solution& solution, const EnergyUnit& unit) {
    rows.push_back({Text::tr("Lower bound"), boundInWords(solution, unit)});
    rows.push_back({Text::tr("Gap"), std::isfinite(solution.gap())
                                         ? Text::tr("at most %1 above the optimum", percent(solution.gap()))
                                         : Text::tr("unknown")});
    if (const std::string why = whyRelaxationIsAbove(solution); solution.relaxation)
        rows.push_back({Text::tr("Relaxation"),
                        rounded(*solution.relaxation, unit) + (why.empty() ? "" : " (" + why + ')')});
    if (solution.rounding && (!solution.rounding->energies.empty() || solution.rounding->overloaded > 0))
        rows.push_back({Text::tr("Rounding"), drawsInWords(*solution.rounding, unit)});
    if (solution.insight && solution.insight->expectation)
        rows.push_back({Text::tr("Expectation"), rounded(*solution.insight->expectation, unit)});
    if (solution.rounding && std::isfinite(solution.rounding->guarantee))
        rows.push_back(
            {Text::tr("Guarantee"),
             Text::tr("%1 (the factor on the relaxation that bounds the expectation, not a sample's mean)",
                      Text::brief(solution.rounding->guarantee))});
}

} // namespace

std::string summaryOf(const Instance& instance, const Solution& solution) {
    const bool isPlan = solution.variant == Variant::Partitioned;
    const bool ideal = isIdeal(instance, solution.variant);
    const auto marked = [ideal](const std::string& value) {
        return ideal ? Text::tr("%1 (ideal)", value) : value;
    };
    const EnergyUnit unit = EnergyUnit::of(instance.units, solution.energy);
    Rows rows{{Text::tr("Instance"), describe(instance)}};
    if (!instance.chip.name.empty())
        rows.push_back({Text::tr("Chip"), printable(instance.chip.name)});
    if (!instance.chip.measuredOn.empty())
        rows.push_back({Text::tr("Work"), Text::tr("the run time at the fastest level of %1",
                                                   printable(instance.chip.measuredOn))});
    if (isPlan)
        rows.push_back({Text::tr("Most load"), loadInWords(instance.maxLoad)});
    rows.push_back({Text::tr("Variant"), std::string(nameOf(solution.variant))});
    rows.push_back({Text::tr("Method"),
                    solution.insteadOf
                        ? Text::tr("%1, in place of %2", nameOf(solution.method), nameOf(*solution.insteadOf))
                        : std::string(nameOf(solution.method))});
    if (hasTasks(instance))
        rows.push_back({Text::tr("Horizon"),
                        std::string(trimmed(rounded(*instance.horizon) + ' ' + instance.units.time))});
    if (const std::optional<double> power = meanPowerOf(instance, solution.variant, solution.energy);
        power && !isPlan)
        rows.push_back({Text::tr("Mean power"), marked(withPowerUnit(instance, Text::fourDigits(*power)))});
    rows.push_back({Text::tr("Energy"), marked(rounded(solution.energy, unit))});
    if (!isPlan)
        addBounds(rows, solution, unit);
    rows.push_back({Text::tr("Stop"), Text::tr("%1, after %2 s", nameOf(solution.stop),
                                               std::ceil(solution.seconds * 1000) / 1000)});
    return (isPlan ? planInWords(instance, solution) : "") + aligned(rows) +
           (ideal ? '\n' + wrapped(idealInWords(), 0) + '\n' : "");
}

} // namespace rubato::app
