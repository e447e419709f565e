// Internal. Tells an instance that is impossible under its top speeds from one that is only unsolved.
#pragma once

namespace rubato {

class Run;

/// Before solving: throws TooSlow if that is quick to prove, or quicker than a search in vain.
/// Returns whether it has sought the worst overload, which need not be done again.
bool refuseIfTooSlow(Run& run);

/// For a run that has only a nearest miss. Throws TooSlow.
[[noreturn]] void explainMiss(Run& run, bool hasSoughtOverload);

} // namespace rubato
