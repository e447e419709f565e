// Internal. One instance solved again and again while one quantity changes.
#pragma once

#include "engine/solve.h"

#include <array>
#include <span>
#include <string_view>

namespace rubato {

/// A value of Method or Variant is the position of its enumerator. A chip is no number, so whoever sweeps
/// over chips brings an instance for each.
enum class Swept { Alpha, Epsilon, Seed, Method, Variant, Processors, Slack, Chip };

/// For nameOf() and fromName() of engine/model/names.h.
constexpr auto namesOf(Swept) {
    return std::to_array<std::string_view>(
        {"alpha", "epsilon", "seed", "method", "variant", "processors", "slack", "chip"});
}

/// The first of them, which the window plots.
inline constexpr std::array plottedSweepNames{namesOf(Swept{})[0], namesOf(Swept{})[1], namesOf(Swept{})[2]};

/// Of its values, by position; empty if they are numbers.
std::vector<std::string_view> valueNames(Swept swept);

struct SweepRow {
    double value = 0;
    Variant variant = Variant::NonMigratory;
    Method method = Method::Best;
    Stop stop = Stop::Done;
    double energy = 0;
    double lowerBound = 0;
    double gap = 0;
    std::optional<double> relaxation;
    std::optional<double> meanDraw; ///< The sample mean, which no guarantee bounds.
    /// The factor that theory proves before solving: a rounding's Bell number, an upper bound on an online
    /// rule's competitive ratio, or in a sweep of the migratory variant 1 + epsilon. The first two hold for
    /// the plain law only.
    std::optional<double> guarantee;
    /// That factor times a rounding's relaxation, which bounds the expectation; otherwise times the bound.
    std::optional<double> guaranteedEnergy;
    double seconds = 0;
    std::vector<std::string> notes;
    std::optional<double> expectation; ///< Of a draw's energy, where it is known exactly.
    std::optional<double> meanPower;
};

/// The numbers of one solution.
SweepRow summarize(const Solution& solution, double value = 0);

/// Why no instance can take this value, in words; empty if some can.
std::string whyNot(Swept swept, double value);
/// Why this sweep says nothing about the instance; empty if it does.
std::string whyNot(const Instance& instance, Swept swept);
/// Why the instance cannot be solved at this value, as far as its processors and the method tell. It is
/// quick.
std::string whyNot(const Instance& instance, const SolveOptions& options, Swept swept, double value);

/// What the sweep does to this instance that its name does not say; often empty.
std::string noteOn(const Instance& instance, Swept swept);

/// One solve of a sweep. Throws Error as solve() does, and if whyNot() objects.
SweepRow solveAt(const Instance& instance, const SolveOptions& options, Swept swept, double value,
                 const std::stop_token& cancel = {});

/// Solves once for each value, in order; the time limit holds for each. Throws Error as solve() does, and
/// before any solving if whyNot() objects. Cancelling ends the list with the row
/// that it cut short.
std::vector<SweepRow> sweep(const Instance& instance, const SolveOptions& options, Swept swept,
                            std::span<const double> values, const std::stop_token& cancel = {},
                            const std::function<void(const SweepRow&)>& onRow = {});

/// The table of `rubato sweep`: the first column is named after what is swept, and no column comes twice.
/// Numbers read back exactly, and what does not apply is empty.
std::vector<std::string> sweepHeader(Swept swept);
std::vector<std::string> sweepCells(Swept swept, const SweepRow& row);
/// The first of those cells.
std::string valueText(Swept swept, double value);

} // namespace rubato
