// The file that a command writes.
#pragma once

#include "app/arguments.h"

namespace rubato::app {

enum class Content {
    Instance,
    Solution,
    Sweep,
    Figure,      ///< Or its numbers. Its format is the one that its name asks for.
    ProblemTable ///< The numbers of a figure that lists an instance, which may replace another such table.
};

/// --output. Throws Error now if writing will surely fail, if the name promises another format, or if it
/// would replace an input or a file that holds something else.
std::string outputPath(const Arguments& arguments, Content content);

} // namespace rubato::app
