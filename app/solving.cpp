#include "app/solving.h"

#include "app/console.h"
#include "app/loading.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"

#include <cmath>

namespace rubato::app {
namespace {

constexpr double firstProgressSeconds = 1;
constexpr double progressSpacing = 1.5; ///< Each line comes this many times later than the last.

} // namespace

OptionGroup solveOptionGroup() {
    OptionGroup group =
        optionGroupOf<SolveOptions>(Text::tr("Solve options, which override those in the file"));
    std::erase_if(group.options, [](const Option& option) { return option.name == "seed"; });
    return group;
}

StoredOptions solveFlagsFrom(const Arguments& arguments) {
    auto flags = arguments.described<StoredOptions>();
    // An epsilon that is given here does not take its meaning from the file.
    if (flags.epsilon)
        flags.additive = arguments.has("additive");
    // The file may yet make it the migratory variant, which allows the most.
    refuseFaults(validate(withStored({.variant = Variant::Migratory}, flags)));
    return flags;
}

SolveOptions solveOptionsFor(const Instance& instance, const StoredOptions& flags) {
    SolveOptions options = withStored(withStored({}, instance.solve), flags);
    if (options.variant != Variant::Migratory) {
        // The file's epsilon was an amount of energy, and would be misread as a share.
        if (instance.solve.additive == true && instance.solve.variant == Variant::Migratory)
            options.epsilon = flags.epsilon.value_or(SolveOptions().epsilon);
        options.additive = false;
    }
    refuseFaults(validate(options));
    return options;
}

void checkOptionsApply(const Arguments& arguments, const Instance& instance, const SolveOptions& options) {
    const Variant variant = variantOf(instance, options);
    const Method method = options.method;
    if (!whyNot(instance, variant, method).empty())
        return;
    if (arguments.has("additive") && entryOf(method).relaxes() && variant != Variant::Migratory)
        badUsage(Text::tr("--additive needs the variant migratory; %1 would take epsilon for a share",
                          nameOf(variant)));
    for (const auto& [name, values] : arguments.values)
        if (!appliesTo(name, variant, method))
            printNote(Text::tr("--%1 is ignored: it does not apply to the variant %2 with the method %3.",
                               name, nameOf(variant), nameOf(method)));
}

Solution solveWithProgress(const Instance& instance, const SolveOptions& options,
                           const Interruption& interruption, const Guidance& guidance) {
    double nextLineAt = firstProgressSeconds;
    const auto showProgress = [&](const Progress& progress) {
        if (progress.seconds < nextLineAt || !std::isfinite(progress.energy))
            return;
        nextLineAt = progress.seconds * progressSpacing;
        const EnergyUnit unit = EnergyUnit::of(instance.units, progress.energy);
        printProgress(Text::tr("%1 s: %2, lower bound %3", std::round(progress.seconds * 10) / 10,
                               energyInWords(instance, variantOf(instance, options), progress.energy),
                               roundedBound(progress.lowerBound, unit)));
    };
    Solution solution =
        solve(instance, options, {.cancel = interruption.token(), .onProgress = showProgress}, guidance);
    for (const std::string& note : solution.notes)
        printNote(note);
    if (solution.insteadOf)
        printNote(standInInWords(solution));
    return solution;
}

} // namespace rubato::app
