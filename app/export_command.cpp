#include "app/export_command.h"

#include "app/loading.h"
#include "app/solving.h"
#include "engine/model/text.h"

#include <QApplication>

namespace rubato::app {
namespace {

/// The solution in --solution, once it has passed the checker, or else a fresh one.
Solution solutionFor(const Instance& instance, const Arguments& arguments) {
    if (const std::optional<std::string> path = arguments.text("solution")) {
        Solution solution = loadSolution(*path, instance);
        if (const Verdict verdict = check(instance, solution); !verdict.faults.empty())
            throw Error(Failure::BadInput, verdict.faults);
        return solution;
    }
    const SolveOptions options = solveOptionsFrom(arguments);
    noteIgnoredOptions(arguments, instance, options);
    return solveWithProgress(instance, options, Interruption());
}

int run(const Arguments& arguments) {
    const std::string view = arguments.required("view");
    const Instance instance = loadWithNotes(arguments.files().front(), arguments);
    const std::string output = outputPath(arguments);
    const Solution solution = solutionFor(instance, arguments);

    qputenv("QT_QPA_PLATFORM", "offscreen");
    int count = 1;
    std::string name = "rubato";
    char* words[] = {name.data(), nullptr};
    const QApplication application(count, words);
    badUsage(Text::tr("there is no view %1", inQuotes(view)));
}

} // namespace

Command exportCommand() {
    return {.name = "export",
            .usage = "FILE [--solution SOLUTION | solve options] --view VIEW --output FIGURE [--size 1600x900]",
            .summary = Text::tr("Draw a chart as PNG, SVG or PDF, or write its numbers as CSV."),
            .options = {{Text::tr("Options"),
                         {{"view", "VIEW", Text::tr("instance, gantt, speed, routes, distribution or report.")},
                          {"output", "FIGURE", Text::tr("Its extension picks .png, .svg, .pdf or .csv.")},
                          {"solution", "SOLUTION", Text::tr("Draw this solution instead of solving.")},
                          {"size", "WxH", Text::tr("Size of the figure (1600x900).")}}},
                        solveOptionGroup(),
                        importOptionGroup()},
            .run = run};
}

} // namespace rubato::app
