// Internal. Ways to cut a fractional flow off while keeping every routing.
#pragma once

#include "engine/routing/flow/equilibrium.h"

namespace rubato::routing {

/// Every routing has at most `count` - 1 of something, or at least `count`.
struct Branching {
    int bundle = -1; ///< Counts this bundle's demands that take the exit; -1 counts the edge's whole load.
    Exit exit;
    int count = 0;
    double promise = 0;

    /// Restricts the state to the side with fewer, or with at least `count`.
    void apply(const Traffic& traffic, Equilibrium& state, bool atLeast) const;
};

/// Up to `wanted`, most promising first, on numbers that are further than `tolerance` from whole.
/// Loads come first, since many flows share them. Paths can still be split when all loads are whole.
std::vector<Branching> findBranchings(const Traffic& traffic, const Equilibrium& state, double tolerance,
                                      int wanted);

} // namespace rubato::routing
