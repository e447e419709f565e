// Internal. The processor-demand test: earliest deadline first meets every deadline for ever, whatever the
// offsets, if and only if no span of time can hold both the release and the deadline of more work than fits.
#pragma once

#include <span>

namespace rubato {

/// A task on one core.
struct Timing {
    double work = 0;
    double deadline = 0; ///< From the release.
    double period = 0;

    /// Work in a unit of time.
    double rate() const { return work / period; }
    /// The speed that it needs with a core to itself.
    double density() const { return work / (deadline < period ? deadline : period); }
    /// The most work that can be both released and due within a span of this length.
    double dueWithin(double span) const;
    auto operator<=>(const Timing&) const = default;
};

/// A core may be this much fuller than full, so that an exact fit survives rounding.
constexpr double fitSlack = 5e-10;

struct DemandVerdict {
    enum { Fits, Overloaded, Undecided } outcome = Fits;
    double span = 0;  ///< The length of a span that holds too much. Infinite if that is the long run.
    double steps = 0; ///< Each looks at one task.
};

/// The test takes longer as the load nears 1, without limit if the periods have no common multiple.
DemandVerdict testDemand(std::span<const Timing> tasks, double speed, double mostSteps);

} // namespace rubato
