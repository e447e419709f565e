#include "engine/formats/table/table_rows.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace rubato {

JobRows::JobRows(std::string_view text, const TableHeader& header, Reading& reading)
    : text_(text.substr(header.offset)), header_(header), timeRoles_(header.timeRoles()),
      notes_(reading.notes), rows_({}, header.separator), times_(header, reading.applied) {
    survey();
    times_.settle(reading);
    rewind();
}

void JobRows::rewind() {
    rows_ = CsvRows(text_, header_.separator, header_.line);
    if (!header_.isMadeUp)
        rows_.next();
}

/// A first pass, for the limits, the meaning of times and the end of the jobs.
void JobRows::survey() {
    constexpr int mostClosingRows = 10;
    const bool jobsRepeat = header_.has(Role::Id) && header_.has(Role::Processor);
    std::unordered_set<std::string> ids;
    std::unordered_set<std::string> processors;
    std::int64_t count = 0;
    std::int64_t rows = 0;
    std::int64_t captions = 0;
    for (rewind(); rows_.next();) {
        if (std::ranges::all_of(timeRoles_, [this](Role role) { return timeCell(role).empty(); }) ||
            isDecoration())
            continue;
        const bool mayClose = caption() != Caption::None;
        for (const Role role : timeRoles_) {
            const std::string cell = timeCell(role);
            if (mayClose && WrittenNumber::read(cell).isNumber())
                times_.observeMarks(cell);
            else
                times_.observe(role, cell);
        }
        lastJobLine_ = mayClose ? lastJobLine_ : rows_.line();
        // A table of as many jobs as may be can still have its total. Of a log, --first may keep few enough.
        if ((mayClose && ++captions <= mostClosingRows) || header_.isLog)
            continue;
        count += !jobsRepeat || ids.emplace(header_.cell(rows_.cells(), Role::Id)).second ? 1 : 0;
        requireWithinLimit(Counted::Jobs, count);
        requireWithinLimit(Counted::Operations, header_.has(Role::Operation) ? ++rows : 0);
        processors.emplace(header_.cell(rows_.cells(), Role::Processor));
        requireWithinLimit(Counted::Processors, std::ssize(processors));
    }
}

bool JobRows::next() {
    while (faults_.size() < mostImportFaults && rows_.next()) {
        if (rows_.isUnclosed())
            faults_.push_back(faultInRow(rows_.line(), Text::tr("a quote is opened and never closed")));
        else if (std::ranges::all_of(rows_.cells(), isBlank))
            continue;
        else if (isDecoration() || (caption() == Caption::None && isRemark()))
            ++skipped_;
        else if (isClosing())
            closingRows_.add(firstCell());
        else if (isJobStep())
            ++jobSteps_;
        else if (fitsHeader())
            return true;
    }
    finish();
    return false;
}

void JobRows::finish() {
    refuseFaults(std::move(faults_));
    if (skipped_ > 0)
        notes_.push_back(Text::tr("Rows skipped because they hold no job: %1", skipped_));
    if (closingRows_.count() > 0)
        notes_.push_back(
            Text::tr("Closing rows skipped: %1 (%2)", closingRows_.count(), closingRows_.list()));
    if (jobSteps_ > 0)
        notes_.push_back(Text::tr("Job steps skipped: %1", jobSteps_));
    if (unnamedCells_ > 0)
        notes_.push_back(Text::tr("Cells ignored in columns without a name: %1", unnamedCells_));
}

JobRow JobRows::take() {
    const auto name = [this](Role role) {
        const std::size_t position = header_.positions[role].value_or(-1);
        return position < rows_.cells().size() ? withoutApostrophe(rows_.cells()[position]) : std::string();
    };
    JobRow row{.line = rows_.line(),
               .id = name(Role::Id),
               .processor = name(Role::Processor),
               .operation = name(Role::Operation),
               .release = time(Role::Release),
               .deadline = time(header_.deadlineRole()),
               .period = time(Role::Period).value_or(0),
               .work = time(Role::Work).value_or(0)};
    totalWork_ += row.work;
    leastWork_ = taken_++ == 0 ? row.work : std::min(leastWork_, row.work);
    mostWork_ = std::max(mostWork_, row.work);
    return row;
}

/// A spreadsheet may have marked a number as text, and a time of day may have its date in another column.
std::string JobRows::timeCell(Role role) const {
    std::string_view cell = header_.cell(rows_.cells(), role);
    cell.remove_prefix(cell.starts_with('\'') ? 1 : 0);
    if (header_.has(Role::Date) && header_.holdsInstants(role) && WrittenTime::read(cell).isClock())
        return std::string(
            trimmed(std::string(header_.cell(rows_.cells(), Role::Date)).append(" ").append(cell)));
    return std::string(cell);
}

