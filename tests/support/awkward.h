// The numbers that break solvers.
#pragma once

#include "engine/base/random.h"
#include "engine/model/instance.h"

namespace rubato::test {

/// Applies each of these with some chance: times near 1.7e9 or below zero, work from 1e-6 to 1e6, exponents
/// of 1, 1.001 and 10, copies of one job, windows that only touch, zero work. A feasible instance stays so.
void makeAwkward(Instance& instance, Random& random);

/// Times become offset + stretch * time.
void mapTimes(Instance& instance, double offset, double stretch);
void scaleWork(Job& job, double factor);

} // namespace rubato::test
