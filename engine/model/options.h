// Public. What to solve, and how.
#pragma once

#include <cstdint>
#include <optional>

namespace rubato {

enum class Variant { NonMigratory, Migratory, NonPreemptive, JobShop, Routing };

enum class Method { Best, Rounding, Paper, Exact, Greedy, Race, ShortestPath, Yds, Avr, Oa, Bkp };

struct SolveOptions {
    std::optional<Variant> variant; ///< By default non-migratory, job shop or routing, by the kind.
    Method method = Method::Best;
    double epsilon = 0.01; ///< Relative; from 1e-6 to below 1.
    bool additive = false; ///< The migratory variant reads epsilon in energy units.
    int samples = 1000;    ///< Draws of the rounding.
    int slotsPerJob = 0;   ///< For Method::Paper; 0 is the paper's n^3/epsilon.
    std::uint64_t seed = 1;
    int threads = 0;       ///< 0 is all cores. The answer does not depend on it.
    double timeLimit = 60; ///< Seconds.
    bool operator==(const SolveOptions&) const = default;
};

} // namespace rubato
