#include "tests/fuzz/targets.h"

#include "engine/formats/chips.h"
#include "engine/formats/containers/archive.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/model/validation.h"
#include "ui/teaching/lessons/lesson.h"

#include <QByteArrayView>

#include <algorithm>

namespace rubato::fuzz {
namespace {

void require(bool holds, const char* promise) {
    if (!holds)
        throw std::logic_error(promise);
}

void requireReadable(const std::string& message) {
    require(!message.empty() && QByteArrayView(message).isValidUtf8(), "a message is valid UTF-8");
    require(message.find_first_of("\n\x1B") == std::string::npos, "a message is one harmless line");
}

/// Runs `read`, and gives nothing if it refuses.
template <class Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error& error) {
        require(!error.faults().empty(), "a refusal has a cause");
        for (const Fault& fault : error.faults())
            requireReadable(fault.text());
        return std::nullopt;
    }
}

void requireTableReadsBack(const Instance& instance) {
    const Instance again = readInstance(jobsTable(instance).fileBytes()).instance;
    require(std::ranges::equal(instance.jobs, again.jobs, {}, &Job::id, &Job::id),
            "names read back from CSV");
    const auto withoutGroup = [](Job job) {
        job.group.clear();
        return job;
    };
    require(instance.processors.size() > 1 || std::ranges::equal(instance.jobs, again.jobs, {}, withoutGroup),
            "numbers read back from CSV");
}

/// The length picks the options, so that they vary too.
ImportOptions optionsFor(std::string_view bytes) {
    if (bytes.size() % 4 == 0)
        return {.first = 2, .unit = 0.5, .instance = 2, .decimalComma = true, .undirected = true};
    if (bytes.size() % 8 == 1)
        return {.timeUnit = "min", .dayFirst = true, .horizon = 20};
    if (bytes.size() % 8 == 3)
        return {.chip = "rk3399"};
    if (bytes.size() % 8 == 2)
        return {.columns = {{"release", "2"}, {"deadline", bytes.size() % 3 == 0 ? "" : "3"}}};
    return {};
}

void requireSound(const Reading& reading) {
    std::ranges::for_each(reading.notes, requireReadable);
    for (const Fault& fault : reading.faults)
        requireReadable(fault.text());
    require(!reading.isRefused || !reading.faults.empty(), "a refusal has a cause");
    // Periodic tasks make many jobs of a few bytes, and saving them all would take most of the time.
    constexpr std::size_t mostSavedJobs = 1000;
    if (reading.isRefused || reading.instance.jobs.size() > mostSavedJobs)
        return;
    const std::string text = instanceText(reading.instance);
    require(QByteArrayView(text).isValidUtf8(), "a saved instance is valid UTF-8");
    const Reading again = readInstance(text);
    require(again.faults.size() == reading.faults.size(), "saving keeps the faults");
    require(again.instance == reading.instance, "an instance reads back exactly");
    if (!reading.faults.empty())
        return;
    const bool drawsDemands = reading.applied.demands.has_value();
    const bool isJobs = reading.format != Format::Rubato && reading.instance.kind == Kind::Jobs;
    require(!(drawsDemands || isJobs) || reading.applied.chip || findImpossible(reading.instance).empty(),
            "an import makes up nothing impossible");
    if (reading.format == Format::Table && isJobs && !reading.instance.horizon && !reading.chip)
        requireTableReadsBack(reading.instance);
}

/// Each format is also forced on the bytes, as --format does.
template <Format... formats>
bool readInstanceAs(std::string_view bytes) {
    ImportOptions options = optionsFor(bytes);
    const Reading reading = previewInstance(bytes, options);
    if (((reading.format != formats) && ...))
        return false;
    requireSound(reading);
    for (const Format format : {formats...}) {
        options.format = formatKeys[static_cast<std::size_t>(format)];
        if (format != reading.format)
            requireSound(previewInstance(bytes, options));
    }
    return true;
}

