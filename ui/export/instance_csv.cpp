#include "ui/export/instance_csv.h"

#include "engine/base/basics.h"
#include "engine/formats/reading.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/model/id_index.h"
#include "engine/model/names.h"
#include "engine/model/validation.h"
#include "ui/base/laws.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/export/figure_files.h"

namespace rubato::ui {
namespace {

class InstanceCsv {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::InstanceCsv)
};

/// With the same cell in every row.
void addColumn(Table& table, const char* key, const Table::Cell& cell) {
    table.columns.push_back({key});
    for (std::vector<Table::Cell>& row : table.rows)
        row.push_back(cell);
}

/// They are what the import makes of a number of processors, so their rows need not name them.
bool areNumberedAndEqual(const Instance& instance) {
    for (int number = 1; const Processor& processor : instance.processors)
        if (processor.id != 'P' + std::to_string(number++))
            return false;
    return clustersOf(instance).size() <= 1;
}

void addLaws(Table& table, const Instance& instance) {
    const auto any = [&](auto holds) { return std::ranges::any_of(instance.processors, holds); };
    const auto named = std::ranges::find(table.columns, QStringLiteral("processor"), &Table::Column::key);
    const auto position = named == table.columns.end() ? -1 : named - table.columns.begin();
    const IdIndex ids(instance.processors);
    const auto add = [&](const char* key, auto cellOf) {
        table.columns.push_back({key});
        for (std::vector<Table::Cell>& row : table.rows) {
            const QString* id = position < 0 ? nullptr : std::get_if<QString>(&row[position]);
            row.push_back(cellOf(instance.processors[id ? ids[id->toStdString()] : 0]));
        }
    };
    const auto addOfFormula = [&](const char* key, auto member) {
        add(key, [=](const Processor& processor) {
            const std::optional<double> value = processor.*member;
            return value && processor.levels.empty() ? Table::Cell(*value) : Table::Cell();
        });
    };
    const bool hasCoefficients = any([](const Processor& own) { return own.coefficient != 1; });
    const bool hasStatic = any([](const Processor& own) { return own.staticPower != 0; });
    const bool hasTops = any([](const Processor& own) { return own.maxSpeed.has_value(); });
    if (hasCoefficients || hasStatic || hasTops || hasLevels(instance) ||
        any([](const Processor& own) { return own.alpha != Processor().alpha; }))
        addOfFormula("alpha", &Processor::alpha);
    if (hasCoefficients)
        addOfFormula("coefficient", &Processor::coefficient);
    if (hasStatic)
        addOfFormula("static", &Processor::staticPower);
    if (hasTops)
        addOfFormula("max_speed", &Processor::maxSpeed);
    // Levels are long, so only a processor's first row has them.
    std::vector<bool> isListed(instance.processors.size());
    if (hasLevels(instance))
        add("levels", [&](const Processor& processor) {
            const bool isFirst = !isListed[ids[processor.id]];
            isListed[ids[processor.id]] = true;
            return isFirst ? textCell(levelsText(processor.levels)) : Table::Cell();
        });
}

Table jobsTableOf(const Instance& instance, const std::vector<int>& jobs) {
    Table table = SceneTables::jobs(instance, jobs, !areNumberedAndEqual(instance));
    if (instance.processors.size() > 1 &&
        std::ranges::count(table.columns, QStringLiteral("processor"), &Table::Column::key) == 0)
        addColumn(table, "equal_processors", 1.0 * sizeOf(instance.processors));
    addLaws(table, instance);
    if (const std::optional<Variant> variant = instance.solve.variant)
        addColumn(table, "solve_variant", QString::fromUtf8(nameOf(*variant)));
    for (const auto& [key, unit] :
         {std::pair{"time_unit", instance.units.time}, {"power_unit", instance.units.power}})
        if (!unit.empty())
            addColumn(table, key, textCell(unit));
    return table;
}

Table networkTableOf(const Instance& network) {
    Table table = SceneTables::network(network);
    if (network.directed)
        addColumn(table, "directed", 1.0);
    if (network.bandwidth != 1)
        addColumn(table, "bandwidth", network.bandwidth);
    return table;
}

} // namespace

QByteArray renderInstanceCsv(const Instance& instance, const Excerpt& excerpt) {
    refuseFaults(validateForSolving(instance));
    std::vector<int> jobs;
    for (int job = 0; job < sizeOf(instance.jobs); ++job)
        if (excerpt.showsJob(instance, job) &&
            (instance.kind == Kind::Jobs || !instance.jobs[job].operations.empty()))
            jobs.push_back(job);
    QByteArray csv =
        renderCsv({instance.kind == Kind::Network ? networkTableOf(instance) : jobsTableOf(instance, jobs)});
    // It may be too large, and a job that is forbidden everywhere has no row.
    const Reading again = previewInstance(csv.toStdString());
    if (!again.faults.empty() || again.instance.jobs.size() != jobs.size())
        throw Error(Failure::BadInput,
                    InstanceCsv::tr("a table cannot hold this instance; a .rubato file keeps everything")
                        .toStdString());
    return csv;
}

} // namespace rubato::ui
