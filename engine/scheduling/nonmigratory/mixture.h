// Internal. A few whole schedules, each with the same chance, are a solution of the configuration LP, and its
// value is their mean energy. That takes the place of the interior-point method on the largest instances.
#pragma once

#include "engine/rounding/lottery.h"
#include "engine/scheduling/relaxation/work_shares.h"

namespace rubato::nonmigratory {

Assignment drawnAssignment(const Lottery& lottery, const Draw& draw);

/// YDS on the drawn processors, which costs no more than merging cell by cell.
Merge mergeByYds();

/// Rounds a mixture of the shares' dives. False, with nothing drawn, if they are not within epsilon of the
/// run's bound.
bool roundMixture(Run& run, const WorkShares& shares);

} // namespace rubato::nonmigratory
