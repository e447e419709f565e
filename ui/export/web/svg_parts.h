// A page's SVG in the form that a web page holds.
#pragma once

#include <QStringList>

namespace rubato::ui::web {

/// The shapes and texts of what renderSvg() makes, in the order of drawing and without what report.css sets
/// for all. Each part stands alone, so that drawings can share it.
QStringList svgParts(const QByteArray& svg);

} // namespace rubato::ui::web
