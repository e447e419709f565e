// Internal. Reading a solution from memory, whoever wrote it: as JSON, or as a table of pieces.
#pragma once

#include "engine/model/error.h"
#include "engine/model/instance.h"
#include "engine/model/solution.h"

#include <string_view>

namespace rubato {

/// What a file states.
struct SolutionReading {
    Solution solution;
    std::vector<Fault> misfits; ///< Well-formed, but not of this instance. An unknown id has the index -1.
    bool hasVariant = false;
    bool hasEnergy = false;
};

/// Whether a file that could be anything is meant as a solution, right or not.
bool looksLikeSolution(std::string_view bytes, const Instance& instance);

/// An energy that the file leaves out is worked out, and the variant is chosen as by loadSolution(). Throws
/// Error: BadInput for a malformed file, WrongSolution for one that does not fit the instance.
Solution readSolution(std::string_view bytes, const Instance& instance, std::optional<Variant> variant = {});

struct JudgedSolution {
    Solution solution; ///< Only what can be drawn, and no claim but the checker's own energy and bound.
    std::vector<Fault> faults;
};

/// For showing a solution that may be wrong. Throws Error if it is malformed, or has nothing to do with the
/// instance, or if that is invalid.
JudgedSolution judgeSolution(std::string_view bytes, const Instance& instance,
                             std::optional<Variant> variant = {});

} // namespace rubato
