#pragma once

#include "engine/solve.h"

#include <QString>

namespace rubato::test {

/// Empty if the checker accepts the solution and the solver dropped no candidate of its own.
QString complaintsAbout(const Instance& instance, const Solution& solution);

double meanDraw(const Solution& solution);

} // namespace rubato::test
