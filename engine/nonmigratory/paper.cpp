#include "engine/nonmigratory/paper.h"

namespace rubato {
void solveNonMigratoryAsInPaper(Run&) {}
} // namespace rubato
