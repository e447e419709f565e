// Internal. A solution made by hand: a processor for each job, or a path for each demand.
#pragma once

#include "engine/model/insight.h"
#include "engine/model/network_problem.h"
#include "engine/model/schedule_problem.h"

namespace rubato {

/// Each processor runs its jobs at their best speeds, by YDS. Only a top speed can make that infeasible, and
/// such a choice is allowed, since the way to a better one may lead through it.
class Attempt {
public:
    /// For a job, a list of one processor; for a demand, the edges of a path.
    using Pick = std::vector<int>;

    /// Why there is nothing to choose by hand in this valid instance, in words; empty if there is.
    static std::string whyNot(const Instance& instance);

    /// Starts with each job on the first processor that has room for it, and each demand on its fewest hops.
    /// The instance is valid and feasible, and whyNot() has nothing against it.
    explicit Attempt(const Instance& instance);

    /// A turn is one choice to make: a job that has work, or one of a demand's count.
    int turnCount() const { return static_cast<int>(turns_.size()); }
    /// The job or demand.
    int itemOf(int turn) const { return turns_[turn].item; }
    const Pick& pick(int turn) const { return turns_[turn].pick; }
    /// A job's processors, or a demand's path and its shortest detours.
    std::vector<Pick> alternatives(int turn) const;
    /// The nodes of a demand's path.
    std::vector<int> nodesOf(int turn, const Pick& path) const;

    /// Both return false, and change nothing, for a choice that the instance does not allow.
    bool choose(int turn, const Pick& pick);
    bool reroute(int turn, int overEdge);
    /// Takes over the choices that still fit after an edit.
    void adopt(const Attempt& earlier);

    /// Which processor is too slow for its jobs, in words; empty if none is.
    std::string whyTooSlow() const;
    Plan plan() const;
    /// Infinite while a processor is too slow.
    double energy() const;

private:
    struct Turn {
        int item = 0;
        Pick pick;
    };

    void addTurn(int job);
    /// At their mean speeds, which a processor need not have.
    std::vector<Piece> meanPieces() const;

    std::vector<std::string> processorIds_;
    std::optional<ScheduleProblem> schedule_;
    std::optional<NetworkProblem> network_;
    std::vector<Turn> turns_;
};

} // namespace rubato
