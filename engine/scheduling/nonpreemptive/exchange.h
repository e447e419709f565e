// Internal. The one move of the order search: two runs of neighbouring jobs change places.
#pragma once

#include "engine/run/move_audit.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"

#include <array>

namespace rubato::nonpreemptive {

/// A part of one sequence, from `first` up to `end`. An empty block is a place between two jobs.
struct Block {
    int processor = 0;
    int first = 0;
    int end = 0;
};

/// Tries an exchange apart from making it. Only the neighbourhood of each block is timed again, with its ends
/// held, so a trial takes the same time on any sequence, and its change of energy is one that really happens.
class Exchange {
public:
    Exchange(const ScheduleProblem& problem, Sequencing& sequencing)
        : problem_(problem), sequencing_(sequencing) {
        audit();
    }

    /// The change of energy; infinite if the blocks overlap or a job would have no time.
    double attempt(Block one, Block other);
    /// Makes the last attempt, which was finite, happen.
    void commit();

    /// The mean energy of the stints that the last attempt timed again.
    double localEnergy() const { return oldEnergy_ / oldCount_; }
    /// Stints handled so far; each takes about 15 ns.
    double effort() const { return effort_; }

private:
    /// What takes the place of `old`.
    struct Patch {
        Block old;
        Sequence stints;
    };

    Block neighbourhood(const Block& block) const;
    bool mayMove(const Block& from, const Block& to) const;
    void append(Patch& patch, const Block& from);
    double retime(Patch& patch);
    void apply(const Patch& patch);
    void audit();

    const ScheduleProblem& problem_;
    Sequencing& sequencing_;
    TautString string_;
    MoveAudit audit_;
    std::array<Patch, 2> patches_;
    int patchCount_ = 0;
    double change_ = 0;
    double oldEnergy_ = 0;
    int oldCount_ = 0;
    double effort_ = 0;
};

} // namespace rubato::nonpreemptive
