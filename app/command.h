// A command is a file that describes itself here, and a name in the list in command.cpp.
#pragma once

#include "app/arguments.h"

namespace rubato::app {

struct Command {
    std::string name;           ///< Empty for the window.
    std::string files = "FILE"; ///< As the usage line has them.
    std::string summary;
    std::vector<OptionGroup> options;
    int fewestFiles = 1;
    int mostFiles = 1;
    /// Throws Error, whose kind becomes the exit code. Creates a Qt application only if it needs one.
    int (*run)(const Arguments& arguments) = nullptr;
};

Command windowCommand();
Command solveCommand();
Command checkCommand();
Command convertCommand();
Command exportCommand();
Command sweepCommand();
Command generateCommand();

/// Runs the command that the words name, or prints the help that they ask for.
int runCommandLine(std::vector<std::string> words);

} // namespace rubato::app
