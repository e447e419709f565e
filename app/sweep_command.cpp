#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/solving.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/disk.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/overload.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "engine/study/sweep.h"

#include <algorithm>
#include <limits>

namespace rubato::app {
namespace {

std::vector<double> valuesFrom(const Arguments& arguments) {
    const std::string list = arguments.required("values");
    std::vector<double> values;
    for (std::size_t start = 0; start <= list.size();) {
        const std::size_t end = std::min(list.find(',', start), list.size());
        const std::optional<double> value =
            toReal(trimmed(std::string_view(list).substr(start, end - start)));
        if (!value)
            badUsage(Text::tr("--values needs numbers with commas between them, such as 1.5,2,3, not %1",
                              inQuotes(list)));
        values.push_back(*value);
        start = end + 1;
    }
    return values;
}

/// Finds a bad last file before the first has been solved for an hour.
Instance loadSolvable(const std::string& path, const Arguments& arguments, const StoredOptions& flags,
                      Swept swept) {
    Instance instance = loadWithNotes(path, arguments);
    const SolveOptions options = solveOptionsFor(instance, flags);
    const Variant variant = options.variant.value_or(defaultVariant(instance.kind));
    for (const std::string& reason : {whyNot(instance, variant, options.method), whyNot(instance, swept)})
        if (!reason.empty())
            throw Error(Failure::BadInput, std::vector{Fault{printable(path), reason}});
    if (const std::vector<Fault> faults = findImpossible(instance); !faults.empty())
        throw inFile(path, Error(Failure::Infeasible, faults));
    noteIgnoredOptions(arguments, instance, options);
    return instance;
}

void addRow(CsvWriter& table, std::string_view file, const std::vector<std::string>& cells) {
    table.text(decodeName(file));
    for (const std::string& cell : cells) {
        if (const std::optional<double> number = toReal(cell))
            table.number(number);
        else
            table.text(cell);
    }
    table.endRow();
}

int runSweep(const Arguments& arguments) {
    const std::optional<Swept> swept = arguments.named<Swept>("over");
    if (!swept)
        badUsage(Text::tr("--%1 is missing", "over"));
    const std::vector<double> values = valuesFrom(arguments);
    const StoredOptions flags = solveFlagsFrom(arguments);
    const std::string output = outputPath(arguments, "CSV");
    if (swept != Swept::Seed && arguments.has(std::string(nameOf(*swept))))
        printNote(Text::tr("--%1 is ignored: --values takes its place.", nameOf(*swept)));
    std::vector<Instance> instances;
    for (const std::string& path : arguments.files())
        instances.push_back(loadSolvable(path, arguments, flags, *swept));

    CsvWriter table;
    addRow(table, "file", sweepHeader(*swept));
    bool hasRows = false;
    int exitCode = 0;
    const Interruption interruption;
    for (std::size_t index = 0; index < instances.size() && !interruption.token().stop_requested(); ++index) {
        const std::string& path = arguments.files()[index];
        const Instance& instance = instances[index];
        const auto onRow = [&](const SweepRow& row) {
            const EnergyUnit unit = EnergyUnit::of(instance.units, row.energy);
            printProgress(Text::tr("%1, %2 %3: energy %4, lower bound %5", printable(path), nameOf(*swept),
                                   row.value, rounded(row.energy, unit), rounded(row.lowerBound, unit)));
            std::ranges::for_each(row.notes, printNote);
            addRow(table, path, sweepCells(row));
            hasRows = true;
        };
        try {
            sweep(instance, solveOptionsFor(instance, flags), *swept, values, interruption.token(), onRow);
        } catch (const TooSlow& miss) {
            // Only solving shows this, and it must not cost the rows of the other files.
            printError(inFile(path, miss).what());
            exitCode = std::max(exitCode, static_cast<int>(miss.failure()));
        }
    }
    if (hasRows || exitCode == 0)
        writeFile(output, table.fileBytes());
    return exitCode;
}

} // namespace

Command sweepCommand() {
    return {.name = "sweep",
            .usage = "FILE... [solve options] --over alpha|epsilon|seed --values 1.5,2,3 --output TABLE.csv",
            .summary = Text::tr("Solve each file once for each value, and write a table."),
            .options = {{Text::tr("Options"),
                         {{"over", "WHAT", Text::tr("alpha (of every processor or edge), epsilon or seed.")},
                          {"values", "LIST", Text::tr("Numbers with commas between them.")},
                          {"output", "TABLE", Text::tr("The CSV file to write.")}}},
                        solveOptionGroup(),
                        importOptionGroup()},
            .mostFiles = std::numeric_limits<std::size_t>::max(),
            .run = runSweep};
}

} // namespace rubato::app
