// What `solve` prints for people.
#pragma once

#include "engine/model/instance.h"
#include "engine/model/solution.h"

namespace rubato::app {

std::string summaryOf(const Instance& instance, const Solution& solution);

} // namespace rubato::app
