// Internal. What may be said about a plan, and about a timetable on a chip, wherever one is shown.
#pragma once

#include "engine/base/text.h"
#include "engine/model/plans/plan_problem.h"

#include <array>

namespace rubato {

/// Whether this variant makes a timetable for a chip, whose energy must then be called the ideal.
bool isIdeal(const Instance& instance, Variant variant);

/// Why it is called that, as a sentence.
std::string idealInWords();

/// Writes a number that has been rounded already.
using NumberWriter = std::string (*)(double);

/// The two sentences on how much better another plan, and any scheduler, could be.
std::array<std::string, 2> boundsInWords(const Instance& instance, const Solution& plan,
                                         NumberWriter write = Text::brief);

/// Such as "running 190, idle 10, shared 12".
std::string partsInWords(const PlanAccount& account, NumberWriter write = Text::fourDigits);

/// Its label, or else its frequency; empty if it has neither.
std::string labelOf(const Level& level);

/// "4.2" gives "4.2 mW".
std::string withPowerUnit(const Instance& instance, const std::string& number);

} // namespace rubato
