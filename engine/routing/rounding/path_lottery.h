// Internal. Randomized rounding of a flow: every demand picks one of its paths, with chance flow / count.
#pragma once

#include "engine/base/random.h"
#include "engine/routing/flow/traffic.h"
#include "engine/run/run.h"

namespace rubato::routing {

class PathLottery {
public:
    /// How many demands took each path of the commodities that have a choice.
    using Draw = std::vector<int>;

    /// Drops paths whose flow is only rounding error, and lists the likeliest first.
    PathLottery(std::shared_ptr<const Traffic> traffic, Flow flow);

    const Traffic& traffic() const { return *traffic_; }
    const Flow& flow() const { return flow_; }
    /// The commodities that have a choice.
    const std::vector<int>& split() const { return split_; }
    int drawSize() const { return drawSize_; }

    Draw draw(Random& random) const;
    double energyOf(const Draw& draw) const;
    /// It keeps the paths that nobody took, without flow.
    Flow routingOf(const Draw& draw) const;

private:
    std::shared_ptr<const Traffic> traffic_;
    Flow flow_;
    std::vector<int> split_;
    std::vector<int> certainLoads_;
    int drawSize_ = 0;
};

/// Draws the run's samples, and returns the cheapest. Records the energies, the chances, the
/// expectation, how to draw again, and the steps from the flow to that draw.
Flow roundFlow(Run& run, const std::shared_ptr<const PathLottery>& lottery);

/// The step-through: a flow comes apart into paths, and is drawn.
/// The run already has the relaxation, the draws' energies and the chances.
void recordRoundingSteps(Run& run, const PathLottery& lottery, const Flow& cheapestDraw);

/// Compares the run's best solution with the draw that the last step showed.
void recordPolishStep(Run& run, double energyOfDraw);

} // namespace rubato::routing
