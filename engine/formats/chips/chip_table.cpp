// A table with a row for each level of each kind of core. freqbench's results are one.
#include "engine/formats/chips/cores.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_rows.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/table/table_header.h"
#include "engine/formats/text/decimal_mark.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/units.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rubato {
namespace {

constexpr auto chipRoleKeys =
    std::to_array<std::string_view>({"core", "count", "speed", "frequency", "power"});

/// "59 mW" gives "59" and "mW".
std::pair<std::string_view, std::string> numberAndUnit(std::string_view cell) {
    cell.remove_prefix(cell.starts_with('\'') ? 1 : 0);
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    const std::string unit = chipUnit(cell.substr(end));
    return hertzIn(unit) || wattsIn(unit) ? std::pair(cell.substr(0, end), unit)
                                          : std::pair(cell, std::string());
}

class ChipTableReader {
public:
    ChipTableReader(std::string_view text, const TableHeader& header, const ImportOptions& options,
                    std::vector<std::string>& notes)
        : text_(text.substr(header.offset)), header_(header), notes_(notes), rows_({}, header.separator),
          decimalMark_(header.separator, options.decimalComma) {}

    Chip read() {
        findColumns();
        for (rewind(); nextRow();)
            for (const ChipRole role : {ChipRole::Speed, ChipRole::Frequency, ChipRole::Power})
                observe(role);
        for (rewind(); faults_.size() < mostImportFaults && nextRow();)
            readRow();
        refuseFaults(std::move(faults_));
        if (clusters_.empty())
            refuse(Text::tr("the table holds no levels"));
        requireCores();
        writeNotes();
        return {.processors = coresOf(std::move(clusters_)),
                .units = {.power = columns_.at(ChipRole::Power).unit}};
    }

private:
    struct Column {
        int position = 0;
        ChipHeading heading;
        std::string unit; ///< The heading's, or else the first that a cell names. Values are converted to it.
    };
    /// What is known of a cluster beside its figures.
    struct Origin {
        std::size_t index = 0;
        std::int64_t countLine = 0;
        std::vector<std::int64_t> lines; ///< By level.
    };

    void findColumns() {
        for (int position = 0; position < std::ssize(header_.names); ++position) {
            const ChipHeading heading = ChipHeading::read(header_.names[position]);
            if (heading.role &&
                (!has(*heading.role) || columns_[*heading.role].heading.isVague > heading.isVague))
                columns_[*heading.role] = {position, heading, heading.unit};
        }
        for (int position = 0; const std::string& name : header_.names) {
            const ChipHeading heading = ChipHeading::read(name);
            const Column* taken = heading.role ? &columns_[*heading.role] : nullptr;
            if (!name.empty() && (!taken || taken->heading.isVague != heading.isVague))
                ignored_.add(name);
            else if (taken && taken->position != position)
                failInHeader(Text::tr("the columns %1 and %2 could both be %3",
                                      inQuotes(header_.names[taken->position]), inQuotes(name),
                                      inQuotes(chipRoleKeys[static_cast<std::size_t>(*heading.role)])));
            ++position;
        }
        if (!has(ChipRole::Core) || !has(ChipRole::Power) ||
            !(has(ChipRole::Speed) || has(ChipRole::Frequency)))
            failInHeader(Text::tr(
                "a chip needs the columns core, speed or frequency, and power, but the columns are %1",
                quotedList(header_.names)));
        isFreqbench_ =
            positionAmong(header_.names, "CoreMarks (iter/s)") && positionAmong(header_.names, "CPU");
        for (const ChipRole role : {ChipRole::Frequency, ChipRole::Power})
            if (has(role) && !columns_[role].unit.empty() && !sizeOfUnit(role, columns_[role].unit))
                failInHeader(whyNoUnit(role, columns_[role].unit));
    }

    [[noreturn]] void failInHeader(std::string cause) const {
        throw Error(Failure::BadInput, std::vector{faultInRow(header_.line, std::move(cause))});
    }

    static std::optional<double> sizeOfUnit(ChipRole role, std::string_view unit) {
        return role == ChipRole::Power ? wattsIn(unit) : hertzIn(unit);
    }

    static std::string whyNoUnit(ChipRole role, std::string_view unit) {
        return role == ChipRole::Power
                   ? Text::tr("%1 is no unit of power, such as mW or W", inQuotes(unit))
                   : Text::tr("%1 is no unit of frequency, such as MHz or GHz", inQuotes(unit));
    }

