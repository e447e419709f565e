#include "engine/formats/files/recognition.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/importers.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/json.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/xml_reader.h"
#include "engine/formats/workload/shop_import.h"

#include <QRegularExpression>

#include <algorithm>
#include <functional>

namespace rubato {
namespace {

using namespace Qt::StringLiterals;

/// A format of the field that Rubato does not read.
struct Neighbour {
    std::string_view extensions; ///< A list for isAmong().
    bool (*looksLike)(std::string_view text);
    std::string (*whyNot)();
};

bool opensWith(std::string_view text, const QRegularExpression& line) {
    constexpr std::size_t openingBytes = 4096;
    return QString::fromUtf8(QByteArrayView(text.substr(0, openingBytes))).contains(line);
}

QRegularExpression lineStarting(const QString& pattern) {
    return QRegularExpression(uR"((?im)^[ \t]*(?:%1))"_s.arg(pattern));
}

std::string otherNetwork(std::string_view name) {
    return Text::tr(
        "this is a network in the format %1, which Rubato does not read; save it as GML, GraphML or "
        "node-link JSON",
        name);
}

constexpr Neighbour neighbours[] = {
    {" dot gv ",
     [](std::string_view text) {
         static const QRegularExpression line =
             lineStarting(uR"((strict\s+)?(di)?graph(\s*"[^"]*"|\s+\w+)?\s*\{)"_s);
         return opensWith(text, line);
     },
     [] { return otherNetwork("DOT"); }},
    {" gexf ", [](std::string_view text) { return XmlReader::rootName(text) == "gexf"; },
     [] { return otherNetwork("GEXF"); }},
    {" net paj ",
     [](std::string_view text) {
         static const QRegularExpression line = lineStarting(uR"(\*vertices\s+\d)"_s);
         return opensWith(text, line);
     },
     [] { return otherNetwork("Pajek"); }},
    {" tntp ",
     [](std::string_view text) {
         static const QRegularExpression line =
             lineStarting(u"<(number of (zones|nodes|links)|end of metadata)>"_s);
         return opensWith(text, line);
     },
     [] { return otherNetwork("TNTP"); }},
    {" owf ",
     [](std::string_view text) {
         static const QRegularExpression line = lineStarting(u"[;#] *(oar trace|owf format)"_s);
         return opensWith(text, line);
     },
     [] {
         return Text::tr("this is a log in OAR's format, OWF, which Rubato does not read; convert it to SWF");
     }},
    {" oss osp ossp ", looksLikeOpenShop,
     [] {
         return Text::tr(
             "this is an open shop, in which a job's operations may run in any order. Rubato needs "
             "them in a fixed order");
     }},
    {" fjs fjsp fjss fjssp ", looksLikeFlexibleShop, whyNoFlexibleShop},
};

void refuseNeighbour(const std::function<bool(const Neighbour&)>& isIt) {
    for (const Neighbour& neighbour : neighbours)
        if (isIt(neighbour))
            throw Error(Failure::BadInput,
                        {{.cause = neighbour.whyNot()},
                         {.cause = Text::tr("it may be something else; --format NAME says what")}});
}

[[noreturn]] void refuseUnknown() {
    refuse(Text::tr(
        "unknown format: nothing shows this to be an instance, a log, a shop or a network, and a table "
        "of jobs needs a header row; --format NAME says what it is: %1",
        listed(formatKeys)));
}

/// The object that is all of the text, unless that is no JSON or is one of Rubato's own files.
std::optional<JsonValue> foreignObjectIn(std::string_view text) {
    if (!trimmed(text).starts_with('{') || namesFormat(text, instanceFormat))
        return std::nullopt;
    try {
        const JsonValue object = JsonValue::parse(text);
        return object.member("format") || object.member("kind") ? std::nullopt : std::optional(object);
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// The formats whose syntax no other has.
std::optional<Format> bySyntax(std::string_view text) {
    if (const std::optional<JsonValue> object = foreignObjectIn(text)) {
        if (looksLikeNodeLink(*object))
            return Format::NodeLink;
        if (looksLikeJobShopLib(*object))
            return Format::JobShopLib;
        // With one of these keys it is an instance that lacks "format", and its reader says so.
        if (!object->member("version") && !object->member("jobs") && !object->member("demands"))
            refuseUnknown();
    }
    // Also an instance after a comment, of which the JSON reader can say what is wrong.
    if (trimmed(text).starts_with('{') || namesFormat(text, instanceFormat))
        return Format::Rubato;
    if (looksLikeGraphMl(text))
        return Format::GraphMl;
    if (looksLikeSndlibXml(text))
        return Format::SndlibXml;
    return std::nullopt;
}

} // namespace

Format formatNamed(std::string_view name) {
    const auto plain = [](std::string_view text) { return withoutSeparators(lowerCase(text)); };
    if (isAmong(plain(name), " csv tsv xlsx ods "))
        return Format::Table;
    if (isAmong(plain(name), " jobshop orlib "))
        return Format::OrLibrary;
    const auto found = std::ranges::find(formatKeys, plain(name), plain);
    if (found == formatKeys.end())
        refuse(whyNoneOf("--format", formatKeys, name));
    return static_cast<Format>(found - formatKeys.begin());
}

Format recognise(std::string_view text, const ImportOptions& options, std::string_view extension) {
    if (const std::optional<Format> format = bySyntax(text))
        return *format;
    const TableEvidence table = tableEvidence(text, options);
    if (table == TableEvidence::AllColumns)
        return Format::Table;
    refuseNeighbour([&](const Neighbour& neighbour) { return neighbour.looksLike(text); });
    if (looksLikeSndlibNative(text))
        return Format::SndlibNative;
    if (looksLikeGml(text))
        return Format::Gml;
    if (table < TableEvidence::Log)
        refuseNeighbour([&](const Neighbour& neighbour) { return isAmong(extension, neighbour.extensions); });
    if (looksLikeSwf(text, extension == "swf"))
        return Format::Swf;
    // Under "release,work" two numbers start a table that lacks a column, not a job shop.
    if (table >= TableEvidence::SomeColumns)
        return Format::Table;
    if (const std::optional<Format> format = shopFormatOf(text))
        return *format;
    if (trimmed(text).starts_with('['))
        return Format::Rubato;
    if (table >= TableEvidence::OtherColumns || !options.columns.empty())
        return Format::Table;
    refuseUnknown();
}

} // namespace rubato
