#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/solving.h"
#include "engine/base/text.h"
#include "engine/formats/json/solution_json.h"
#include "engine/solve/methods.h"

#include <cmath>
#include <numeric>

namespace rubato::app {
namespace {

std::string boundInWords(const Solution& solution) {
    if (!solution.searchBound)
        return rounded(solution.lowerBound);
    return Text::tr("%1, by search; prices prove %2", rounded(solution.bestBound()),
                    rounded(solution.certificate.bound));
}

std::string summary(const Instance& instance, const Solution& solution) {
    Rows rows{{Text::tr("Instance"), describe(instance)},
              {Text::tr("Variant"), std::string(nameOf(solution.variant))},
              {Text::tr("Method"), std::string(nameOf(solution.method))},
              {Text::tr("Energy"), rounded(solution.energy)},
              {Text::tr("Lower bound"), boundInWords(solution)},
              {Text::tr("Gap"), std::isfinite(solution.gap())
                                    ? Text::tr("at most %1 above the optimum", percent(solution.gap()))
                                    : Text::tr("unknown")}};
    if (solution.relaxation)
        rows.emplace_back(Text::tr("Relaxation"), rounded(*solution.relaxation));
    if (solution.rounding && !solution.rounding->energies.empty()) {
        const std::vector<double>& draws = solution.rounding->energies;
        const double mean = std::reduce(draws.begin(), draws.end()) / static_cast<double>(draws.size());
        rows.emplace_back(Text::tr("Rounding"),
                          Text::tr("draws: %1, mean energy: %2, Bell number: %3", draws.size(), rounded(mean),
                                   Text::brief(solution.rounding->guarantee)));
    }
    rows.emplace_back(Text::tr("Stop"), Text::tr("%1, after %2 s", nameOf(solution.stop),
                                                 std::ceil(solution.seconds * 1000) / 1000));
    return aligned(rows);
}

int runSolve(const Arguments& arguments) {
    const SolveOptions options = solveOptionsFrom(arguments);
    const Instance instance = loadWithNotes(arguments.files().front(), arguments);
    const std::string output = arguments.has("output") ? outputPath(arguments, "JSON") : "";
    noteIgnoredOptions(arguments, instance, options);

    const Interruption interruption;
    const Solution solution = solveWithProgress(instance, options, interruption);
    if (!output.empty())
        saveSolution(output, instance, solution);
    if (output != "/dev/stdout")
        print(arguments.has("json") ? solutionText(instance, solution) : summary(instance, solution));
    return 0;
}

} // namespace

Command solveCommand() {
    return {.name = "solve",
            .usage = "FILE [solve options] [--json] [--output SOLUTION]",
            .summary = Text::tr("Solve an instance, and prove how close to the optimum the answer is."),
            .options = {{Text::tr("Options"),
                         {{"json", "", Text::tr("Print the solution instead of a summary.")},
                          {"output", "SOLUTION", Text::tr("Write the solution to this file.")}}},
                        solveOptionGroup(),
                        importOptionGroup()},
            .run = runSolve};
}

} // namespace rubato::app
