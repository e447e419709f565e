// Periodic tasks in whole numbers, and what can be said about them without the engine.
#pragma once

#include "engine/base/random.h"
#include "engine/model/instance.h"
#include "engine/model/solution.h"

namespace rubato::test {

/// Gives the processors levels, some with idle and shared power, and lets neighbours share clocks.
void useClocks(Instance& instance, Random& random);

/// Deadlines are shorter or longer than periods, some tasks are pinned or differ by core, and some are alike.
Instance randomTasks(Random& random, int tasks, int cores);

/// Over all cores for each task and all levels for each clock. Infinite if there is no plan.
double leastPlanEnergy(const Instance& instance);

/// Runs earliest deadline first at `maxLoad` times the plan's speeds, from random offsets.
bool missesADeadline(const Instance& instance, const std::vector<Placement>& placements, Random& random);

} // namespace rubato::test
