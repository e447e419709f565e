#include "engine/formats/reading.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/importers.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/disk.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>

namespace rubato {
namespace {

constexpr double defaultAlpha = 3;

/// Also an instance after a comment, of which the JSON reader can say what is wrong.
bool looksLikeJson(std::string_view text) {
    return trimmed(text).starts_with('{') ||
           text.substr(0, detectionBytes).find('"' + std::string(instanceFormat) + '"') !=
               std::string_view::npos;
}

bool resemblesJson(std::string_view text) {
    return trimmed(text).starts_with('[');
}

struct Reader {
    Format format;
    bool (*accepts)(std::string_view text);
    void (*read)(std::string_view text, Reading& reading);
    ImportOptions defaults; ///< Set for the options that apply.
};

constexpr ImportOptions swfDefaults{.alpha = defaultAlpha, .processors = 4, .slack = 2, .first = 0};
constexpr ImportOptions tableDefaults{.alpha = defaultAlpha, .processors = 1};
constexpr ImportOptions shopDefaults{.alpha = defaultAlpha, .deadline = 0, .instance = 1};
constexpr ImportOptions graphDefaults{.alpha = defaultAlpha, .demands = 20};
constexpr ImportOptions sndlibDefaults{.alpha = defaultAlpha, .unit = 0};

/// The first that accepts a text reads it, so the formats with the clearest signs come first.
constexpr Reader readers[] = {
    {Format::Rubato, looksLikeJson, readInstanceJson, {}},
    {Format::GraphMl, looksLikeGraphMl, readGraphMl, graphDefaults},
    {Format::SndlibXml, looksLikeSndlibXml, readSndlibXml, sndlibDefaults},
    {Format::Table, looksLikeTable, readTable, tableDefaults},
    {Format::SndlibNative, looksLikeSndlibNative, readSndlibNative, sndlibDefaults},
    {Format::Gml, looksLikeGml, readGml, graphDefaults},
    {Format::Taillard, looksLikeTaillard, readJobShop, shopDefaults},
    {Format::OrLibrary, looksLikeOrLibrary, readJobShop, shopDefaults},
    {Format::Swf, looksLikeSwf, readSwf, swfDefaults},
    {Format::Rubato, resemblesJson, readInstanceJson, {}},
    {Format::Table, resemblesTable, readTable, tableDefaults},
};

const Reader* readerFor(std::string_view text) {
    const auto found =
        std::ranges::find_if(readers, [&](const Reader& reader) { return reader.accepts(text); });
    return found == std::end(readers) ? nullptr : found;
}

/// Calls `visit(name, field)` for each option that has a default.
void forEachOption(const auto& visit) {
    visit("alpha", &ImportOptions::alpha);
    visit("processors", &ImportOptions::processors);
    visit("slack", &ImportOptions::slack);
    visit("first", &ImportOptions::first);
    visit("deadline", &ImportOptions::deadline);
    visit("instance", &ImportOptions::instance);
    visit("demands", &ImportOptions::demands);
    visit("unit", &ImportOptions::unit);
}

void requireInRange(const ImportOptions& options) {
    std::vector<Fault> faults;
    if (std::string cause = whyNoExponent(options.alpha.value_or(defaultAlpha)); !cause.empty())
        faults.push_back({.cause = std::move(cause)});
    forEachOption([&](std::string_view name, auto field) {
        const double value = (options.*field).value_or(1);
        const bool mayBeZero = name == "first" || name == "demands" || name == "unit";
        if (name != "alpha" && !(std::isfinite(value) && (value > 0 || (value == 0 && mayBeZero))))
            faults.push_back({.cause = Text::tr("%1 must be above 0, not %2", name, value)});
    });
    refuseFaults(std::move(faults));
    requireWithinLimit(Counted::Processors, options.processors.value_or(0));
    requireWithinLimit(Counted::Demands, options.demands.value_or(0));
}

ImportOptions optionsFor(const Reader& reader, const ImportOptions& given) {
    ImportOptions applied = reader.defaults;
    forEachOption([&](std::string_view, auto field) {
        if (applied.*field && given.*field)
            applied.*field = given.*field;
    });
    applied.seed = given.seed;
    if (reader.format == Format::Table)
        applied.decimalComma = given.decimalComma;
    return applied;
}

void noteIgnoredOptions(const ImportOptions& given, Reading& reading) {
    const auto note = [&](std::string_view name, auto field) {
        if (given.*field && !(reading.applied.*field))
            reading.notes.push_back(Text::tr("--%1 is ignored: it does not apply to this file (%2).", name,
                                             formatName(reading.format)));
    };
    forEachOption(note);
    note("decimal", &ImportOptions::decimalComma);
}

/// "logs/NASA-3.1.swf" gives "NASA-3.1". A pipe's name says nothing.
std::string nameFrom(std::string_view path) {
    if (path.starts_with("/dev/"))
        return {};
    path.remove_prefix(path.rfind('/') + 1);
    const std::size_t dot = path.rfind('.');
    std::vector<std::string> ignored;
    return decodeText(printable(path.substr(0, dot == 0 ? std::string_view::npos : dot)), ignored);
}

} // namespace

std::string formatName(Format format) {
    switch (format) {
    case Format::Rubato:
        return Text::tr("Rubato instance");
    case Format::Swf:
        return "Standard Workload Format";
    case Format::Table:
        return Text::tr("Table of jobs");
    case Format::OrLibrary:
        return Text::tr("OR-Library job shop");
    case Format::Taillard:
        return Text::tr("Taillard job shop");
    case Format::Gml:
        return "GML";
    case Format::GraphMl:
        return "GraphML";
    case Format::SndlibNative:
        return "SNDlib";
    case Format::SndlibXml:
        break;
    }
    return "SNDlib XML";
}

std::optional<Format> detectFormat(std::string_view bytes) {
    try {
        std::vector<std::string> ignored;
        const Reader* reader = readerFor(decodeText(bytes, ignored));
        return reader ? std::optional(reader->format) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

Reading readInstance(std::string_view bytes, const ImportOptions& options, const std::string& path) {
    requireFileSize(bytes.size());
    requireInRange(options);
    Reading reading;
    const std::string text = decodeText(bytes, reading.notes);
    if (trimmed(text).empty())
        throw Error(Failure::BadInput, Text::tr("the file is empty"));
    const Reader* reader = readerFor(text);
    if (!reader)
        throw Error(
            Failure::BadInput,
            Text::tr("unknown format: this is not a Rubato instance, an SWF workload, an OR-Library or "
                     "Taillard job shop, or a GML, GraphML or SNDlib network. A table of jobs needs a header "
                     "row with the columns release, deadline and work"));
    reading.format = reader->format;
    reading.applied = optionsFor(*reader, options);
    reader->read(text, reading);
    noteIgnoredOptions(options, reading);
    if (reading.format != Format::Rubato && reading.instance.name.empty())
        reading.instance.name = nameFrom(path);
    if (reading.faults.empty())
        reading.faults = validate(reading.instance);
    return reading;
}

} // namespace rubato
