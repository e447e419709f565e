#include "engine/nonpreemptive/non_preemptive.h"

namespace rubato {
void solveNonPreemptive(Run&) {}
void offerQuickNonPreemptive(Run&) {}
} // namespace rubato
