// A command is a file that describes itself here, and a line in main.cpp.
#pragma once

#include "app/arguments.h"

namespace rubato::app {

struct Command {
    std::string name; ///< Empty for the window.
    std::string usage;
    std::string summary;
    std::vector<OptionGroup> options;
    std::size_t fewestFiles = 1;
    std::size_t mostFiles = 1;
    /// Throws Error, whose kind becomes the exit code. Creates a Qt application only if it needs one.
    int (*run)(const Arguments& arguments) = nullptr;
};

Command solveCommand();
Command checkCommand();
Command convertCommand();
Command sweepCommand();
Command generateCommand();

} // namespace rubato::app
