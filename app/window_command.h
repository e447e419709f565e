#pragma once

#include "app/command.h"

namespace rubato::app {

Command windowCommand();

} // namespace rubato::app
