#include "ui/export/steps/recording.h"

#include "engine/run/guidance.h"
#include "engine/solve/methods.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

class Recording {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Recording)
};

} // namespace

SolveOptions optionsWithSteps(const Instance& instance, SolveOptions options) {
    const Variant variant = options.variant.value_or(defaultVariant(instance.kind));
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
    return {std::move(instance), std::move(solution)};
}

QString whyNoSteps(const Scene& scene) {
    if (!scene.steps().empty())
        return {};
    if (scene.isForeign)
        return Recording::tr("A solution file does not hold the steps that led to it.");
    const bool isCutShort =
        scene.solution && scene.solution->stop != Stop::Gap && scene.solution->stop != Stop::Done;
    return isCutShort ? Recording::tr("Solving ended before the algorithm had made its first step.")
                      : Recording::tr("This algorithm has nothing to do on this instance.");
}

} // namespace rubato::ui
