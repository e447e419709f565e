#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "engine/base/text.h"
#include "engine/formats/json/instance_json.h"

namespace rubato::app {
namespace {

int runConvert(const Arguments& arguments) {
    const std::string& input = arguments.files().front();
    // Rewriting a .rubato file in place loses nothing, unlike overwriting the source of an import.
    const bool inPlace = arguments.required("output") == input && input.ends_with(".rubato");
    const Instance instance = loadWithNotes(input, arguments);
    const std::string output = inPlace ? input : outputPath(arguments, "JSON");
    saveInstance(output, instance);
    if (const std::string note = noteOnSaving(instance); !note.empty())
        printNote(note);
    if (output != "/dev/stdout")
        print(Text::tr("Wrote %1: %2", printable(output), describe(instance)) + '\n');
    return 0;
}

} // namespace

Command convertCommand() {
    return {.name = "convert",
            .usage = "FILE [import options] --output FILE.rubato",
            .summary = Text::tr("Turn a workload, table, job shop or network into an instance file."),
            .options = {{Text::tr("Options"), {{"output", "FILE", Text::tr("The instance file to write.")}}},
                        importOptionGroup()},
            .run = runConvert};
}

} // namespace rubato::app
