#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/output.h"
#include "engine/base/text.h"
#include "engine/formats/reading.h"
#include "engine/formats/text/disk.h"

namespace rubato::app {
namespace {

/// That loses nothing, unlike overwriting the source of an import, or processors that an option replaces.
bool isRewrittenAsItIs(const Arguments& arguments, const Instance& instance) {
    const std::string& input = arguments.files.front();
    if (arguments.required("output") != input || !input.ends_with(".rubato"))
        return false;
    const Reading stored = previewInstance(readFile(input));
    return stored.format == Format::Rubato && stored.instance == instance;
}

int runConvert(const Arguments& arguments) {
    arguments.required("output");
    const std::string& input = arguments.files.front();
    const Instance instance = loadWithNotes(input, arguments);
    const std::string output =
        isRewrittenAsItIs(arguments, instance) ? input : outputPath(arguments, Content::Instance);
    saveInstance(output, instance);
    if (output != "/dev/stdout")
        print(Text::tr("Wrote %1: %2", printable(output), describe(instance)) + '\n');
    return 0;
}

} // namespace

Command convertCommand() {
    return {.name = "convert",
            .summary = Text::tr("Turn a workload, table, job shop or network into an instance file."),
            .options = {{Text::tr("Options"), {{"output", "FILE", Text::tr("The instance file to write.")}}},
                        importOptionGroup()},
            .run = runConvert};
}

} // namespace rubato::app
