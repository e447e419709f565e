#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/output.h"
#include "app/solving.h"
#include "app/sweep/sweep_table.h"
#include "app/sweep/sweep_values.h"
#include "engine/base/text.h"
#include "engine/formats/reading.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"

#include <algorithm>
#include <limits>

namespace rubato::app {
namespace {

struct SweptFile {
    std::string path;
    Instance instance;
    std::vector<double> values;
    std::optional<Error> error; ///< Why it cannot be swept at all. It has no values then.
    std::string chip;           ///< In a sweep over chips, which takes each file once for each.
};

/// One run of the command. Every file is read first, so that a bad last one shows before an hour of solving.
class Batch {
public:
    Batch(const Arguments& arguments, Swept swept)
        : arguments_(arguments), swept_(swept),
          values_(swept == Swept::Chip ? std::vector{0.0} : sweepValues(swept, arguments.required("values"))),
          flags_(solveFlagsFrom(arguments)), keepsGoing_(arguments.has("keep-going")),
          table_(arguments.has("output") ? outputPath(arguments, Content::Sweep) : "/dev/stdout", swept,
                 arguments.files, keepsGoing_) {}

    int run() {
        const ImportOptions options = importOptionsFrom(arguments_); // Bad usage is no fault of a file.
        if (swept_ != Swept::Seed && swept_ != Swept::Chip && arguments_.has(std::string(nameOf(swept_))))
            printNote(Text::tr("--%1 is ignored: --values takes its place.", nameOf(swept_)));
        std::vector<SweptFile> files;
        for (const std::string& path : arguments_.files) {
            std::set<std::string> told;
            for (const ImportOptions& each : importsOf(path, options)) {
                files.push_back(load(path, each, told));
                total_ += std::max<std::size_t>(1, files.back().values.size());
            }
        }

        const Interruption interruption;
        const std::stop_token stop = interruption.token();
        for (const SweptFile& file : files) {
            if (file.error && !stop.stop_requested())
                fail(file, std::nullopt, *file.error);
            for (const double value : file.values)
                if (!stop.stop_requested())
                    solveRow(file, value, stop);
        }
        return exitCode_;
    }

private:
    SolveOptions optionsAt(const Instance& instance, double value) const {
        StoredOptions flags = flags_;
        // What a stored epsilon means, and which options apply, depends on these two.
        if (swept_ == Swept::Variant)
            flags.variant = static_cast<Variant>(value);
        if (swept_ == Swept::Method)
            flags.method = static_cast<Method>(value);
        return solveOptionsFor(instance, flags);
    }

    std::string whyNotAt(const Instance& instance, double value) const {
        return whyNot(instance, optionsAt(instance, value), swept_, value);
    }

    std::vector<double> allThatApply(const Instance& instance) const {
        std::vector<double> values;
        // A method that makes no plans would put a timetable among them.
        const auto variantAt = [&](int position) {
            return variantOf(instance, optionsAt(instance, position));
        };
        for (int position = 0; position < std::ssize(valueNames(swept_)); ++position)
            if (whyNotAt(instance, position).empty() &&
                (swept_ != Swept::Method || variantAt(position) == variantAt(0)))
                values.push_back(position);
        if (values.empty()) // The usual one tells best what is wrong.
            throw Error(Failure::BadInput,
                        whyNotAt(instance,
                                 swept_ == Swept::Variant ? static_cast<int>(defaultVariant(instance)) : 0));
        return values;
    }

    /// Throws Error for what can be known without solving.
    std::vector<double> valuesFor(const Instance& instance) const {
        if (const std::string reason = whyNot(instance, swept_); !reason.empty())
            throw Error(Failure::BadInput, reason);
        std::vector<double> values = values_.empty() ? allThatApply(instance) : values_;
        for (const double value : values)
            if (const std::string reason = whyNotAt(instance, value); !reason.empty() && !keepsGoing_)
                throw Error(Failure::BadInput, reason);
        refuseFaults(validateForSolving(instance));
        if (swept_ != Swept::Slack) // Other deadlines may be possible.
            refuseFaults(findImpossible(instance), Failure::Infeasible);
        return values;
    }

    /// All chips must do the same work: that of the file's own chip, or else of the first that is named.
    std::vector<ImportOptions> importsOf(const std::string& path, ImportOptions options) const {
        if (swept_ != Swept::Chip)
            return {options};
        if (path == "-")
            badUsage(Text::tr(
                "a sweep over chips reads its file once for each, so it cannot take standard input"));
        const std::vector<std::string> chips = sweptChips(arguments_.required("values"));
        if (!options.measuredOn && !hasOwnChip(path))
            options.measuredOn = options.chip.value_or(chips.front());
        return listOf(chips, [&](const std::string& chip) {
            options.chip = chip;
            return options;
        });
    }

