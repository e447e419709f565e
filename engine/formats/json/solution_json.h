// Internal. Solution files, which name by id what a Solution holds by index.
#pragma once

#include "engine/formats/solution_reading.h"
#include "engine/formats/text/disk.h"

namespace rubato {

constexpr std::string_view solutionFormat = "rubato-solution";
constexpr int solutionVersion = 2;

/// From decoded text. Most callers want readSolution(), and it throws as that does.
SolutionReading readSolutionJson(std::string_view text, const Instance& instance);

std::string solutionText(const Instance& instance, const Solution& solution, const UnknownKeys& further = {});

/// The same in small parts. The text is several times the size of a solution, which may have taken most of
/// the memory.
void writeSolution(const Instance& instance, const Solution& solution, const ByteSink& sink,
                   const UnknownKeys& further = {});

} // namespace rubato
