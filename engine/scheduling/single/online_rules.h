// Internal. The speeds of the three online rules. Each learns of a job at its release, and always runs the
// unfinished job with the earliest deadline.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/common/yds.h"

namespace rubato::single {

// All three take windows in the order of their releases. Those with a deadline give up when it passes.
// A rule that asks for more than the top speed gets that, and no slices result if a job is then late.

/// AVR: the speed is the sum of weight / (deadline - release) over the windows that are open.
std::vector<Slice> averageRate(std::span<const Window> windows, double top = infinity);

/// OA: at each release, the optimal schedule for the work that is left, as if no more were to come.
std::optional<std::vector<Slice>> optimalAvailable(std::span<const Window> windows, const Deadline& deadline,
                                                   double top = infinity);

/// BKP: the speed at time t is the largest W(u) / u, where W(u) is the weight of the windows that have
/// arrived, finished or not, and lie within [t - (e - 1) u, t + u]. That changes continuously, so each step
/// runs 1 + margin times faster than the rule asks at its start, and ends before the rule could catch up.
/// So every deadline is met, and the energy is within (1 + margin)^(2 alpha) of the guarantee.
std::optional<std::vector<Slice>> bansalKimbrelPruhs(std::span<const Window> windows, double margin,
                                                     const Deadline& deadline, double top = infinity);

} // namespace rubato::single
