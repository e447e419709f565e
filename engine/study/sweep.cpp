#include "engine/study/sweep.h"

#include "engine/base/text.h"
#include "engine/model/insight.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"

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

std::string whyOutOfRange(const Instance& instance, Swept swept, double value) {
    if (swept == Swept::Alpha) {
        if (std::string cause = whyNoExponent(value); !cause.empty())
            return cause;
        // Not every law takes every exponent.
        const std::vector<Fault> faults = validate(withAlpha({.processors = instance.processors}, value));
        return faults.empty() ? "" : faults.front().text();
    }
    if (swept == Swept::Epsilon && !(value >= limits::smallestEpsilon && value < 1))
        return Text::tr("epsilon must be from %1 to below 1, not %2", limits::smallestEpsilon, value);
    if (swept == Swept::Seed && !(value >= 0 && value <= largestSeed && value == std::floor(value)))
        return Text::tr("a seed must be a whole number from 0 to %1, not %2",
                        static_cast<std::int64_t>(largestSeed), value);
    return {};
}

void checkValues(const Instance& instance, Swept swept, std::span<const double> values) {
    if (const std::string reason = whyNot(instance, swept); !reason.empty())
        throw Error(Failure::BadInput, reason);
    std::vector<Fault> faults;
    for (int position = 1; const double value : values) {
        if (std::string cause = whyOutOfRange(instance, swept, value); !cause.empty())
            faults.push_back({Text::tr("value %1", position), std::move(cause)});
        ++position;
    }
    refuseFaults(std::move(faults));
}

SweepRow solveAt(const Instance& instance, SolveOptions options, Swept swept, double value,
                 const SolveControl& control) {
    if (swept == Swept::Epsilon)
        options.epsilon = value;
    if (swept == Swept::Seed)
        options.seed = static_cast<std::uint64_t>(value);
    SweepRow row = summarize(
        solve(swept == Swept::Alpha ? withAlpha(instance, value) : instance, options, control), value);

    if (row.variant == Variant::Migratory && entryOf(options.method).relaxes() && !options.additive) {
        row.guarantee = 1 + options.epsilon;
        row.guaranteedEnergy = *row.guarantee * row.lowerBound;
    }
    return row;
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
    if (solution.rounding && !solution.rounding->energies.empty()) {
        const std::vector<double>& energies = solution.rounding->energies;
        row.meanDraw = 0;
        for (const double energy : energies)
            *row.meanDraw += energy / static_cast<double>(energies.size());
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

std::string whyNot(const Instance& instance, Swept swept) {
    if (swept == Swept::Alpha && !instance.processors.empty() &&
        std::ranges::all_of(instance.processors, hasLevels))
        return Text::tr("Every processor has levels, so there is no alpha to vary.");
    return {};
}

Instance withAlpha(Instance instance, double alpha) {
    for (Processor& processor : instance.processors)
        processor.alpha = alpha;
    for (Edge& edge : instance.edges)
        edge.alpha = alpha;
    return instance;
}

std::vector<SweepRow> sweep(const Instance& instance, const SolveOptions& options, Swept swept,
                            std::span<const double> values, const std::stop_token& cancel,
                            const std::function<void(const SweepRow&)>& onRow) {
    checkValues(instance, swept, values);
    std::vector<SweepRow> rows;
    for (const double value : values) {
        rows.push_back(solveAt(instance, options, swept, value, {.cancel = cancel}));
        if (rows.size() == 1 && swept == Swept::Alpha && std::ranges::any_of(instance.processors, hasLevels))
            rows.back().notes.push_back(
                Text::tr("Processors with levels have no alpha, and stay as they are."));
        if (onRow)
            onRow(rows.back());
        if (cancel.stop_requested())
            break;
    }
    return rows;
}

std::vector<std::string> sweepHeader(Swept swept) {
    return {std::string(nameOf(swept)),
            "variant",
            "method",
            "energy",
            "lower_bound",
            "gap",
            "relaxation",
            "mean_draw",
            "guarantee",
            "guaranteed_energy",
            "stop",
            "seconds"};
}

std::vector<std::string> sweepCells(const SweepRow& row) {
    return {cell(row.value),
            std::string(nameOf(row.variant)),
            std::string(nameOf(row.method)),
            cell(row.energy),
            cell(row.lowerBound),
            cell(row.gap),
            cell(row.relaxation),
            cell(row.meanDraw),
            cell(row.guarantee),
            cell(row.guaranteedEnergy),
            std::string(nameOf(row.stop)),
            cell(row.seconds)};
}

} // namespace rubato
