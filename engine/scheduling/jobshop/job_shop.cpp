#include "engine/scheduling/jobshop/job_shop.h"

#include "engine/base/text.h"
#include "engine/run/settle.h"
#include "engine/scheduling/jobshop/exact/branch_and_bound.h"
#include "engine/scheduling/jobshop/prices/certificates.h"
#include "engine/scheduling/jobshop/prices/relaxation.h"
#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/polish.h"
#include "engine/scheduling/jobshop/search/search.h"
#include "engine/scheduling/jobshop/search/true_times.h"
#include "engine/scheduling/jobshop/shop/dispatch.h"

namespace rubato::jobshop {
namespace {

using Relax = std::optional<FractionalSolution> (*)(const Shop&, const Grids&, std::span<const double>,
                                                    const Run&);

class Solver {
public:
    explicit Solver(Run& run)
        : run_(run), shop_(*run.schedule()), grids_(shop_), segments_(dispatch(shop_)) {}

    void solveGreedily() {
        offer();
        proveByProcessors(shop_, grids_, run_);
        proveByMargins(shop_, grids_, segments_, run_);
    }

    void solveByRounding(Relax relaxation) {
        constexpr double roughly = 1e-3;
        proveByProcessors(shop_, grids_, run_);
        // This schedule only tells the prices where to begin.
        segments_ =
            descendOnTimes(shop_, segments_, roughly * energyScale(shop_, segments_), run_.deadline());
        if (relaxAndDraw(relaxation))
            prove();
    }

    void solveWell(Effort exactSearch) {
        if (const auto& earlier = run_.guidance().warmStart)
            segments_ = dispatchLike(shop_, shop_.segments(earlier->pieces));
        offer();
        proveByProcessors(shop_, grids_, run_);
        if (run_.stopped())
            return;
        segments_ = descend(shop_, segments_, run_);
        offerAtTrueTimes(shop_, segments_, run_);
        prove();

        std::vector<Segments> starts{segments_};
        const std::optional<std::vector<Piece>> drawn = relaxAndDraw(
            relax, {.beforeOffer = [&](const std::vector<Piece>& pieces) { return evened(pieces); }});
        if (drawn && shop_.operationCount() <= mostOperationsToRestart)
            starts.push_back(preempt(shop_, shop_.segments(*drawn), run_.deadline()));
        segments_ = search(shop_, starts, run_);
        proveByMargins(shop_, grids_, segments_, run_);
        branchAndBound(shop_, run_, exactSearch);
        if (run_.recordsSteps())
            recordPolishSteps(drawn ? starts.back() : Segments{});
    }

private:
    /// A larger shop has too little effort for each operation to catch up from a draw.
    static constexpr int mostOperationsToRestart = 1000;

    void offer() { run_.offer(shop_.pieces(segments_)); }

    /// A draw changes speed from cell to cell. One speed for each operation costs no more.
    std::vector<Piece> evened(const std::vector<Piece>& drawn) const {
        return shop_.pieces(
            polish(shop_, preempt(shop_, shop_.segments(drawn), run_.deadline()), run_.deadline()));
    }

    void prove() {
        proveByMargins(shop_, grids_, segments_, run_);
        proveByRelaxing(shop_, grids_, run_);
        proveByTimePrices(shop_, grids_, segments_, run_);
    }

    /// Offers the cheapest draw, and returns it.
    std::optional<std::vector<Piece>> relaxAndDraw(Relax relaxation, const Merge& merge = {}) {
        if (run_.stopped())
            return std::nullopt;
        const std::optional<FractionalSolution> fractional =
            relaxation(shop_, grids_, shop_.timeValues(segments_), run_);
        if (run_.stopped() && (!fractional || run_.hasSolution()))
            return std::nullopt;
        if (!fractional) {
            run_.note(Text::tr("No grid of time fits this job shop, so nothing was relaxed or drawn."));
            return std::nullopt;
        }
        if (fractional->fits)
            run_.setRelaxation(fractional->value);
        const auto lottery = std::make_shared<const Lottery>(lotteryOf(shop_, *fractional));
        return mergedPieces(shop_.problem(), *lottery, roundLottery(run_, lottery, 1, merge).front());
    }

    void recordPolishSteps(const Segments& fromDraw) {
        if (!fromDraw.empty() && shop_.operationCount() <= mostOperationsToRestart) {
            const Segments timed = polish(shop_, fromDraw, run_.deadline());
            run_.insight().steps.push_back(
                {.title = Text::tr("Best times"),
                 .caption = Text::tr(
                     "So far, time was cut into fixed slots. Now each operation gets one speed, and pushes "
                     "its neighbours aside until time is worth the same to all of "
                     "them. The draw then costs %1.",
                     Text::brief(shop_.energy(timed))),
                 .plan = {settle(shop_.problem(), shop_.pieces(timed))}});
        }
        run_.recordBest(Text::tr("Polish"),
                        Text::tr("A search lets operations overtake and interrupt each other. The "
                                 "energy is now %1; prices prove that nothing costs less than %2.",
                                 Text::brief(run_.energy()),
                                 Text::briefBound(run_.best().certificate.bound)));
    }

    Run& run_;
    Shop shop_;
    Grids grids_;
    Segments segments_; ///< The best schedule so far, draws aside.
};

} // namespace

void solveGreedily(Run& run) {
    Solver(run).solveGreedily();
}

void solveByRounding(Run& run) {
    Solver(run).solveByRounding(relax);
}

void solveAsInPaper(Run& run) {
    Solver(run).solveByRounding(relaxAsInPaper);
}

void solveWell(Run& run, Effort exactSearch) {
    Solver(run).solveWell(exactSearch);
}

} // namespace rubato::jobshop
