// The optimum on real processors by enumeration and linear programs, with no code of the solvers or of Power.
#pragma once

#include "engine/model/instance.h"

namespace rubato::test {

/// Infinite if there is no schedule. Every processor has a top speed. A formula counts as 300 levels, which
/// costs up to about 1e-4 more. In a job shop, all jobs and operations have one window.
double leastEnergyByBruteForce(const Instance& instance, Variant variant);

} // namespace rubato::test
