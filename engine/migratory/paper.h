// Internal. The configuration LP of section 4, in GLPK.
#pragma once

namespace rubato {

class Run;

void solveMigratoryAsInPaper(Run& run);

} // namespace rubato
