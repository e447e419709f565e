// Internal. A checked plan, as files for a board that runs Linux. Both throw Error if the instance lacks
// something that the board needs, such as the CPUs' numbers.
#pragma once

#include "engine/model/plans/plan_problem.h"

namespace rubato {

/// JSON for rt-app: a thread under SCHED_DEADLINE for each task that has work.
std::string rtAppWorkload(const Instance& instance, const PlanProblem& problem, const PlanAccount& account);

/// A shell script that sets the clocks through cpufreq, and can put the old limits back.
std::string cpufreqScript(const Instance& instance, const PlanProblem& problem, const PlanAccount& account);

/// Linux's number for the core.
int cpuOf(const Instance& instance, int core);

} // namespace rubato