    bool has(ChipRole role) const { return columns_.contains(role); }

    std::string_view cell(ChipRole role) const {
        const Cells& cells = rows_.cells();
        return has(role) && columns_.at(role).position < std::ssize(cells)
                   ? trimmed(cells[columns_.at(role).position])
                   : "";
    }

    void rewind() {
        rows_ = CsvRows(text_, header_.separator, header_.line);
        rows_.next();
        skipped_ = 0;
    }

    /// Passes over rules, the header again, comments, remarks and totals.
    bool nextRow() {
        while (rows_.next()) {
            const Cells& cells = rows_.cells();
            if (rows_.isUnclosed())
                refuseFaults({faultInRow(rows_.line(), Text::tr("a quote is opened and never closed"))});
            if (std::ranges::all_of(cells, isRule))
                continue;
            const bool isRemark = isSentence(cells) && usedCells(cells) == 1 && !hasBlankCores_;
            const Caption caption = captionOf(trimmed(*std::ranges::find_if_not(cells, isBlank)));
            const bool isClosing = caption == Caption::Total || caption == Caption::Average;
            if (cells != header_.names && !cells[0].starts_with('#') && !isRemark && !isClosing)
                return true;
            ++skipped_;
        }
        return false;
    }

    void observe(ChipRole role) {
        const auto [number, unit] = numberAndUnit(cell(role));
        decimalMark_.observe(number);
        if (has(role) && columns_[role].unit.empty() && sizeOfUnit(role, unit))
            columns_[role].unit = unit;
        hasBlankCores_ |= cell(ChipRole::Core).empty();
    }

    std::nullopt_t addFault(ChipRole role, std::string cause) {
        faults_.push_back(
            {Text::tr("row %1, column %2", rows_.line(), inQuotes(header_.names[columns_[role].position])),
             std::move(cause)});
        return std::nullopt;
    }

    /// In the column's unit.
    std::optional<double> value(ChipRole role) {
        const Column& column = columns_[role];
        const auto [number, unit] = numberAndUnit(cell(role));
        std::optional<double> value = decimalMark_.value(number);
        if (!value)
            return addFault(
                role, cell(role).empty() ? Text::tr("the cell is empty")
                      : WrittenNumber::read(number).isNumber()
                          ? Text::tr("%1; --decimal comma or --decimal point says which", whyNoNumber(number))
                          : whyNoNumber(cell(role)));
        if (unit.empty() && column.unit != column.heading.unit)
            return addFault(role,
                            Text::tr("%1 has no unit, unlike other cells of the column", inQuotes(number)));
        if (!unit.empty()) {
            const std::optional<double> from = sizeOfUnit(role, unit);
            const std::optional<double> to = sizeOfUnit(role, column.unit);
            if (!from || !to)
                return addFault(role, whyNoUnit(role, from ? column.unit : unit));
            *value = *from >= *to ? *value * std::round(*from / *to) : *value / std::round(*to / *from);
        }
        if (!std::isfinite(*value))
            return addFault(role, Text::tr("%1 is too large a number", inQuotes(cell(role))));
        if (*value <= 0 && !(isFreqbench_ && role == ChipRole::Power))
            return addFault(role, Text::tr("%1 must be above 0, not %2",
                                           chipRoleKeys[static_cast<std::size_t>(role)], *value));
        return value;
    }

    void readRow() {
        if (std::optional<Fault> fault = header_.misfitOf(rows_))
            return faults_.push_back(std::move(*fault));
        // A spreadsheet names the core once, in a merged cell.
        if (!cell(ChipRole::Core).empty())
            core_ = (isFreqbench_ ? "cpu" : "") + withoutApostrophe(cell(ChipRole::Core));
        if (core_.empty()) {
            addFault(ChipRole::Core, Text::tr("the cell is empty"));
            return;
        }
        const ChipRole pace = has(ChipRole::Speed) ? ChipRole::Speed : ChipRole::Frequency;
        const std::optional<double> speed = value(pace);
        const std::optional<double> power = value(ChipRole::Power);
        if (!speed || !power)
            return;
        // freqbench takes the idle power off a noisy measurement.
        if (*power <= 0) {
            ++powerless_;
            return;
        }
        const auto [entry, isNew] = origins_.try_emplace(folded(core_), Origin{clusters_.size()});
        if (isNew)
            clusters_.push_back({core_});
        requireWithinLimit(Counted::Processors, std::ssize(clusters_));
        readCount(entry->second);
        addLevel(entry->second, pace, {*speed, *power, label(pace, *speed)});
    }

