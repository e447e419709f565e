#include "engine/formats/table/table_rows.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_rows.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/decimal_mark.h"
#include "engine/formats/text/importing.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <unordered_set>

namespace rubato {
namespace {

bool isBlank(const std::string& cell) {
    return trimmed(cell).empty();
}

std::string withoutApostrophe(std::string_view cell) {
    return std::string(cell.substr(cell.starts_with('\'') && needsApostrophe(cell) ? 1 : 0));
}

class RowReader {
public:
    RowReader(std::string_view text, const TableHeader& header, Reading& reading)
        : text_(text.substr(header.offset)), header_(header), notes_(reading.notes),
          rows_({}, header.separator), decimalMark_(header.separator, reading.applied.decimalComma) {}

    std::vector<JobRow> read() {
        survey();
        std::vector<JobRow> jobRows;
        int skipped = 0;
        for (rewind(); faults_.size() < mostImportFaults && rows_.next();) {
            if (rows_.isUnclosed())
                faults_.push_back(faultInRow(rows_.line(), Text::tr("a quote is opened and never closed")));
            else if (std::ranges::all_of(rows_.cells(), isBlank))
                continue;
            else if (isDecoration() || isTotal() || isRemark())
                ++skipped;
            else if (fitsHeader())
                jobRows.push_back(takeJob());
        }
        refuseFaults(std::move(faults_));
        if (skipped > 0)
            notes_.push_back(Text::tr("Rows skipped because they hold no job: %1", skipped));
        if (unnamedCells_ > 0)
            notes_.push_back(Text::tr("Cells ignored in columns without a name: %1", unnamedCells_));
        return jobRows;
    }

private:
    void rewind() {
        rows_ = CsvRows(text_, header_.separator, header_.line);
        rows_.next();
    }

    JobRow takeJob() {
        JobRow row{rows_.line(),
                   withoutApostrophe(cell(Column::Id)),
                   withoutApostrophe(cell(Column::Processor)),
                   number(Column::Release),
                   number(Column::Deadline),
                   number(Column::Work)};
        workAbove_ += row.work;
        return row;
    }

    /// A first pass, for the limits, the decimal mark and the end of the jobs.
    void survey() {
        const bool jobsRepeat = header_.has(Column::Id) && header_.has(Column::Processor);
        std::unordered_set<std::string> ids;
        std::unordered_set<std::string> processors;
        std::int64_t count = 0;
        for (rewind(); rows_.next();) {
            if (!hasWindow() || isDecoration())
                continue;
            lastJobLine_ = rows_.line();
            count += !jobsRepeat || ids.emplace(cell(Column::Id)).second ? 1 : 0;
            requireWithinLimit(Counted::Jobs, count);
            processors.emplace(cell(Column::Processor));
            requireWithinLimit(Counted::Processors, std::ssize(processors));
            for (const Column column : numberColumns)
                decimalMark_.observe(numberCell(column));
        }
    }

    std::string_view cell(Column column) const {
        const int position = header_.position(column);
        return position >= 0 && position < std::ssize(rows_.cells())
                   ? std::string_view(rows_.cells()[position])
                   : "";
    }

    /// A spreadsheet may have marked the number as text.
    std::string_view numberCell(Column column) const {
        const std::string_view text = trimmed(cell(column));
        return text.substr(text.starts_with('\'') ? 1 : 0);
    }

    bool hasWindow() const {
        return !numberCell(Column::Release).empty() || !numberCell(Column::Deadline).empty();
    }

    /// The header again, a rule of dashes, or a comment.
    bool isDecoration() const {
        const auto isRule = [](const std::string& text) {
            return text.find_first_not_of("-=:+`") == std::string::npos;
        };
        const auto isNumber = [this](Column column) {
            return WrittenNumber::read(numberCell(column)).isNumber();
        };
        return rows_.cells() == header_.names || std::ranges::all_of(rows_.cells(), isRule) ||
               (rows_.cells().front().starts_with('#') && std::ranges::none_of(numberColumns, isNumber));
    }

