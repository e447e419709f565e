#include "app/loading.h"

#include "app/console.h"
#include "engine/base/text.h"
#include "engine/formats/text/disk.h"
#include "engine/formats/text/numbers.h"

#include <filesystem>

namespace rubato::app {

OptionGroup importOptionGroup() {
    return {
        Text::tr("Import options"),
        {{"alpha", "A", Text::tr("Exponent of every processor or edge, from 1 to 10 (3).")},
         {"processors", "N", Text::tr("Equal processors for a workload (4) or a table (1).")},
         {"slack", "S", Text::tr("Workload: a job's window is S times its run time (2).")},
         {"first", "N", Text::tr("Workload: keep only the first N usable records.")},
         {"deadline", "D", Text::tr("Job shop: every job's deadline (the makespan of a greedy schedule).")},
         {"instance", "N", Text::tr("Job shop: which of the file's instances (1).")},
         {"demands", "N", Text::tr("GML and GraphML: draw N connected pairs of nodes (20).")},
         {"unit", "U", Text::tr("SNDlib: a demand of value v counts ceil(v / U) times (once).")},
         {"decimal", "MARK", Text::tr("Table: point or comma, to settle numbers such as 1,234.")},
         {"seed", "N", Text::tr("Seed of all random draws, in importing and in solving (1).")}}};
}

std::uint64_t seedFrom(const Arguments& arguments) {
    const std::string digits = arguments.text("seed").value_or("1");
    const std::optional<std::uint64_t> seed = toSeed(digits);
    if (!seed)
        badUsage(Text::tr("--seed needs a whole number from 0 to 2^64 - 1, not %1", inQuotes(digits)));
    return *seed;
}

ImportOptions importOptionsFrom(const Arguments& arguments) {
    ImportOptions options{.alpha = arguments.real("alpha"),
                          .processors = arguments.whole("processors", 1),
                          .slack = arguments.real("slack"),
                          .first = arguments.whole("first", 1),
                          .deadline = arguments.real("deadline"),
                          .demands = arguments.whole("demands", 0),
                          .unit = arguments.real("unit"),
                          .seed = seedFrom(arguments),
                          .instance = arguments.whole("instance", 1)};
    if (options.unit && *options.unit <= 0)
        badUsage(Text::tr("%1 must be above 0, not %2", "--unit", *options.unit));
    constexpr std::string_view marks[] = {"point", "comma"};
    if (const std::optional<std::size_t> mark = arguments.choice("decimal", marks))
        options.decimalComma = marks[*mark] == "comma";
    return options;
}

Instance loadWithNotes(const std::string& path, const Arguments& arguments) {
    std::vector<std::string> notes;
    const auto printNotes = [&] {
        for (const std::string& note : notes)
            printNote(arguments.files().size() > 1 ? printable(path) + ": " + note : note);
    };
    try {
        Instance instance = loadInstance(path, importOptionsFrom(arguments), &notes);
        printNotes();
        return instance;
    } catch (const Error&) {
        printNotes(); // A misspelt key may be what explains the fault.
        throw;
    }
}

std::string describe(const Instance& instance) {
    std::string size;
    if (instance.kind == Kind::Network) {
        std::int64_t demands = 0;
        for (const Demand& demand : instance.demands)
            demands += demand.count;
        size = Text::tr("nodes: %1, edges: %2, demands: %3", instance.nodes.size(), instance.edges.size(),
                        demands);
    } else if (instance.kind == Kind::JobShop) {
        std::size_t operations = 0;
        for (const Job& job : instance.jobs)
            operations += job.operations.size();
        size = Text::tr("jobs: %1, operations: %2, processors: %3", instance.jobs.size(), operations,
                        instance.processors.size());
    } else {
        size = Text::tr("jobs: %1, processors: %2", instance.jobs.size(), instance.processors.size());
    }
    return instance.name.empty() ? size : printable(instance.name) + " (" + size + ')';
}

std::string outputPath(const Arguments& arguments) {
    std::string path = arguments.required("output");
    if (path == "-")
        return "/dev/stdout";
    for (const std::string& input : arguments.files())
        if (std::error_code ignored; std::filesystem::equivalent(input, path, ignored))
            badUsage(Text::tr("--output would overwrite the input %1", printable(input)));
    requireWritable(path);
    return path;
}

} // namespace rubato::app
