#include "engine/migratory/migratory.h"

#include "engine/migratory/paper.h"
#include "engine/run/run.h"
#include "engine/single/one_processor.h"

namespace rubato {

void solveMigratory(Run& run) {
    if (run.options().method == Method::Paper)
        solveMigratoryAsInPaper(run);
    else if (run.schedule()->processorCount() == 1)
        solveOnOneProcessor(run);
}

} // namespace rubato
