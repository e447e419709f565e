// What the table of an instance cannot hold.
#pragma once

#include "engine/model/instance.h"

#include <QString>

namespace rubato::ui {

/// A sentence, found by importing the table again. Empty if that gives the same instance, but for its name.
QString whatCsvLoses(const Instance& instance);

} // namespace rubato::ui
