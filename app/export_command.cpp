#include "app/command.h"

#include "app/console.h"
#include "app/export_scene.h"
#include "app/figure_flags.h"
#include "app/loading.h"
#include "app/output.h"
#include "app/solving.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "ui/base/paths.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/export/figure_choices.h"
#include "ui/export/instance_csv.h"
#include "ui/export/steps/films.h"
#include "ui/export/web/web_report.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QLocale>

namespace rubato::app {
namespace {

using ui::FigureFormat;
using ui::FigureStyle;
using ui::View;

void requireViewOf(const Instance& instance, View view) {
    if (view == View::Plan && !whyNoPlan(instance).empty())
        badUsage(whyNoPlan(instance));
    std::string names;
    for (const View possible : ui::viewsOf(instance.kind, whyNoPlan(instance).empty())) {
        if (possible == view)
            return;
        names += (names.empty() ? "" : ", ") + std::string(nameOf(possible));
    }
    badUsage(Text::tr("the view %1 does not apply to this instance, which has these: %2",
                      inQuotes(nameOf(view)), names));
}

void requireFormatOf(View view, FigureFormat format) {
    std::string extensions;
    for (const FigureFormat possible : ui::formatsOf(view)) {
        if (possible == format)
            return;
        extensions += (extensions.empty() ? "." : ", .") + std::string(nameOf(possible));
    }
    std::string cause = Text::tr("the view %1 cannot be saved as .%2, only as %3", inQuotes(nameOf(view)),
                                 nameOf(format), extensions);
    if (format == FigureFormat::Html)
        cause = Text::tr("%1. For a web page, use --view report", cause);
    if (format == FigureFormat::Gif)
        cause = Text::tr("%1. For an animation, use --view play or --view steps", cause);
    if (format == FigureFormat::Json || format == FigureFormat::Sh)
        cause = Text::tr("%1. For a board, use --view plan", cause);
    badUsage(cause);
}

/// Tables are the same everywhere, and so are figures unless asked;
/// what is made to be handed out follows the locale.
QString languageFrom(const Arguments& arguments, View view, FigureFormat format) {
    std::vector<std::string_view> codes(ui::Language::choices.size());
    std::ranges::transform(ui::Language::choices, codes.begin(), &ui::Language::Choice::code);
    const std::optional<int> chosen = arguments.choice("language", codes);
    if (ui::isData(format))
        return "en";
    const bool isHandOut =
        ui::isSheet(view) || view == View::Steps || view == View::Play || format == FigureFormat::Html;
    return chosen      ? ui::Language::choices.at(*chosen).code
           : isHandOut ? ui::Language::codeFor(QLocale::system())
                       : "en";
}

/// A flag for the looks that has nothing to act on gets a note. One that asks for other content is refused.
void checkFlagsApply(const Arguments& arguments, View view, FigureFormat format, Kind kind,
                     const ui::Excerpt& excerpt) {
    const auto shows = [&](View part) {
        return view == part || (view == View::Report && (part == View::Routes) == (kind == Kind::Network));
    };
    const bool draws = !ui::isData(format);
    const bool hasSize = draws && format != FigureFormat::Html;
    const bool hasPieces = shows(View::Gantt) || shows(View::Speed);
    const bool hasSchedule =
        hasPieces || (kind != Kind::Network && (view == View::Steps || view == View::Play));
    const bool hasJobs = kind != Kind::Network && shows(View::Instance);
    const bool hasLanes = (hasSchedule && !excerpt.processors.empty()) || (hasJobs && !excerpt.jobs.empty());
    for (const auto& [name, applies] : {std::pair{"from", hasSchedule || hasJobs},
                                        {"to", hasSchedule || hasJobs},
                                        {"lanes", hasLanes},
                                        {"quantity", shows(View::Speed)},
                                        {"transparent", format != FigureFormat::Gif}})
        if (arguments.has(name) && !applies)
            badUsage(Text::tr("--%1 does not apply to this view or file type", name));
    for (const auto& [name, applies] : {std::pair{"size", hasSize},
                                        {"type-size", hasSize},
                                        {"transparent", hasSize},
                                        {"language", draws},
                                        {"title", draws},
                                        {"no-legend", draws},
                                        {"grey", draws},
                                        {"no-fold", draws && hasPieces},
                                        {"speed-heights", draws && shows(View::Gantt)},
                                        {"loads", draws && shows(View::Routes)}})
        if (arguments.has(name) && !applies)
            printNote(Text::tr("--%1 is ignored: it does not apply to this view or file type.", name));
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
    const View view = *arguments.get<View>("view");
    FigureStyle style = styleFrom(arguments);
    const ui::Quantity quantity = quantityFrom(arguments);
    const FigureFormat format = ui::requireFigureFormat(ui::pathFromBytes(arguments.required("output")));
    requireFormatOf(view, format);
    if (format == FigureFormat::Gif && !arguments.has("size")) {
        style.width = FigureStyle::animationWidth;
        style.height = FigureStyle::animationHeight;
    }
    const QString languageCode = languageFrom(arguments, view, format);
    const bool listsInstance =
        format == FigureFormat::Csv && (view == View::Instance || view == View::Report);
    const QString output =
        ui::pathFromBytes(outputPath(arguments, listsInstance ? Content::ProblemTable : Content::Figure));
    const StoredOptions flags = solveFlagsFrom(arguments);
    Instance instance = loadWithNotes(arguments.files.front(), arguments);
    requireViewOf(instance, view);
    const ui::Scene unsolved =
        ui::sceneOf(std::make_shared<const Instance>(instance), nullptr, limits::items);
    style.excerpt = excerptFrom(arguments, unsolved);
    // A repetition is drawn in the row of its task.
    std::ranges::copy(listOf(style.excerpt.jobs, [&](int job) { return unsolved.originOf(job); }),
                      std::back_inserter(style.excerpt.jobs));
    sortUnique(style.excerpt.jobs);
    checkFlagsApply(arguments, view, format, instance.kind, style.excerpt);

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
    // Before solving, which words the steps. Numbers follow the language alone, whatever the country.
    std::optional<ui::Language> language;
    if (languageCode != u"en")
        language.emplace(languageCode);
    QLocale::setDefault(language ? QLocale(languageCode) : QLocale::c());

    const ui::Scene scene =
        sceneFrom(arguments, flags, std::move(instance), view, format == FigureFormat::Html);
    if (view == View::Distribution && !scene.solution->rounding)
        printNote(Text::tr("this solution was found without random draws, so there is no histogram"));
    if (view == View::Instance && format == FigureFormat::Csv) {
        ui::saveBytes(output, ui::renderInstanceCsv(*scene.source(), style.excerpt));
        return 0;
    }
    if (format == FigureFormat::Json || format == FigureFormat::Sh) {
        ui::saveBytes(output, ui::renderHandOff(scene, format));
        return 0;
    }

    const std::vector<ui::Figure> figures = figuresFrom(arguments, scene, view, quantity);
    if (format == FigureFormat::Html)
        ui::saveBytes(output, ui::renderWebReport(figures.front(), scene,
                                                  solveOptionsFor(*scene.source(), flags), style));
    else if (view == View::Play && scene.instance->kind != Kind::Network)
        ui::saveBytes(output, ui::renderPlayback(scene, style));
    else
        for (const QString& remark : ui::saveFigures(output, figures, style))
            printNote(remark.toStdString());
    if (ui::pathsFor(output, figures.size()).size() > 1)
        printNote(ui::savedInWords(output, figures.size()).toStdString());
    return 0;
}

} // namespace

Command exportCommand() {
    return {
        .name = "export",
        .summary =
            Text::tr("Make a figure, a hand-out, an animation or a web page, or write its numbers as CSV."),
        .options =
            {{Text::tr("Options"),
              {{"view", "VIEW",
                Text::tr("instance, plan, gantt, speed, power, routes, distribution, report, steps, play, "
                         "exercise "
                         "or worked.")},
               {"output", "FIGURE",
                Text::tr("Its extension picks .png, .svg, .pdf or .csv; .html for report, .gif for play and "
                         "steps, .json (rt-app) or .sh (cpufreq) for plan.")},
               {"language", "CODE",
                Text::tr(
                    "The reader's: en, de or fr. Hand-outs follow the locale, other figures are English.")},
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