    std::string label(ChipRole pace, double speed) {
        const ChipRole role = cell(ChipRole::Frequency).empty() ? pace : ChipRole::Frequency;
        const std::optional<double> frequency = role == pace ? speed : value(role);
        const std::optional<double> hertz = hertzIn(columns_[role].unit);
        return frequency && hertz ? frequencyLabel(*frequency * *hertz / 1e6) : std::string();
    }

    void readCount(Origin& origin) {
        if (cell(ChipRole::Count).empty())
            return;
        Cluster& cluster = clusters_[origin.index];
        const double count = toLenientReal(numberAndUnit(cell(ChipRole::Count)).first).value_or(0);
        if (count < 1 || count > limits::processors || count != std::floor(count)) {
            addFault(ChipRole::Count, Text::tr("the count must be a whole number from 1 to 1,024, not %1",
                                               inQuotes(cell(ChipRole::Count))));
        } else if (origin.countLine == 0) {
            cluster.count = static_cast<int>(count);
            origin.countLine = rows_.line();
        } else if (count != cluster.count) {
            addFault(ChipRole::Count, Text::tr("row %1 gives the core %2 the count %3", origin.countLine,
                                               inQuotes(cluster.core), cluster.count));
        }
    }

    void addLevel(Origin& origin, ChipRole pace, Level level) {
        std::vector<Level>& levels = clusters_[origin.index].levels;
        if (const auto same = std::ranges::find(levels, level.speed, &Level::speed); same != levels.end()) {
            addFault(pace, Text::tr("the core %1 has this speed in row %2 too", inQuotes(core_),
                                    origin.lines[same - levels.begin()]));
        } else if (levels.size() == limits::levels) {
            refuseFaults({faultInRow(rows_.line(), whyNoLevelCount(levels.size() + 1))});
        } else {
            levels.push_back(std::move(level));
            origin.lines.push_back(rows_.line());
        }
    }

    void requireCores() const {
        std::int64_t cores = 0;
        for (const Cluster& cluster : clusters_)
            cores += cluster.count;
        requireWithinLimit(Counted::Processors, cores);
    }

    void writeNotes() {
        if (header_.titleLines > 0)
            notes_.push_back(Text::tr("Rows skipped above the header: %1", header_.titleLines));
        if (skipped_ > 0)
            notes_.push_back(Text::tr("Rows skipped because they hold no level: %1", skipped_));
        if (powerless_ > 0)
            notes_.push_back(Text::tr("Levels skipped because their power is 0 or less: %1", powerless_));
        if (isFreqbench_ && !has(ChipRole::Count))
            notes_.push_back(Text::tr("freqbench measures one core of each cluster, so each became one "
                                      "processor; a column \"count\" gives more."));
        if (!isFreqbench_ && ignored_.count() > 0)
            notes_.push_back(Text::tr("Columns ignored: %1 (%2)", ignored_.count(), ignored_.list()));
        if (!has(ChipRole::Speed) && clusters_.size() > 1)
            notes_.push_back(Text::tr("All cores are taken to be equally fast at equal frequencies; a column "
                                      "\"speed\" tells them apart."));
    }

    std::string_view text_;
    const TableHeader& header_;
    std::vector<std::string>& notes_;
    CsvRows rows_;
    DecimalMark decimalMark_;
    std::map<ChipRole, Column> columns_;
    std::vector<Cluster> clusters_;
    std::map<std::string, Origin> origins_; ///< By the folded name of the core.
    std::vector<Fault> faults_;
    std::string core_;
    IgnoredNames ignored_;
    std::int64_t skipped_ = 0;
    std::int64_t powerless_ = 0;
    bool isFreqbench_ = false;
    bool hasBlankCores_ = false; ///< Then a cell alone may be the name of the core below it.
};

} // namespace

Chip readChipTable(std::string_view text, const ImportOptions& options, std::vector<std::string>& notes) {
    const std::optional<TableHeader> header = findTableHeader(text, {});
    if (!header)
        refuse(Text::tr("a chip needs a table with the columns core, speed or frequency, and power"));
    Chip chip = ChipTableReader(text, *header, options, notes).read();
    // Scaling may have made a speed too small to tell from another, or from 0.
    refuseFaults(validate(Instance{.processors = chip.processors, .units = chip.units}));
    return chip;
}

} // namespace rubato
