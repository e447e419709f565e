#include "engine/routing/routing.h"

namespace rubato {
void solveRouting(Run&) {}
void offerQuickRouting(Run&) {}
} // namespace rubato
