// Internal. The table of methods: what each is called, where it applies, and what runs it.
#pragma once

#include "engine/model/names.h"

#include <memory>
#include <vector>

namespace rubato {

class Run;
using Solver = void (*)(Run&);

/// Null where the method does not apply.
struct Solvers {
    Solver oneProcessor = nullptr; ///< With preemption, it goes before the next two.
    Solver nonMigratory = nullptr;
    Solver migratory = nullptr;
    Solver nonPreemptive = nullptr;
    Solver jobShop = nullptr;
    Solver routing = nullptr;
    Solver partitioned = nullptr;

    Solver of(Variant variant) const;
};

struct MethodEntry {
    /// Only a method that relaxes has a use for epsilon and draws.
    enum class Family { Relaxing, Direct, Online };

    std::string_view name; ///< In files and on the command line.
    std::string title;     ///< In the window, and so translated, as is the next.
    std::string explanation;
    Family family = Family::Direct;
    Solvers solvers;

    bool relaxes() const { return family == Family::Relaxing; }
    bool isOnline() const { return family == Family::Online; }
};

/// It has no name and no solver if the value is no enumerator.
MethodEntry entryOf(Method method);

/// For nameOf() and fromName().
const std::vector<std::string_view>& namesOf(Method);

/// The one that the options name, or else the instance's default. Tasks get a timetable from a method that
/// makes no plans.
Variant variantOf(const Instance& instance, const SolveOptions& options);

/// Whether the solve option with this key can have any effect.
bool appliesTo(std::string_view option, Variant variant, Method method);

/// Which method answered in place of which, as a sentence; empty if the one that was asked for did.
std::string standInInWords(const Solution& solution);

/// Null if the method does not apply.
Solver solverFor(const Instance& instance, Variant variant, Method method);

/// What the method's solver does, and then what shared clocks call for.
void runMethod(Run& run, Method method);

/// Solves the run's instance with other options, in a run of its own that is cancelled with it but reports to
/// nobody. The method applies.
std::unique_ptr<Run> solveAside(const Run& run, const SolveOptions& options);

/// Why the method cannot solve this variant of the instance, in words; empty if it can.
std::string whyNot(const Instance& instance, Variant variant, Method method);

} // namespace rubato
