#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "engine/base/text.h"
#include "engine/solve.h"

namespace rubato::app {
namespace {

int runCheck(const Arguments& arguments) {
    const Instance instance = loadWithNotes(arguments.files()[0], arguments);
    const Verdict verdict = check(instance, loadSolution(arguments.files()[1], instance));
    if (!verdict.faults.empty())
        throw Error(Failure::WrongSolution, verdict.faults);

    const bool gapIsKnown = verdict.provenBound > 0 || verdict.energy == 0;
    const double gap = verdict.provenBound > 0 ? verdict.energy / verdict.provenBound - 1 : 0;
    const EnergyUnit unit = EnergyUnit::of(instance.units, verdict.energy);
    print(Text::tr("valid: energy %1, proven bound %2, gap %3", rounded(verdict.energy, unit),
                   rounded(verdict.provenBound, unit), gapIsKnown ? percent(gap) : Text::tr("unknown")) +
          '\n');
    return 0;
}

} // namespace

Command checkCommand() {
    return {.name = "check",
            .usage = "FILE SOLUTION",
            .summary = Text::tr("Check a solution and its certificate, and list every fault."),
            .options = {importOptionGroup()},
            .fewestFiles = 2,
            .mostFiles = 2,
            .run = runCheck};
}

} // namespace rubato::app
