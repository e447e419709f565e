// Internal. Tells an instance that is impossible under its top speeds from one that is only unsolved.
#pragma once

namespace rubato {

class Run;

/// Before solving: throws TooSlow if that is quick to prove, or quicker than a search in vain.
void refuseIfTooSlow(Run& run);

/// For a run that has only a nearest miss. Throws TooSlow.
[[noreturn]] void explainMiss(Run& run);

} // namespace rubato
