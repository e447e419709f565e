// Internal. Improvements to a schedule that need no search.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// Keeps the times at which each job passes from one stage to the next, and gives every processor its
/// best preemptive schedule between them (YDS). Never worse, and at most two stints a stage on average.
Stints preempt(const Shop& shop, const Stints& stints, const Deadline& deadline);

/// Alternates preempt() with the best times for the sequences that it finds. Never worse.
Stints polish(const Shop& shop, Stints stints, const Deadline& deadline);

/// The energy that is at stake around one stage. Temperatures and tolerances are multiples of it.
double energyAtStake(const Shop& shop, const Stints& stints);

} // namespace rubato::jobshop
