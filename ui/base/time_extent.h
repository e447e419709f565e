// How much time a chart has to show.
#pragma once

#include "ui/base/scale.h"
#include "ui/base/scene.h"

namespace rubato::ui {

/// Of all windows.
Range extentOf(const Instance& instance);

/// The same, unless a few far deadlines would leave most of it empty, as those of the rarest periodic tasks
/// do. It then ends with the other jobs, the last piece or the horizon.
Range busyExtentOf(const Scene& scene);

} // namespace rubato::ui
