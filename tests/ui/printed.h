// What an SVG file shows.
#pragma once

#include "ui/export/layout/page.h"
#include "ui/export/views.h"

#include <QSet>

namespace rubato::test {

inline const ui::FigureStyle oneColumn{.width = 803, .isPhysical = true};

struct Printed {
    QStringList texts;
    double smallestPoints = 1000;
    QSet<QString> inks; ///< Of lines and fills.

    explicit Printed(const ui::Page& page);
    Printed(const ui::Scene& scene, ui::View view, const ui::FigureStyle& style = oneColumn)
        : Printed(ui::Page(figureOf(scene, view), style)) {}

    bool says(const QString& words) const { return texts.join(u' ').simplified().contains(words); }
};

} // namespace rubato::test
