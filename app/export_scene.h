// What `export` draws: the instance, and as much of a solution as the view needs.
#pragma once

#include "app/arguments.h"
#include "ui/export/views.h"

namespace rubato::app {

/// Solves, or reads --solution. A web page also wants the steps that lead to the solution.
ui::Scene sceneFrom(const Arguments& arguments, StoredOptions flags, Instance loaded, ui::View view,
                    bool isWebPage);

} // namespace rubato::app
