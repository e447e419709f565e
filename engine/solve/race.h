// Internal.
#pragma once

namespace rubato {

class Run;

/// Method::Race, for every variant of scheduling. It keeps greedy's processors and runs each task at the top
/// speed as early as it can: by deadline where jobs may be preempted, and otherwise in greedy's order.
void raceToIdle(Run& run);

} // namespace rubato
