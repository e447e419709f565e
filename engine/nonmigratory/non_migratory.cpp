#include "engine/nonmigratory/non_migratory.h"

#include "engine/nonmigratory/assignment.h"
#include "engine/nonmigratory/paper.h"
#include "engine/nonmigratory/relaxation.h"
#include "engine/run/run.h"
#include "engine/single/one_processor.h"

namespace rubato {

std::optional<AssignmentRelaxation> relaxAssignment(const ChoiceTable&, double, Run&) {
    return std::nullopt;
}

void offerQuickAssignment(Run& run) {
    run.offer(assignedPieces(*run.schedule(), assignGreedily(*run.schedule()).assignment));
}

void solveNonMigratory(Run& run) {
    if (run.options().method == Method::Paper)
        solveNonMigratoryAsInPaper(run);
    else if (run.schedule()->processorCount() == 1)
        solveOnOneProcessor(run);
}

} // namespace rubato
