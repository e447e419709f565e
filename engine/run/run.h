// Internal.
#pragma once

#include "engine/base/deadline.h"
#include "engine/model/insight.h"
#include "engine/model/network_problem.h"
#include "engine/model/overload.h"
#include "engine/model/plans/plan_problem.h"
#include "engine/run/guidance.h"

namespace rubato {

class EdgePriceBound;
struct Checked;

/// One call of solve(): its limits, and the best solution and proof so far. Solvers hand in candidates
/// and prices; nothing gets in unchecked. Only deadline() and stopped() may be used by other threads.
class Run {
public:
    /// The instance is valid and outlives the run. The variant is set.
    Run(const Instance& instance, const SolveOptions& options, SolveControl control, Guidance guidance);

    const Instance& instance() const { return instance_; }
    const SolveOptions& options() const { return options_; }
    const SolveControl& control() const { return control_; }
    const Guidance& guidance() const { return guidance_; }
    Variant variant() const { return best_.variant; }
    int threads() const { return threads_; }
    /// Shared, so that Insight::redraw can keep it. Null for the other kind. For a plan, the schedule is the
    /// steady state.
    const std::shared_ptr<const ScheduleProblem>& schedule() const { return schedule_; }
    const std::shared_ptr<const NetworkProblem>& network() const { return network_; }

    /// Null unless the variant is Partitioned.
    const std::unique_ptr<const PlanProblem>& tasks() const { return tasks_; }

    const Deadline& deadline() const { return deadline_; }
    bool stopped() const { return deadline_.passed(); }

    /// Settles the pieces (see settle.h), realises their mean speeds (realise.h), checks them, and keeps them
    /// if they are the cheapest so far. Returns their energy, or infinity if they exceed a top speed. A wrong
    /// candidate is a bug: it goes to Insight::dropped, and costs infinity.
    ///
    /// Solvers know nothing of shared clocks. What is kept obeys them, but the energy that is returned, and
    /// that energy() and the gap go by, is the one before that. So what a search proves stays true.
    double offer(std::vector<Piece> pieces);
    /// For pieces at real levels. Returns their energy with clocks.
    double offerOnClocks(std::vector<Piece> pieces);
    /// The solver is done: from here on, energy() is that of the best solution.
    void countClocks() { withoutClocks_ = infinity; }
    double offer(std::vector<Route> routes);
    double offer(std::vector<Placement> placements);
    /// Works out what the prices prove, keeps them if that is the most so far, and returns it.
    double prove(Certificate certificate);
    double prove(const EdgePriceBound& prices);
    /// A complete search found that nothing is cheaper than this.
    void proveBySearch(double bound);

    bool hasSolution() const { return hasSolution_; }
    const Solution& best() const { return best_; }
    /// The best schedule at its mean speeds or, while none fits under the top speeds, the nearest miss.
    const std::vector<Piece>& plan() const { return schedule_->isPlain() ? best_.pieces : plan_; }
    bool hasCoarseTimes() const { return hasCoarseTimes_; }
    bool hasAnswer() const { return hasSolution_ || nearestMiss_; }
    const std::optional<Overload>& nearestMiss() const { return nearestMiss_; }
    double energy() const { return std::min(best_.energy, withoutClocks_); }
    double bound() const { return best_.bestBound(); }
    /// The least bound that puts this energy within epsilon, or proves that there is no schedule.
    double boundNeededFor(double energy) const;
    /// A search may drop whatever is proven to cost this much.
    double cutoff() const { return boundNeededFor(energy()); }
    bool isImpossible() const {
        return !hasSolution_ && (bound() == infinity || (nearestMiss_ && bound() >= schedule_->ceiling()));
    }
    /// Nothing is left to find.
    bool withinGap() const { return hasSolution_ ? bound() >= cutoff() : isImpossible(); }
    bool isOver() const { return withinGap() || stopped(); }

    void setRelaxation(double value) { best_.relaxation = value; }
    void setRounding(Rounding rounding) { best_.rounding = std::move(rounding); }
    Insight& insight() { return insight_; }
    bool recordsSteps() const { return guidance_.recordSteps; }
    /// Adds a step that shows the best solution.
    void recordBest(std::string title, std::string caption);
    void note(std::string text);
    /// The answer is that method's, because the one that was asked for could not give any. A method that
    /// searches begins with greedy, so that is no other method to it.
    void creditTo(Method method);
    /// The run then ends with Stop::MemoryLimit.
    void noteLackOfMemory();
    bool lacksMemory() const { return outOfMemory_; }
    /// Whether a relaxation of this size may be built. If not, the run ends with Stop::MemoryLimit.
    bool fitsInMemory(double bytes);

    /// Throws Error if no candidate was right.
    Solution finish();

private:
    void noteMiss(std::vector<Piece> settled);
    double keep(Solution candidate, const Checked& energy);
    double keep(Certificate certificate, const Checked& bound);
    void dropWrong(const Checked& checked);
    void stamp();
    void report(bool hasNewSolution);

    const Instance& instance_;
    SolveOptions options_;
    SolveControl control_;
    Guidance guidance_;
    Deadline deadline_;
    int threads_;
    std::shared_ptr<const ScheduleProblem> schedule_;
    std::shared_ptr<const NetworkProblem> network_;
    std::unique_ptr<const PlanProblem> tasks_;
    Solution best_;
    double withoutClocks_ = infinity;
    std::vector<Piece> plan_;
    std::optional<Overload> nearestMiss_;
    Insight insight_;
    bool hasSolution_ = false;
    bool hasCertificate_ = false;
    bool hasOverflowed_ = false;
    bool hasCoarseTimes_ = false;
    bool outOfMemory_ = false;
};

} // namespace rubato
