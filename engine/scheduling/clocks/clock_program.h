// Internal. The configuration LP of the paper's section 4, where a configuration also sets the clocks. With
// all choices it is the migratory problem. With one for each job, it finds the best levels for those
// processors.
#pragma once

#include "engine/run/effort.h"

namespace rubato::clocks {

struct ClockSolution {
    std::vector<Piece> pieces; ///< None if the program was not solved.
    std::vector<double> prices;
    double bound = 0; ///< What the prices prove about schedules within these choices.
};

/// The effort of one round on a table with so many jobs and intervals.
double effortOfRound(int rows);

/// Column generation, from a schedule that obeys the clocks and a guess at the work prices. It ends within
/// a share `accuracy` of the optimum, or once the bound is `enough`.
ClockSolution solveClockProgram(const Run& run, const ChoiceTable& table, std::span<const Piece> start,
                                std::vector<double> guess, double accuracy, double enough, Effort& effort);

} // namespace rubato::clocks
