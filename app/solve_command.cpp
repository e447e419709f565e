#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/output.h"
#include "app/solving.h"
#include "engine/base/text.h"
#include "engine/formats/json/solution_json.h"
#include "engine/model/insight.h"
#include "engine/solve/methods.h"
#include "engine/solve/relaxation_gap.h"

#include <cmath>
#include <numeric>

namespace rubato::app {
namespace {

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

std::string summary(const Instance& instance, const Solution& solution) {
    const EnergyUnit unit = EnergyUnit::of(instance.units, solution.energy);
    Rows rows{{Text::tr("Instance"), describe(instance)},
              {Text::tr("Variant"), std::string(nameOf(solution.variant))},
              {Text::tr("Method"),
               solution.insteadOf
                   ? Text::tr("%1, in place of %2", nameOf(solution.method), nameOf(*solution.insteadOf))
                   : std::string(nameOf(solution.method))},
              {Text::tr("Energy"), rounded(solution.energy, unit)},
              {Text::tr("Lower bound"), boundInWords(solution, unit)},
              {Text::tr("Gap"), std::isfinite(solution.gap())
                                    ? Text::tr("at most %1 above the optimum", percent(solution.gap()))
                                    : Text::tr("unknown")}};
    if (const std::string why = whyRelaxationIsAbove(solution); solution.relaxation)
        rows.emplace_back(Text::tr("Relaxation"),
                          rounded(*solution.relaxation, unit) + (why.empty() ? "" : " (" + why + ')'));
    if (solution.rounding && (!solution.rounding->energies.empty() || solution.rounding->overloaded > 0))
        rows.emplace_back(Text::tr("Rounding"), drawsInWords(*solution.rounding, unit));
    if (solution.insight && solution.insight->expectation)
        rows.emplace_back(Text::tr("Expectation"), rounded(*solution.insight->expectation, unit));
    if (solution.rounding && std::isfinite(solution.rounding->guarantee))
        rows.emplace_back(
            Text::tr("Guarantee"),
            Text::tr("%1 (the factor on the relaxation that bounds the expectation, not a sample's mean)",
                     Text::brief(solution.rounding->guarantee)));
    rows.emplace_back(Text::tr("Stop"), Text::tr("%1, after %2 s", nameOf(solution.stop),
                                                 std::ceil(solution.seconds * 1000) / 1000));
    return aligned(rows);
}

int runSolve(const Arguments& arguments) {
    const StoredOptions flags = solveFlagsFrom(arguments);
    const Instance instance = loadWithNotes(arguments.files.front(), arguments);
    const SolveOptions options = solveOptionsFor(instance, flags);
    const std::string output = arguments.has("output") ? outputPath(arguments, Content::Solution) : "";
    checkOptionsApply(arguments, instance, options);

    const Interruption interruption;
    const Solution solution = solveWithProgress(instance, options, interruption);
    if (!output.empty())
        saveSolution(output, instance, solution);
    if (output != "/dev/stdout")
        arguments.has("json") ? writeSolution(instance, solution, print) : print(summary(instance, solution));
    return 0;
}

} // namespace

Command solveCommand() {
    return {.name = "solve",
            .summary = Text::tr("Solve an instance, and prove how close to the optimum the answer is."),
            .options = {{Text::tr("Options"),
                         {{"json", "", Text::tr("Print the solution instead of a summary.")},
                          {"output", "SOLUTION", Text::tr("Write the solution to this file.")}}},
                        solveOptionGroup(),
                        importOptionGroup()},
            .run = runSolve};
}

} // namespace rubato::app
