#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/output.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "ui/document/starters.h"

namespace rubato::app {
namespace {

int sizeFrom(const Arguments& arguments, const char* name, int least, int otherwise) {
    const int value = arguments.get<int>(name).value_or(otherwise);
    if (const std::string cause = FieldInfo{name}.within(least).whyNot(value); !cause.empty())
        badUsage(cause);
    return value;
}

Instance tasksFrom(const Arguments& arguments) {
    const int count = sizeFrom(arguments, "jobs", 1, 12);
    requireWithinLimit(Counted::Jobs, count);
    const double percent = arguments.get<double>("load").value_or(50);
    if (percent <= 0 || percent > 100)
        badUsage(Text::tr("--load is a percentage of the chip, above 0 and at most 100, not %1", percent));
    std::vector<std::string> notes;
    const Chip chip = loadChip(arguments.get("chip").value_or("rk3399"), {}, notes);
    std::ranges::for_each(notes, printNote);
    return ui::generatedTasks(chip, count, percent, arguments.get<std::uint64_t>("seed").value_or(1));
}

Instance generatedFrom(const Arguments& arguments) {
    // Those of Kind, and then the tasks; with the options that each takes.
    constexpr std::string_view kinds[] = {"jobs", "jobshop", "network", "tasks"};
    constexpr std::string_view sizes[] = {" jobs processors ", " jobs processors ", " nodes demands ",
                                          " jobs chip load "};
    const int chosen = arguments.choice("kind", kinds)
                           .value_or(arguments.has("nodes") || arguments.has("demands") ? 2
                                     : arguments.has("chip") || arguments.has("load")   ? 3
                                                                                        : 0);
    for (const char* name : {"jobs", "processors", "demands", "nodes", "chip", "load"})
        if (arguments.has(name) && !isAmong(name, sizes[chosen]))
            badUsage(Text::tr("--%1 does not apply to an instance of kind %2", name, kinds[chosen]));
    if (kinds[chosen] == "tasks")
        return tasksFrom(arguments);

    const auto kind = static_cast<Kind>(chosen);
    const bool isNetwork = kind == Kind::Network;
    const ui::UsualSize usual = ui::usualSize(kind);
    const int items = sizeFrom(arguments, isNetwork ? "demands" : "jobs", 1, usual.items);
    const int resources =
        sizeFrom(arguments, isNetwork ? "nodes" : "processors", usual.fewestResources, usual.resources);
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
                         {{"kind", "KIND",
                           Text::tr("jobs (default), jobshop, network, or periodic tasks on a chip: tasks.")},
                          {"seed", "N", Text::tr("Another seed gives another instance (1).")},
                          {"output", "FILE", Text::tr("The instance file to write (standard output).")}}},
                        {Text::tr("Sizes"),
                         {{"jobs", "N", Text::tr("Jobs (8), those of a job shop (4), or tasks (12).")},
                          {"processors", "N", Text::tr("Processors (3).")},
                          {"nodes", "N", Text::tr("Nodes of a network (12).")},
                          {"demands", "N", Text::tr("Demands of a network (8).")}}},
                        {Text::tr("Tasks"),
                         {{"chip", "NAME",
                           Text::tr("A built-in chip, or a file with a table of levels (rk3399).")},
                          {"load", "PERCENT",
                           Text::tr("How much they use of all cores at their top levels (50).")}}}},
            .fewestFiles = 0,
            .mostFiles = 0,
            .run = runGenerate};
}

} // namespace rubato::app
