// Internal. The two parts of edgePriceBound(), which is paid - refund.
#pragma once

#include "engine/model/network_problem.h"

#include <functional>

namespace rubato {

/// What the demands pay on their cheapest paths. If `shouldStop` cuts it short, it is too low, never too
/// high.
double paidForPaths(const NetworkProblem& problem, const std::vector<double>& prices,
                    const std::function<bool()>& shouldStop = {});

/// The sum over edges of the largest price * k - cost(k), for whole k up to the number of demands.
double edgeRefund(const NetworkProblem& problem, const std::vector<double>& prices);

} // namespace rubato
