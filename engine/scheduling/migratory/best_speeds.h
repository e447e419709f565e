// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato::migratory {

/// Gives each job the speeds that finish it in its pieces with the least energy: more work would cost the
/// same at the margin on each of its processors.
void setBestSpeeds(const ScheduleProblem& problem, std::vector<Piece>& pieces);

} // namespace rubato::migratory
