#include "ui/export/instance_csv.h"

#include "engine/base/basics.h"
#include "engine/formats/reading.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/model/fields.h"
#include "engine/model/id_index.h"
#include "engine/model/names.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "ui/base/laws.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/export/figure_files.h"

#include <map>
#include <set>

namespace rubato::ui {
namespace {

class InstanceCsv {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::InstanceCsv)
};

/// They are what the import makes of a number of processors, so their rows need not name them.
bool areNumberedAndEqual(const Instance& instance) {
    for (int number = 1; const Processor& processor : instance.processors)
        if (processor.id != 'P' + std::to_string(number++) || !processor.clock.empty())
            return false;
    return clustersOf(instance).size() <= 1;
}

/// The numbers of a power law, by their keys. A processor with levels has none.
using Formula = std::vector<std::pair<std::string_view, Table::Cell>>;

Formula formulaCells(const Processor& processor) {
    Formula cells;
    forEachField(
        [&]<class Member>(const FieldInfo& field, const Member& member) {
            if constexpr (std::same_as<ValueIn<Member>, double>) {
                const std::optional<double> number = member;
                cells.emplace_back(field.key, number ? Table::Cell(*number) : Table::Cell());
            }
        },
        processor);
    return cells;
}

void addLaws(Table& table, const Instance& instance) {
    const auto named = std::ranges::find(table.columns, QStringLiteral("processor"), &Table::Column::key);
    const auto position = named == table.columns.end() ? -1 : named - table.columns.begin();
    const IdIndex ids(instance.processors);

    // A field gets a column if some processor departs from its default. The first, the exponent, comes with
    // any other.
    const auto usual = formulaCells(Processor());
    std::vector<Formula> laws;
    std::set<int> fields;
    for (const Processor& processor : instance.processors) {
        const auto& law = laws.emplace_back(formulaCells(processor));
        if (law != usual || !processor.clock.empty())
            fields.insert(0);
        for (int field = 0; field < sizeOf(law); ++field)
            if (law[field] != usual[field])
                fields.insert(field);
    }
    for (const int field : fields)
        table.columns.push_back({QString::fromUtf8(usual[field].first)});
    const bool withLevels = hasLevels(instance);
    if (withLevels)
        table.columns.push_back({"levels"});

    const bool withClocks =
        std::ranges::any_of(instance.processors, [](const Processor& core) { return !core.clock.empty(); });
    if (withClocks)
        table.columns.push_back({"clock"});

    std::set<int> listed;
    for (Table::Row& row : table.rows) {
        const QString* id = position < 0 ? nullptr : std::get_if<QString>(&row[position]);
        const int processor = id ? ids[id->toStdString()] : 0;
        for (const int field : fields)
            row.push_back(laws[processor].empty() ? Table::Cell() : laws[processor][field].second);
        // Levels are long, so only a processor's first row has them.
        if (withLevels)
            row.push_back(listed.insert(processor).second
                              ? textCell(levelsText(instance.processors[processor].levels))
                              : Table::Cell());
        if (withClocks)
            row.push_back(textCell(instance.processors[processor].clock));
    }
}

/// Beside a period, a deadline would count from the release unless its name says otherwise.
void addPeriods(Table& table, const Instance& instance) {
    std::ranges::find(table.columns, QStringLiteral("deadline"), &Table::Column::key)->key =
        "absolute_deadline";
    std::map<Table::Cell, Table::Cell> periods;
    for (const Job& job : instance.jobs)
        periods[textCell(job.id)] = job.period ? Table::Cell(*job.period) : Table::Cell();
    table.columns.push_back({"period"});
    for (Table::Row& row : table.rows)
        row.push_back(periods[row[0]]);
    table.addColumn({"horizon"}, *instance.horizon);
}

Table jobsTableOf(const Instance& instance, const std::vector<int>& jobs) {
    Table table = SceneTables::jobs(instance, jobs, !areNumberedAndEqual(instance));
    if (instance.processors.size() > 1 &&
        std::ranges::count(table.columns, QStringLiteral("processor"), &Table::Column::key) == 0)
        table.addColumn({"equal_processors"}, 1.0 * sizeOf(instance.processors));
    if (hasTasks(instance))
        addPeriods(table, instance);
    if (instance.maxLoad != 1)
        table.addColumn({"max_load"}, instance.maxLoad);
    addLaws(table, instance);
    if (const std::optional<Variant> variant = instance.solve.variant)
        table.addColumn({"solve_variant"}, QString::fromUtf8(nameOf(*variant)));
    for (const auto& [key, unit] :
         {std::pair{"time_unit", instance.units.time}, {"power_unit", instance.units.power}})
        if (!unit.empty())
            table.addColumn({key}, textCell(unit));
    return table;
}

Table networkTableOf(const Instance& network) {
    Table table = SceneTables::network(network);
    if (network.directed)
        table.addColumn({"directed"}, 1.0);
    if (network.bandwidth != 1)
        table.addColumn({"bandwidth"}, network.bandwidth);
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
    // It may be too large, mix tasks with jobs, or pin a level. A job that is forbidden everywhere has no
    // row.
    const Reading again = previewInstance(csv.toStdString());
    if (!again.faults.empty() || again.instance.jobs.size() != jobs.size() ||
        hasPins({.processors = instance.processors}))
        throw Error(Failure::BadInput,
                    InstanceCsv::tr("a table cannot hold this instance; a .rubato file keeps everything")
                        .toStdString());
    return csv;
}

} // namespace rubato::ui
