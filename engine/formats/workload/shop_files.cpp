// Job shops. Both formats start an instance with its numbers of jobs and machines. The OR-Library then has
// a row of (machine, duration) pairs for each job; Taillard has a matrix of times and one of machines.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/table_header.h"
#include "engine/formats/text/field_lines.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/written_number.h"
#include "engine/formats/workload/greedy_makespan.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rubato {
namespace {

/// Jobs, machines, two seeds and two bounds.
constexpr std::size_t taillardHeaderFields = 6;

struct Row {
    std::int64_t line = 0;
    std::vector<double> values;
};

struct Shop {
    std::string name;
    int machines = 0;
    ShopJobs jobs;
};

bool nextUncommented(FieldLines& lines) {
    while (lines.next())
        if (!lines.isComment())
            return true;
    return false;
}

bool isLabel(const FieldLines& lines, std::string_view label) {
    return !lines.startsWithNumber() && lowerCase(lines.line()).find(label) != std::string::npos;
}

/// Takes a copy, since it looks at the line after the header. A lone number is a title or a makespan.
std::optional<Format> formatAtHeader(FieldLines lines) {
    const std::size_t fields = lines.fields().size();
    const auto machines =
        fields >= 2 && fields <= taillardHeaderFields ? toWhole(lines.fields()[1]) : std::nullopt;
    if (!machines)
        return std::nullopt;
    if (!nextUncommented(lines))
        return fields == 2 ? std::optional(Format::OrLibrary) : std::nullopt;
    const bool holdsTimesOnly = std::ssize(lines.fields()) == *machines;
    if (isLabel(lines, "times") || (holdsTimesOnly && (fields == 2 || fields == taillardHeaderFields)))
        return Format::Taillard;
    const bool holdsPairs = std::ssize(lines.fields()) == 2 * *machines && lines.fields().size() != fields;
    return fields == 2 || holdsPairs ? std::optional(Format::OrLibrary) : std::nullopt;
}

/// Under "release,work" two numbers start a table that lacks a column, not a job shop.
bool hasColumnsOfJobs(std::string_view text) {
    const std::optional<TableHeader> header = findTableHeader(text);
    return header && header->separator != ' ' &&
           std::ranges::count_if(numberColumns, [&](Column column) { return header->has(column); }) >= 2;
}

std::optional<Format> firstFormat(std::string_view text) {
    for (FieldLines lines(text.substr(0, detectionBytes)); lines.next();)
        if (lines.fields().size() > 1 && lines.isAllNumbers())
            return formatAtHeader(lines);
    return std::nullopt;
}

class ShopReader {
public:
    explicit ShopReader(std::string_view text) : lines_(text) {}

    std::optional<Shop> next() {
        Shop shop;
        while (lines_.next()) {
            if (lines_.fields().size() > 1 && lines_.isAllNumbers()) {
                read(shop);
                return shop;
            }
            findName(shop);
            skippedLines_ += lines_.isComment() || isLabel(lines_, "jobs") ? 0 : 1;
        }
        return std::nullopt;
    }

    std::int64_t skippedLines() const { return skippedLines_; }

private:
    /// The OR-Library announces each with a line such as "instance ft06".
    void findName(Shop& shop) const {
        const std::vector<std::string_view>& words = lines_.fields();
        const std::size_t start = words.front() == "#" ? 1 : 0;
        if (words.size() == start + 2 && sameWord(words[start], "instance"))
            shop.name = words[start + 1];
    }

    void read(Shop& shop) {
        const std::optional<Format> format = formatAtHeader(lines_);
        if (!format)
            failOnLine(lines_.number(), Text::tr("there are more rows than the header announces"));
        const std::int64_t jobs = toWhole(lines_.fields()[0]).value_or(0);
        const std::int64_t machines = toWhole(lines_.fields()[1]).value_or(0);
        if (jobs < 1 || machines < 1)
            failOnLine(lines_.number(),
                       Text::tr("expected the numbers of jobs and machines, both at least 1"));
        requireWithinLimit(Counted::Processors, machines);
        requireWithinLimit(Counted::Jobs, jobs);
        requireWithinLimit(Counted::Operations, jobs * machines);
        shop.machines = static_cast<int>(machines);
        shop.jobs.assign(jobs, std::vector<ShopStep>(machines));

        if (format == Format::Taillard) {
            fillDurations(shop, readRows(jobs, machines, "times"));
            fillMachines(shop, readRows(jobs, machines, "machines"), 1);
        } else {
            const std::vector<Row> pairs = readRows(jobs, 2 * machines, {});
            fillDurations(shop, everyOther(pairs, 1));
            fillMachines(shop, everyOther(pairs, 0), 0);
        }
    }

