#include "ui/export/web/svg_parts.h"

#include "ui/export/web/markup.h"

#include <QHash>
#include <QMap>
#include <QXmlStreamReader>

#include <vector>

namespace rubato::ui::web {
namespace {

/// Without those that say nothing.
using Attributes = QMap<QString, QString>;

void addTo(Attributes& attributes, const QXmlStreamAttributes& own) {
    // What holds anyway, by SVG's rules or by report.css.
    static const QHash<QString, QString> usual{{"fill", "none"},
                                               {"fill-opacity", "1"},
                                               {"fill-rule", "evenodd"},
                                               {"stroke", "none"},
                                               {"stroke-opacity", "1"},
                                               {"stroke-width", "1"},
                                               {"stroke-linecap", "square"},
                                               {"stroke-linejoin", "bevel"},
                                               {"vector-effect", "none"},
                                               {"font-style", "normal"},
                                               {"font-weight", "400"}};
    for (const QXmlStreamAttribute& attribute : own) {
        const QString key = attribute.qualifiedName().toString();
        if (key == u"font-family" || key == u"xml:space" || usual.value(key) == attribute.value())
            attributes.remove(key);
        else
            attributes[key] = attribute.value().trimmed().toString().replace(QLatin1String("matrix(1,0,0,1,"),
                                                                             QLatin1String("translate("));
    }
}

QString elementOf(const QString& name, const Attributes& attributes, const QString& text) {
    QString element = '<' + name;
    for (const auto& [key, value] : attributes.asKeyValueRange())
        element.append(u' ').append(key).append(u"='").append(value).append(u'\'');
    return text.isEmpty() ? element + "/>" : element + '>' + escaped(text) + "</" + name + '>';
}

} // namespace

// Qt wraps every few shapes in a group that repeats all of the painter's state. Without groups it is far
// shorter.
QStringList svgParts(const QByteArray& svg) {
    QStringList parts;
    std::vector<Attributes> inherited{{}};
    QXmlStreamReader reader(svg);
    reader.readNextStartElement();
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::EndElement && !inherited.empty())
            inherited.pop_back();
        if (!reader.isStartElement())
            continue;
        const QString name = reader.name().toString();
        Attributes attributes = inherited.back();
        addTo(attributes, reader.attributes());
        if (name == "g")
            inherited.push_back(std::move(attributes));
        else if (const QString text = reader.readElementText(QXmlStreamReader::SkipChildElements);
                 name != "title" && name != "defs")
            parts << elementOf(name, attributes, text);
    }
    return parts;
}

} // namespace rubato::ui::web
