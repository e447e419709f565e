// Internal. Solution files, which name by id what a Solution holds by index.
#pragma once

#include "engine/model/instance.h"
#include "engine/model/solution.h"

#include <string_view>

namespace rubato {

constexpr std::string_view solutionFormat = "rubato-solution";
constexpr int solutionVersion = 1;

/// Throws Error: BadInput for a malformed file, WrongSolution for one that does not fit the instance.
Solution readSolution(std::string_view bytes, const Instance& instance);

std::string solutionText(const Instance& instance, const Solution& solution);

} // namespace rubato
