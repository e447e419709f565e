// The report as one web page that needs no other file: charts, steps, playback and the instance.
#pragma once

#include "ui/base/scene.h"
#include "ui/export/render/rendering.h"

namespace rubato::ui {

/// `report` is that view of `scene`, which may hold steps. The page chooses its own sizes.
QByteArray renderWebReport(const Figure& report, const Scene& scene, const FigureStyle& style,
                           const Poll& poll = neverPolled);

} // namespace rubato::ui
