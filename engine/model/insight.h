// Internal. What a solver saw on its way, for charts and lessons. No file stores it.
#pragma once

#include "engine/model/error.h"
#include "engine/model/solution.h"

#include <functional>

namespace rubato {

/// One outcome that the relaxation offers a job or a demand.
struct Chance {
    int item = 0;           ///< The job or demand.
    int processor = -1;     ///< Where the outcome is a processor.
    std::string label;      ///< Where it is something else, such as a stretch of time.
    std::vector<int> edges; ///< Where it is a path.
    double chance = 0;
    double drawn = 0; ///< The share of the draws that took it.
};

/// A schedule or a routing.
struct Plan {
    std::vector<Piece> pieces;
    std::vector<Route> routes;
};

struct Span {
    double start = 0;
    double end = 0;
    int processor = -1; ///< -1 is all of them.
};

/// An interval that a round of YDS weighed. Its ends are moved in past time that earlier rounds have taken.
struct Density {
    double start = 0;
    double end = 0;
    double work = 0;     ///< Of the jobs left whose windows lie inside.
    double freeTime = 0; ///< Its length, less what is taken.
    bool isDensest = false;

    double value() const { return work / freeTime; }
};

/// One picture of a step-through. Its plan need not be complete, and its pieces may overlap.
struct Step {
    std::string title;
    std::string caption;
    Plan plan;
    std::vector<double> pieceChances; ///< Empty, or one for each piece while they are fractional.
    std::vector<Chance> paths;        ///< Fractional paths.
    std::vector<double> edgeFlows;    ///< Empty, or the fractional flow on each edge.
    std::vector<Span> highlights;
    std::vector<double> cuts; ///< Times to draw a line at.
    std::vector<int> focus;   ///< The jobs or demands that the caption is about.
    std::vector<int> markedEdges;
    std::vector<Density> densities; ///< The densest first, then its strongest rivals.
};

/// Jobs that drew the same processor at the same time, or demands that drew the same edge.
struct Collision {
    Span span;
    int edge = -1;
    std::vector<int> items; ///< Ascending. The copies of one demand can collide with each other.
};

/// One draw of a rounding.
struct Sample {
    Plan drawn; ///< Its pieces overlap where jobs collide.
    Plan merged;
    std::vector<Collision> collisions;
    double energy = 0;
    bool fits = true; ///< Under the top speeds. If not, the energy means nothing.
};

struct Lottery;

struct Insight {
    std::vector<Chance> chances;       ///< Ordered by item.
    std::optional<double> expectation; ///< Of a draw's energy, exactly.
    /// Makes the draw with this index into Rounding::energies again; a higher index makes a fresh one. It
    /// owns all that it needs.
    std::function<Sample(int)> redraw;
    std::shared_ptr<const Lottery>
        lottery; ///< What jobs drew from, if they had a choice of processor or time.
    /// The proven competitive ratio of an online rule.
    std::optional<double> competitiveRatio;
    std::vector<Step> steps; ///< Filled when Guidance::recordSteps is set.
    /// What was wrong with each candidate that the checker refused. Any entry is a bug in a solver.
    std::vector<Fault> dropped;
};

} // namespace rubato
