#include "engine/formats/reading.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/chips.h"
#include "engine/formats/containers/archive.h"
#include "engine/formats/files/import_options.h"
#include "engine/formats/files/recognition.h"
#include "engine/formats/importers.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/disk.h"
#include "engine/formats/text/importing.h"
#include "engine/model/tasks.h"
#include "engine/study/variations.h"

#include <algorithm>
#include <utility>

namespace rubato {
namespace {

struct FormatEntry {
    std::string name;
    void (*read)(std::string_view text, Reading& reading);
};

FormatEntry entryOf(Format format) {
    switch (format) {
    case Format::Rubato:
        return {Text::tr("Rubato instance"), readInstanceJson};
    case Format::Table:
        return {Text::tr("Table of jobs"), readTable};
    case Format::Swf:
        return {"Standard Workload Format", readSwf};
    case Format::OrLibrary:
        return {Text::tr("OR-Library job shop"), readShopText};
    case Format::Taillard:
        return {Text::tr("Taillard job shop"), readShopText};
    case Format::FlowShop:
        return {Text::tr("Taillard flow shop"), readShopText};
    case Format::JobShopLib:
        return {"job_shop_lib JSON", readJobShopLib};
    case Format::Gml:
        return {"GML", readGml};
    case Format::GraphMl:
        return {"GraphML", readGraphMl};
    case Format::SndlibNative:
        return {"SNDlib", readSndlibNative};
    case Format::SndlibXml:
        return {"SNDlib XML", readSndlibXml};
    case Format::NodeLink:
        break;
    }
    return {Text::tr("Node-link JSON"), readNodeLink};
}

/// "logs/NASA-3.1.SWF.gz" gives "NASA-3.1" and "swf". A pipe's name says nothing.
struct FileName {
    std::string stem;
    std::string extension;

