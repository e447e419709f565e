// The Graph Modelling Language: keys, each with a value or with more keys in square brackets.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/network/network_builder.h"
#include "engine/formats/text/tokens.h"

#include <QStringList>

namespace rubato {
namespace {

using Record = NetworkBuilder::Record;

/// What stands between & and ; or empty if it is no entity. GML writes all but ASCII this way.
QString entityText(const QString& name) {
    if (name.startsWith(u'#')) {
        const bool isHex = name.startsWith(u"#x", Qt::CaseInsensitive);
        const char32_t code = name.sliced(isHex ? 2 : 1).toUInt(nullptr, isHex ? 16 : 10);
        const bool isCharacter = code > 0 && code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code);
        return isCharacter ? QString::fromUcs4(&code, 1) : QString();
    }
    constexpr std::pair<QStringView, char16_t> markup[] = {
        {u"amp", u'&'}, {u"quot", u'"'}, {u"apos", u'\''}, {u"lt", u'<'}, {u"gt", u'>'}};
    for (const auto& [known, character] : markup)
        if (name == known)
            return QChar(character);
    constexpr int firstLatin = 0xA0;
    static const QStringList latin =
        QStringLiteral("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr "
                       "deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 "
                       "frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc "
                       "Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times "
                       "Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml "
                       "aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
                       "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn "
                       "yuml")
            .split(u' ');
    if (const qsizetype position = latin.indexOf(name); position >= 0)
        return QChar(static_cast<char16_t>(firstLatin + position));
    // Beyond ISO 8859-1, as in "&nacute;".
    constexpr std::pair<QStringView, char16_t> accents[] = {
        {u"grave", u'\u0300'}, {u"acute", u'\u0301'}, {u"circ", u'\u0302'}, {u"tilde", u'\u0303'},
        {u"uml", u'\u0308'},   {u"ring", u'\u030A'},  {u"cedil", u'\u0327'}};
    for (const auto& [known, accent] : accents)
        if (name.mid(1) == known)
            return (name.first(1) + QChar(accent)).normalized(QString::NormalizationForm_C);
    return {};
}

/// A bare & stays, since real files have them.
std::string unescaped(std::string_view text) {
    constexpr std::size_t longestEntity = 12;
    std::string plain;
    for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&')) {
        plain += text.substr(0, at);
        text.remove_prefix(at + 1);
        const std::size_t length = text.substr(0, longestEntity).find(';');
        const QString meaning = length == std::string_view::npos
                                    ? QString()
                                    : entityText(QString::fromUtf8(QByteArrayView(text.substr(0, length))));
        plain += meaning.isEmpty() ? "&" : meaning.toStdString();
        text.remove_prefix(meaning.isEmpty() ? 0 : length + 1);
    }
    return plain.append(text);
}

class GmlReader {
public:
    GmlReader(std::string_view text, Reading& reading)
        : tokens_(text, findSection(text, "graph", '['), '[', ']'), network_(reading) {}

    void read() {
        tokens_.word();
        tokens_.open();
        while (!tokens_.closes())
            readGraphEntry();
        while (!tokens_.atEnd())
            skipTrailingEntry();
        network_.finish();
    }

private:
    /// Keys start with a letter. Anything else shows that a value before it was missing or had a space.
    std::string_view key() {
        const std::int64_t line = tokens_.line();
        const std::string_view word = tokens_.word();
        if (word.empty() || word.find_first_of("0123456789+-.") == 0)
            failOnLine(line, Text::tr("expected %1, but found %2", Text::tr("a key"), inQuotes(word)));
        return word;
    }

    std::string value() { return unescaped(trimmed(tokens_.word())); }

    void skipGroup(std::string_view name) {
        network_.ignore(name);
        tokens_.skipGroup();
    }

    void readGraphEntry() {
        const Record record{.line = tokens_.line()};
        const std::string_view name = key();
        if (!tokens_.opens()) {
            const std::string text = value();
            if (sameWord(name, "directed"))
                network_.setDirected(text == "1" || sameWord(text, "true"));
            else
                network_.setNetworkAttribute(name, text);
        } else if (sameWord(name, "node")) {
            readNode(record);
        } else if (sameWord(name, "edge")) {
            readEdge(record);
        } else {
            skipGroup(name);
        }
    }

    /// Nodes or edges out here mean that a stray bracket ended the graph early.
    void skipTrailingEntry() {
        const std::int64_t line = tokens_.line();
        const std::string_view name = tokens_.word();
        if (sameWord(name, "node") || sameWord(name, "edge"))
            failOnLine(line,
                       Text::tr("%1 stands outside the graph; is there a bracket too many?", inQuotes(name)));
        if (tokens_.opens())
            skipGroup(name);
    }

    void readNode(Record node) {
        while (!tokens_.closes()) {
            const std::string_view name = key();
            if (tokens_.opens())
                sameWord(name, "graphics") ? readGraphics(node) : skipGroup(name);
            else if (sameWord(name, "id"))
                node.id = value();
            else
                network_.setNodeAttribute(node, name, value());
        }
        network_.addNode(std::move(node));
    }

    void readGraphics(Record& node) {
        Record drawn{.line = node.line};
        while (!tokens_.closes()) {
            const std::string_view name = key();
            tokens_.opens() ? skipGroup(name) : network_.setNodeAttribute(drawn, name, value());
        }
        if (drawn.x && drawn.y) {
            node.x = drawn.x;
            node.y = 0 - *drawn.y; // On a screen, y grows downward.
        }
    }

    void readEdge(Record edge) {
        while (!tokens_.closes()) {
            const std::string_view name = key();
            if (tokens_.opens()) {
                skipGroup(name);
                continue;
            }
            std::string text = value();
            if (sameWord(name, "source"))
                edge.from = std::move(text);
            else if (sameWord(name, "target"))
                edge.to = std::move(text);
            else if (sameWord(name, "id"))
                edge.id = std::move(text);
            else
                network_.ignore(name);
        }
        network_.addLink(std::move(edge));
    }

    Tokens tokens_;
    NetworkBuilder network_;
};

} // namespace

bool looksLikeGml(std::string_view text) {
    return findSection(text, "graph", '[') != std::string_view::npos;
}

void readGml(std::string_view text, Reading& reading) {
    GmlReader(text, reading).read();
}

} // namespace rubato
