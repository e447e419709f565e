#include "tests/fuzz/targets.h"

#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/model/validation.h"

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
    require(instance.processors.size() > 1 || std::ranges::equal(instance.jobs, again.jobs),
            "numbers read back from CSV");
}

template <Format... formats>
bool readInstanceAs(std::string_view bytes) {
    const std::optional<Format> format = detectFormat(bytes);
    if (((format != formats) && ...))
        return false;
    // The length picks the options, so that they vary too.
    const ImportOptions options =
        bytes.size() % 4 == 0 ? ImportOptions{.first = 2, .unit = 0.5, .instance = 2, .decimalComma = true}
                              : ImportOptions{};
    const std::optional<Reading> reading = unlessRefused([&] { return readInstance(bytes, options); });
    if (!reading)
        return true;
    std::ranges::for_each(reading->notes, requireReadable);
    const std::string text = instanceText(reading->instance);
    require(QByteArrayView(text).isValidUtf8(), "a saved instance is valid UTF-8");
    const Reading again = readInstance(text);
    require(again.faults.size() == reading->faults.size(), "saving keeps the faults");
    require(again.instance == reading->instance, "an instance reads back exactly");
    if (reading->faults.empty())
        require(findImpossible(reading->instance).empty() || format == Format::Rubato ||
                    format == Format::SndlibNative || format == Format::SndlibXml,
                "an import makes up nothing impossible");
    if (reading->faults.empty() && format == Format::Table)
        requireTableReadsBack(reading->instance);
    return true;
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
    unlessRefused([&] { return readInstance(bytes); });
    return true;
}

constexpr Target allTargets[] = {
    {"instance", readInstanceAs<Format::Rubato>},
    {"solution", readSolutions},
    {"table", readInstanceAs<Format::Table>},
    {"swf", readInstanceAs<Format::Swf>},
    {"shop", readInstanceAs<Format::OrLibrary, Format::Taillard>},
    {"gml", readInstanceAs<Format::Gml>},
    {"graphml", readInstanceAs<Format::GraphMl>},
    {"sndlib", readInstanceAs<Format::SndlibNative>},
    {"sndlib_xml", readInstanceAs<Format::SndlibXml>},
    {"anything", readAnything},
};

} // namespace

std::span<const Target> targets() {
    return allTargets;
}

} // namespace rubato::fuzz
