// What every command does with its FILE.
#pragma once

#include "app/arguments.h"
#include "engine/formats/files.h"

namespace rubato::app {

OptionGroup importOptionGroup();

ImportOptions importOptionsFrom(const Arguments& arguments);

/// --seed, which both importing and solving use.
std::uint64_t seedFrom(const Arguments& arguments);

/// Reads a valid instance, and prints the notes.
Instance loadWithNotes(const std::string& path, const Arguments& arguments);

/// Such as "Two cores (jobs: 2, processors: 2)".
std::string describe(const Instance& instance);

/// --output. Throws Error now if writing will surely fail, or would replace an input with something else.
/// A note says so if its extension does not fit `syntax`, which is "JSON" or "CSV".
std::string outputPath(const Arguments& arguments, std::string_view syntax = {});

/// Prints what had to be assumed.
Solution loadSolutionWithNotes(const std::string& path, const Instance& instance);

} // namespace rubato::app
