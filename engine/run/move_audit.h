// Internal.
#pragma once

#include "engine/model/power.h"

#include <cassert>

namespace rubato {

/// In builds with assertions, holds the moves of a local search to their predictions.
class MoveAudit {
public:
    /// A solution's energy, worked out afresh.
    struct Measure {
        double energy = 0;
        double noise = 0; ///< What the rounding of times can account for.

        static constexpr double ticks = 1000; // Errors add up over a run of pieces, and over many moves.
        void add(double ownEnergy, double changePerTime, double tick) {
            energy += ownEnergy;
            noise += changePerTime * ticks * tick;
        }
        void add(const Power& power, double speed, double time, double tick) {
            add(power.at(speed) * time,
                power.at(speed) + (power.isPlain() ? 0 : power.timePrice(speed * (1 + ticks * tick / time))),
                tick);
        }
        /// An overflow is no mismatch.
        bool isFollowedBy(const Measure& after, double change) const {
            return !(std::abs(after.energy - energy - change) >
                     1e-9 * (energy + after.energy) + noise + after.noise);
        }
    };

    /// Call it with 0 at the start, and then after each move.
    template <class Measurer>
    void confirm([[maybe_unused]] double predictedChange, [[maybe_unused]] const Measurer& measure) {

#ifndef NDEBUG
        Measure now;
        measure(now);
        assert(last_.isFollowedBy(now, predictedChange));
        last_ = now;
#endif
    }

private:
    [[maybe_unused]] Measure last_{infinity, infinity};
};

} // namespace rubato
