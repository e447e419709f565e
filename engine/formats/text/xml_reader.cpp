#include "engine/formats/text/xml_reader.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace rubato {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// The first line that starts with a tag, since people put titles above anything.
std::size_t firstTag(std::string_view text) {
    text = text.substr(0, detectionBytes);
    const std::size_t tag = text.find('<');
    if (tag == npos)
        return npos;
    const std::size_t lineStart = text.rfind('\n', tag) + 1;
    return trimmed(text.substr(lineStart, tag - lineStart)).empty() ? tag : npos;
}

/// Past the declaration, whose encoding is no longer true of the decoded text.
std::size_t bodyStart(std::string_view text) {
    const std::size_t tag = firstTag(text);
    if (tag == npos)
        refuse(Text::tr("this is not XML"));
    const std::size_t end = text.find("?>", tag);
    return sameWord(text.substr(tag, 5), "<?xml") && end != npos ? end + 2 : tag;
}

std::string localName(std::string_view name) {
    return lowerCase(name.substr(name.rfind(':') + 1));
}

} // namespace

std::string XmlReader::rootName(std::string_view text) {
    text = text.substr(0, detectionBytes);
    for (std::size_t at = firstTag(text); at != npos; at = text.find('<', at + 1)) {
        const std::string_view tag = text.substr(at + 1);
        if (tag.starts_with("!--"))
            at = std::min(text.find("-->", at), text.size());
        else if (!tag.starts_with('?') && !tag.starts_with('!'))
            return localName(tag.substr(0, tag.find_first_of(" \t\n/>")));
    }
    return {};
}

XmlReader::XmlReader(std::string_view text) {
    const std::size_t start = bodyStart(text);
    skippedLines_ = std::ranges::count(text.substr(0, start), '\n');
    xml_.setNamespaceProcessing(false);
    xml_.addData(QByteArrayView(text.substr(start)).toByteArray());
    nextChild();
}

QXmlStreamReader::TokenType XmlReader::advance() {
    const QXmlStreamReader::TokenType token = xml_.readNext();
    if (xml_.hasError())
        throw Error(Failure::BadInput,
                    std::vector{Fault{
                        Text::tr("line %1, column %2", line(), xml_.columnNumber() + 1),
                        Text::tr("the XML is damaged: %1", printable(xml_.errorString().toStdString()))}});
    // Entities can make a small file expand without end, and no format needs them.
    if (token == QXmlStreamReader::DTD && xml_.text().contains(u"<!ENTITY"))
        failOnLine(line(), Text::tr("XML that declares entities of its own is not read"));
    if (token == QXmlStreamReader::EndElement)
        --depth_;
    if (token == QXmlStreamReader::StartElement && ++depth_ > limits::nesting)
        failOnLine(line(), Text::tr("the nesting is too deep: the limit is %1 levels", limits::nesting));
    return token;
}

bool XmlReader::nextChild() {
    while (advance() != QXmlStreamReader::StartElement)
        if (xml_.isEndElement() || xml_.isEndDocument())
            return false;
    name_ = currentName();
    return true;
}

std::string XmlReader::currentName() const {
    return localName(xml_.qualifiedName().toUtf8().toStdString());
}

std::string XmlReader::attribute(QLatin1StringView name) const {
    for (const QXmlStreamAttribute& attribute : xml_.attributes())
        if (name.startsWith(u':') ? attribute.qualifiedName().endsWith(name, Qt::CaseInsensitive)
                                  : attribute.qualifiedName().compare(name, Qt::CaseInsensitive) == 0)
            return attribute.value().trimmed().toUtf8().toStdString();
    return {};
}

std::string XmlReader::text(std::string_view leftOut, std::string_view spaces) {
    QString text;
    for (const int outside = depth_ - 1; depth_ > outside;) {
        if (advance() == QXmlStreamReader::Characters)
            text += xml_.text();
        else if (xml_.isStartElement() && isAmong(currentName(), leftOut))
            skip();
        else if (xml_.isStartElement() && isAmong(currentName(), spaces))
            text += u' ';
    }
    return text.trimmed().toStdString();
}

const std::string& XmlReader::skip() {
    for (const int outside = depth_ - 1; depth_ > outside;)
        advance();
    return name_;
}

void XmlReader::finish() {
    while (!xml_.atEnd())
        advance();
}

} // namespace rubato
