// Instances for tests: written out, or random from a seed.
#pragma once

#include "engine/base/random.h"
#include "engine/model/instance.h"
#include "engine/model/solution.h"

#include <array>

namespace rubato::test {

/// Processors P1, P2, ... and jobs J1, J2, ..., each {release, deadline, work}.
Instance jobsInstance(const std::vector<double>& alphas, const std::vector<std::array<double, 3>>& jobs);

double totalWork(const Instance& instance);

/// Forbids the job on all processors but one.
void pin(Instance& instance, int job, int processor);

/// Equal processors with one alpha, and no overrides.
Instance randomIdenticalJobs(Random& random, int jobs, int processors, double alpha = 3);

/// Exponents, coefficients, windows and work all differ by processor, and some pairs are forbidden.
Instance randomUnrelatedJobs(Random& random, int jobs, int processors);

/// Feasible. Some operations revisit a processor, have their own window, or have no work.
Instance randomJobShop(Random& random, int jobs, int processors);

/// Gives each processor levels, or static power, or a top speed, or both of these; unless `allLimited`, some
/// keep the plain law. Each top speed is `tops[processor]`.
void useRealPowers(Instance& instance, Random& random, const std::vector<double>& tops, bool allLimited);

/// The highest speed of each processor; 1 if it has no piece.
std::vector<double> highestSpeeds(const Instance& instance, const Solution& solution);

/// Feasible. It may have parallel edges, counts above 1, and a demand from a node to itself.
Instance randomNetwork(Random& random, int nodes, int demands, bool directed = false);

} // namespace rubato::test
