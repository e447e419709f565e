#include "ui/export/steps/recording.h"

#include "engine/base/digits.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/run/guidance.h"
#include "engine/solve/methods.h"
#include "engine/study/compare.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

class Recording {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Recording)
};

constexpr double secondsForTheOptimum = 10;

double sixDigits(double value) {
    return QString::number(value, 'g', 6).toDouble();
}

/// A student who solves a small instance by hand gets the optimum, and not something within the usual
/// epsilon.
bool wantsOptimum(const Instance& instance, const SolveOptions& options) {
    return (options.method == Method::Best || options.method == Method::Exact) && !options.additive &&
           options.epsilon == SolveOptions().epsilon && isSmallEnoughForExact(instance);
}

Scene withTheseSteps(Scene scene, std::vector<Step> steps) {
    Solution solution = *scene.solution;
    Insight insight = solution.insight ? *solution.insight : Insight();
    insight.steps = std::move(steps);
    solution.insight = std::make_shared<const Insight>(std::move(insight));
    scene.solution = std::make_shared<const Solution>(std::move(solution));
    return scene;
}

} // namespace

SolveOptions optionsWithSteps(const Instance& instance, SolveOptions options) {
    Variant variant = variantOf(instance, options);
    if (variant == Variant::Partitioned)
        variant = Variant::NonMigratory;
    options.variant = variant;
    if (isSingleProcessor(instance, variant)) {
        options.variant = Variant::NonMigratory;
        options.additive = false;
        if (!entryOf(options.method).isOnline())
            options.method = Method::Yds;
    } else if (variant == Variant::NonPreemptive) {
        options.method = Method::Rounding;
    } else if (options.method != Method::Rounding) {
        options.method = Method::Best;
    }
    return options;
}

Scene recordedScene(std::shared_ptr<const Instance> instance, const SolveOptions& options,
                    const std::stop_token& cancel) {
    auto solution = std::make_shared<const Solution>(
        solve(*instance, options, {.cancel = cancel}, {.recordSteps = true}));
    return sceneOf(std::move(instance), std::move(solution));
}

Scene withStepsAnnounced(Scene told, Method asked) {
    const Method method = told.solution->method;
    if (told.steps().empty())
        return told;
    std::string words;
    if (defaultVariant(*told.source()) == Variant::Partitioned)
        words = Text::tr("These steps make a timetable; a plan has no steps to tell.") + ' ';
    // On one processor, every method that finds the optimum is YDS.
    if (method != asked && (method != Method::Yds || asked == Method::Paper || asked == Method::Race))
        words += Text::tr("These are the steps of the method %1, not of %2.", entryOf(method).title,
                          entryOf(asked).title) +
                 ' ';
    if (words.empty())
        return told;
    std::vector<Step> steps = told.steps();
    steps.front().caption.insert(0, words);
    return withTheseSteps(std::move(told), std::move(steps));
}

Scene withSteps(Scene answer, SolveOptions options, const std::stop_token& cancel) {
    if (!answer.solution || answer.isForeign || answer.isPartitioned())
        return answer;
    options.variant = answer.solution->variant;
    const Method method = options.method = answer.solution->method;

    const SolveOptions telling = optionsWithSteps(*answer.source(), options);
    if (!answer.steps().empty() || (method != telling.method && !entryOf(method).relaxes()))
        return answer;
    Scene told;
    try {
        told = recordedScene(answer.source(), telling, cancel);
    } catch (const Error&) {
        return answer; // Rounding alone may find no schedule under the top speeds.
    }
    const Solution& solution = *answer.solution;
    std::vector<Step> steps = withStepsAnnounced(told, method).steps();
    if (!steps.empty() && std::abs(told.solution->energy / solution.energy - 1) > negligibleGap)
        steps.push_back(
            {Text::tr("The answer"),
             Text::tr("These steps end at energy %1. The method %2 searches on its own, and finds %3.",
                      sixDigits(told.solution->energy), entryOf(method).title, sixDigits(solution.energy)),
             {solution.pieces, solution.routes}});
    return withTheseSteps(std::move(answer), std::move(steps));
}

Scene workedScene(Scene answer, SolveOptions options, const std::stop_token& cancel) {
    if (!answer.solution || answer.isForeign || answer.isPartitioned())
        return answer;
    options.variant = answer.solution->variant;
    options.method = answer.solution->askedMethod();
    if (wantsOptimum(*answer.source(), options)) {
        options.epsilon = limits::smallestEpsilon;
        options.timeLimit = std::min(options.timeLimit, secondsForTheOptimum);
        if (Scene finer = recordedScene(answer.source(), options, cancel);
            finer.solution->energy <= answer.solution->energy * (1 + negligibleGap))
            answer = std::move(finer);
    }
    return withSteps(std::move(answer), options, cancel);
}

QString whyNoSteps(const Scene& scene) {
    if (!scene.steps().empty())
        return {};
    if (scene.isForeign)
        return Recording::tr("A solution file does not hold the steps that led to it.");
    const bool isCutShort = scene.solution && endedEarly(scene.solution->stop);
    return isCutShort ? Recording::tr("Solving ended before the algorithm had made its first step.")
                      : Recording::tr("This algorithm has nothing to do on this instance.");
}

} // namespace rubato::ui
