#include "engine/scheduling/migratory/migratory.h"

#include "engine/proof/checker.h"
#include "engine/run/realise.h"
#include "engine/run/settle.h"
#include "engine/scheduling/assignment/polish.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/migratory/schedule.h"
#include "engine/scheduling/relaxation/narrow_table.h"
#include "engine/scheduling/relaxation/relaxing.h"

namespace rubato::migratory {
namespace {

/// A piece whose speed is just below a level runs at that level and ends early, which saves a change of
/// level.
std::vector<Piece> roundedUpToLevels(const ScheduleProblem& problem, std::vector<Piece> pieces,
                                     double within) {
    for (Piece& piece : pieces) {
        if (const double level = problem.powerOf(piece).mixFor(piece.speed).second;
            level > piece.speed && level < piece.speed * (1 + within)) {
            piece.end = std::lerp(piece.start, piece.end, piece.speed / level);
            piece.speed = level;
        }
    }
    return pieces;
}

/// Holds back its schedule until the end, since a plainer one may cost a little more.
class Solver {
public:
    explicit Solver(Run& run) : run_(run), problem_(*run.schedule()), pools_(problem_.table()) {
        if (problem_.hasTopSpeed())
            reserve_ = std::min(relativeEpsilon() / 20, problem_.choiceCount() < 1000 ? 1e-6 : 1e-4);
    }

    void solve() {
        if (const std::optional<WorkShares> shares = shareWorkIfLong(pools_, relativeEpsilon(), run_))
            solveLongWindows(*shares);
        else if (relax(pools_, toleranceForAll()))
            keepMoreTimes();
        if (relaxation_ && reserve_ > 0)
            spendReserve();
        if (pieces_.empty() || (run_.withinGap() && pieces_.size() > fewEnough()))
            return;
        if (energy_ < infinity)
            simplify();
        if (reserve_ > 0) {
            std::vector<Piece> plainer = roundedUpToLevels(problem_, pieces_, 30 * reserve_);
            if (isWithinGap(energyOf(run_, plainer)))
                pieces_ = std::move(plainer);
        }
        run_.offer(std::move(pieces_));
    }

private:
    double relativeEpsilon() const {
        const SolveOptions& options = run_.options();
        if (!options.additive)
            return options.epsilon / (1 + options.epsilon);
        return options.epsilon / std::min(run_.energy(), problem_.ceiling());
    }
    /// One processor alone may need that many pieces.
    std::size_t fewEnough() const { return std::size_t{2} * problem_.jobCount(); }
    bool isWithinGap(double energy) const { return run_.boundNeededFor(energy) <= run_.bound(); }