    /// A job may be called "total" too, so a row that could be one must also add up.
    bool isTotal() const {
        constexpr std::string_view captions[] = {"total", "totals", "grand total", "sum",
                                                 "summe", "gesamt", "somme"};
        constexpr double roundingShare = 1e-3;
        const std::string_view first = firstCell();
        if (std::ranges::count(captions, lowerCase(trimmed(first.substr(0, first.find(':'))))) == 0 ||
            workAbove_ == 0)
            return false;
        const auto value = [this](Column column) { return decimalMark_.value(numberCell(column)); };
        if (!value(Column::Release) && !value(Column::Deadline))
            return true;
        const bool addsUp =
            std::abs(value(Column::Work).value_or(0) - workAbove_) <= roundingShare * workAbove_;
        return addsUp && rows_.line() == lastJobLine_;
    }

    /// Words below the table; but not a job that lacks its window or has another separator.
    bool isRemark() const {
        const std::string_view first = firstCell();
        const auto separators = std::ranges::count_if(
            first, [](char byte) { return byte == ',' || byte == ';' || byte == '\t'; });
        const bool standsAlone = std::ranges::count_if(rows_.cells(), std::not_fn(isBlank)) == 1;
        return rows_.line() >= lastJobLine_ && standsAlone && separators < 2 &&
               first.find(' ') != std::string_view::npos;
    }

    std::string_view firstCell() const { return trimmed(*std::ranges::find_if_not(rows_.cells(), isBlank)); }

    /// Where a cell may have been split in two, the later ones would silently land in the wrong columns.
    bool fitsHeader() {
        const std::vector<std::string>& cells = rows_.cells();
        const auto used = [](const std::vector<std::string>& row) {
            return row.rend() - std::find_if_not(row.rbegin(), row.rend(), isBlank);
        };
        const bool fits = header_.separator == ' '   ? used(cells) == used(header_.names)
                          : header_.separator == ',' ? used(cells) <= std::ssize(header_.names)
                                                     : true;
        if (!fits) {
            faults_.push_back(
                faultInRow(rows_.line(),
                           Text::tr("the row has %1 cells and the header %2, so it is ambiguous; a cell that "
                                    "holds the separator, such as a decimal comma, needs quotes",
                                    used(cells), used(header_.names))));
            return false;
        }
        for (std::size_t position = 0; position < cells.size(); ++position)
            if (!isBlank(cells[position]) &&
                (position >= header_.names.size() || header_.names[position].empty()))
                ++unnamedCells_;
        return true;
    }

    double number(Column column) {
        const std::string_view text = numberCell(column);
        if (const std::optional<double> value = decimalMark_.value(text))
            return *value;
        std::string cause = text.empty() ? Text::tr("the cell is empty") : whyNoNumber(text);
        if (WrittenNumber::read(text).isAmbiguous())
            cause = Text::tr("%1; say which with --decimal comma or --decimal point", cause);
        const std::string name = inQuotes(header_.names[header_.position(column)]);
        faults_.push_back({Text::tr("row %1, column %2", rows_.line(), name), cause});
        return 0;
    }

    std::string_view text_;
    const TableHeader& header_;
    std::vector<std::string>& notes_;
    CsvRows rows_;
    DecimalMark decimalMark_;
    std::vector<Fault> faults_;
    double workAbove_ = 0;
    std::int64_t lastJobLine_ = 0;
    std::int64_t unnamedCells_ = 0;
};

} // namespace

Fault faultInRow(std::int64_t line, std::string cause) {
    return {Text::tr("row %1", line), std::move(cause)};
}

std::vector<JobRow> readJobRows(std::string_view text, const TableHeader& header, Reading& reading) {
    return RowReader(text, header, reading).read();
}

} // namespace rubato
