// Internal. Improvements to a schedule that need no search.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// YDS on each processor, between the times at which each operation hands over to the next one of its job.
/// Empty if that leaves one no time, or the deadline passes.
Segments scheduleBetween(const Shop& shop, const std::function<double(int operation)>& handoverOf,
                         const Deadline& deadline);

/// Keeps the times at which each job passes from one operation to the next, and gives every processor its
/// best preemptive schedule between them (YDS). Never worse.
Segments preempt(const Shop& shop, const Segments& segments, const Deadline& deadline);

/// Alternates preempt() with the best times for the sequences that it finds. Never worse.
Segments polish(const Shop& shop, Segments segments, const Deadline& deadline);

/// Half of what an operation's time is worth, on average. Temperatures and tolerances are multiples of it.
double energyScale(const Shop& shop, const Segments& segments);

} // namespace rubato::jobshop
