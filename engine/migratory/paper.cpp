#include "engine/migratory/paper.h"

namespace rubato {
void solveMigratoryAsInPaper(Run&) {}
} // namespace rubato
