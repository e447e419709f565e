#include "engine/study/sweep.h"

#include "engine/base/text.h"
#include "engine/model/insight.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "engine/study/variations.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace rubato {
namespace {

/// Above it, neighbouring whole numbers are the same double.
constexpr double largestSeed = 9007199254740991;

bool hasLevels(const Processor& processor) {
    return !processor.levels.empty();
}

bool isWholeWithin(double value, double least, double most) {
    return value >= least && value <= most && value == std::floor(value);
}

Instance instanceAt(Instance instance, Swept swept, double value) {
    if (swept == Swept::Alpha)
        setAlpha(instance, value);
    if (swept == Swept::Processors)
        setProcessorCount(instance, static_cast<std::size_t>(value));
    if (swept == Swept::Slack)
        setSlack(instance, value);
    return instance;
}

SolveOptions optionsAt(SolveOptions options, Swept swept, double value) {
    if (swept == Swept::Epsilon)
        options.epsilon = value;
    if (swept == Swept::Seed)
        options.seed = static_cast<std::uint64_t>(value);
    if (swept == Swept::Method)
        options.method = static_cast<Method>(value);
    if (swept == Swept::Variant)
        options.variant = static_cast<Variant>(value);
    return options;
}

/// The variant and the method have columns of their own, which go when one of them is the first. The last,
/// the mean power, is for chips only.
std::vector<std::string> columnsFor(Swept swept, std::vector<std::string> cells) {
    if (swept != Swept::Chip)
        cells.pop_back();
    if (swept == Swept::Variant || swept == Swept::Method)
        cells.erase(cells.begin() + (swept == Swept::Variant ? 1 : 2));
    return cells;
}

std::string cell(std::optional<double> value) {
    if (!value || !std::isfinite(*value))
        return {};
    std::array<char, 32> buffer{};
    char* const first = buffer.data();
    // Seed 100000 would otherwise become 1e+05.
    if (*value == std::floor(*value) && std::abs(*value) <= largestSeed)
        return std::to_string(static_cast<std::int64_t>(*value));
    return {first, std::to_chars(first, first + buffer.size(), *value).ptr};
}

} // namespace

SweepRow summarize(const Solution& solution, double value) {
    SweepRow row{.value = value,
                 .variant = solution.variant,
                 .method = solution.method,
                 .stop = solution.stop,
                 .energy = solution.energy,
                 .lowerBound = solution.bestBound(),
                 .gap = solution.gap(),
                 .relaxation = solution.relaxation,
                 .seconds = solution.seconds,
                 .notes = solution.notes};
    if (solution.insteadOf)
        row.notes.push_back(standInInWords(solution));
    if (solution.rounding && !solution.rounding->energies.empty()) {
        const std::vector<double>& energies = solution.rounding->energies;
        row.meanDraw = 0;
        for (const double energy : energies)
            *row.meanDraw += energy / static_cast<double>(energies.size());
        if (solution.insight)
            row.expectation = solution.insight->expectation;
        if (std::isfinite(solution.rounding->guarantee))
            row.guarantee = solution.rounding->guarantee;
        if (row.guarantee && solution.relaxation)
            row.guaranteedEnergy = *row.guarantee * *solution.relaxation;
    } else if (solution.insight && solution.insight->competitiveRatio) {
        row.guarantee = solution.insight->competitiveRatio;
        row.guaranteedEnergy = *row.guarantee * solution.lowerBound;
    }
    return row;
}

std::vector<std::string_view> valueNames(Swept swept) {
    constexpr auto variants = namesOf(Variant{});
    if (swept == Swept::Variant)
        return {variants.begin(), variants.end()};
    return swept == Swept::Method ? namesOf(Method{}) : std::vector<std::string_view>();
}

std::string whyNot(Swept swept, double value) {
    if (swept == Swept::Alpha)
        return whyNoExponent(value);
    if (swept == Swept::Epsilon && !(value >= limits::smallestEpsilon && value < 1))
        return Text::tr("epsilon must be from %1 to below 1, not %2", limits::smallestEpsilon, value);
    if (swept == Swept::Seed && !isWholeWithin(value, 0, largestSeed))
        return Text::tr("a seed must be a whole number from 0 to %1, not %2",
                        static_cast<std::int64_t>(largestSeed), value);
    if (swept == Swept::Processors && !isWholeWithin(value, 1, limits::processors))
        return Text::tr("the number of processors must be a whole number from 1 to %1, not %2",
                        limits::processors, value);
    if (swept == Swept::Slack && !(value > 0 && std::isfinite(value)))
        return Text::tr("%1 must be above 0, not %2", nameOf(swept), value);
    return {};
}

