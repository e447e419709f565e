// Internal. What the two multiprocessor relaxations do alike.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/relaxation/price_program.h"

namespace rubato {

/// Whether the problem's table of choices, with the copies that a relaxation makes, fits in memory.
bool tableFitsInMemory(Run& run);

/// Empty if the energy is beyond the range of a double.
std::optional<PriceUnits> unitsOf(const ChoiceTable& table);

/// Solves within the run's limits. `times` counts the pairs of a choice and an interval.
std::optional<PriceSolution> solvePrices(const PriceProgram& program, double times, double tolerance,
                                         Run& run);

} // namespace rubato
