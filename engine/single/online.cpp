#include "engine/single/online.h"

namespace rubato {
void solveOnline(Run&) {}
} // namespace rubato
