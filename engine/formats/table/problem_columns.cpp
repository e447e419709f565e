#include "engine/formats/table/problem_columns.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/written_number.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/study/variations.h"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace rubato {
namespace {

constexpr std::string_view lawColumns[] = {"alpha", "coefficient", "static", "max_speed", "levels"};
constexpr std::string_view jobsColumns[] = {"equal_processors", "solve_variant", "time_unit", "power_unit"};
constexpr std::string_view networkColumns[] = {"directed", "bandwidth"};
constexpr std::string_view itemColumns[] = {"alpha", "coefficient", "count"}; ///< Of a network's rows.

bool isCalled(std::string_view name, std::string_view column) {
    return sameWord(withoutSeparators(trimmed(name)), withoutSeparators(column));
}

/// Throws Error for a column that looks like it, since leaving that out would give another problem.
std::optional<int> positionOf(std::string_view column, const TableHeader& header) {
    const auto found =
        std::ranges::find_if(header.names, [&](const std::string& name) { return isCalled(name, column); });
    if (found != header.names.end())
        return found - header.names.begin();
    for (int position = 0; const std::string& name : header.names)
        if (std::ranges::count(header.positions, position++) == 0 &&
            isNearMiss(withoutSeparators(trimmed(name)), withoutSeparators(column)))
            refuse(Text::tr(
                "the column %1 looks like %2; rename it to that, or to %3 if it should have no effect",
                inQuotes(name), inQuotes(column), inQuotes("unused_" + name)));
    return std::nullopt;
}

std::map<std::string_view, int> problemColumnsOf(const TableHeader& header) {
    std::map<std::string_view, int> positions;
    const auto add = [&](std::span<const std::string_view> columns) {
        for (const std::string_view column : columns)
            if (const std::optional<int> position = positionOf(column, header))
                positions[column] = *position;
    };
    if (header.isNetwork()) {
        for (const std::string_view column : itemColumns)
            positionOf(column, header);
        add(networkColumns);
        return positions;
    }
    add(jobsColumns);
    if (positionOf("alpha", header))
        add(lawColumns);
    return positions;
}

[[noreturn]] void failInColumn(std::int64_t line, std::string_view column, std::string cause) {
    throw Error(Failure::BadInput,
                std::vector{Fault{Text::tr("row %1, column %2", line, inQuotes(column)), std::move(cause)}});
}

std::vector<Level> levelsIn(const std::string& text, std::int64_t line) {
    std::vector<Level> levels;
    std::istringstream words(text);
    for (std::string word; words >> word && levels.size() <= limits::levels;) {
        const std::size_t equals = std::min(word.find('='), word.size() - 1);
        const std::optional<double> speed = toLenientReal(word.substr(0, equals));
        const std::optional<double> power = toLenientReal(word.substr(equals + 1));
        if (!speed || !power)
            failInColumn(
                line, "levels",
                Text::tr("a level is a speed and its power, such as 0.2=60, not %1", inQuotes(word)));
        levels.push_back({*speed, *power});
    }
    return levels;
}

} // namespace

bool isProblemColumn(const TableHeader& header, int position) {
    const auto isNamed = [&](std::string_view column) { return isCalled(header.names[position], column); };
    return std::ranges::any_of(jobsColumns, isNamed) ||
           (std::ranges::any_of(lawColumns, isNamed) && positionAmong(header.names, "alpha"));
}

std::string levelsText(const std::vector<Level>& levels) {
    std::string text;
    for (const Level& level : levels)
        text += (text.empty() ? "" : " ") + exactText(level.speed) + '=' + exactText(level.power);
    return text;
}

ProblemColumns::ProblemColumns(const TableHeader& header)
    : header_(header), positions_(problemColumnsOf(header)) {}

