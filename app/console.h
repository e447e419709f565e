// Results go to standard output; notes, progress and errors go to standard error.
#pragma once

#include "engine/formats/units.h"
#include "engine/model/error.h"
#include "engine/model/instance.h"

#include <string>
#include <string_view>
#include <vector>

namespace rubato::app {

/// Throws Error if the text cannot be written, as on a full disk.
void print(std::string_view text);

void printProgress(const std::string& line);
void printNote(const std::string& note);
void printError(const std::string& message);
void printFaults(const Error& error);

/// From now on, progress and notes are left out.
void beQuiet();

using Rows = std::vector<std::vector<std::string>>;

/// To fit to the right of a margin. Each further line starts with `indent` spaces.
std::string wrapped(std::string_view text, std::size_t margin, std::size_t indent = 0);
/// Columns lined up. The last cell of a row is wrapped.
std::string aligned(const Rows& rows, std::string_view indent = {});

/// With ten significant digits.
std::string rounded(double value);
std::string rounded(double energy, const EnergyUnit& unit);
/// Downward, so that a lower bound stays one.
std::string roundedBound(double bound, const EnergyUnit& unit);

/// Such as "ideal energy 4.2 mJ", with the mean power if there is one.
std::string energyInWords(const Instance& instance, Variant variant, double energy);

/// Such as "0.42 %".
std::string percent(double share);

} // namespace rubato::app
