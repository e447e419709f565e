// Internal. The deadline of an imported job shop, whose file gives none.
#pragma once

#include <vector>

namespace rubato {

struct ShopStep {
    int machine = 0;
    double duration = 0;
};

/// Each job's steps, in order.
using ShopJobs = std::vector<std::vector<ShopStep>>;

/// When the last job ends if no machine ever waits, and each takes the job with the most work left.
double greedyMakespan(const ShopJobs& jobs, int machines);

} // namespace rubato
