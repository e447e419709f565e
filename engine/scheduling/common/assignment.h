// Internal. Without migration, a solution is a processor for each job: YDS does the rest.
#pragma once

#include "engine/rounding/draws.h"
#include "engine/run/run.h"
#include "engine/scheduling/common/yds.h"

namespace rubato {

/// Each job's processor, or -1 for a job that takes no time.
using Assignment = std::vector<int>;

struct GreedyAssignment {
    Assignment assignment;
    double estimate = 0; ///< Roughly the energy of running every job at its average rate.
};

/// Takes the jobs by release, and puts each where it adds the least to the average rates of the jobs
/// still alive there. It needs no table of all choices, so it works at any size.
GreedyAssignment assignGreedily(const ScheduleProblem& problem);
GreedyAssignment assignGreedily(const ChoiceTable& table);

/// Works even when the run has stopped.
void offerGreedyAssignment(Run& run);

/// Each job where it first runs. Entries of -1 are left for the jobs that do not run.
Assignment assignmentOf(std::span<const Piece> pieces, int jobCount);

/// Each processor's jobs.
std::vector<std::vector<Window>> assignedWindows(const ScheduleProblem& problem,
                                                 const Assignment& assignment);
DrawCost assignedCost(const ScheduleProblem& problem, const Assignment& assignment);
std::vector<Piece> assignedPieces(const ScheduleProblem& problem, const Assignment& assignment);

} // namespace rubato
