// Internal. One instance solved again and again while one quantity changes.
#pragma once

#include "engine/solve.h"

#include <array>
#include <span>
#include <string_view>

namespace rubato {

enum class Swept { Alpha, Epsilon, Seed };

/// For nameOf() and fromName() of engine/model/names.h.
constexpr auto namesOf(Swept) {
    return std::to_array<std::string_view>({"alpha", "epsilon", "seed"});
}

struct SweepRow {
    double value = 0;
    Variant variant = Variant::NonMigratory;
    Method method = Method::Best;
    Stop stop = Stop::Done;
    double energy = 0;
    double lowerBound = 0;
    double gap = 0;
    std::optional<double> relaxation;
    std::optional<double> meanDraw;
    /// The proven factor: a rounding's Bell number, an online rule's competitive ratio, or in a sweep of the
    /// migratory variant 1 + epsilon. The first two hold for the plain law only.
    std::optional<double> guarantee;
    /// The energy that this factor allows: times a rounding's relaxation, otherwise times the bound.
    std::optional<double> guaranteedEnergy;
    double seconds = 0;
    std::vector<std::string> notes;
};

/// The numbers of one solution.
SweepRow summarize(const Solution& solution, double value = 0);

/// Why this sweep says nothing about the instance, in words; empty if it does.
std::string whyNot(const Instance& instance, Swept swept);

/// The instance with this exponent on every processor and edge. It means nothing to one with levels.
Instance withAlpha(Instance instance, double alpha);

/// Solves once for each value, in order; the time limit holds for each. Throws Error as solve() does, and
/// before any solving for a value out of range or if whyNot() objects. Cancelling ends the list with the row
/// that it cut short.
std::vector<SweepRow> sweep(const Instance& instance, const SolveOptions& options, Swept swept,
                            std::span<const double> values, const std::stop_token& cancel = {},
                            const std::function<void(const SweepRow&)>& onRow = {});

/// The table of `rubato sweep`: the first column is named after what is swept. Numbers read back exactly,
/// and what does not apply is empty.
std::vector<std::string> sweepHeader(Swept swept);
std::vector<std::string> sweepCells(const SweepRow& row);

} // namespace rubato