std::optional<double> JobRows::time(Role role) {
    const std::string cell = timeCell(role);
    const bool mayBeEmpty = role != Role::Work && role != Role::Period &&
                            (header_.has(Role::Period) || header_.has(Role::Operation));
    const bool isUnknown =
        header_.isLog && (cell.empty() || toReal(cell) == -1 ||
                          isAmong(lowerCase(cell), " unknown none invalid n/a na nan null - "));
    if (!header_.has(role) || (cell.empty() && mayBeEmpty) || isUnknown)
        return std::nullopt;
    const std::variant<double, std::string> value = times_.value(role, cell);
    if (const std::string* cause = std::get_if<std::string>(&value))
        faults_.push_back(
            {Text::tr("row %1, column %2", rows_.line(), inQuotes(header_.name(role))), *cause});
    return std::holds_alternative<double>(value) ? std::get<double>(value) : 0;
}

/// After R's row name, if there is one.
std::string_view JobRows::firstCell() const {
    const Cells& cells = rows_.cells();
    const auto start =
        cells.begin() + (header_.hasRowNames && usedCells(cells) > 1 && toWhole(cells[0]) ? 1 : 0);
    return trimmed(*std::find_if_not(start, cells.end(), isBlank));
}

/// The header again, a rule of dashes, or a comment.
bool JobRows::isDecoration() const {
    const auto isTime = [this](Role role) {
        return WrittenTime::read(timeCell(role)).form != WrittenTime::Form::None;
    };
    return (rows_.cells() == header_.names && !header_.isMadeUp) ||
           std::ranges::all_of(rows_.cells(), isRule) ||
           (rows_.cells().front().starts_with('#') && std::ranges::none_of(timeRoles_, isTime));
}

/// A job may be called "total" or "mean" too, so a row that could be one must also come last, and fit.
bool JobRows::isClosing() {
    constexpr double roundingShare = 1e-3;
    const Caption kind = caption();
    if (kind == Caption::None || taken_ == 0)
        return false;
    const auto value = [this](Role role) {
        const std::variant<double, std::string> cell = times_.value(role, timeCell(role));
        return std::holds_alternative<double>(cell) ? std::optional(std::get<double>(cell)) : std::nullopt;
    };
    const auto numbers =
        std::ranges::count_if(timeRoles_, [&](Role role) { return value(role).has_value(); });
    const std::optional<double> work = value(Role::Work);
    const bool isInShop =
        header_.has(Role::Operation) && !header_.cell(rows_.cells(), Role::Processor).empty();
    if (isInShop || rows_.line() < lastJobLine_)
        return !isInShop && numbers == (work ? 1 : 0);
    if (numbers < std::ssize(timeRoles_) || numbers == 1)
        return !header_.has(Role::Period) || !work || !value(Role::Period);
    const double slack = roundingShare * totalWork_;
    const bool fits =
        (kind != Caption::Average && std::abs(*work - totalWork_) <= slack) ||
        (kind == Caption::Average && *work >= std::floor(leastWork_) && *work <= std::ceil(mostWork_));
    if (!fits && kind != Caption::Other && notes_.size() < mostImportFaults)
        notes_.push_back(Text::tr("%1 in row %2 does not sum up the rows above it, so it counts as a job.",
                                  inQuotes(firstCell()), rows_.line()));
    return fits;
}

/// Words below the table; but not a job that lacks its window or has another separator.
bool JobRows::isRemark() const {
    return rows_.line() >= lastJobLine_ && isSentence(rows_.cells());
}

/// Slurm lists 101.batch and 101.0 below the job 101, whose time they share.
bool JobRows::isJobStep() {
    if (!header_.isLog)
        return false;
    const std::string_view id = header_.cell(rows_.cells(), Role::Id);
    const std::size_t dot = id.find('.');
    if (dot == std::string_view::npos) {
        lastId_ = id;
        return false;
    }
    const std::string_view step = id.substr(dot + 1);
    return id.substr(0, dot) == lastId_ || step.starts_with("bat") || step.starts_with("ext") ||
           (toWhole(step) && header_.heading(Role::Work).sense == Heading::Elapsed);
}

bool JobRows::fitsHeader() {
    if (std::optional<Fault> fault = header_.misfitOf(rows_)) {
        faults_.push_back(std::move(*fault));
        return false;
    }
    const Cells& cells = rows_.cells();
    for (int position = 0; position < std::ssize(cells); ++position)
        if (!isBlank(cells[position]) && std::ranges::count(header_.positions, position) == 0 &&
            (position >= std::ssize(header_.names) || header_.names[position].empty()))
            ++unnamedCells_;
    return true;
}

} // namespace rubato
