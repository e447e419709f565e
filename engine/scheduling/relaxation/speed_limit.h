// Internal. Proofs that the top speeds are too low, even with migration and preemption.
//
// Work prices that grow without bound make energy negligible: the jobs pay more than all processors can earn
// at their top speeds. The ratio of the two is a factor by which the processors would at least have to be
// faster.
#pragma once

#include "engine/model/overload.h"
#include "engine/run/run.h"

namespace rubato {

/// From a job alone, or the densest interval. Exact on one processor, and as quick as YDS.
std::optional<Overload> plainOverload(const ScheduleProblem& problem);

/// From the migratory relaxation of the least work left undone, if that is small enough. The factor is then
/// raised from the one that is known to nearly the least that would do (Dinkelbach's method).
std::optional<Overload> worstOverload(Run& run, std::optional<Overload> known);

} // namespace rubato
