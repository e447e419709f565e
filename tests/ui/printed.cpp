#include "tests/ui/printed.h"

#include "ui/export/figure_files.h"

#include <QXmlStreamReader>

#include <cmath>

namespace rubato::test {

Printed::Printed(const ui::Page& page) {
    QXmlStreamReader reader(renderSvg(page));
    double zoom = 1;
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = reader.attributes();
        inks << attributes.value("fill").toString() << attributes.value("stroke").toString();
        if (const QList<QStringView> matrix = attributes.value("transform").mid(7).split(u',');
            matrix.size() > 2)
            zoom = std::hypot(matrix[0].toDouble(), matrix[1].toDouble());
        if (reader.name() != u"text")
            continue;
        smallestPoints = std::min(smallestPoints, attributes.value("font-size").toDouble() * zoom /
                                                      ui::FigureStyle::pixelsPerPoint);
        texts << reader.readElementText();
    }
}

} // namespace rubato::test
