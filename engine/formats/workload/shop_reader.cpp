#include "engine/formats/workload/shop_reader.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rubato {

std::pair<std::int64_t, bool> blockAt(FieldLines lines) {
    const std::size_t width = lines.fields().size();
    std::int64_t height = 1;
    bool isEven = true;
    for (; nextUncommented(lines) && lines.startsWithNumber(); ++height)
        isEven &= lines.fields().size() == width;
    return {height, isEven};
}

bool nextUncommented(FieldLines& lines) {
    while (lines.next())
        if (!lines.isComment())
            return true;
    return false;
}

bool isLabel(const FieldLines& lines, std::string_view label) {
    return !lines.startsWithNumber() && lowerCase(lines.line()).find(label) != std::string::npos;
}

bool startsShop(const FieldLines& lines) {
    return lines.fields().size() > 1 && lines.isAllNumbers();
}

std::optional<Shop> ShopReader::next() {
    Shop shop;
    while (lines_.next()) {
        if (startsShop(lines_)) {
            read(shop);
            return shop;
        }
        findName(shop);
        skippedLines_ += lines_.isComment() || isLabel(lines_, "jobs") ? 0 : 1;
    }
    return std::nullopt;
}

/// The OR-Library announces each with a line such as "instance ft06".
void ShopReader::findName(Shop& shop) const {
    const std::vector<std::string_view>& words = lines_.fields();
    const std::size_t start = words.front() == "#" ? 1 : 0;
    if (words.size() == start + 2 && sameWord(words[start], "instance"))
        shop.name = words[start + 1];
}

/// The numbers of jobs and machines. A flow shop may be a bare matrix, which has them in its shape.
std::pair<std::int64_t, std::int64_t> ShopReader::readHeader() {
    const std::size_t fields = lines_.fields().size();
    const std::int64_t jobs = toWhole(lines_.fields()[0]).value_or(0);
    const std::int64_t machines = toWhole(lines_.fields()[1]).value_or(0);
    const bool isHeader = fields <= taillardHeaderFields && jobs > 0 && machines > 0;
    const std::size_t earlierFields = std::exchange(headerFields_, fields);
    if (earlierFields > 0) {
        if (FieldLines ahead = lines_; !isHeader || fields != earlierFields || !nextUncommented(ahead))
            failOnLine(lines_.number(), Text::tr("there are more rows than the header announces"));
    } else if (format_ == Format::FlowShop) {
        const auto [height, isEven] = blockAt(lines_);
        const bool announcesTwoColumns =
            fields == 2 && std::minmax({jobs, machines}) == std::minmax({height - 1, std::int64_t{2}});
        if (isEven && height > 1 && !announcesTwoColumns) {
            lines_.repeat();
            return {fields, height};
        }
    }
    if (!isHeader)
        failOnLine(lines_.number(), Text::tr("expected the numbers of jobs and machines, both at least 1"));
    return {jobs, machines};
}

void ShopReader::read(Shop& shop) {
    const auto [jobs, machines] = readHeader();
    requireWithinLimit(Counted::Processors, machines);
    requireWithinLimit(Counted::Jobs, jobs);
    if (format_ != Format::OrLibrary)
        requireWithinLimit(Counted::Operations, jobs * machines);
    shop.machines = static_cast<int>(machines);
    if (format_ == Format::OrLibrary) {
        const Rows pairs = readPairs(jobs, machines);
        fillDurations(shop, everyOther(pairs, 1));
        fillMachines(shop, everyOther(pairs, 0), 0);
    } else if (format_ == Format::Taillard) {
        fillDurations(shop, readRows(jobs, machines, "times"));
        fillMachines(shop, readRows(jobs, machines, "machines"), 1);
    } else {
        fillDurations(shop, readFlowTimes(jobs, machines));
    }
}

/// With a pair for each machine, a row may be wrapped. Otherwise only the end of a line can end a job.
ShopReader::Rows ShopReader::readPairs(std::int64_t jobs, std::int64_t machines) {
    const FieldLines header = lines_;
    try {
        return readRows(jobs, 2 * machines, {});
    } catch (const Error&) {
        lines_ = header;
    }
    return readRows(jobs, std::nullopt, {});
}