    explicit FileName(std::string_view path) {
        if (path.starts_with("/dev/"))
            return;
        path.remove_prefix(path.rfind('/') + 1);
        if (path.size() > 3 && lowerCase(path).ends_with(".gz"))
            path.remove_suffix(3);
        const std::size_t dot = path.rfind('.') == 0 ? path.size() : std::min(path.rfind('.'), path.size());
        stem = printable(path.substr(0, dot));
        extension = lowerCase(path.substr(std::min(dot + 1, path.size())));
    }
};

/// The first with the most usable header; a hidden one only if there is no other.
int mostUsable(const std::vector<Sheet>& sheets, const ImportOptions& options) {
    std::vector<std::tuple<bool, TableEvidence, bool>> merits;
    merits.reserve(sheets.size());
    for (const Sheet& sheet : sheets)
        merits.emplace_back(!sheet.isHidden, std::min(tableEvidence(sheet.text, options), TableEvidence::Log),
                            !sheet.text.empty());
    return static_cast<int>(std::ranges::max_element(merits) - merits.begin());
}

std::string chooseSheet(std::vector<Sheet> sheets, const ImportOptions& options, Reading& reading) {
    std::ranges::transform(sheets, std::back_inserter(reading.sheets), &Sheet::name);
    const std::optional<int> chosen =
        options.sheet ? positionAmong(reading.sheets, *options.sheet) : mostUsable(sheets, options);
    if (!chosen)
        refuse(Text::tr("there is no sheet %1; the sheets are %2", inQuotes(*options.sheet),
                        quotedList(reading.sheets)));
    reading.sheet = *chosen;
    if (sheets.size() > 1 && !options.sheet)
        reading.notes.push_back(Text::tr("The sheet %1 was read, one of %2; --sheet NAME picks another.",
                                         inQuotes(reading.sheets[*chosen]), sheets.size()));
    noteIfAny(reading.notes, sheets[*chosen].hiddenRows,
              Text::tr("Rows skipped because they are hidden: %1", sheets[*chosen].hiddenRows));
    return std::move(sheets[*chosen].text);
}

/// Without another chip, --measured-on rescales the speeds of the instance's own.
void applyChip(const ImportOptions& options, Reading& reading) {
    Instance& instance = reading.instance;
    ImportOptions& applied = reading.applied;
    const std::optional<Chip> chip = reading.chip ? reading.chip : chipOf(instance);
    if (!chip)
        refuse(Text::tr("the file has no known chip to compare with that on which the work was measured; "
                        "--chip NAME gives one"));
    std::optional<Chip> measuredOn;
    if (options.measuredOn)
        measuredOn =
            options.measuredOn == options.chip ? chip : loadChip(*options.measuredOn, options, reading.notes);
    const double maxLoad = instance.maxLoad;
    reading.notes.push_back(putChip(instance, *chip, measuredOn));
    if (reading.hasOwnMaxLoad || !options.chip)
        instance.maxLoad = maxLoad;
    applied.measuredOn = options.measuredOn;
    applied.alpha.reset();
    applied.processors.reset();
    if (chip->source.empty() || (measuredOn && measuredOn->source.empty()))
        applied.decimalComma = options.decimalComma;

    // With a chip the energy can be told in joules, so the instance gets its unit of time too.
    std::string& time = instance.units.time;
    if (time.empty())
        time = reading.format == Format::Swf ? "s" : reading.table.timeUnit;
    if (time.empty() && options.timeUnit) {
        time = TimeUnit::keys[TimeUnit::named(*options.timeUnit)->index];
        applied.timeUnit = options.timeUnit;
    }
    if (time.empty() && !chip->units.power.empty())
        reading.notes.push_back(
            Text::tr("The times have no unit, so the energy is not in joules; --time-unit UNIT names it."));
}

/// These hold for every format, whatever the file says.
void applyOverrides(const ImportOptions& options, Reading& reading) {
    Instance& instance = reading.instance;
    if (options.alpha && hasAlpha(instance)) {
        setAlpha(instance, *options.alpha);
        reading.applied.alpha = options.alpha;
    }
    if (options.undirected == true && std::exchange(instance.directed, false))
        reading.applied.undirected = true;
    if (options.chip || options.measuredOn)
        applyChip(options, reading);
    if (!hasTasks(instance))
        return;
    if (options.horizon > 0)
        instance.horizon = reading.applied.horizon = options.horizon;
    instance.maxLoad = options.maxLoad.value_or(instance.maxLoad);
    if (options.maxLoad || (reading.format != Format::Rubato && options.chip))
        reading.applied.maxLoad = instance.maxLoad;
}

void readInto(Reading& reading, std::string_view bytes, const ImportOptions& options, const FileName& file) {
    requireInRange(options);
    const std::string text = textOf(bytes, options, reading);
    if (trimmed(text).empty())
        refuse(reading.sheets.empty() ? Text::tr("the file is empty") : Text::tr("the sheet is empty"));
    reading.format = options.format ? formatNamed(*options.format) : recognise(text, options, file.extension);
    reading.applied = optionsFor(*reading.format, options);
    if (options.chip)
        reading.chip = loadChip(*options.chip, options, reading.notes);
    entryOf(*reading.format).read(text, reading);
    applyOverrides(options, reading);
    listUnusedOptions(options, reading);
    if (reading.format != Format::Rubato && reading.instance.name.empty())
        reading.instance.name = file.stem;
    if (std::string& name = reading.instance.name; !reading.invention.empty())
        name = (name.empty() ? formatName(*reading.format) : name) + ", " + reading.invention;
    if (reading.faults.empty())
        reading.faults = validate(reading.instance);
}

} // namespace

std::string formatName(Format format) {
    return entryOf(format).name;
}

std::string assumedFormat(Format format) {
    return Text::tr("The format was taken to be %1; --format NAME picks another.",
                    inQuotes(formatName(format)));
}

std::string textOf(std::string_view bytes, const ImportOptions& options, Reading& reading) {
    requireFileSize(bytes.size());
    std::string unpacked;
    bytes = withoutGzip(bytes, unpacked);
    if (isZip(bytes))
        return chooseSheet(readWorkbook(bytes), options, reading);
    reading.needsEncoding = true;
    std::string text = decodeText(bytes, options.encoding);
    reading.needsEncoding = options.encoding.has_value();
    return text;
}

Reading previewInstance(std::string_view bytes, const ImportOptions& options, const std::string& path) {
    Reading reading;
    try {
        readInto(reading, bytes, options, FileName(path));
    } catch (const Error& error) {
        reading.instance = {};
        reading.faults = error.faults();
        reading.isRefused = true;
    }
    return reading;
}

Reading readInstance(std::string_view bytes, const ImportOptions& options, const std::string& path) {
    Reading reading = previewInstance(bytes, options, path);
    if (reading.isRefused)
        throw Error(Failure::BadInput, std::move(reading.faults));
    return reading;
}

bool isImport(std::string_view bytes) {
    try {
        return isGzip(bytes) || isZip(bytes) ||
               (!trimmed(bytes).empty() && recognise(decodeText(bytes), {}, {}) != Format::Rubato);
    } catch (const Error&) {
        return true;
    }
}

} // namespace rubato
