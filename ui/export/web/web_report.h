// The report as one web page that needs no other file: charts, steps, playback and the instance.
#pragma once

#include "ui/base/scene.h"
#include "ui/export/render/rendering.h"

namespace rubato::ui {

/// `report` is that view of `scene`, which may hold steps and was solved with `options`. The page chooses its
/// own sizes. It holds only what it shows, so an excerpt has neither the steps nor the instance.
QByteArray renderWebReport(const Figure& report, const Scene& scene, const SolveOptions& options,
                           const FigureStyle& style, const Poll& poll = neverPolled);

} // namespace rubato::ui
