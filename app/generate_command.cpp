#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/output.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "ui/document/starters.h"

namespace rubato::app {
namespace {

Instance generatedFrom(const Arguments& arguments) {
    const bool namesNetwork = arguments.has("nodes") || arguments.has("demands");
    const Kind kind = arguments.get<Kind>("kind").value_or(namesNetwork ? Kind::Network : Kind::Jobs);
    const bool isNetwork = kind == Kind::Network;
    for (const char* name : isNetwork ? std::array{"jobs", "processors"} : std::array{"demands", "nodes"})
        if (arguments.has(name))
            badUsage(Text::tr("--%1 does not apply to an instance of kind %2", name, nameOf(kind)));

    const ui::UsualSize usual = ui::usualSize(kind);
    const auto size = [&](const char* name, int least, int otherwise) {
        const int value = arguments.get<int>(name).value_or(otherwise);
        if (const std::string cause = FieldInfo{name}.within(least).whyNot(value); !cause.empty())
            badUsage(cause);
        return value;
    };
    const int items = size(isNetwork ? "demands" : "jobs", 1, usual.items);
    const int resources = size(isNetwork ? "nodes" : "processors", usual.fewestResources, usual.resources);
    requireWithinLimit(isNetwork ? Counted::Demands : Counted::Jobs, items);
    requireWithinLimit(isNetwork ? Counted::Nodes : Counted::Processors, resources);
    if (kind == Kind::JobShop)
        requireWithinLimit(Counted::Operations, std::int64_t{items} * resources);
    Instance instance =
        ui::generatedInstance(kind, items, resources, arguments.get<std::uint64_t>("seed").value_or(1));
    requireWithinLimit(Counted::Edges, std::ssize(instance.edges));
    return instance;
}

int runGenerate(const Arguments& arguments) {
    const Instance instance = generatedFrom(arguments);
    const std::string output =
        arguments.has("output") ? outputPath(arguments, Content::Instance) : "/dev/stdout";
    saveInstance(output, instance);
    if (output != "/dev/stdout")
        print(Text::tr("Wrote %1: %2", printable(output), describe(instance)) + '\n');
    return 0;
}

} // namespace

Command generateCommand() {
    return {.name = "generate",
            .summary = Text::tr("Make a random instance, the same as in the window."),
            .options = {{Text::tr("Options"),
                         {{"kind", "KIND", Text::tr("jobs (default), jobshop or network.")},
                          {"seed", "N", Text::tr("Another seed gives another instance (1).")},
                          {"output", "FILE", Text::tr("The instance file to write (standard output).")}}},
                        {Text::tr("Sizes"),
                         {{"jobs", "N", Text::tr("Jobs (8), or those of a job shop (4).")},
                          {"processors", "N", Text::tr("Processors (3).")},
                          {"nodes", "N", Text::tr("Nodes of a network (12).")},
                          {"demands", "N", Text::tr("Demands of a network (8).")}}}},
            .fewestFiles = 0,
            .mostFiles = 0,
            .run = runGenerate};
}

} // namespace rubato::app
