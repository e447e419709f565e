#include "app/output.h"

#include "engine/base/text.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"
#include "ui/teaching/lessons/lesson.h"

#include <filesystem>
#include <fstream>

namespace rubato::app {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view otherFormats =
    " .csv .tsv .xlsx .ods .gz .swf .gml .graphml .xml .png .svg .pdf .gif .html .rubato-lesson ";

/// A list for isAmong(). Empty where the name chooses the format.
std::string_view extensionsOf(Content content) {
    return content == Content::Instance   ? " .rubato .json "
           : content == Content::Solution ? " .json "
           : content == Content::Sweep    ? " .csv "
                                          : "";
}

std::string openingOf(const std::string& path) {
    std::string opening(detectionBytes, '\0');
    std::ifstream file(path, std::ios::binary);
    opening.resize(file.read(opening.data(), std::ssize(opening)).gcount());
    return opening;
}

/// What would be lost with this file, in words. Empty if it holds an earlier output, or may well be meant to.
std::string lossOf(const std::string& path, Content content, bool isNamedSo) {
    std::error_code noFile;
    const std::uintmax_t size = fs::file_size(path, noFile);
    if (noFile || size == 0)
        return {};
    const std::string opening = openingOf(path);
    if (namesFormat(opening, ui::lessonFormat))
        return Text::tr("a lesson");
    if (namesFormat(opening, instanceFormat))
        return content == Content::Instance ? "" : Text::tr("an instance");
    if (namesFormat(opening, solutionFormat))
        return content == Content::Solution ? "" : Text::tr("a solution");
    if (content == Content::ProblemTable ||
        (content == Content::Sweep && trimmed(opening).starts_with("file,")))
        return {};
    if (size <= limits::fileBytes && isNamedSo && !previewInstance(readFile(path)).isRefused)
        return Text::tr("an instance");
    return isNamedSo ? "" : Text::tr("something else");
}

} // namespace

std::string outputPath(const Arguments& arguments, Content content) {
    std::string path = arguments.required("output");
    if (path == "-" || path == "/dev/stdout")
        return "/dev/stdout";
    std::vector<std::string> inputs = arguments.files;
    for (const char* option : {"chip", "measured-on", "solution"})
        std::ranges::copy(arguments.all(option), std::back_inserter(inputs));
    for (const std::string& input : inputs)
        if (std::error_code ignored; fs::equivalent(input == "-" ? "/dev/stdin" : input, path, ignored))
            badUsage(Text::tr("--output would overwrite the input %1", printable(input)));
    requireWritable(path);

    const std::string extension = lowerCase(fs::path(path).extension().string());
    const std::string_view own = extensionsOf(content);
    const bool isNamedSo = own.empty() || extension.empty() || isAmong(extension, own);
    if (!isNamedSo && isAmong(extension, otherFormats))
        badUsage(Text::tr(
            "%1 would hold %2, whatever its name says; rubato export writes figures and their tables",
            printable(path), content == Content::Sweep ? "CSV" : "JSON"));
    if (const std::string loss = lossOf(path, content, isNamedSo); !loss.empty())
        badUsage(
            Text::tr("--output would overwrite %1, which holds %2; choose another name, or remove it first",
                     printable(path), loss));
    return path;
}

} // namespace rubato::app
