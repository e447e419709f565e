// Internal. A fractional schedule in the form that is rounded: each job draws one configuration, and what
// lands in one cell is merged to run at one speed.
#pragma once

#include "engine/base/random.h"
#include "engine/model/time_grid.h"
#include "engine/rounding/draws.h"
#include "engine/run/run.h"

#include <functional>

namespace rubato {

/// A stretch of one processor's time. A processor's cells do not overlap.
struct Cell {
    int processor = 0;
    double start = 0;
    double end = 0;
};

/// The part of a task's weight that a configuration puts in a cell.
struct Load {
    int task = 0;
    int cell = 0;
    double weight = 0;
};

struct Configuration {
    double chance = 0;
    /// What the chart of chances calls it; equal labels add up. Empty stands for its first processor.
    std::string label;
    std::vector<Load> loads;
    /// How long the job runs in it, and what it costs with the processors to itself. The draws use neither.
    double time = 0;
    double energy = 0;
};

struct Lottery {
    std::vector<Cell> cells;
    /// A job's chances add up to 1. A job that takes no time has no configuration.
    std::vector<std::vector<Configuration>> ofJob;
    /// How it was made, for display: the slots in a window of the paper's programs, or the whole schedules
    /// that it mixes.
    int slotsPerWindow = 0;
    int mixedSchedules = 0;

    /// Returns the index of the first.
    int addCells(int processor, const TimeGrid& grid);
    /// Of its first load.
    int processorOf(const Configuration& configuration) const {
        return cells[configuration.loads.front().cell].processor;
    }
};

/// For each job the index of its configuration, or -1.
using Draw = std::vector<int>;

Draw drawFrom(const Lottery& lottery, Random& random);
DrawCost mergedCost(const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw);
/// Within a cell, tasks run by deadline.
std::vector<Piece> mergedPieces(const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw);

/// For a variant that merges in its own way. The first two functions must own what they use.
struct Merge {
    std::function<DrawCost(const ScheduleProblem&, const Lottery&, const Draw&)> cost = mergedCost;
    std::function<std::vector<Piece>(const ScheduleProblem&, const Lottery&, const Draw&)> pieces =
        mergedPieces;
    /// Improves the cheapest draw, for a method that must never show a raw one. It is not kept.
    std::function<std::vector<Piece>(const std::vector<Piece>&)> beforeOffer;
};

/// What the jobs drew, and where they collide. The rest of the sample is left to the merge.
Sample unmergedSample(const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw);

/// "Fractional", "draw", "collide" and "merge", for the cheapest draw. The run has its draws and chances.
void recordLotterySteps(Run& run, const Lottery& lottery, const Draw& draw, Sample sample);

/// Draws the run's samples and offers the cheapest. Records the energies, the chances, how to draw again,
/// the steps and, if the outcomes are few, the expectation. Returns up to `wanted` different draws, cheapest
/// first.
std::vector<Draw> roundLottery(Run& run, const std::shared_ptr<const Lottery>& lottery, int wanted = 1,
                               const Merge& merge = {});

} // namespace rubato
