#include "engine/scheduling/nonpreemptive/branch_and_bound.h"

#include "engine/base/text.h"
#include "engine/proof/pricing/run_pricer.h"
#include "engine/scheduling/common/processor_pools.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"

#include <algorithm>

namespace rubato::nonpreemptive {
namespace {

/// The search takes one level of the stack for each job, and has no chance with so many anyway.
constexpr int mostJobs = 1000;

PriceCurve pricesOf(const Sequence& sequence, const Power& power) {
    PriceCurve curve{{-infinity}, {0}};
    for (const Stint& stint : sequence) {
        const double price = power.timePrice(stint.speed);
        if (stint.end <= stint.start || !std::isfinite(price))
            continue;
        if (stint.start > curve.times.back()) {
            curve.times.push_back(stint.start);
            curve.price.push_back(0);
        }
        curve.price.back() = price;
        curve.times.push_back(stint.end);
        curve.price.push_back(0);
    }
    curve.times.push_back(infinity);
    return curve;
}

class Search {
public:
    Search(Run& run, Effort effort)
        : run_(run), effort_(effort), problem_(*run.schedule()), pools_(run.instance()),
          table_(problem_.table()), partial_{std::vector<Sequence>(problem_.processorCount())},
          energies_(problem_.processorCount(), 0), pricers_(problem_.processorCount()) {
        for (int processor = 0; processor < problem_.processorCount(); ++processor)
            retime(processor);
    }

    /// The least bound of all branches that were closed.
    double explore(const std::vector<int>& waiting) {
        const double energy = sumOf(energies_);
        if (waiting.empty() && energy < run_.energy())
            run_.offer(partial_.pieces(problem_));
        effort_.spend(0.3 * sizeOf(waiting) * problem_.processorCount());
        double bound = energy;
        for (const int job : waiting)
            bound += closes(bound) ? 0 : cheapestRun(job);
        if (waiting.empty() || closes(bound))
            return bound;

        const Branching branching = hardestToInsert(waiting);
        std::vector<int> rest = waiting;
        std::erase(rest, branching.job);
        double least = infinity;
        for (const Insertion& insertion : branching.insertions) {
            if (effort_.isOver())
                break;
            if (closes(energy + insertion.extra))
                return std::max(bound, std::min(least, energy + insertion.extra));
            const int processor = insertion.choice->processor;
            Sequence& sequence = partial_.sequences[processor];
            sequence.insert(sequence.begin() + insertion.place, Stint::of(branching.job, *insertion.choice));
            retime(processor);
            least = std::min(least, explore(rest));
            sequence.erase(sequence.begin() + insertion.place);
            retime(processor);
        }
        return effort_.isOver() ? bound : std::max(bound, least);
    }

private:
    struct Insertion {
        const Choice* choice = nullptr;
        int place = 0;
        double extra = 0; ///< The energy that it adds.
    };
    struct Branching {
        int job = -1;
        std::vector<Insertion> insertions; ///< Cheapest first.
    };

    bool closes(double bound) const { return bound >= run_.cutoff(); }

    /// The members of a pool are filled in order, so only the first empty one need be tried.
    bool repeatsEmptySequence(int processor) const {
        const std::vector<int>& members = pools_.members[pools_.poolOf[processor]];
        const auto self = std::ranges::lower_bound(members, processor);
        return self != members.begin() && partial_.sequences[*(self - 1)].empty();
    }

    double cheapestRun(int job) const {
        double least = infinity;
        for (const Choice& choice : table_.ofTask[job])
            if (!repeatsEmptySequence(choice.processor))
                least = std::min(least, pricers_[choice.processor].cheapest(choice).cost);
        return least;
    }

    std::vector<Insertion> insertionsOf(int job) {
        std::vector<Insertion> insertions;
        for (const Choice& choice : table_.ofTask[job]) {
            if (repeatsEmptySequence(choice.processor))
                continue;
            const Sequence& sequence = partial_.sequences[choice.processor];
            for (int place = sizeOf(sequence); place >= 0; --place) {
                if (place < sizeOf(sequence) && sequence[place].deadline <= choice.release)
                    break;
                if (place > 0 && sequence[place - 1].release >= choice.deadline)
                    continue;
                effort_.spend(0.05 * (sizeOf(sequence) + 1));
                trial_ = sequence;
                trial_.insert(trial_.begin() + place, Stint::of(job, choice));
                const double energy = string_.pull(trial_, problem_.power(choice.processor));
                if (energy < infinity)
                    insertions.push_back({&choice, place, energy - energies_[choice.processor]});
            }
        }
        std::ranges::stable_sort(insertions, {}, &Insertion::extra);
        return insertions;
    }

    /// Branching on the job that is hardest to place raises the bound soonest.
    Branching hardestToInsert(const std::vector<int>& waiting) {
        Branching hardest;
        for (const int job : waiting) {
            std::vector<Insertion> insertions = insertionsOf(job);
            if (insertions.empty() || effort_.isOver())
                return {job};
            if (hardest.job < 0 || insertions.front().extra > hardest.insertions.front().extra)
                hardest = {job, std::move(insertions)};
        }
        return hardest;
    }

    void retime(int processor) {
        const Power& power = problem_.power(processor);
        energies_[processor] = string_.pull(partial_.sequences[processor], power);
        pricers_[processor].setPrices(pricesOf(partial_.sequences[processor], power), power);
    }

    Run& run_;
    Effort effort_;
    const ScheduleProblem& problem_;
    ProcessorPools pools_;
    ChoiceTable table_;
    Sequencing partial_;
    std::vector<double> energies_; ///< Of each sequence.
    std::vector<RunPricer> pricers_;
    TautString string_;
    Sequence trial_;
};

} // namespace

void branchAndBound(Run& run, Effort effort) {
    std::vector<int> jobs;
    for (int job = 0; job < run.schedule()->jobCount(); ++job)
        if (!run.schedule()->isFree(job))
            jobs.push_back(job);
    if (run.withinGap() || effort.isOver() || !run.hasAnswer())
        return;
    if (sizeOf(jobs) > mostJobs) {
        run.note(Text::tr("Branch and bound takes up to %1 jobs.", mostJobs));
        run.creditTo(Method::Best);
        return;
    }
    const double bound = Search(run, effort).explore(jobs);
    run.proveBySearch(std::min(bound, run.energy()));
}

} // namespace rubato::nonpreemptive
