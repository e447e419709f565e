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

namespace rubato {
namespace {

using namespace Qt::StringLiterals;

/// A network format of the field that Rubato does not read.
struct OtherNetwork {
    std::string_view name;
    std::string_view extensions; ///< A list for isAmong().
    const char* lineStart;
};

constexpr OtherNetwork otherNetworks[] = {
    {"DOT", " dot gv ", R"((strict\s+)?(di)?graph(\s*"[^"]*"|\s+\w+)?\s*\{)"},
    {"GEXF", " gexf ", R"((<\?xml.*)?<gexf)"},
    {"Pajek", " net paj ", R"(\*vertices\s+\d)"},
    {"TNTP", " tntp ", "<(number of (zones|nodes|links)|end of metadata)>"}};

/// Throws Error if the text, or else the extension, is that of a format which Rubato cannot use.
void refuseNeighbour(std::string_view text, std::string_view extension) {
    constexpr std::size_t openingBytes = 4096;
    const QString opening = QString::fromUtf8(QByteArrayView(text.substr(0, openingBytes)));
    const auto hasLine = [&](const char* start) {
        return opening.contains(QRegularExpression(uR"((?im)^[ \t]*(?:%1))"_s.arg(start)));
    };
    const auto refuseAs = [](const std::string& cause) {
        refuseFaults(
            {{.cause = cause}, {.cause = Text::tr("it may be something else; --format NAME says what")}});
    };
    for (const auto& [name, extensions, lineStart] : otherNetworks)
        if (hasLine(lineStart) || isAmong(extension, extensions))
            refuseAs(Text::tr("this is a network in the format %1, which Rubato does not read; save it as "
                              "GML, GraphML or node-link JSON",
                              name));
    if (hasLine("[;#] *(oar trace|owf format)") || extension == "owf")
        refuseAs(
            Text::tr("this is a log in OAR's format, OWF, which Rubato does not read; convert it to SWF"));
    if (looksLikeOpenShop(text) || isAmong(extension, " oss osp ossp "))
        refuseAs(Text::tr("this is an open shop, in which a job's operations may run in any order. Rubato "
                          "needs them in a fixed order"));
    if (looksLikeFlexibleShop(text) || isAmong(extension, " fjs fjsp fjss fjssp "))
        refuseAs(whyNoFlexibleShop());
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
    if (XmlReader::rootName(text) == "graphml")
        return Format::GraphMl;
    if (XmlReader::rootName(text) == "network")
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
    refuseNeighbour(text, {});
    if (looksLikeSndlibNative(text))
        return Format::SndlibNative;
    if (looksLikeGml(text))
        return Format::Gml;
    if (table < TableEvidence::Log)
        refuseNeighbour({}, extension);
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
