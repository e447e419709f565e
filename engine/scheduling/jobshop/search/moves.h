// Internal. Changes to the sequences of a timetable. Each leaves a feasible schedule with rough times and
// wakes the springs around it, or returns false, and must then be rolled back.
#pragma once

#include "engine/scheduling/jobshop/search/block_descent.h"

namespace rubato::jobshop {

class Moves {
public:
    Moves(Timetable& table, Springs& springs) : table_(table), springs_(springs) {}

    /// The stint of this tip changes places with the one that the tip faces on its processor.
    bool overtake(int tip);

    /// The tip's stage is resumed after up to `skipped` other stints on its processor, for no time so far.
    bool resume(int tip, int skipped);

private:
    bool makeRoom(int tip);
    bool squeeze(int tip, double reach);

    Timetable& table_;
    Springs& springs_;
    int squeezesLeft_ = 0;
};

} // namespace rubato::jobshop
