#include "engine/scheduling/migratory/migratory.h"

#include "engine/run/run.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/migratory/best_speeds.h"
#include "engine/scheduling/migratory/layout.h"
#include "engine/scheduling/migratory/migration_steps.h"
#include "engine/scheduling/migratory/time_shares.h"

namespace rubato::migratory {
namespace {

/// Steps are cheap here, and the closer the optimum, the clearer it is which times are negligible.
double toleranceFor(const Run& run) {
    constexpr double manyChoices = 50'000;
    const double relative = 1 - run.boundNeededFor(run.energy()) / run.energy();
    return std::min(relative / 20, run.schedule()->choiceCount() < manyChoices ? 1e-8 : 1e-5);
}

} // namespace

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
        if (run.stopped())
            break;
        std::vector<Piece> pieces =
            layOutTimes(*relaxation, feasibleTimes(*relaxation, negligible, run.deadline()), negligible / 10);
        setBestSpeeds(*run.schedule(), pieces);
        if (run.boundNeededFor(run.offer(std::move(pieces))) <= run.bound())
            break;
    }
    if (run.recordsSteps())
        recordMigrationSteps(run, relaxation->grid);
}

} // namespace rubato::migratory
