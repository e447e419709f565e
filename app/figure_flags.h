// The flags of `export` that say how large a figure is, how it looks, and which part it shows.
#pragma once

#include "app/arguments.h"
#include "engine/model/instance.h"
#include "ui/base/scene.h"
#include "ui/export/layout/figure_style.h"

namespace rubato::app {

OptionGroup figureOptionGroup();

/// All but the excerpt.
ui::FigureStyle styleFrom(const Arguments& arguments);
ui::Excerpt excerptFrom(const Arguments& arguments, const ui::Scene& scene);

} // namespace rubato::app
