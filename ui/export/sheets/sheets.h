// The exercise and its solution, to print. Each takes the charts that it is given.
#pragma once

#include "ui/base/scene.h"
#include "ui/export/layout/figure.h"

namespace rubato::ui {

/// Adds what a drawing of the instance cannot say, as far as a figure has room for it.
void addStatement(Figure& figure, const Scene& scene);

/// States the problem of the instance's own variant and method, and gives nothing away.
Figure exerciseSheet(const Scene& scene, const Figure& drawing);

/// The scene has a solution. `charts` show it, and their caption sums it up.
Figure workedSheet(const Scene& scene, const Figure& charts);

} // namespace rubato::ui
