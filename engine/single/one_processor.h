// Internal. On one processor, YDS is the optimum with and without migration, and the relaxation too.
#pragma once

namespace rubato {

class Run;

/// Runs YDS or the online rule that was asked for, and proves the optimum.
void solveOnOneProcessor(Run& run);

} // namespace rubato
