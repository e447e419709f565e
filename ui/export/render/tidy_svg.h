// Makes Qt's SVG fit to hand on.
#pragma once

#include <QByteArray>

namespace rubato::ui {

/// Drops the empty group that Qt writes at each change of pen, and the font of groups that hold no text.
/// Names a typeface for readers who lack ours.
QByteArray tidySvg(const QByteArray& svg);

} // namespace rubato::ui
