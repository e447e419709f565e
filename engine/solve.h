// Public. The engine's door. Headers that are not marked "Public" may change in any release.
#pragma once

#include "engine/model/error.h"
#include "engine/model/instance.h"
#include "engine/model/options.h"
#include "engine/model/solution.h"

#include <functional>
#include <stop_token>

namespace rubato {

struct Progress {
    double seconds = 0;
    double energy = 0; ///< Infinite until there is a solution.
    double lowerBound = 0;
};

/// Both callbacks run on the thread that called solve().
struct SolveControl {
    std::stop_token cancel;
    std::function<void(const Progress&)> onProgress;
    std::function<void(const Solution&)> onSolution; ///< Checked solutions, each better than the last.
};

/// Returns a checked solution with a certificate, also when cancelled, out of time or out of memory.
/// Throws Error for an invalid or impossible instance, for options that do not fit it, and if it found no
/// schedule under the top speeds.
Solution solve(const Instance& instance, const SolveOptions& options = {}, const SolveControl& control = {});

struct Verdict {
    std::vector<Fault> faults; ///< Empty for a right solution.
    double energy = 0;         ///< Recomputed from the pieces or routes.
    double provenBound = 0;    ///< What the certificate's prices prove.
};

/// Checks a solution and its certificate. Throws Error for an invalid instance.
Verdict check(const Instance& instance, const Solution& solution);

} // namespace rubato
