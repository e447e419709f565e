// What a new document starts from.
#pragma once

#include "engine/model/instance.h"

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

} // namespace rubato::ui
