// Internal. Method::Exact without preemption: each job in turn is inserted at every place of every sequence.
//
// A partial sequencing is optimal at the prices of its own speeds. So whatever completes it costs at least
// its energy plus, for each job still out, the cheapest unbroken run at those prices.
#pragma once

#include "engine/run/effort.h"

namespace rubato::nonpreemptive {

/// Goes on from the run's best solution until it is proven to be within epsilon, or the effort is over.
void branchAndBound(Run& run, Effort effort);

} // namespace rubato::nonpreemptive
