// A small program's solution, put into its objective and its constraints.
#pragma once

#include "ui/arithmetic/statement.h"
#include "ui/base/scene.h"

namespace rubato::ui {

/// For a scene that has a program. Empty if the lines would be too many, or the solution is no longer known.
Statements solutionInNumbers(const Scene& scene);

} // namespace rubato::ui
