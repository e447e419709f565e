#include "engine/jobshop/job_shop.h"

namespace rubato {
void solveJobShop(Run&) {}
void offerQuickJobShop(Run&) {}
} // namespace rubato