/// A checksum would stop every mutation of a real archive, so here its parts stand between form feeds, each
/// under a line with its name.
template <auto readSheets>
bool readParts(std::string_view bytes) {
    if (!QByteArrayView(bytes).isValidUtf8())
        return false;
    const WorkbookParts parts = [&](const std::string& name) {
        const std::size_t start = bytes.find('\f' + name + '\n');
        const std::string_view rest =
            start == std::string_view::npos ? "" : bytes.substr(start + name.size() + 2);
        return std::string(rest.substr(0, rest.find('\f')));
    };
    const std::optional<std::vector<Sheet>> sheets = unlessRefused([&] { return readSheets(parts); });
    for (const Sheet& sheet : sheets.value_or(std::vector<Sheet>())) {
        constexpr std::size_t mostReadBytes = 10'000;
        require(QByteArrayView(sheet.text).isValidUtf8(), "a sheet is valid UTF-8");
        if (sheet.text.size() < mostReadBytes)
            requireSound(previewInstance(sheet.text));
    }
    return !sheets || !sheets->empty();
}

bool readArchive(std::string_view bytes) {
    if (!isGzip(bytes) && !isZip(bytes))
        return false;
    requireSound(previewInstance(bytes));
    return true;
}

bool readChips(std::string_view bytes) {
    std::vector<std::string> notes;
    const std::optional<Chip> chip = unlessRefused([&] { return readChip(bytes, optionsFor(bytes), notes); });
    std::ranges::for_each(notes, requireReadable);
    if (!chip)
        return false;
    Reading reading{.format = Format::Rubato};
    putChip(reading.instance, *chip);
    require(validate(reading.instance).empty(), "a chip is valid");
    double fastest = 0;
    for (const Processor& processor : chip->processors)
        for (const Level& level : processor.levels)
            fastest = std::max(fastest, level.speed);
    require(fastest == 1, "a chip's fastest level is 1");
    requireSound(reading);
    return true;
}

bool readLessons(std::string_view bytes) {
    const std::optional<ui::Lesson> lesson = unlessRefused([&] { return ui::readLesson(bytes, "/nowhere"); });
    if (lesson) {
        require(lesson->instance && validate(*lesson->instance).empty(), "a lesson has a valid instance");
        for (const ui::Wording& wording :
             {lesson->title, lesson->text, lesson->task, lesson->hint, lesson->success})
            require(!ui::asMarkup(ui::withNumbers(wording.in("de"), {})).contains("<img"),
                    "a lesson's words stay words");
    }
    return bytes.find("rubato-lesson") != std::string_view::npos;
}

/// The ids are those of tests/frozen.
bool readSolutions(std::string_view bytes) {
    for (const Kind kind : {Kind::Jobs, Kind::JobShop, Kind::Network}) {
        const Instance instance{.kind = kind,
                                .processors = {{"fast"}, {"slow"}, {"mill"}, {"oven"}},
                                .jobs = {{"scan"}, {"print"}, {"loaf"}},
                                .edges = {{"wide"}, {"thin"}},
                                .demands = {{"mail"}, {"local"}}};
        if (const auto solution = unlessRefused([&] { return readSolution(bytes, instance); })) {
            const std::string text = solutionText(instance, *solution);
            require(solutionText(instance, readSolution(text, instance)) == text,
                    "a solution reads back exactly");
        }
    }
    return true;
}

/// Also the bytes that no reader wants: decoding and detection.
bool readAnything(std::string_view bytes) {
    requireSound(previewInstance(bytes));
    requireSound(
        previewInstance(bytes, {.format = std::string(formatKeys[bytes.size() % formatKeys.size()])}));
    return true;
}

constexpr Target allTargets[] = {
    {"instance", readInstanceAs<Format::Rubato>},
    {"solution", readSolutions},
    {"table", readInstanceAs<Format::Table>},
    {"swf", readInstanceAs<Format::Swf>},
    {"shop", readInstanceAs<Format::OrLibrary, Format::Taillard, Format::FlowShop>},
    {"job_shop_lib", readInstanceAs<Format::JobShopLib>},
    {"gml", readInstanceAs<Format::Gml>},
    {"graphml", readInstanceAs<Format::GraphMl>},
    {"sndlib", readInstanceAs<Format::SndlibNative>},
    {"sndlib_xml", readInstanceAs<Format::SndlibXml>},
    {"node_link", readInstanceAs<Format::NodeLink>},
    {"xlsx", readParts<readXlsx>},
    {"ods", readParts<readOds>},
    {"archive", readArchive},
    {"chip", readChips},
    {"lesson", readLessons},
    {"anything", readAnything},
};

} // namespace

std::span<const Target> targets() {
    return allTargets;
}

} // namespace rubato::fuzz