std::string whyNot(const Instance& instance, Swept swept) {
    if (swept == Swept::Alpha && !hasAlpha(instance))
        return Text::tr("Every processor has levels, so there is no alpha to vary.");
    if (swept == Swept::Processors && instance.kind == Kind::JobShop)
        return Text::tr("A job shop ties each operation to its processor, so their number cannot vary.");
    if (swept == Swept::Processors && instance.processors.empty())
        return Text::tr("This instance has no processors, so their number cannot vary.");
    if (swept == Swept::Slack && instance.kind == Kind::Network)
        return Text::tr("A network has no deadlines, so there is no slack to vary.");
    if (swept == Swept::Slack && hasOperationWindows(instance))
        return Text::tr("Some operations have windows of their own, which a job's slack cannot set.");
    return {};
}

std::string whyNot(const Instance& instance, const SolveOptions& options, Swept swept, double value) {
    for (const std::string& reason : {whyNot(swept, value), whyNot(instance, swept)})
        if (!reason.empty())
            return reason;
    // Jobs matter only in whether they can have a plan.
    const Instance bare = instanceAt(
        hasTasks(instance) ? instance : Instance{.kind = instance.kind, .processors = instance.processors},
        swept, value);
    // Not every law takes every exponent.
    if (swept == Swept::Alpha)
        if (const std::vector<Fault> faults = validate(bare); !faults.empty())
            return faults.front().text();
    const SolveOptions changed = optionsAt(options, swept, value);
    return whyNot(bare, variantOf(instance, changed), changed.method);
}

std::string noteOn(const Instance& instance, Swept swept) {
    if (swept == Swept::Alpha && std::ranges::any_of(instance.processors, hasLevels))
        return Text::tr("Processors with levels have no alpha, and stay as they are.");
    if (swept == Swept::Processors && !hasEqualProcessors(instance))
        return Text::tr(
            "The processors differ, so the sweep takes the first ones, and beyond %1 adds copies of "
            "the last.",
            instance.processors.size());
    if (swept == Swept::Slack)
        return Text::tr("The sweep replaces the deadlines: each job's window is the slack times its work.");
    return {};
}

SweepRow solveAt(const Instance& instance, const SolveOptions& options, Swept swept, double value,
                 const std::stop_token& cancel) {
    if (const std::string reason = whyNot(instance, options, swept, value); !reason.empty())
        throw Error(Failure::BadInput, reason);
    const SolveOptions changed = optionsAt(options, swept, value);
    SweepRow row = summarize(solve(instanceAt(instance, swept, value), changed, {.cancel = cancel}), value);
    if (swept == Swept::Chip)
        row.meanPower = meanPowerOf(instance, row.variant, row.energy);
    if (row.variant == Variant::Migratory && entryOf(row.method).relaxes() && !changed.additive &&
        row.stop == Stop::Gap) {
        row.guarantee = 1 + changed.epsilon;
        row.guaranteedEnergy = *row.guarantee * row.lowerBound;
    }
    return row;
}

std::vector<SweepRow> sweep(const Instance& instance, const SolveOptions& options, Swept swept,
                            std::span<const double> values, const std::stop_token& cancel,
                            const std::function<void(const SweepRow&)>& onRow) {
    for (const double value : values)
        if (const std::string reason = whyNot(instance, options, swept, value); !reason.empty())
            throw Error(Failure::BadInput, reason);
    std::vector<SweepRow> rows;
    for (const double value : values) {
        rows.push_back(solveAt(instance, options, swept, value, cancel));
        if (onRow)
            onRow(rows.back());
        if (cancel.stop_requested())
            break;
    }
    return rows;
}

std::vector<std::string> sweepHeader(Swept swept) {
    return columnsFor(swept, {std::string(nameOf(swept)), "variant", "method", "energy", "lower_bound", "gap",
                              "relaxation", "mean_draw", "guarantee", "guaranteed_energy", "stop", "seconds",
                              "mean_power"});
}

std::vector<std::string> sweepCells(Swept swept, const SweepRow& row) {
    return columnsFor(swept,
                      {swept == Swept::Method ? std::string(nameOf(row.method)) : valueText(swept, row.value),
                       std::string(nameOf(row.variant)), std::string(nameOf(row.method)), cell(row.energy),
                       cell(row.lowerBound), cell(row.gap), cell(row.relaxation), cell(row.meanDraw),
                       cell(row.guarantee), cell(row.guaranteedEnergy), std::string(nameOf(row.stop)),
                       cell(row.seconds), cell(row.meanPower)});
}

std::string valueText(Swept swept, double value) {
    const std::vector<std::string_view> names = valueNames(swept);
    return names.empty() ? cell(value) : std::string(names.at(static_cast<std::size_t>(value)));
}

} // namespace rubato
