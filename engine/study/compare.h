// Internal. Which runs are worth putting side by side.
#pragma once

#include "engine/solve.h"

#include <array>
#include <string_view>

namespace rubato {

/// The last two are ladders of mean powers, for periodic tasks.
enum class Compared { Variants, Methods, OnlineRules, Schedulers, Chips };

/// For nameOf() and fromName() of engine/model/names.h.
constexpr auto namesOf(Compared) {
    return std::to_array<std::string_view>({"variants", "methods", "online-rules", "schedulers", "chips"});
}

/// Why this comparison says nothing about the instance, in words; empty if it does.
std::string whyNot(const Instance& instance, Compared compared);

/// The runs of a comparison that is no ladder; whatever it does not vary comes from `options`. The first run
/// is the yardstick for the others: the freest variant, the method `best`, or YDS.
std::vector<SolveOptions> runsToCompare(const Instance& instance, const SolveOptions& options,
                                        Compared compared);

bool isSmallEnoughForExact(const Instance& instance);

struct ComparedRun {
    SolveOptions options;
    std::optional<Solution> solution;
    std::string reason; ///< Why there is none.
};

/// As solve(), but a variant or method for which the processors are too slow is a result too.
ComparedRun solveToCompare(const Instance& instance, const SolveOptions& options,
                           const SolveControl& control = {});

/// Takes over the other's pieces, routes or placements, with their energy.
void takeAnswer(Solution& solution, const Solution& other);

/// A freer variant may use a stricter one's schedule, and `best` and `exact` that of any simpler method. If
/// the other solution is such a one, and cheaper, this gives the first with the other's pieces or routes.
std::optional<Solution> withCheaperAnswer(const Instance& instance, const Solution& solution,
                                          const Solution& other);

} // namespace rubato
