#include "app/export_command.h"

#include "app/console.h"
#include "app/figure_flags.h"
#include "app/loading.h"
#include "app/solving.h"
#include "engine/base/text.h"
#include "engine/formats/text/disk.h"
#include "engine/solve/methods.h"
#include "ui/base/paths.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/export/csv_loss.h"
#include "ui/export/figure_files.h"
#include "ui/export/steps/recording.h"
#include "ui/export/views.h"

#include <QApplication>
#include <QLocale>

namespace rubato::app {
namespace {

using ui::FigureStyle;
using ui::View;

void requireViewOf(const Instance& instance, View view) {
    std::string names;
    for (const View possible : ui::viewsOf(instance.kind)) {
        if (possible == view)
            return;
        names += (names.empty() ? "" : ", ") + std::string(nameOf(possible));
    }
    badUsage(Text::tr("the view %1 does not apply to this instance, which has these: %2",
                      inQuotes(nameOf(view)), names));
}

/// Only what passes the checker is drawn, with the bound that its prices prove.
Solution checkedSolution(const std::string& path, const Instance& instance) {
    Solution solution = loadSolutionWithNotes(path, instance);
    const Verdict verdict = check(instance, solution);
    if (!verdict.faults.empty())
        throw inFile(path, Error(Failure::BadInput, verdict.faults));
    solution.lowerBound = verdict.provenBound;
    solution.searchBound.reset();
    return solution;
}

void noteIgnoredLooks(const Arguments& arguments, View view, ui::FigureFormat format, Kind kind,
                      const ui::Excerpt& excerpt) {
    const auto shows = [&](View part) {
        return view == part || (view == View::Report && (part == View::Routes) == (kind == Kind::Network));
    };
    const bool draws = format != ui::FigureFormat::Csv;
    const bool hasSchedule = draws && (shows(View::Gantt) || shows(View::Speed));
    const bool hasJobs = draws && kind != Kind::Network && shows(View::Instance);
    const bool hasLanes = (hasSchedule && !excerpt.processors.empty()) || (hasJobs && !excerpt.jobs.empty());
    for (const auto& [name, applies] : {std::pair{"size", draws},
                                        {"type-size", draws},
                                        {"transparent", draws},
                                        {"title", draws},
                                        {"no-legend", draws},
                                        {"grey", draws},
                                        {"no-fold", hasSchedule},
                                        {"from", hasSchedule || hasJobs},
                                        {"to", hasSchedule || hasJobs},
                                        {"lanes", hasLanes},
                                        {"quantity", shows(View::Speed)},
                                        {"speed-heights", draws && shows(View::Gantt)},
                                        {"loads", draws && shows(View::Routes)}})
        if (arguments.has(name) && !applies)
            printNote(Text::tr("--%1 is ignored: it does not apply to this view or file type.", name));
}

/// Options that do not fit the instance stay as they are, for solve() to refuse.
SolveOptions tellingSteps(const Instance& instance, const SolveOptions& asked) {
    if (!whyNot(instance, asked.variant.value_or(defaultVariant(instance.kind)), asked.method).empty())
        return asked;
    const SolveOptions options = ui::optionsWithSteps(instance, asked);
    if (options.method != asked.method && asked.method != Method::Best)
        printNote(Text::tr("The method %1 has no steps to tell, so these are those of the method %2.",
                           nameOf(asked.method), nameOf(options.method)));
    return options;
}

/// An exercise states the instance's own variant and method.
void poseProblem(Instance& instance, const StoredOptions& flags) {
    const SolveOptions options = solveOptionsFor(instance, flags);
    const Variant variant = options.variant.value_or(defaultVariant(instance.kind));
    if (const std::string why = whyNot(instance, variant, options.method); !why.empty())
        badUsage(why);
    instance.solve.variant = variant;
    instance.solve.method = options.method;
}

ui::Scene sceneFrom(const Arguments& arguments, const StoredOptions& flags, Instance instance, View view) {
    if (view == View::Exercise)
        poseProblem(instance, flags);
    ui::Scene scene{std::make_shared<const Instance>(std::move(instance))};
    const std::optional<std::string> path = arguments.text("solution");
    const ui::Need need = ui::needOf(view, scene.instance->kind);
    if (path && need == ui::Need::Steps)
        badUsage(Text::tr("the view %1 tells the steps of solving, which a solution file does not hold; "
                          "leave out --solution",
                          inQuotes(nameOf(view))));
    if (path || need == ui::Need::Instance) {
        for (const OptionGroup solving = solveOptionGroup(); const Option& option : solving.options)
            if (arguments.has(option.name) &&
                !(view == View::Exercise && (option.name == "variant" || option.name == "method")))
                printNote(Text::tr("--%1 is ignored, since nothing needs solving", option.name));
        if (path)
            scene.solution = std::make_shared<const Solution>(checkedSolution(*path, *scene.instance));
        scene.isForeign = true;
        return scene;
    }
    SolveOptions options = solveOptionsFor(*scene.instance, flags);
    if (need == ui::Need::Steps)
        options = tellingSteps(*scene.instance, options);
    noteIgnoredOptions(arguments, *scene.instance, options);
    scene.solution = std::make_shared<const Solution>(solveWithProgress(
        *scene.instance, options, Interruption(), {.recordSteps = need == ui::Need::Steps}));
    if (const QString why = ui::whyNoSteps(scene); need == ui::Need::Steps && !why.isEmpty())
        printNote(why.toStdString());
    // A figure does not show that another run may well give another one.
    if (const Stop stop = scene.solution->stop; stop != Stop::Gap && stop != Stop::Done)
        printNote(Text::tr("Solving ended early (%1), so this is the best solution so far.", nameOf(stop)));
    return view == View::Worked ? ui::withSteps(scene, options) : scene;
}

/// Qt remarks on a missing desktop session, and lists every font that lacks a script. Neither concerns the
/// user.
void dropWarnings(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg)
        printError(message.toStdString());
}

ui::Quantity quantityFrom(const Arguments& arguments) {
    constexpr auto names = std::to_array<std::string_view>({"speed", "power", "energy", "price"});
    return static_cast<ui::Quantity>(arguments.choice("quantity", names).value_or(0));
}

std::vector<ui::Figure> figuresFrom(const Arguments& arguments, const ui::Scene& scene, View view,
                                    ui::Quantity quantity) {
    ui::GanttChart gantt;
    gantt.setHeightFromSpeed(arguments.has("speed-heights"));
    ui::SpeedChart speed;
    speed.setQuantity(quantity);
    ui::RouteChart routes;
    routes.setStrandsVisible(!arguments.has("loads"));
    return ui::figuresOf(scene, view, {&gantt, &speed, &routes});
}

int runExport(const Arguments& arguments) {
    arguments.required("view");
    const View view = *arguments.named<View>("view");
    FigureStyle style = styleFrom(arguments);
    const ui::Quantity quantity = quantityFrom(arguments);
    const ui::FigureFormat format = ui::requireFigureFormat(ui::pathFromBytes(arguments.required("output")));
    const QString output = ui::pathFromBytes(outputPath(arguments));
    const StoredOptions flags = solveFlagsFrom(arguments);
    Instance instance = loadWithNotes(arguments.files().front(), arguments);
    requireViewOf(instance, view);
    style.excerpt = excerptFrom(arguments, instance);
    noteIgnoredLooks(arguments, view, format, instance.kind, style.excerpt);
    const ui::Scene scene = sceneFrom(arguments, flags, std::move(instance), view);
    if (view == View::Distribution && !scene.solution->rounding)
        printNote(Text::tr("this solution was found without random draws, so there is no histogram"));

    if (view == View::Instance && format == ui::FigureFormat::Csv)
        if (const QString loss = ui::whatCsvLoses(*scene.instance); !loss.isEmpty())
            printNote(loss.toStdString());

    // The same figure on every desktop, and without one.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_STYLE_OVERRIDE");
    QApplication::setDesktopSettingsAware(false);
    qInstallMessageHandler(dropWarnings);
    int count = 1;
    std::string name = "rubato";
    char* words[] = {name.data(), nullptr};
    const QApplication application(count, words);
    QLocale::setDefault(QLocale::c());
    for (const QString& remark :
         ui::saveFigures(output, figuresFrom(arguments, scene, view, quantity), style))
        printNote(remark.toStdString());
    return 0;
}

} // namespace

Command exportCommand() {
    return {
        .name = "export",
        .usage = "FILE [--solution SOLUTION | solve options] --view VIEW --output FIGURE [--size 8.5cm]",
        .summary = Text::tr("Draw a chart as PNG, SVG or PDF, or write its numbers as CSV."),
        .options =
            {{Text::tr("Options"),
              {{"view", "VIEW",
                Text::tr("instance, gantt, speed, power, routes, distribution, report, steps, play, exercise "
                         "or worked.")},
               {"output", "FIGURE", Text::tr("Its extension picks .png, .svg, .pdf or .csv.")},
               {"solution", "SOLUTION",
                Text::tr("Draw this solution instead of solving; - reads it from standard input.")},
               {"quantity", "NAME", Text::tr("What the speed view shows: speed, power, energy or price.")},
               {"speed-heights", "", Text::tr("Make the Gantt chart's bars as high as their speed.")},
               {"loads", "", Text::tr("Colour the edges by energy, without a strand for each demand.")}}},
             figureOptionGroup(),
             solveOptionGroup(),
             importOptionGroup()},
        .run = runExport};
}

} // namespace rubato::app
