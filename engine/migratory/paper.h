// Internal. The configuration LP of section 4, in GLPK. Where the paper runs the ellipsoid method on the
// dual, this generates columns: the same oracle turns the duals of the program so far into new
// configurations.
#pragma once

namespace rubato {

class Run;

void solveMigratoryAsInPaper(Run& run);

} // namespace rubato
