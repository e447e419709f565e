// Internal. What prices prove; docs/certificates.md has the arguments. All prices are finite and >= 0,
// and all indices are in range: the checker has seen to that.
#pragma once

#include "engine/base/deadline.h"
#include "engine/model/schedule_problem.h"

namespace rubato {

/// Each task pays for its cheapest processor and time; the processors' time is refunded.
double timePriceBound(const ScheduleProblem& problem, Variant variant, const Certificate& certificate);

/// The tasks' prices, less what a best matching of jobs to processors earns in each interval, under the best
/// setting of the clocks. Once the deadline has passed, a large proof is given up and proves nothing.
double workPriceBound(const ScheduleProblem& problem, std::span<const WorkPrice> prices,
                      const Deadline& deadline);

} // namespace rubato
