// A table with a row for each level of each kind of core. freqbench's results are one.
#include "engine/formats/chips/cores.h"

#include "engine/formats/table/table.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/units.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>

namespace rubato {
namespace {

Vocabulary chipVocabulary() {
    using enum Term::Trait;
    static const Term terms[] = {
        {"core", " core coretype kern cœur coeur ", Names | Whole},
        {"core", " cpu cputype cluster processor type name prozessor processeur ", Names | Whole},
        {"count", " count cores corecount numcores numberofcores ncores quantity qty anzahl kerne nombre ",
         Whole},
        {"speed", " speed coremarks coremark geschwindigkeit vitesse ", Whole},
        {"speed", " performance perf capacity mips dmips ", Whole},
        {"frequency",
         " frequency freq clock clockspeed clockrate frequenz takt taktfrequenz fréquence hz khz mhz ghz "},
        {"frequency", " f "},
        {"power", " power activepower leistung leistungsaufnahme puissance nw uw mw w kw ", Whole},
        {"power", " p consumption powerconsumption powerdraw verbrauch consommation ", Whole}};
    return terms;
}

/// Spelt as usual if it is known. No chip draws megawatts, so "MW" is "mW" in capitals.
std::string chipUnit(std::string_view written) {
    std::string plain;
    for (const std::string& word : wordsOf(written))
        plain += word == "in" ? "" : word;
    for (const char* usual : {"nW", "uW", "mW", "W", "kW", "Hz", "kHz", "MHz", "GHz"})
        if (sameWord(plain, usual))
            return usual;
    written = trimmed(written);
    return std::string(written.starts_with('(') || written.starts_with('[')
                           ? written.substr(1, written.size() - 2)
                           : written);
}

void pickLevelColumns(Table& table) {
    table.faults.clear();
    table.lookUp(chipVocabulary());
    for (Column& column : table.columns) {
        column.remark = chipUnit(isUnit(column.word) && column.remark.empty() ? column.word : column.remark);
        if (column.role == "speed" && hertzIn(column.remark)) // But "CoreMarks/MHz" is neither.
            column.role = column.word == "speed" ? "frequency" : "";
    }
    for (const Term& term : chipVocabulary())
        table.pick(term.role);
}

class ChipTableReader {
public:
    ChipTableReader(Table& table, const ImportOptions& options)
        : table_(table), decimalMark_(table.separator, options.decimalComma),
          isFreqbench_(table.has("speed") && table["speed"].name == "CoreMarks (iter/s)" &&
                       table.positionOf("CPU")) {}

    Chip read(std::vector<std::string>& notes) {
        const auto isClosing = [](const Row& row) {
            return captionOf(row.firstCell()) == Caption::Total ||
                   captionOf(row.firstCell()) == Caption::Mean;
        };
        for (const auto& [role, position] : table_.positions)
            if (const std::string& unit = units_[role] = table_[role].remark;
                isAmong(role, " frequency power ") && !unit.empty() && !sizeOfUnit(role, unit))
                refuseFaults({faultInRow(table_.line, whyNoUnit(role, unit))});
        table_.forEachRow([this](const Row& row) { observe(row); }, isClosing);
        table_.forEachRow([this](const Row& row) { readLevel(row); }, isClosing);
        if (clusters_.empty())
            refuse(Text::tr("the table holds no levels"));
        std::int64_t cores = 0;
        for (Cluster& cluster : clusters_)
            cores += cluster.count = std::max(cluster.count, 1);
        requireWithinLimit(Counted::Processors, cores);
        if (!isFreqbench_)
            table_.appendNotes(notes);
        noteIfAny(notes, powerless_,
                  Text::tr("Levels skipped because their power is 0 or less: %1", powerless_));
        noteIfAny(notes, dearer_,
                  Text::tr("Levels skipped because a cheaper one has the same speed: %1", dearer_));
        noteIfAny(notes, isFreqbench_ && !table_.has("count"),
                  Text::tr("freqbench measures one core of each cluster, so each became one processor; a "
                           "column \"count\" gives more."));
        noteIfAny(notes, !table_.has("speed") && clusters_.size() > 1,
                  Text::tr("All cores are taken to be equally fast at equal frequencies; a column \"speed\" "
                           "tells them apart."));
        return {.processors = coresOf(std::move(clusters_)), .units = {.power = units_["power"]}};
    }

private:
    static std::optional<double> sizeOfUnit(std::string_view role, std::string_view unit) {
        return role == "power" ? wattsIn(unit) : hertzIn(unit);
    }

    static std::string whyNoUnit(std::string_view role, std::string_view unit) {
        return role == "power" ? Text::tr("%1 is no unit of power, such as mW or W", inQuotes(unit))
                               : Text::tr("%1 is no unit of frequency, such as MHz or GHz", inQuotes(unit));
    }

    /// "59 mW" gives "59" and "mW".
    std::pair<std::string_view, std::string> numberAndUnit(const Row& row, std::string_view role) const {
        std::string_view cell = table_.cell(row, role);
        cell.remove_prefix(cell.starts_with('\'') ? 1 : 0);
        const std::size_t end = cell.find_last_of("0123456789") + 1;
        return end == 0 ? std::pair(cell, std::string())
                        : std::pair(cell.substr(0, end), chipUnit(cell.substr(end)));
    }