    /// Steps are cheap here, and the closer the optimum, the clearer it is which times are negligible.
    double toleranceForAll() const {
        const double choices = problem_.choiceCount();
        return std::min(relativeEpsilon() / 20, choices < 1000 ? 1e-8 : choices < 50'000 ? 1e-6 : 1e-5);
    }

    /// False if the memory or the time allowed no relaxation.
    bool relax(const PooledTable& pools, double tolerance) {
        std::optional<MigrationRelaxation> relaxation = relaxMigration(pools, tolerance, run_, {}, reserve_);
        if (!relaxation || run_.stopped())
            return false;
        relaxation_ = std::move(relaxation);
        run_.prove(relaxation_->certificate);
        schedule(reserve_ > 0 ? reserve_ : 1e-4);
        return true;
    }

    void schedule(double negligible) {
        negligible_ = negligible;
        std::vector<Piece> pieces = scheduleOf(run_, *relaxation_, negligible);
        if (const double energy = energyOf(run_, pieces); energy < energy_ || pieces_.empty())
            std::tie(energy_, pieces_) = std::pair(energy, std::move(pieces));
    }

    /// For when it is the dropped times that keep the gap open.
    void keepMoreTimes() {
        for (const double negligible : {1e-6, 1e-9, 0.0})
            if (!isWithinGap(energy_) && !run_.stopped())
                schedule(negligible);
    }

    /// An instance may have no time to spare. Then only the last digits make a schedule fit.
    void spendReserve() {
        constexpr double closely = 1e-11;
        if (isWithinGap(std::min(energy_, run_.energy())))
            return;
        reserve_ = 0;
        if (relax(PooledTable(relaxation_->pools), closely))
            keepMoreTimes();
    }

    /// Where jobs are small for their windows, a schedule without migration is close enough.
    void solveLongWindows(const WorkShares& shares) {
        const auto prices =
            listOf(indicesBelow(problem_.jobCount()), [&](int job) { return shares.workPrice(job); });
        if (!run_.stopped())
            run_.prove(workPriceCertificate(problem_, prices));
        if (run_.isOver())
            return;
        const Assignment dived = shares.dive(Random(run_.options().seed));
        run_.offer(assignedPieces(problem_, dived));
        if (!run_.isOver() && problem_.choiceCount() > veryManyChoices)
            assignment::polish(run_, problem_.table(), pools_.pricesOfMembers(shares.timePrices()), {dived},
                               assignment::Patience::Brief);
        if (run_.isOver())
            return;
        NarrowTable narrow(shares, true);
        while (relax(narrow.pools(), relativeEpsilon() / 100) &&
               !isWithinGap(std::min(energy_, run_.energy()))) {
            if (!narrow.widen(relaxation_->timePrices, run_.deadline())) {
                keepMoreTimes();
                return;
            }
        }
    }

    /// Spends most of what is left of epsilon, but not all, so that the answer does not look borderline.
    void simplify() {
        constexpr double shareSpent = 0.6;
        constexpr double firstTilt = 0.4; // It then costs about a tenth of what is left.
        constexpr double mostLeft = 0.02; // Of the energy, however large epsilon is.
        const double left = std::clamp(run_.bound() - run_.boundNeededFor(energy_), 0.0, mostLeft * energy_);
        const double mostEnergy = energy_ + shareSpent * left;
        // At corners, many times are close to a tie, so a tilt costs more.
        double strength = (reserve_ > 0 ? firstTilt / 3 : firstTilt) * std::sqrt(left / energy_);
        for (int tries = 0; tries < 3 && pieces_.size() > fewEnough() && pools_.count() > 1 && strength > 0 &&
                            energy_ < run_.energy();
             ++tries, strength /= 3) {
            const std::optional<MigrationRelaxation> plainer =
                tilted(*relaxation_, negligible_, strength, reserve_, run_);
            if (!plainer || run_.stopped())
                break;
            std::vector<Piece> pieces = scheduleOf(run_, *plainer, negligible_);
            if (energyOf(run_, pieces) <= mostEnergy) {
                if (pieces.size() < pieces_.size())
                    pieces_ = std::move(pieces);
                break;
            }
        }
        pieces_ = thinned(run_, std::move(pieces_), mostEnergy, fewEnough());
    }

    Run& run_;
    const ScheduleProblem& problem_;
    PooledTable pools_;
    std::optional<MigrationRelaxation> relaxation_; ///< The latest.
    /// A job at a top speed cannot make up for dropped times, so it is given this share more than it needs.
    double reserve_ = 0;
    double negligible_ = 0;
    std::vector<Piece> pieces_;
    double energy_ = infinity;
};

} // namespace

double energyOf(const Run& run, const std::vector<Piece>& pieces) {
    const std::optional<std::vector<Piece>> real = realise(*run.schedule(), pieces);
    if (!real)
        return infinity;
    const Checked energy = checkPieces(run.instance(), *run.schedule(), Variant::Migratory, *real);
    return energy.faults.empty() && !std::isnan(energy.value) ? energy.value : infinity;
}

std::vector<Piece> scheduleOf(const Run& run, const MigrationRelaxation& relaxation, double negligible) {
    std::vector<Piece> pieces =
        layOutTimes(relaxation, feasibleTimes(relaxation, negligible, run.deadline()), negligible / 10);
    setBestSpeeds(*run.schedule(), pieces);
    return settle(*run.schedule(), std::move(pieces));
}

void solveGreedily(Run& run) {
    const ScheduleProblem& problem = *run.schedule();
    offerGreedyAssignment(run);
    run.prove(marginalWorkPrices(problem, run.plan()));
    if (problem.isPlain() || run.isOver())
        return;
    // No work costs less than at a critical speed.
    std::vector<double> least(problem.jobCount(), infinity);
    for (int job = 0; job < problem.jobCount() && !run.stopped(); ++job)
        for (const Choice& choice : problem.choices(job))
            least[job] = std::min(least[job], problem.power(choice.processor).workPrice(choice.weight, 0));
    run.prove(workPriceCertificate(problem, least));
}

void solveBest(Run& run) {
    const bool isLarge = run.schedule()->choiceCount() > veryManyChoices;
    if (isLarge)
        solveGreedily(run);
    else
        offerGreedyAssignment(run);
    const double greedy = run.energy();
    if (!run.isOver() && tableFitsInMemory(run))
        Solver(run).solve();
    if (run.energy() == greedy && (run.deadline().hasInterrupted() || run.lacksMemory()))
        run.creditTo(Method::Greedy);
    if (run.bound() == 0 && !isLarge)
        run.prove(marginalWorkPrices(*run.schedule(), run.plan()));
    else if (run.recordsSteps())
        recordMigrationSteps(run, TimeGrid(run.schedule()->table()));
}

} // namespace rubato::migratory
