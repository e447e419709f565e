// Internal. Changes to the sequences of a schedule. Each leaves it feasible, with rough times, and activates
// the descent around the change, or returns false, and must then be rolled back.
#pragma once

#include "engine/scheduling/jobshop/search/block_descent.h"

namespace rubato::jobshop {

class Moves {
public:
    Moves(LinkedSchedule& schedule, BlockDescent& descent) : schedule_(schedule), descent_(descent) {}

    /// The segment of this endpoint changes places with the one that the endpoint faces on its processor.
    bool overtake(int endpoint);

    /// Gives the endpoint's operation an empty segment, up to `skipped` places further on its processor.
    bool resume(int endpoint, int skipped);

private:
    bool makeRoom(int endpoint);
    bool squeeze(int endpoint, double position);

    LinkedSchedule& schedule_;
    BlockDescent& descent_;
    int squeezesLeft_ = 0;
};

} // namespace rubato::jobshop
