#include "engine/scheduling/clocks/clocks.h"

#include "engine/base/random.h"
#include "engine/model/time_grid.h"
#include "engine/proof/clock_matching.h"
#include "engine/run/realise.h"
#include "engine/run/settle.h"
#include "engine/scheduling/clocks/blocks.h"
#include "engine/scheduling/clocks/clock_program.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/common/yds.h"

#include <set>

namespace rubato::clocks {
namespace {

/// The whole program is solved only if the effort allows this many rounds.
constexpr int fewestRounds = 25;
constexpr double mostForWhole = 1e7; ///< Also for Method::Exact.

std::vector<double> pricesIn(const Certificate& certificate, int jobs) {
    std::vector<double> prices(jobs, 0);
    for (const WorkPrice& entry : certificate.workPrices)
        prices[entry.job] = entry.price;
    return prices;
}

/// Local search on the jobs' processors. An assignment's energy without clocks is quick to find, and mostly
/// shows that its program need not be solved.
class AssignmentSearch {
public:
    AssignmentSearch(Run& run, const ChoiceTable& table, Effort effort)
        : run_(run), problem_(*run.schedule()), table_(table), effort_(effort), random_(run.options().seed) {
        tryOut(assignmentOf(run.plan(), problem_.jobCount()));
        tryOut(assignmentOf(run.best().pieces, problem_.jobCount()));
    }

    void search() {
        const int patience = 400 * problem_.jobCount();
        for (int failures = 0; failures < patience && !effort_.isOver() && !run_.withinGap(); ++failures) {
            Assignment next = assignmentOf(run_.best().pieces, problem_.jobCount());
            do
                change(next);
            while (random_.below(3) > 0);
            if (const double before = run_.energy(); tryOut(next) < before * (1 - millionth))
                failures = 0;
        }
    }

private:
    /// A job moves, and half of the time one from there takes its place.
    void change(Assignment& assignment) {
        const int job = random_.below(problem_.jobCount());
        const int other = random_.below(problem_.jobCount());
        if (problem_.isFree(job) || problem_.isFree(other))
            return;
        if (random_.below(2) == 0)
            assignment[job] = random_.pick(table_.ofTask[job]).processor;
        else if (problem_.choice(job, assignment[other]) && problem_.choice(other, assignment[job]))
            std::swap(assignment[job], assignment[other]);
    }

    /// Which jobs share a processor, and on which clock: the same for assignments that differ in names alone.
    std::vector<std::pair<int, int>> shapeOf(const Assignment& assignment) const {
        std::vector<int> firstJob(problem_.processorCount(), -1);
        return listOf(indicesBelow(sizeOf(assignment)), [&](int job) {
            if (problem_.isFree(job))
                return std::pair(-1, -1);
            int& first = firstJob[assignment[job]];
            first = first < 0 ? job : first;
            return std::pair(problem_.clockOf(assignment[job]), first);
        });
    }

    double tryOut(const Assignment& assignment) {
        effort_.spend(2 + 0.4 * sizeOf(assignment));
        const auto [ideal, fits] = assignedCost(problem_, assignment);
        const double enough = run_.energy() / (1 + accuracy_);
        if (!fits || ideal >= enough || !tried_.insert(shapeOf(assignment)).second)
            return infinity;
        ChoiceTable own{table_.power, std::vector<std::vector<Choice>>(assignment.size())};
        for (int job = 0; job < sizeOf(assignment); ++job)
            if (!problem_.isFree(job))
                own.ofTask[job] = {*problem_.choice(job, assignment[job])};
        const std::vector<Piece> mean = settle(problem_, assignedPieces(problem_, assignment));
        std::optional<std::vector<Piece>> start = realise(problem_, mean);
        if (start)
            start = obeyClocks(problem_, std::move(*start));
        if (!start)
            return infinity;
        return run_.offerOnClocks(
            solveClockProgram(run_, own, *start,
                              pricesIn(marginalWorkPrices(problem_, mean), sizeOf(assignment)), accuracy_,
                              enough, effort_)
                .pieces);
    }

    Run& run_;
    const ScheduleProblem& problem_;
    const ChoiceTable& table_;
    Effort effort_;
    Random random_;
    double accuracy_ = run_.options().epsilon / 10;
    std::set<std::vector<std::pair<int, int>>> tried_;
};

} // namespace

void refine(Run& run, Effort effort) {
    if (run.best().pieces.empty() || !run.schedule()->hasSharedClocks())
        return;
    run.countClocks();
    const ScheduleProblem& problem = *run.schedule();
    if (run.isOver() || problem.isJobShop() || problem.processorCount() > ClockMatching::mostProcessors)
        return;
    const Certificate& known = run.best().certificate;
    const std::vector<double> prices = pricesIn(
        known.workPrices.empty() ? marginalWorkPrices(problem, run.plan()) : known, problem.jobCount());
    if (fewestRounds * effortOfRound(problem.jobCount() + TimeGrid(windowTimes(problem)).size()) >
        std::min(effort.left(), mostForWhole)) {
        if (run.variant() != Variant::NonPreemptive)
            refineInBlocks(run, prices, effort);
        return;
    }
    const ChoiceTable table = problem.table();
    std::optional<AssignmentSearch> assignments;
    if (run.variant() == Variant::NonMigratory)
        assignments.emplace(run, table, effort);
    if (run.isOver())
        return;

    const double epsilon = run.energy() / run.cutoff() - 1;
    ClockSolution migratory = solveClockProgram(run, table, run.best().pieces, prices,
                                                0.9 * std::abs(epsilon), run.cutoff(), effort);
    run.prove(workPriceCertificate(problem, migratory.prices));
    if (run.variant() == Variant::Migratory)
        run.offerOnClocks(std::move(migratory.pieces));
    if (assignments && run.options().method != Method::Rounding)
        assignments->search();
}

} // namespace rubato::clocks
