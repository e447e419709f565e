// A table with a row for each level of each kind of core. freqbench's results are one.
#include "engine/formats/chips/chip_table.h"

#include "engine/base/basics.h"
#include "engine/formats/table/core_names.h"
#include "engine/formats/table/table.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/units.h"
#include "engine/model/fields.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"

#include <algorithm>
#include <cmath>

#include <QByteArray>

namespace rubato {
namespace {

/// Cores of one kind, which share a clock. Their speeds are in any unit that the whole chip shares.
struct Cluster {
    std::string core;
    int count = 0; ///< Until a row gives it.
    std::vector<int> cpus;
    std::vector<Level> levels;
};

/// A processor for each core, "A53-1" and so on.
std::vector<Processor> coresOf(const std::vector<Cluster>& clusters) {
    UniqueIds ids;
    std::vector<Processor> cores;
    for (const Cluster& cluster : clusters)
        for (int number = 1; number <= cluster.count; ++number)
            cores.push_back(
                {.id = ids.claim(cluster.count == 1 ? cluster.core
                                                    : cluster.core + '-' + std::to_string(number)),
                 .levels = cluster.levels,
                 .clock = cluster.core,
                 .cpu = cluster.cpus.empty() ? std::nullopt : std::optional(cluster.cpus[number - 1])});
    return cores;
}

/// "816 MHz", in every language, since it goes into files.
std::string frequencyLabel(double kilohertz) {
    constexpr int digits = 9;
    return QByteArray::number(kilohertz / 1e3, 'g', digits).toStdString() + " MHz";
}

Vocabulary chipVocabulary() {
    using enum Term::Trait;
    static const Term terms[] = {
        {"core", " core coretype kern cœur coeur ", Names | Whole},
        {"core", " cpu cputype cluster processor type kind name prozessor processeur ", Names | Whole},
        {"count", " count cores corecount numcores numberofcores ncores quantity qty anzahl kerne nombre ",
         Whole},
        {"cpus", " cpus cpulist cpuids cpunumbers relatedcpus affectedcpus ", Whole},
        {"idle", " idle idlepower poweridle leerlauf leerlaufleistung repos "},
        {"shared", " shared sharedpower powershared clusterpower "},
        {"speed", " speed coremarks coremark speedcoremarks coremarkscore geschwindigkeit vitesse ", Whole},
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
        if (isAmong(column.role, " idle shared ") && wattsIn(column.remark)) // As in "Idle draw (mW)".
            column.fit = std::min(column.fit, Column::KindOf);
    }
    for (const Term& term : chipVocabulary())
        table.pick(term.role);
    // Beside the kinds' names, "cpu" holds their numbers.
    for (Column& column : table.columns)
        if (column.says(" cpu ") && !table.isTaken(column) && !table.firstRows.empty() &&
            startsLikeNumber(table.firstRows[0][&column - table.columns.data()]))
            column.role = "cpus";
    table.pick("cpus");
}

bool isPower(std::string_view role) {
    return isAmong(role, " power idle shared ");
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
                (role == "frequency" || isPower(role)) && !unit.empty() && !sizeOfUnit(role, unit))
                refuseFaults({faultInRow(table_.line, whyNoUnit(role, unit))});
        table_.forEachRow([this](const Row& row) { observe(row); }, isClosing);
        units_["idle"] = units_["shared"] = units_["power"];
        table_.forEachRow([this](const Row& row) { readLevel(row); }, isClosing);
        if (clusters_.empty())
            refuse(Text::tr("the table holds no levels"));
        std::int64_t cores = 0;
        for (Cluster& cluster : clusters_)
            cores += cluster.count = std::max(cluster.count, 1);
        requireWithinLimit(Counted::Processors, cores);
        if (!table_.has("count") && std::ranges::all_of(clusters_, [](const Cluster& cluster) {
                return cluster.cpus.size() == 1 && cluster.cpus[0] > 0;
            }))
            refuseFaults(
                {faultInRow(table_.line, Text::tr("the column %1 could count the cores, or number them. Call "
                                                  "it \"count\", or list Linux's numbers, as in 0-3",
                                                  inQuotes(table_["cpus"].name)))});
        if (!isFreqbench_)
            table_.appendNotes(notes);
        noteIfAny(notes, powerless_,
                  Text::tr("Levels skipped because their power is 0 or less: %1", powerless_));
        noteIfAny(notes, dearer_,
                  Text::tr("Levels skipped because a cheaper one has the same speed: %1", dearer_));
        noteIfAny(notes, isFreqbench_ && !table_.has("count") && !table_.has("cpus"),
                  Text::tr("freqbench measures one core of each cluster, so each became one processor; a "
                           "column \"count\" gives more."));
        noteIfAny(notes, !table_.has("speed") && clusters_.size() > 1,
                  Text::tr("All cores are taken to be equally fast at equal frequencies; a column \"speed\" "
                           "tells them apart."));
        return scaledChip();
    }

private:
    Chip scaledChip() {
        Chip chip{.processors = coresOf(clusters_), .units = {.power = units_["power"]}};
        const double fastest = std::ranges::max(listOf(chip.processors, topLevelOf));
        for (Processor& core : chip.processors)
            for (Level& level : core.levels)
                level.speed /= fastest;
        // Frequencies compare in any of their units. Other speeds compare only with their like.
        const std::optional<double> hertz = hertzIn(units_[pace_]);
        const Column& column = table_[pace_];
        chip.record.speedOne = hertz ? fastest * (*hertz / 1e6) : fastest;
        chip.record.speedUnit = hertz ? "MHz"
                                : column.word.find("coremark") != std::string::npos ||
                                        isAmong(withoutSeparators(lowerCase(column.remark)),
                                                " coremark coremarks coremark/s coremarks/s ")
                                    ? "CoreMarks"
                                : !column.remark.empty()               ? printable(column.remark)
                                : pace_ == "frequency"                 ? "frequency"
                                : column.says(" capacity mips dmips ") ? column.word
                                                                       : "";
        return chip;
    }

