// Internal. The compact LP of section 3, in GLPK.
#pragma once

namespace rubato {

class Run;

void solveNonMigratoryAsInPaper(Run& run);

} // namespace rubato
