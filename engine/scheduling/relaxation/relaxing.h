// Internal. What the two multiprocessor relaxations do alike.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/relaxation/price_program.h"
#include "engine/scheduling/relaxation/work_shares.h"

namespace rubato {

/// Whether the problem's table of choices, with the copies that a relaxation makes, fits in memory.
bool tableFitsInMemory(Run& run);

/// How many pairs of a choice and an interval there are, if each pool is cut at its own windows.
double timeCount(const ChoiceTable& table);

/// From this many choices on, even a narrow table is slow to relax, so all else is tried first, beginning
/// with the prices of the greedy schedule.
constexpr double veryManyChoices = 20'000;

/// Empty where the interior-point method does well on the whole table: it is small, or its windows
/// are short and few overlap. Epsilon is the caller's; the pools and the run outlive the result.
std::optional<WorkShares> shareWorkIfLong(const PooledTable& pools, double epsilon, const Run& run);

/// Empty if the energy is beyond the range of a double.
std::optional<PriceUnits> unitsOf(const PooledTable& pools);

} // namespace rubato
