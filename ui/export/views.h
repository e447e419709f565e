// The ready-made figures of a scene.
#pragma once

#include "ui/base/scene.h"
#include "ui/export/layout/figure.h"

#include <array>
#include <string_view>

namespace rubato::ui {

enum class View {
    Instance,
    Gantt,
    Speed,
    Power,
    Routes,
    Distribution,
    Report,
    Steps,
    Play,
    Exercise,
    Worked,
    Plan
};

/// As the command line spells them, for nameOf() and fromName().
constexpr auto namesOf(View) {
    return std::to_array<std::string_view>({"instance", "gantt", "speed", "power", "routes", "distribution",
                                            "report", "steps", "play", "exercise", "worked", "plan"});
}

/// For menus.
QString titleOf(View view);
std::vector<View> viewsOf(Kind kind, bool withPlan = false);

constexpr bool isSheet(View view) {
    return view == View::Exercise || view == View::Worked;
}

/// What a scene must hold for a view. Steps come from recordedScene().
enum class Need { Instance, Solution, Steps };
Need needOf(View view, Kind kind);

/// `shown` are charts on screen whose options, such as a speed chart's quantity, the figure should take.
Figure figureOf(const Scene& scene, View view, const std::vector<const Chart*>& shown = {});
/// All that the view has, of which figureOf() is the first. Never empty.
std::vector<Figure> figuresOf(const Scene& scene, View view, const std::vector<const Chart*>& shown = {});

} // namespace rubato::ui