void ProblemColumns::take(const CsvRows& row, const std::string& processor) {
    for (const auto& [column, position] : positions_) {
        if (position >= std::ssize(row.cells()) || isBlank(row.cells()[position]))
            continue;
        const std::string text = withoutApostrophe(trimmed(row.cells()[position]));
        const std::string owner = std::ranges::count(lawColumns, column) > 0 ? processor : "";
        const Cell& first = cells_.try_emplace({column, owner}, Cell{text, row.line()}).first->second;
        if (first.text != text && !(toLenientReal(text) && toLenientReal(text) == toLenientReal(first.text)))
            failInColumn(
                row.line(), column,
                Text::tr("%1 contradicts %2 in row %3. If the column means something else, rename it",
                         inQuotes(text), inQuotes(first.text), first.line));
    }
}

const ProblemColumns::Cell* ProblemColumns::find(std::string_view column,
                                                 const std::string& processor) const {
    const auto found = cells_.find({column, processor});
    return found == cells_.end() ? nullptr : &found->second;
}

std::optional<double> ProblemColumns::number(std::string_view column, const std::string& processor) const {
    const Cell* cell = find(column, processor);
    const std::optional<double> value = cell ? toLenientReal(cell->text) : std::nullopt;
    if (cell && !value)
        failInColumn(cell->line, column, whyNoNumber(cell->text));
    return value;
}

void ProblemColumns::applyLaw(Processor& processor) const {
    const std::string owner = header_.has(Role::Processor) ? processor.id : "";
    const std::optional<double> alpha = number("alpha", owner);
    const Cell* levels = find("levels", owner);
    if (alpha.has_value() == (levels != nullptr))
        refuse(Text::tr("processor %1 needs either an alpha or levels in one of its rows",
                        inQuotes(processor.id)));
    if (levels) {
        processor.levels = levelsIn(levels->text, levels->line);
        return;
    }
    processor.alpha = *alpha;
    processor.coefficient = number("coefficient", owner).value_or(1);
    processor.staticPower = number("static", owner).value_or(0);
    processor.maxSpeed = number("max_speed", owner);
}

void ProblemColumns::applyToJobs(Reading& reading) const {
    Instance& instance = reading.instance;
    // What the user says about the processors goes before what the table does.
    if (const std::optional<double> count = number("equal_processors");
        count && reading.applied.processors == 0) {
        if (*count < 1 || *count > limits::processors || *count != std::floor(*count))
            failInColumn(find("equal_processors")->line, "equal_processors",
                         Text::tr("the number of processors must be a whole number from 1 to %1, not %2",
                                  limits::processors, *count));
        reading.applied.processors = static_cast<int>(*count);
        setProcessorCount(instance, *reading.applied.processors);
    }
    if (positions_.contains("alpha") && !instance.jobs.empty()) {
        for (Processor& processor : instance.processors)
            applyLaw(processor);
        reading.applied.alpha.reset();
    }
    if (const Cell* variant = find("solve_variant")) {
        instance.solve.variant = fromName<Variant>(lowerCase(variant->text));
        if (!instance.solve.variant)
            failInColumn(variant->line, "solve_variant",
                         Text::tr("%1 must be one of %2, not %3", inQuotes("variant"),
                                  listed(namesOf(Variant{})), inQuotes(variant->text)));
    }
    if (const Cell* unit = find("time_unit"); unit && !reading.table.hasUnits) {
        instance.units.time = unit->text;
        reading.applied.timeUnit.reset();
    }
    if (const Cell* unit = find("power_unit"))
        instance.units.power = unit->text;
}

void ProblemColumns::applyToNetwork(Instance& network) const {
    network.bandwidth = number("bandwidth").value_or(1);
    const Cell* directed = find("directed");
    network.directed = directed && isAmong(lowerCase(directed->text), " 1 1.0 true ");
    if (directed && !network.directed && !isAmong(lowerCase(directed->text), " 0 0.0 false "))
        failInColumn(
            directed->line, "directed",
            Text::tr("%1 must be one of %2, not %3", inQuotes("directed"), "0, 1", inQuotes(directed->text)));
}

void ProblemColumns::apply(Reading& reading) const {
    header_.isNetwork() ? applyToNetwork(reading.instance) : applyToJobs(reading);
}

} // namespace rubato
