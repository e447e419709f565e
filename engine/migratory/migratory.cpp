#include "engine/migratory/migratory.h"

#include "engine/migratory/best_speeds.h"
#include "engine/migratory/migration_steps.h"
#include "engine/migratory/paper.h"
#include "engine/migratory/time_shares.h"
#include "engine/migratory/timetable.h"
#include "engine/nonmigratory/non_migratory.h"
#include "engine/run/run.h"
#include "engine/single/one_processor.h"

namespace rubato {
namespace {

/// Steps are cheap here, and the closer the optimum, the clearer it is which times are dust.
double toleranceFor(const Run& run) {
    constexpr double manyChoices = 50'000;
    const double relative = 1 - run.boundNeededFor(run.energy()) / run.energy();
    return std::min(relative / 20, run.schedule()->choiceCount() < manyChoices ? 1e-8 : 1e-5);
}

} // namespace

void solveMigratory(Run& run) {
    const Method method = run.options().method;
    if (method == Method::Paper) {
        solveMigratoryAsInPaper(run);
        return;
    }
    if (run.schedule()->processorCount() == 1) {
        solveOnOneProcessor(run);
        return;
    }
    offerQuickAssignment(run);
    const std::optional<MigrationRelaxation> relaxation =
        method == Method::Greedy ? std::nullopt : relaxMigration(run, toleranceFor(run));
    if (!relaxation) {
        run.prove(marginalWorkPrices(*run.schedule(), run.best().pieces));
        return;
    }
    run.prove(relaxation->certificate);
    for (const double dust : {1e-4, 1e-6, 1e-9, 0.0}) {
        if (run.stopped())
            break;
        std::vector<Piece> pieces =
            layOutTimes(*relaxation, feasibleTimes(*relaxation, dust, run.deadline()), dust / 10);
        setBestSpeeds(*run.schedule(), pieces);
        if (run.boundNeededFor(run.offer(std::move(pieces))) <= run.bound())
            break;
    }
    if (run.recordsSteps())
        recordMigrationSteps(run, relaxation->grid);
}

} // namespace rubato
