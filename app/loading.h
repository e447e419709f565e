// What every command does with its FILE.
#pragma once

#include "app/arguments.h"
#include "engine/formats/files.h"

#include <set>

namespace rubato::app {

OptionGroup importOptionGroup();

ImportOptions importOptionsFrom(const Arguments& arguments);

/// Reads a valid instance, and prints the notes.
Instance loadWithNotes(const std::string& path, const Arguments& arguments);
/// The same with other options. It leaves out the notes that were `told`, and adds its own to those.
Instance loadWithNotes(const std::string& path, const Arguments& arguments, const ImportOptions& options,
                       std::set<std::string>& told);

/// Such as "Two cores (jobs: 2, processors: 2)".
std::string describe(const Instance& instance);

/// As the variant of --variant, if that is given. Prints what had to be assumed.
Solution loadSolutionWithNotes(const std::string& path, const Instance& instance, const Arguments& arguments);

} // namespace rubato::app
