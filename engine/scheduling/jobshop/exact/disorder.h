// Internal. Where a node's phases cannot be put in a row, and what to do about it.
#pragma once

#include "engine/scheduling/jobshop/exact/time_sharing.h"

namespace rubato::jobshop {

/// Up to `wanted` open precedences, first those of which both directions rule out the most valuable time.
/// None only if all is decided.
std::vector<Precedence> branchingsOf(const Shop& shop, const HandoverOrder& order, const TimeSharing& sharing,
                                     int wanted);

/// Lines the phases up as well as they go, and lets YDS fill in between the handovers that this suggests. It
/// costs no more than the phases if all is decided. May be empty.
Segments scheduleLike(const Shop& shop, const TimeGrid& grid, const HandoverOrder& order,
                      const TimeSharing& sharing);

} // namespace rubato::jobshop
