#include "app/loading.h"

#include "app/console.h"
#include "engine/base/text.h"
#include "engine/formats/chips.h"
#include "engine/formats/files/import_options.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/numbers.h"

#include <algorithm>

namespace rubato::app {

OptionGroup importOptionGroup() {
    return {
        Text::tr("Import options"),
        {{"format", "NAME", Text::tr("One of %1 (told from the content).", listed(formatKeys))},
         {"alpha", "A",
          Text::tr("Exponent of every processor or edge, from 1 to 10 (3, or the file's own).")},
         {"processors", "N", Text::tr("Equal processors for a log (4) or a table (1).")},
         {"chip", "NAME|FILE",
          Text::tr("Replace the processors by one of %1, or by a table with the columns core, count, speed "
                   "or frequency, and power.",
                   builtInChipNames())},
         {"column", "ROLE=NAME",
          Text::tr("Table: which column holds what; give it once for each role. NAME may be a number, or "
                   "empty for none. The roles are %1.",
                   listed(roleKeys))},
         {"sheet", "NAME",
          Text::tr("Workbook: which sheet, also by number (the first with a usable header).")},
         {"time-unit", "UNIT",
          Text::tr("Table: convert times to one of %1 (the first that the table names).",
                   listed(TimeUnit::keys))},
         {"dates", "ORDER", Text::tr("Table: day-first or month-first, to settle dates such as 03/04/2025.")},
         {"decimal", "MARK", Text::tr("Table: point or comma, to settle numbers such as 1,234.")},
         {"horizon", "T", Text::tr("Periodic tasks: keep the jobs released before T (one hyperperiod).")},
         {"slack", "S", Text::tr("Log: a job's window is S times its run time (2).")},
         {"first", "N", Text::tr("Log: keep only the first N usable records.")},
         {"deadline", "D", Text::tr("Job shop: every job's deadline (the makespan of a greedy schedule).")},
         {"instance", "N", Text::tr("Job shop: which of the file's instances (1).")},
         {"demands", "N", Text::tr("Network without demands: draw N connected pairs of nodes (20).")},
         {"unit", "U", Text::tr("Network with demands: one of value v counts ceil(v / U) times (once).")},
         {"undirected", "", Text::tr("Network: let every edge carry traffic both ways.")},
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
                          .instance = arguments.whole("instance", 1),
                          .format = arguments.text("format"),
                          .sheet = arguments.text("sheet"),
                          .timeUnit = arguments.text("time-unit"),
                          .horizon = arguments.real("horizon"),
                          .chip = arguments.text("chip")};
    for (const auto& [name, value] : {std::pair{"--unit", options.unit}, {"--horizon", options.horizon}})
        if (value && *value <= 0)
            badUsage(Text::tr("%1 must be above 0, not %2", name, *value));
    for (const std::string& choice : arguments.all("column")) {
        const std::size_t equals = choice.find('=');
        if (equals == std::string::npos)
            badUsage(
                Text::tr("--column needs a role and a column, such as work=Burst, not %1", inQuotes(choice)));
        options.columns.emplace_back(choice.substr(0, equals), decodeName(choice.substr(equals + 1)));
    }
    if (arguments.has("undirected"))
        options.undirected = true;
    constexpr std::string_view orders[] = {"month-first", "day-first"};
    if (const std::optional<std::size_t> order = arguments.choice("dates", orders))
        options.dayFirst = orders[*order] == "day-first";
    constexpr std::string_view marks[] = {"point", "comma"};
    if (const std::optional<std::size_t> mark = arguments.choice("decimal", marks))
        options.decimalComma = marks[*mark] == "comma";
    requireInRange(options);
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

Solution loadSolutionWithNotes(const std::string& path, const Instance& instance,
                               const Arguments& arguments) {
    Solution solution = loadSolution(path, instance, arguments.named<Variant>("variant"));
    std::ranges::for_each(solution.notes, printNote);
    return solution;
}

} // namespace rubato::app
