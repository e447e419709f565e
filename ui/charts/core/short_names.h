// Long names in little room, still told apart.
#pragma once

#include "ui/base/theme.h"

#include <QStringList>

namespace rubato::ui {

/// With an ellipsis for the start and the end that all have in common. Numbers stay whole.
QStringList withoutCommonEnds(QStringList names);

/// Each at most `width` wide. Names that differ still do, if need be by their position in the list.
QStringList shortenedApart(const QStringList& names, double width, const Theme& theme,
                           Type type = Type::Small);

} // namespace rubato::ui
