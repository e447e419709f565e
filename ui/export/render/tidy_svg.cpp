#include "ui/export/render/tidy_svg.h"

#include <QXmlStreamReader>

#include <optional>

namespace rubato::ui {
namespace {

void writeStart(QXmlStreamWriter& writer, QStringView name, const QXmlStreamAttributes& attributes,
                bool keepsFont) {
    writer.writeCharacters(QStringLiteral("\n"));
    writer.writeStartElement(name.toString());
    if (name == u"svg") // Keeps a viewer from setting the name "7x3" as "7×3".
        writer.writeAttribute(QStringLiteral("style"), QStringLiteral("font-feature-settings:'calt' 0"));
    for (const QXmlStreamAttribute& attribute : attributes) {
        const QString key = attribute.qualifiedName().toString();
        if (key == u"font-family" && keepsFont)
            writer.writeAttribute(key, QStringLiteral("Inter, Helvetica, Arial, sans-serif"));
        else if (keepsFont || !key.startsWith(u"font-"))
            writer.writeAttribute(key, attribute.value().toString());
    }
}

} // namespace

QByteArray tidySvg(const QByteArray& svg) {
    QByteArray tidy;
    QXmlStreamWriter writer(&tidy);
    QXmlStreamReader reader(svg);
    reader.setNamespaceProcessing(false);
    writer.writeStartDocument();
    std::optional<QXmlStreamAttributes> unwrittenGroup;
    bool inText = false;
    while (!reader.atEnd()) {
        reader.readNext();
        if (reader.isStartElement()) {
            if (unwrittenGroup)
                writeStart(writer, u"g", *std::exchange(unwrittenGroup, std::nullopt), false);
            inText = reader.name() == u"text" || reader.name() == u"title";
            if (reader.name() == u"g")
                unwrittenGroup = reader.attributes();
            else
                writeStart(writer, reader.qualifiedName(), reader.attributes(), inText);
        } else if (reader.isEndElement()) {
            inText = false;
            if (!std::exchange(unwrittenGroup, std::nullopt))
                writer.writeEndElement();
        } else if (reader.isCharacters() && inText) {
            writer.writeCharacters(reader.text().toString());
        }
    }
    writer.writeEndDocument();
    return tidy;
}

} // namespace rubato::ui
