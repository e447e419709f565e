// Internal. The least energy on one processor with preemption (Yao, Demers and Shenker).
#pragma once

#include "engine/model/schedule_problem.h"

#include <span>

namespace rubato {

/// A task on a processor that is already chosen. Its weight is positive.
struct Window {
    double release = 0;
    double deadline = 0;
    double weight = 0;
    int task = 0;
};

/// Each window's optimal speed, in weight per unit of time. It does not depend on alpha.
std::vector<double> ydsSpeeds(std::span<const Window> windows);

double ydsEnergy(std::span<const Window> windows, double alpha);

/// The optimal schedule: earliest deadline first, ties broken by release, so that agreeable windows are
/// never preempted.
std::vector<Piece> ydsPieces(const ScheduleProblem& problem, int processor, std::span<const Window> windows);

/// Time prices that prove such a schedule optimal.
std::vector<TimePrice> ydsPrices(const ScheduleProblem& problem, std::span<const Piece> pieces);

} // namespace rubato
