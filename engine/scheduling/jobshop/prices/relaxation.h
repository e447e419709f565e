// Internal. Solves the configuration LP (see fractional.h) on ever finer grids.
#pragma once

#include "engine/scheduling/jobshop/prices/fractional.h"
#include "engine/scheduling/jobshop/prices/grids.h"

namespace rubato::jobshop {

/// Whether the jobs can be priced on the grid with this many slots in reasonable time and memory.
bool canPrice(const Shop& shop, const Grids& grids, int slots);

/// A fractional solution, and the prices that it was found with.
struct Relaxed {
    FractionalSolution fractional;
    DualPrices duals;
};

/// Lets prices rise and fall on one grid, and mixes the jobs' answers to them. `coarser` gives prices to
/// start from. Empty if a job has no room on the grid, or the run stops first.
std::optional<Relaxed> relaxOn(const Shop& shop, TimeGrid grid, std::span<const double> timeValues,
                               int rounds, const DualPrices* coarser, const Run& run);

/// Solves with this many slots, from the prices of the grid before if there was one, or gives up.
using GridSolver = std::function<std::optional<Relaxed>(int slots, const DualPrices* coarser)>;

/// Doubles the slots until the value moves less than epsilon, or the solver gives up.
std::optional<FractionalSolution> refine(int slots, double epsilon, const GridSolver& solveWith);

/// The fast way: relaxOn() with a counted effort. Empty if the shop is too large for the coarsest grid, or
/// the run stops first.
std::optional<FractionalSolution> relax(const Shop& shop, const Grids& grids,
                                        std::span<const double> timeValues, const Run& run);

/// In GLPK, with column generation for the ellipsoid method. On the grid that the options ask for, or else on
/// finer and finer ones until the value moves less than epsilon or the effort is spent. Throws Error for a
/// grid that is too coarse or too large. Empty if the run stops first.
std::optional<FractionalSolution> relaxAsInPaper(const Shop& shop, const Grids& grids,
                                                 std::span<const double> timeValues, const Run& run);

} // namespace rubato::jobshop