    static bool hasOwnChip(const std::string& path) {
        try {
            const std::string bytes = readFile(path);
            return !isImport(bytes) && chipOf(previewInstance(bytes).instance);
        } catch (const Error&) {
            return false; // Loading it will say why.
        }
    }

    SweptFile load(const std::string& path, const ImportOptions& options, std::set<std::string>& told) const {
        SweptFile file{.path = path, .chip = swept_ == Swept::Chip ? printable(*options.chip) : ""};
        try {
            file.instance = loadWithNotes(path, arguments_, options, told);
            try {
                file.values = valuesFor(file.instance);
            } catch (const Error& error) {
                throw inFile(path, error);
            }
        } catch (const Error& error) {
            if (!keepsGoing_)
                throw;
            return {.path = path, .error = error, .chip = file.chip};
        }
        if (const std::string note = noteOn(file.instance, swept_); !note.empty())
            printNote(arguments_.files.size() > 1 ? printable(path) + ": " + note : note);
        for (const double value :
             std::span(file.values).first(valueNames(swept_).empty() ? 1 : file.values.size()))
            checkOptionsApply(arguments_, file.instance, optionsAt(file.instance, value));
        return file;
    }

    std::string textOf(const SweptFile& file, std::optional<double> value) const {
        return value && file.chip.empty() ? valueText(swept_, *value) : file.chip;
    }

    /// Such as "jobs.csv, alpha 2".
    std::string titleOf(const SweptFile& file, std::optional<double> value) const {
        const std::string text = textOf(file, value);
        return printable(file.path) + (text.empty() ? "" : ", " + std::string(nameOf(swept_)) + ' ' + text);
    }

    void solveRow(const SweptFile& file, double value, const std::stop_token& stop) {
        SweepRow row;
        try {
            row = solveAt(file.instance, optionsAt(file.instance, value), swept_, value, stop);
        } catch (const Error& error) {
            // That the processors are too slow or too few shows only now, and must not cost the other rows.
            if (error.failure() == Failure::BadInput && !keepsGoing_)
                throw inFile(titleOf(file, value), error);
            return fail(file, value, inFile(titleOf(file, value), error));
        }
        table_.add(file.path, textOf(file, value), row);
        const EnergyUnit unit = EnergyUnit::of(file.instance.units, row.energy);
        printProgress(Text::tr("%1 of %2: %3: %4, lower bound %5", ++done_, total_, titleOf(file, value),
                               energyInWords(file.instance, row.variant, row.energy),
                               roundedBound(row.lowerBound, unit)));
        std::ranges::for_each(row.notes, printNote);
    }

    void fail(const SweptFile& file, std::optional<double> value, const Error& error) {
        table_.add(file.path, textOf(file, value), error);
        printProgress(Text::tr("%1 of %2: %3: failed", ++done_, total_, titleOf(file, value)));
        printFaults(error);
        exitCode_ = std::max(exitCode_, static_cast<int>(error.failure()));
    }

    const Arguments& arguments_;
    Swept swept_;
    std::vector<double> values_;
    StoredOptions flags_;
    bool keepsGoing_;
    SweepTable table_;
    std::size_t done_ = 0;
    std::size_t total_ = 0;
    int exitCode_ = 0;
};

int runSweep(const Arguments& arguments) {
    arguments.required("over");
    return Batch(arguments, *arguments.get<Swept>("over")).run();
}

} // namespace

Command sweepCommand() {
    return {
        .name = "sweep",
        .summary = Text::tr("Solve each file once for each value, and write a table."),
        .options = {{Text::tr("Options"),
                     {{"over", "WHAT",
                       Text::tr("alpha (of every processor or edge), epsilon, seed, method, variant, chip, "
                                "processors (how many) or slack (a job's window over its work).")},
                      {"values", "LIST",
                       Text::tr("Numbers and ranges with commas between them, such as 1..4,8 or 1..3:0.5; "
                                "names of methods, variants or chips, or all.")},
                      {"keep-going", "", Text::tr("Give what fails a row with its cause, and go on.")},
                      {"output", "TABLE", Text::tr("The CSV file to write, row by row (standard output).")}}},
                    solveOptionGroup(),
                    importOptionGroup()},
        .mostFiles = std::numeric_limits<int>::max(),
        .run = runSweep};
}

} // namespace rubato::app
