// What must follow from any edit, whichever editor made it.
#pragma once

#include "engine/model/instance.h"

namespace rubato::ui {

/// The first period brings a horizon, which follows the periods until the user sets another. The cores of a
/// clock follow the one whose levels changed. A new core gives up a number or clock that it cannot have.
void drawConsequences(const Instance& before, Instance& edited);

} // namespace rubato::ui
