// Internal. Bounds from problems that allow preemption. Their prices prove at least as much about unbroken
// runs, since a job that may only buy one run pays no less.
#pragma once

#include "engine/run/run.h"

namespace rubato::nonpreemptive {

/// Checking a certificate cannot be interrupted. This many price steps take about a tenth of a second.
constexpr double effortOfLongestProof = 1.2e7;

/// Hands in the prices at which these pieces' speeds are the best. If the pieces are YDS's on one processor,
/// that proves the preemptive optimum or more.
void proveBySpeeds(Run& run, std::span<const Piece> pieces);

/// Hands in the prices of the relaxation without migration, unless it is too large to be worth the time
/// or there is one processor, where YDS has solved it.
void proveByRelaxation(Run& run);

/// Where windows are long, at the prices of work shares, which take far less time than any others.
void proveByShares(Run& run);

} // namespace rubato::nonpreemptive
