// Text, formulas and tables as HTML. Whatever a name contains, it comes out as text.
#pragma once

#include "ui/base/table.h"

#include <QHash>

namespace rubato::ui::web {

/// Also fit for an attribute.
QString escaped(const QString& text);
/// With its fractions stacked and its lines kept.
QString typeset(const QString& notation);
QString tableHtml(const Table& table);

/// Replaces each {{name}} in one pass, so that no value is taken for a slot.
QString filled(const QString& pattern, const QHash<QString, QString>& values);
/// Of a file in resources/web.
QString resourceText(const QString& name);

} // namespace rubato::ui::web