/// Gives a row for each job. So may the file, where its shape leaves no doubt.
ShopReader::Rows ShopReader::readFlowTimes(std::int64_t jobs, std::int64_t machines) {
    FieldLines first = lines_;
    while (nextUncommented(first) && isLabel(first, "times")) {
    }
    if (jobs != machines && std::ssize(first.fields()) == machines && blockAt(first).first == jobs)
        return readRows(jobs, machines, "times");
    Rows rows(jobs);
    for (const Row& ofMachine : readRows(machines, jobs, "times")) {
        for (std::int64_t job = 0; job < jobs; ++job) {
            rows[job].values.push_back(ofMachine.values[job]);
            if (rows[job].line == 0 || ofMachine.values[job] < 0)
                rows[job].line = ofMachine.line;
        }
    }
    return rows;
}

/// A row of a known length may be wrapped over several lines, but must end with one.
ShopReader::Rows ShopReader::readRows(std::int64_t count, std::optional<std::size_t> length,
                                      std::string_view label) {
    Rows rows;
    std::int64_t numbers = 0;
    for (Row row; std::ssize(rows) < count;) {
        if (!nextUncommented(lines_) && row.values.empty())
            failOnLine(lines_.number(), Text::tr("the file ends after %1 of the %2 rows that it announces",
                                                 rows.size(), count));
        if (rows.empty() && !label.empty() && !lines_.fields().empty() && isLabel(lines_, label))
            continue;
        const std::size_t earlier = row.values.size();
        row.line = earlier == 0 ? lines_.number() : row.line;
        appendNumbers(row);
        requireWithinLimit(Counted::Operations, (numbers += std::ssize(lines_.fields())) / 2);
        if (!length && row.values.size() % 2 != 0)
            failOnLine(row.line, Text::tr("the row of job %1 has %2 numbers, but each operation needs two: a "
                                          "machine and a duration",
                                          rows.size() + 1, row.values.size()));
        if (length && (row.values.size() > length || lines_.fields().empty()))
            failOnLine(row.line, Text::tr("the row has %1 numbers, where %2 are needed",
                                          earlier > 0 ? earlier : row.values.size(), *length));
        if (!length || row.values.size() == length)
            rows.push_back(std::exchange(row, {}));
    }
    return rows;
}

void ShopReader::appendNumbers(Row& row) const {
    for (const std::string_view field : lines_.fields()) {
        const std::optional<double> value = toLenientReal(field);
        if (!value)
            failOnLine(lines_.number(), whyNoNumber(field));
        row.values.push_back(*value);
    }
}

ShopReader::Rows ShopReader::everyOther(Rows rows, std::size_t offset) {
    for (Row& row : rows) {
        std::vector<double>& values = row.values;
        // Some files end or pad a job with the pair -1 -1.
        while (values.size() > 2 && values.back() == -1 && values[values.size() - 2] == -1)
            values.resize(values.size() - 2);
        for (std::size_t step = 0; 2 * step < values.size(); ++step)
            values[step] = values[2 * step + offset];
        values.resize(values.size() / 2);
    }
    return rows;
}

/// Takes the machines in their order, as a flow shop does.
void ShopReader::fillDurations(Shop& shop, const Rows& rows) {
    for (const Row& row : rows) {
        std::vector<ShopStep>& steps = shop.jobs.emplace_back();
        for (const double duration : row.values) {
            if (duration < 0)
                failOnLine(row.line, Text::tr("a duration must not be negative, but is %1", duration));
            steps.push_back({static_cast<int>(steps.size()), duration});
        }
    }
}

/// Each format is also found with the other's numbering, which shows when more jobs fit that.
void ShopReader::fillMachines(Shop& shop, const Rows& rows, int usualFirst) {
    const auto fitsFrom = [&](const Row& row, int first) {
        return std::ranges::all_of(row.values, [&](double machine) {
            return machine == std::floor(machine) && machine >= first && machine < first + shop.machines;
        });
    };
    const auto fittingFrom = [&](int first) {
        return std::ranges::count_if(rows, [&](const Row& row) { return fitsFrom(row, first); });
    };
    const int first = fittingFrom(1 - usualFirst) > fittingFrom(usualFirst) ? 1 - usualFirst : usualFirst;
    for (std::size_t job = 0; job < rows.size(); ++job) {
        if (!fitsFrom(rows[job], first))
            failOnLine(rows[job].line, Text::tr("job %1 names a machine that is not one of %2 to %3", job + 1,
                                                first, first + shop.machines - 1));
        for (int step = 0; const double machine : rows[job].values)
            shop.jobs[job][step++].machine = static_cast<int>(machine) - first;
    }
}

} // namespace rubato
