// What a scene puts on each edge.
#pragma once

#include "ui/base/scene.h"

namespace rubato::ui {

struct Traffic {
    /// `fractional` takes the relaxation's paths in place of the solution's routes, where it is known.
    Traffic(const Scene& scene, bool fractional);

    std::vector<double> load;
    std::vector<double> energy;
    std::vector<int> byLoad; ///< Edges, the lightest first.
    double peakLoad = 0;
    double peakEnergy = 0;
    bool isFractional = false;
    /// Indices into Scene::routes(), and into `paths`, for each demand.
    std::vector<std::vector<int>> routesOf;
    std::vector<std::vector<int>> pathsOf;
    const std::vector<Chance>* paths = nullptr; ///< The step's or the relaxation's; it lives in the scene.
};

} // namespace rubato::ui
