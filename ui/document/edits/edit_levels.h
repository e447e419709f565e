// A processor's levels, and the change between levels and a formula.
#pragma once

#include "engine/model/instance.h"

namespace rubato::ui {

/// In the widest gap between its levels; a formula becomes one level. Returns its position.
int addLevel(Processor& processor);
/// Where another level has that speed, it stops short by half a `step`.
void moveLevel(Processor& processor, int level, double speed, double power, double step);

/// A few levels on its formula, up to its top speed, or else to twice what the densest job needs.
void useLevels(Instance& instance, int processor);
/// The formula through its slowest and its fastest level, which becomes its top speed.
void useFormula(Processor& processor);

} // namespace rubato::ui
