#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "engine/base/text.h"
#include "engine/formats/json/json_writer.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "engine/study/claims.h"

#include <algorithm>
#include <cmath>

namespace rubato::app {
namespace {

struct Judgement : Verdict {
    std::optional<Variant> variant; ///< Unset if the solution could not be read to the end.
};

/// Some faults, such as an unknown job, show already in reading.
Judgement judgementOn(const Instance& instance, const Arguments& arguments) {
    refuseFaults(validateForSolving(instance));
    try {
        const Solution solution = loadSolutionWithNotes(arguments.files[1], instance, arguments);
        return {check(instance, solution), solution.variant};
    } catch (const Error& error) {
        if (error.failure() != Failure::WrongSolution)
            throw;
        return {{error.faults()}};
    }
}

/// Infinite if the prices prove nothing.
double gapOf(const Verdict& verdict) {
    return verdict.energy == 0       ? 0
           : verdict.provenBound > 0 ? verdict.energy / verdict.provenBound - 1
                                     : HUGE_VAL;
}

std::string verdictJson(const Instance& instance, const Judgement& verdict) {
    const bool isValid = verdict.faults.empty();
    std::string text;
    JsonObjectWriter object(text, ",\n ");
    object.put("valid", isValid);
    object.put("variant", verdict.variant);
    for (const auto& [name, value] : {std::pair{"energy", verdict.energy},
                                      {"proven_bound", verdict.provenBound},
                                      {"gap", std::max(0.0, gapOf(verdict))}})
        object.key(name) += isValid && std::isfinite(value) ? jsonOf(value) : "null";
    if (isValid)
        object.put("mean_power", meanPowerOf(instance, *verdict.variant, verdict.energy));
    if (isValid && isIdeal(instance, *verdict.variant))
        object.put("ideal", true);
    const auto writeFault = [&](const Fault& fault) {
        JsonObjectWriter entry(text);
        entry.put("where", fault.where);
        entry.put("cause", fault.cause);
        entry.close();
    };
    object.list("faults", verdict.faults, writeFault, itemIndent);
    object.close();
    return text + '\n';
}

int runCheck(const Arguments& arguments) {
    const Instance instance = loadWithNotes(arguments.files[0], arguments);
    const Judgement verdict = judgementOn(instance, arguments);
    if (arguments.has("json"))
        print(verdictJson(instance, verdict));
    if (arguments.has("json") || arguments.has("quiet"))
        return verdict.faults.empty() ? 0 : static_cast<int>(Failure::WrongSolution);

    refuseFaults(verdict.faults, Failure::WrongSolution);
    const double gap = gapOf(verdict);
    const EnergyUnit unit = EnergyUnit::of(instance.units, verdict.energy);
    print(Text::tr("valid: %1, proven bound %2, gap %3, variant %4",
                   energyInWords(instance, *verdict.variant, verdict.energy),
                   roundedBound(verdict.provenBound, unit),
                   std::isfinite(gap) ? percent(gap) : Text::tr("unknown"), nameOf(*verdict.variant)) +
          '\n');
    if (verdict.variant == Variant::Partitioned && verdict.provenBound > 0)
        print(boundsInWords(instance, {.energy = verdict.energy, .lowerBound = verdict.provenBound}).back() +
              '\n');
    return 0;
}

} // namespace

Command checkCommand() {
    return {.name = "check",
            .files = "FILE_AND_SOLUTION",
            .summary = Text::tr("Check a solution and its certificate, and list every fault."),
            .options = {{Text::tr("Options"),
                         {{"variant", "NAME",
                           Text::tr(
                               "Whose rules apply (the solution's own, else the file's, else the default).")},
                          {"json", "", Text::tr("Print the verdict and the faults as JSON.")}}},
                        importOptionGroup()},
            .fewestFiles = 2,
            .mostFiles = 2,
            .run = runCheck};
}

} // namespace rubato::app
