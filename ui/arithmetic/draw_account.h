// One draw of a rounding in words and numbers.
#pragma once

#include "ui/arithmetic/statement.h"
#include "ui/base/scene.h"

namespace rubato::ui {

/// Its energy beside the relaxation's, its collisions, and its energy worked out if that is short.
Statements accountOf(const Scene& scene, const Sample& sample, const QString& name);

} // namespace rubato::ui