    /// Without a unit in its header, a column has the first that a cell names.
    void observe(const Row& row) {
        for (const std::string_view role : {"speed", "frequency", "power"}) {
            const auto [number, unit] = numberAndUnit(row, role);
            decimalMark_.observe(number);
            if (units_[role].empty() && sizeOfUnit(role, unit))
                units_[role] = unit;
        }
    }

    /// In the column's unit.
    double value(const Row& row, std::string_view role) {
        const auto [number, unit] = numberAndUnit(row, role);
        const std::optional<double> written = decimalMark_.value(number);
        const std::optional<double> from = unit.empty() ? 1 : sizeOfUnit(role, unit);
        const std::optional<double> to = unit.empty() ? 1 : sizeOfUnit(role, units_[role]);
        if (!written)
            table_.addFault(
                row, role,
                WrittenNumber::read(number).isNumber()
                    ? Text::tr("%1; --decimal comma or --decimal point says which", whyNoNumber(number))
                    : whyNoNumber(number));
        else if (unit.empty() && units_[role] != table_[role].remark)
            table_.addFault(row, role,
                            Text::tr("%1 has no unit, unlike other cells of the column", inQuotes(number)));
        else if (!from || !to)
            table_.addFault(row, role, whyNoUnit(role, from ? units_[role] : unit));
        else if (*written <= 0 && !(isFreqbench_ && role == "power"))
            table_.addFault(row, role, Text::tr("%1 must be above 0, not %2", role, *written));
        else
            return *from >= *to ? *written * std::round(*from / *to) : *written / std::round(*to / *from);
        return 0;
    }

    void readLevel(const Row& row) {
        // An empty cell continues the core above.
        if (!table_.cell(row, "core").empty())
            core_ = (isFreqbench_ ? "cpu" : "") + table_.name(row, "core");
        if (core_.empty())
            return table_.addFault(row, "core", whyNoNumber(""));
        const std::string_view pace = table_.has("speed") ? "speed" : "frequency";
        const std::string_view clock = table_.cell(row, "frequency").empty() ? pace : "frequency";
        Level level{value(row, pace), value(row, "power")};
        if (const std::optional<double> hertz = hertzIn(units_[clock]))
            level.label = frequencyLabel((clock == pace ? level.speed : value(row, clock)) * *hertz / 1e6);
        if (level.power <= 0) { // freqbench takes the idle power off a noisy measurement.
            ++powerless_;
            return;
        }
        const auto [known, isNew] = clusterOf_.try_emplace(folded(core_), clusters_.size());
        Cluster& cluster = isNew ? clusters_.emplace_back(Cluster{core_, 0}) : clusters_[known->second];
        requireWithinLimit(Counted::Processors, std::ssize(clusters_));
        readCount(row, cluster);
        const auto same = std::ranges::find(cluster.levels, level.speed, &Level::speed);
        dearer_ += same != cluster.levels.end() ? 1 : 0;
        if (same == cluster.levels.end())
            cluster.levels.push_back(std::move(level));
        else if (level.power < same->power)
            *same = std::move(level);
        if (cluster.levels.size() > limits::levels)
            refuseFaults({faultInRow(row.line, whyNoLevelCount(cluster.levels.size()))});
    }

    void readCount(const Row& row, Cluster& cluster) {
        const std::string_view cell = table_.cell(row, "count");
        const double count = toLenientReal(numberAndUnit(row, "count").first).value_or(0);
        if (cell.empty())
            return;
        if (count < 1 || count > limits::processors || count != std::floor(count))
            table_.addFault(
                row, "count",
                Text::tr("the count must be a whole number from 1 to 1,024, not %1", inQuotes(cell)));
        else if (cluster.count != 0 && count != cluster.count)
            table_.addFault(row, "count",
                            Text::tr("an earlier row gives the core %1 the count %2", inQuotes(cluster.core),
                                     cluster.count));
        else
            cluster.count = static_cast<int>(count);
    }

    Table& table_;
    DecimalMark decimalMark_;
    bool isFreqbench_;
    std::map<std::string_view, std::string> units_; ///< By role. Values are converted to them.
    std::vector<Cluster> clusters_;
    std::map<std::string, std::size_t> clusterOf_; ///< By the folded name of the core.
    std::string core_ = table_.has("core") ? "" : "core";
    std::int64_t powerless_ = 0;
    std::int64_t dearer_ = 0;
};

} // namespace

bool holdsLevels(Table table) {
    pickLevelColumns(table);
    return table.has("power") && (table.has("speed") || table.has("frequency"));
}

Chip readChipTable(std::string_view text, const ImportOptions& options, std::vector<std::string>& notes) {
    std::optional<Table> table = Table::find(text, chipVocabulary());
    if (!table)
        refuse(Text::tr("a chip needs a table with the columns speed or frequency, and power"));
    if (!holdsLevels(*table))
        refuse(Text::tr("a chip needs the columns speed or frequency, and power, but the columns are %1",
                        quotedList(table->names())));
    pickLevelColumns(*table);
    Chip chip = ChipTableReader(*table, options).read(notes);
    // Scaling may have made a speed too small to tell from another, or from 0.
    refuseFaults(validate(Instance{.processors = chip.processors, .units = chip.units}));
    return chip;
}

} // namespace rubato
