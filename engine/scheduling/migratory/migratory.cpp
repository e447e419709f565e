#include "engine/scheduling/migratory/migratory.h"

#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/migratory/schedule.h"

namespace rubato::migratory {
namespace {

/// Steps are cheap here, and the closer the optimum, the clearer it is which times are negligible.
double toleranceFor(const Run& run) {
    constexpr double manyChoices = 50'000;
    const double relative = 1 - run.boundNeededFor(run.energy()) / run.energy();
    return std::min(relative / 20, run.schedule()->choiceCount() < manyChoices ? 1e-8 : 1e-5);
}

} // namespace

double offerSchedule(Run& run, const MigrationRelaxation& relaxation, double negligible) {
    std::vector<Piece> pieces =
        layOutTimes(relaxation, feasibleTimes(relaxation, negligible, run.deadline()), negligible / 10);
    setBestSpeeds(*run.schedule(), pieces);
    return run.offer(std::move(pieces));
}

void solveGreedily(Run& run) {
    offerGreedyAssignment(run);
    run.prove(marginalWorkPrices(*run.schedule(), run.best().pieces));
}

void solveBest(Run& run) {
    offerGreedyAssignment(run);
    const std::optional<MigrationRelaxation> relaxation = relaxMigration(run, toleranceFor(run));
    if (!relaxation) {
        run.prove(marginalWorkPrices(*run.schedule(), run.best().pieces));
        return;
    }
    run.prove(relaxation->certificate);
    for (const double negligible : {1e-4, 1e-6, 1e-9, 0.0}) {

        if (run.stopped() || run.boundNeededFor(offerSchedule(run, *relaxation, negligible)) <= run.bound())
            break;
    }
    if (run.recordsSteps())
        recordMigrationSteps(run, relaxation->grid);
}

} // namespace rubato::migratory
