// Internal. Unequal processors with migration (section 4).
#pragma once

namespace rubato {

class Run;

void solveMigratory(Run& run);

} // namespace rubato
