// Internal. What prices prove; docs/certificates.md has the arguments. All prices are finite and >= 0,
// and all indices are in range: the checker has seen to that.
#pragma once

#include "engine/proof/pricing/price_curve.h"

namespace rubato {

/// Each task pays for its cheapest processor and time; the processors' time is refunded.
double timePriceBound(const ScheduleProblem& problem, Variant variant, const Certificate& certificate);

/// The tasks' prices, less what a best matching of jobs to processors earns in each interval.
double workPriceBound(const ScheduleProblem& problem, std::span<const WorkPrice> prices);

/// Over all jobs, the least energy plus time cost of a job that buys one unbroken run. No refund.
double unbrokenRunCosts(const ScheduleProblem& problem, std::span<const PriceCurve> curves);

/// Over all job-shop jobs, the least energy plus time cost of a chain whose neighbouring operations may share
/// the cell where they meet. No refund.
double chainCosts(const ScheduleProblem& problem, const Certificate& certificate);

} // namespace rubato
