// What a new document starts from.
#pragma once

#include "engine/formats/chips.h"

namespace rubato::ui {

/// Nothing to do yet, but with processors to do it on.
Instance blankInstance(Kind kind);

/// Of a random instance, unless others are asked for.
struct UsualSize {
    int items;
    int resources;
    int fewestResources;
};
UsualSize usualSize(Kind kind);

/// `items` are jobs or demands; `resources` are processors or nodes, of which a network needs two.
/// It is valid and feasible, its numbers are short, and the same seed gives the same instance.
Instance generatedInstance(Kind kind, int items, int resources, std::uint64_t seed);

/// Periodic tasks that use `percent` of what the chip's cores can do at their top levels. Throws Error if so
/// few tasks cannot.
Instance generatedTasks(const Chip& chip, int count, double percent, std::uint64_t seed);

} // namespace rubato::ui
