#include "ui/export/web/svg_parts.h"

#include "ui/export/web/markup.h"

#include <QMap>
#include <QXmlStreamReader>

#include <vector>

namespace rubato::ui::web {
namespace {

using Attributes = QMap<QString, QString>;

/// What holds where no attribute says otherwise, by SVG's rules or by report.css.
const Attributes& usualAttributes() {
    static const Attributes usual{{"fill", "none"},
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
    return usual;
}

QString elementOf(const QString& name, const Attributes& attributes, const QString& text) {
    QString element = '<' + name;
    const bool isStroked = attributes.value("stroke") != "none";
    for (const auto& [key, value] : attributes.asKeyValueRange())
        if (value != usualAttributes().value(key) && key != "font-family" && key != "xml:space" &&
            (isStroked || !key.startsWith("stroke")))
            element += ' ' + key + "='" + escaped(value.trimmed()) + '\'';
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
        for (const QXmlStreamAttribute& attribute : reader.attributes())
            attributes[attribute.qualifiedName().toString()] = attribute.value().toString();
        attributes["transform"].replace("matrix(1,0,0,1,", "translate(");
        if (name == "g")
            inherited.push_back(std::move(attributes));
        else if (const QString text = reader.readElementText(QXmlStreamReader::SkipChildElements);
                 name != "title" && name != "defs")
            parts << elementOf(name, attributes, text);
    }
    return parts;
}

} // namespace rubato::ui::web
