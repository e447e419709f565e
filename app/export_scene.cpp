#include "app/export_scene.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/solving.h"
#include "engine/base/text.h"
#include "engine/formats/text/disk.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "ui/export/steps/recording.h"

namespace rubato::app {
namespace {

using ui::View;

/// Only what passes the checker is drawn, with the bound that its prices prove.
Solution checkedSolution(const std::string& path, const Instance& instance, const Arguments& arguments) {
    Solution solution = loadSolutionWithNotes(path, instance, arguments);
    const Verdict verdict = check(instance, solution);
    if (!verdict.faults.empty())
        throw inFile(path, Error(Failure::BadInput, verdict.faults));
    solution.lowerBound = verdict.provenBound;
    solution.searchBound.reset();
    solution.insteadOf.reset();
    return solution;
}

/// An exercise states the instance's own variant and method.
void poseProblem(Instance& instance, const StoredOptions& flags) {
    const SolveOptions options = solveOptionsFor(instance, flags);
    const Variant variant = variantOf(instance, options);
    if (const std::string why = whyNot(instance, variant, options.method); !why.empty())
        badUsage(why);
    refuseFaults(validateForSolving(instance));
    instance.solve.variant = variant;
    instance.solve.method = options.method;
}

[[noreturn]] void refusePlan(View view) {
    badUsage(Text::tr(
        "the view %1 is about a timetable, and has no meaning for a plan; --variant non-migratory gives one",
        inQuotes(nameOf(view))));
}

/// Steps and sheets are about a timetable, which takes the place of a plan that nobody asked for.
void avoidPlan(const Instance& instance, StoredOptions& flags, View view) {
    if (!ui::isSheet(view) && view != View::Steps)
        return;
    const SolveOptions options = solveOptionsFor(instance, flags);
    if (variantOf(instance, options) != Variant::Partitioned)
        return;
    if (flags.variant || options.method == Method::Eas)
        refusePlan(view);
    flags.variant = Variant::NonMigratory;
    printNote(Text::tr("The view %1 has no meaning for a plan, so it shows a non-migratory timetable.",
                       inQuotes(nameOf(view))));
}

} // namespace

ui::Scene sceneFrom(const Arguments& arguments, StoredOptions flags, Instance loaded, View view,
                    bool isWebPage) {
    const std::optional<std::string> path = arguments.get("solution");
    if (!path)
        avoidPlan(loaded, flags, view);
    if (view == View::Plan && flags.variant.value_or(Variant::Partitioned) != Variant::Partitioned)
        badUsage(Text::tr("the view plan needs the variant partitioned, not %1", nameOf(*flags.variant)));
    if (view == View::Plan && !path)
        flags.variant = Variant::Partitioned;
    if (view == View::Exercise)
        poseProblem(loaded, flags);
    const auto instance = std::make_shared<const Instance>(std::move(loaded));
    const auto sceneOf = [&](Solution solution) {
        return ui::sceneOf(instance, std::make_shared<const Solution>(std::move(solution)), limits::items);
    };
    const ui::Need need = ui::needOf(view, instance->kind);
    if (path && need == ui::Need::Steps)
        badUsage(Text::tr("the view %1 tells the steps of solving, which a solution file does not hold; "
                          "leave out --solution",
                          inQuotes(nameOf(view))));
    if (path || need == ui::Need::Instance) {
        for (const OptionGroup solving = solveOptionGroup(); const Option& option : solving.options)
            if (arguments.has(option.name) &&
                !(option.name == "variant" && (path || view == View::Exercise)) &&
                !(option.name == "method" && view == View::Exercise))
                printNote(Text::tr("--%1 is ignored, since nothing needs solving", option.name));
        ui::Scene scene = path ? sceneOf(checkedSolution(*path, *instance, arguments))
                               : ui::sceneOf(instance, nullptr, limits::items);
        if (view == View::Worked && scene.isPartitioned())
            refusePlan(view);
        if (view == View::Plan && !scene.isPartitioned())
            badUsage(Text::tr("the view plan needs a plan, and this solution is a timetable"));
        scene.isForeign = true;
        if (isWebPage)
            printNote(ui::whyNoSteps(scene).toStdString());
        return scene;
    }
    const SolveOptions asked = solveOptionsFor(*instance, flags);
    checkOptionsApply(arguments, *instance, asked);
    // Options that do not fit the instance stay as they are, for solve() to refuse.
    const bool fits = whyNot(*instance, variantOf(*instance, asked), asked.method).empty();
    const SolveOptions options =
        need == ui::Need::Steps && fits ? ui::optionsWithSteps(*instance, asked) : asked;
    ui::Scene scene = sceneOf(
        solveWithProgress(*instance, options, Interruption(),
                          {.recordSteps = isWebPage || view == View::Worked || need == ui::Need::Steps}));
    if (need == ui::Need::Steps)
        scene = ui::withStepsAnnounced(scene, asked.method);
    if (const QString why = ui::whyNoSteps(scene); need == ui::Need::Steps && !why.isEmpty())
        printNote(why.toStdString());
    if (const Stop stop = scene.solution->stop; endedEarly(stop))
        printNote(Text::tr("Solving ended early (%1), so this is the best solution so far.", nameOf(stop)));
    if (view == View::Worked)
        return ui::workedScene(scene, options, Interruption().token());
    return isWebPage ? ui::withSteps(scene, options, Interruption().token()) : scene;
}

} // namespace rubato::app
