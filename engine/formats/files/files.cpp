#include "engine/formats/files.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"

namespace rubato {
namespace {

/// Runs `read` on the file's bytes, and names the file in any fault.
template <class Read>
auto readFrom(const std::string& path, Read read) {
    const std::string bytes = readFile(path);
    try {
        return read(bytes);
    } catch (const Error& error) {
        throw inFile(path, error);
    }
}

} // namespace

Instance loadInstance(const std::string& path, const ImportOptions& options,
                      std::vector<std::string>* notes) {
    return readFrom(path, [&](std::string_view bytes) {
        Reading reading = previewInstance(bytes, options, path);
        const bool isAssumed = !options.format && reading.format.value_or(Format::Rubato) != Format::Rubato;
        if (isAssumed && !(reading.faults.empty() && reading.notes.empty()))
            reading.notes.insert(reading.notes.begin(), assumedFormat(*reading.format));
        if (notes)
            notes->insert(notes->end(), reading.notes.begin(), reading.notes.end());
        refuseFaults(std::move(reading.faults));
        refuseFaults(std::move(reading.unusedOptions));
        return std::move(reading.instance);
    });
}

Solution loadSolution(const std::string& path, const Instance& instance, std::optional<Variant> variant,
                      const std::optional<std::string>& encoding) {
    return readFrom(path == "-" ? "/dev/stdin" : path, [&](std::string_view bytes) {
        Reading ignored;
        return readSolution(textOf(bytes, {.encoding = encoding}, ignored), instance, variant);
    });
}

void saveInstance(const std::string& path, const Instance& instance) {
    const std::string text = instanceText(instance);
    if (text.size() > limits::fileBytes)
        throw Error(Failure::CannotWrite,
                    Text::tr("cannot write %1: it could not be opened again, since the limit is 64 MB a file",
                             printable(path)));
    writeFile(path, text);
}

void saveSolution(const std::string& path, const Instance& instance, const Solution& solution) {
    writeFileInParts(path, [&](const ByteSink& sink) { writeSolution(instance, solution, sink); });
}

} // namespace rubato
