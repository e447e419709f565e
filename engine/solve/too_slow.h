// Internal. Tells an instance that is impossible under its top speeds from one that is only unsolved.
#pragma once

#include "engine/run/run.h"

namespace rubato {

/// Such as `jobs "a", "b"`.
std::string jobsOf(const Instance& instance, const Overload& overload);

/// Throws TooSlow if the tasks release more work than the processors can do. A short horizon could hide that.
void refuseLongRunOverload(const Instance& instance, const SolveOptions& options,
                           const SolveControl& control);

/// Before solving: throws TooSlow if that is quick to prove, or quicker than a search in vain.
/// Returns whether it has sought the worst overload, which need not be done again.
bool refuseIfTooSlow(Run& run);

/// For a run that has only a nearest miss. Throws TooSlow.
[[noreturn]] void explainMiss(Run& run, bool hasSoughtOverload);

} // namespace rubato