    /// A row may be wrapped over several lines, but must end with one.
    std::vector<Row> readRows(std::int64_t count, std::size_t length, std::string_view label) {
        std::vector<Row> rows;
        for (Row row; std::ssize(rows) < count;) {
            if (!nextUncommented(lines_) && row.values.empty())
                failOnLine(
                    lines_.number(),
                    Text::tr("the file ends after %1 of the %2 rows that it announces", rows.size(), count));
            if (rows.empty() && !label.empty() && !lines_.fields().empty() && isLabel(lines_, label))
                continue;
            const std::size_t earlier = row.values.size();
            row.line = earlier == 0 ? lines_.number() : row.line;
            appendNumbers(row);
            if (row.values.size() > length || lines_.fields().empty())
                failOnLine(row.line,
                           Text::tr("the row of job %1 has %2 numbers, where %3 are needed", rows.size() + 1,
                                    earlier > 0 ? earlier : row.values.size(), length));
            if (row.values.size() == length)
                rows.push_back(std::exchange(row, {}));
        }
        return rows;
    }

    void appendNumbers(Row& row) const {
        for (const std::string_view field : lines_.fields()) {
            const std::optional<double> value = toLenientReal(field);
            if (!value)
                failOnLine(lines_.number(), whyNoNumber(field));
            row.values.push_back(*value);
        }
    }

    static std::vector<Row> everyOther(std::vector<Row> rows, std::size_t offset) {
        for (Row& row : rows) {
            for (std::size_t step = 0; 2 * step < row.values.size(); ++step)
                row.values[step] = row.values[2 * step + offset];
            row.values.resize(row.values.size() / 2);
        }
        return rows;
    }

    static void fillDurations(Shop& shop, const std::vector<Row>& rows) {
        for (std::size_t job = 0; job < rows.size(); ++job) {
            for (int step = 0; const double duration : rows[job].values) {
                if (duration < 0)
                    failOnLine(rows[job].line,
                               Text::tr("a duration must not be negative, but is %1", duration));
                shop.jobs[job][step++].duration = duration;
            }
        }
    }

    /// Each format is also found with the other's numbering, which shows when every job fits that alone.
    static void fillMachines(Shop& shop, const std::vector<Row>& rows, int usualFirst) {
        const auto fitsFrom = [&](const Row& row, int first) {
            return std::ranges::all_of(row.values, [&](double machine) {
                return machine == std::floor(machine) && machine >= first && machine < first + shop.machines;
            });
        };
        const bool numberedOtherwise = std::ranges::all_of(rows, [&](const Row& row) {
            return fitsFrom(row, 1 - usualFirst) && !fitsFrom(row, usualFirst);
        });
        const int first = numberedOtherwise ? 1 - usualFirst : usualFirst;
        for (std::size_t job = 0; job < rows.size(); ++job) {
            if (!fitsFrom(rows[job], first))
                failOnLine(rows[job].line, Text::tr("job %1 names a machine that is not one of %2 to %3",
                                                    job + 1, first, first + shop.machines - 1));
            for (int step = 0; const double machine : rows[job].values)
                shop.jobs[job][step++].machine = static_cast<int>(machine) - first;
        }
    }

    FieldLines lines_;
    std::int64_t skippedLines_ = 0;
};

void build(const Shop& shop, Reading& reading) {
    std::optional<double>& deadline = reading.applied.deadline;
    if (deadline == 0) {
        const double makespan = greedyMakespan(shop.jobs, shop.machines);
        deadline = makespan > 0 ? makespan : 1;
        reading.notes.push_back(
            Text::tr("Every deadline is %1, the makespan of a greedy schedule.", *deadline));
    }
    Instance& instance = reading.instance;
    instance.kind = Kind::JobShop;
    instance.name = shop.name;
    instance.processors = equalProcessors(shop.machines, *reading.applied.alpha, "M");
    for (const std::vector<ShopStep>& steps : shop.jobs) {
        Job job{.id = 'J' + std::to_string(instance.jobs.size() + 1), .deadline = *deadline};
        for (const ShopStep& step : steps)
            job.operations.push_back({instance.processors[step.machine].id, step.duration});
        instance.jobs.push_back(std::move(job));
    }
}

} // namespace

bool looksLikeOrLibrary(std::string_view text) {
    return firstFormat(text) == Format::OrLibrary && !hasColumnsOfJobs(text);
}

bool looksLikeTaillard(std::string_view text) {
    return firstFormat(text) == Format::Taillard && !hasColumnsOfJobs(text);
}

void readJobShop(std::string_view text, Reading& reading) {
    const int wanted = *reading.applied.instance;
    ShopReader reader(text);
    std::optional<Shop> chosen;
    int count = 0;
    while (std::optional<Shop> shop = reader.next())
        if (++count == wanted)
            chosen = std::move(shop);
    if (!chosen)
        throw Error(Failure::BadInput, Text::tr("there is no instance %1: the file holds %2", wanted, count));
    if (count > 1)
        reading.notes.push_back(
            Text::tr("The file holds %1 instances, and number %2 was read; --instance N picks another.",
                     count, wanted));
    if (reader.skippedLines() > 0)
        reading.notes.push_back(Text::tr("Lines of text skipped: %1", reader.skippedLines()));
    build(*chosen, reading);
}

} // namespace rubato