    static std::optional<double> sizeOfUnit(std::string_view role, std::string_view unit) {
        return isPower(role) ? wattsIn(unit) : hertzIn(unit);
    }

    static std::string whyNoUnit(std::string_view role, std::string_view unit) {
        return isPower(role) ? Text::tr("%1 is no unit of power, such as mW or W", inQuotes(unit))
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
        for (const std::string_view role : {"speed", "frequency", "power", "idle", "shared"}) {
            const auto [number, unit] = numberAndUnit(row, role);
            decimalMark_.observe(number);
            if (units_[role].empty() && sizeOfUnit(role, unit))
                units_[role] = unit;
        }
    }

    /// In the column's unit; idle and shared power in that of the power.
    double value(const Row& row, std::string_view role) {
        const bool mayBeZero = role == "idle" || role == "shared";
        auto [number, unit] = numberAndUnit(row, role);
        if (mayBeZero && (number.empty() || toReal(number) == 0))
            return 0;
        if (mayBeZero && unit.empty())
            unit = table_[role].remark;
        const std::optional<double> written = decimalMark_.value(number);
        const std::optional<double> from = unit.empty() ? 1 : sizeOfUnit(role, unit);
        const std::optional<double> to = unit.empty() ? 1 : sizeOfUnit(role, units_[role]);
        if (!written)
            table_.addFault(
                row, role,
                WrittenNumber::read(number).isNumber()
                    ? Text::tr("%1; --decimal comma or --decimal point says which", whyNoNumber(number))
                    : whyNoNumber(number));
        else if (unit.empty() && !mayBeZero && units_[role] != table_[role].remark)
            table_.addFault(row, role,
                            Text::tr("%1 has no unit, unlike other cells of the column", inQuotes(number)));
        else if (from && !to && mayBeZero)
            table_.addFault(
                row, role,
                Text::tr("it has a unit, so the column %1 needs one too", inQuotes(table_["power"].name)));
        else if (!from || !to)
            table_.addFault(row, role, whyNoUnit(role, from ? units_[role] : unit));
        else if (*written < 0 && mayBeZero)
            table_.addFault(row, role, FieldInfo{role}.within(0).whyNot(*written));
        else if (*written <= 0 && !mayBeZero && !(isFreqbench_ && role == "power"))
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
        const std::string_view clock = table_.cell(row, "frequency").empty() ? pace_ : "frequency";
        Level level{.speed = value(row, pace_),
                    .power = value(row, "power"),
                    .idle = value(row, "idle"),
                    .shared = value(row, "shared")};
        if (const std::optional<double> hertz = hertzIn(units_[clock])) {
            level.khz = tidied((clock == pace_ ? level.speed : value(row, clock)) * (*hertz / 1e3));
            level.label = frequencyLabel(*level.khz);
        }
        if (level.power <= 0) { // freqbench takes the idle power off a noisy measurement.
            ++powerless_;
            return;
        }
        if (level.idle > level.power)
            table_.addFault(
                row, "idle",
                Text::tr("it is above the power, %1, which is all that the core draws while it runs",
                         level.power));
        const auto [known, isNew] = clusterOf_.try_emplace(folded(core_), clusters_.size());
        Cluster& cluster = isNew ? clusters_.emplace_back(Cluster{core_}) : clusters_[known->second];
        requireWithinLimit(Counted::Processors, std::ssize(clusters_));
        readCount(row, cluster);
        readCpus(row, cluster);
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

    void readCpus(const Row& row, Cluster& cluster) {
        const std::string_view cell = table_.cell(row, "cpus");
        const std::vector<int> cpus = cpuNumbersIn(cell);
        if (cell.empty() || (!cpus.empty() && cpus == cluster.cpus))
            return;
        if (cpus.empty())
            return table_.addFault(
                row, "cpus", Text::tr("%1 is no list of CPU numbers, such as 0-3 or 4 6", inQuotes(cell)));
        if (!cluster.cpus.empty())
            return table_.addFault(row, "cpus",
                                   Text::tr("an earlier row gives the core %1 other CPUs. Cores of one kind "
                                            "share a clock, so give each clock a name of its own",
                                            inQuotes(cluster.core)));
        if (cluster.count != 0 && cluster.count != sizeOf(cpus))
            return table_.addFault(
                row, "cpus", Text::tr("it lists %1 CPUs, but the count is %2", cpus.size(), cluster.count));
        for (const Cluster& other : clusters_)
            if (const auto both = std::ranges::find_first_of(cpus, other.cpus); both != cpus.end())
                return table_.addFault(
                    row, "cpus",
                    Text::tr("CPU %1 belongs to the core %2 already", *both, inQuotes(other.core)));
        cluster.cpus = cpus;
        cluster.count = sizeOf(cpus);
    }

    Table& table_;
    DecimalMark decimalMark_;
    bool isFreqbench_;
    std::string_view pace_ = table_.has("speed") ? "speed" : "frequency";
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
    refuseFaults(validate(Instance{.processors = chip.processors, .units = chip.units, .chip = chip.record}));
    return chip;
}

} // namespace rubato
