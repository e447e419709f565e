// A solution's energy, worked out line by line.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/table.h"

namespace rubato::ui {

/// Each speed of each job, by processor; or the paths, and then the edges in use. Last comes the total.
std::vector<Table> energyTablesOf(const Scene& scene);

} // namespace rubato::ui
