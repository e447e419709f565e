// Internal. Solvers work with mean speeds. This turns them into speeds that the processors have.
// The first two functions take settled pieces.
#pragma once

#include "engine/model/overload.h"
#include "engine/model/schedule_problem.h"

namespace rubato {

/// The stretch that exceeds a top speed most. Empty if the pieces fit.
std::optional<Overload> overloadOf(const ScheduleProblem& problem, std::span<const Piece> pieces);

/// At the same energy; under the plain law, the pieces themselves. Between two levels the energy is linear,
/// so a task mixes them over all of its time on a processor, and changes level once. Below the critical speed
/// it ends early. Empty if the pieces exceed a top speed, or the times are too coarse in doubles for a task
/// to do its work at fixed speeds.
std::optional<std::vector<Piece>> realise(const ScheduleProblem& problem, std::span<const Piece> pieces);

/// Makes pieces at real levels obey shared clocks: each follows the fastest of its cores, so that the other
/// tasks finish early, but keep their order and gain no break. A task ends once its work is done, if its
/// pieces had more. Empty if that leaves a task's work undone.
std::optional<std::vector<Piece>> obeyClocks(const ScheduleProblem& problem, std::vector<Piece> pieces);

} // namespace rubato
