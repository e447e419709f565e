// Internal. A job shop as its solvers see it: only the operations that have work, numbered job by job.
#pragma once

#include "engine/base/basics.h"
#include "engine/model/schedule_problem.h"

#include <span>

namespace rubato::jobshop {

/// An operation that has work. Its window is narrowed to what the rest of its job leaves it.
struct Stage {
    int task = 0;
    int job = 0;
    int processor = 0;
    double release = 0;
    double deadline = 0;
    double weight = 0;
    Power power; ///< Strictly convex, so that every stage has a use for time.
    /// A length of time that is lost in rounding within the window.
    double instant = 0;

    double window() const { return deadline - release; }
    double energyIn(double time) const { return power.energy(weight, std::max(time, instant)); }
};

/// A stretch of time in which a stage runs. A stage keeps one speed through all of its stints.
struct Stint {
    int stage = 0;
    double start = 0;
    double end = 0;
};

using Stints = std::vector<Stint>;

/// Times count from origin(), which is chosen so that no time is rounded by it.
class Shop {
public:
    explicit Shop(const ScheduleProblem& problem);

    const ScheduleProblem& problem() const { return problem_; }
    double origin() const { return origin_; }
    int processorCount() const { return problem_.processorCount(); }
    int jobCount() const { return problem_.jobCount(); }
    int stageCount() const { return sizeOf(stages_); }

    const std::vector<Stage>& stages() const { return stages_; }
    const Stage& stage(int index) const { return stages_[index]; }
    /// A job's stages run from firstStage(job) up to firstStage(job + 1).
    int firstStage(int job) const { return firstStage_[job]; }
    std::span<const Stage> chain(int job) const;

    /// How long each stage runs.
    std::vector<double> times(const Stints& stints) const;
    double energy(const Stints& stints) const;
    /// What each stage's time is worth at its marginal energy.
    std::vector<double> rents(const Stints& stints) const;

    std::vector<Piece> pieces(const Stints& stints) const;
    /// Leaves out pieces that belong to no stage, since they may come from another instance.
    Stints stints(std::span<const Piece> pieces) const;

private:
    void addChain(int job);

    const ScheduleProblem& problem_;
    double origin_ = 0;
    std::vector<Stage> stages_;
    std::vector<int> firstStage_;
};

/// By start, and so that every stint comes after those it must wait for.
void sortByTime(Stints& stints);

} // namespace rubato::jobshop
