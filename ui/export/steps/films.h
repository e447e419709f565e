// Steps and playback as animated GIFs. They ignore transparency, which would fray their text.
#pragma once

#include "ui/export/render/rendering.h"

namespace rubato::ui {

struct Scene;

/// Each figure for as long as its caption takes to read.
QByteArray renderSlideShow(const std::vector<Figure>& figures, FigureStyle style,
                           const Poll& poll = neverPolled);
/// The schedule as it runs, and then its end for a while.
QByteArray renderPlayback(const Scene& scene, FigureStyle style, const Poll& poll = neverPolled);

} // namespace rubato::ui
