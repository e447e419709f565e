#pragma once

#include "app/command.h"

namespace rubato::app {

Command exportCommand();

} // namespace rubato::app
