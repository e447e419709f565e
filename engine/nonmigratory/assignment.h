// Internal. Without migration, a solution is a processor for each job: YDS does the rest.
#pragma once

#include "engine/model/schedule_problem.h"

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

std::vector<Piece> assignedPieces(const ScheduleProblem& problem, const Assignment& assignment);

} // namespace rubato
