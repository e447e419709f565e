// --help, built from what the commands say about themselves.
#pragma once

#include "app/command.h"

namespace rubato::app {

std::string usageLine(const Command& command);
std::string commandHelp(const Command& command);
std::string programHelp(const std::vector<Command>& commands);

} // namespace rubato::app
