#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/output.h"
#include "app/solving.h"
#include "app/summary.h"
#include "engine/base/text.h"
#include "engine/formats/json/solution_json.h"

namespace rubato::app {
namespace {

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
        arguments.has("json") ? writeSolution(instance, solution, print)
                              : print(summaryOf(instance, solution));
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
