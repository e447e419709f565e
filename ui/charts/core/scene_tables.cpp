#include "ui/charts/core/scene_tables.h"

#include "ui/base/job_terms.h"
#include "ui/base/laws.h"
#include "ui/base/units.h"

namespace rubato::ui {

Table SceneTables::jobs(const Instance& instance, const std::vector<int>& shown, bool byProcessor) {
    // Beyond it, each job has a row of its own and one for each override.
    constexpr std::size_t mostPairs = 2'000'000;
    const bool isShop = instance.kind == Kind::JobShop;
    byProcessor =
        !isShop &&
        (byProcessor || std::ranges::any_of(instance.jobs, [](const Job& job) { return !job.on.empty(); }));
    Table table{{{"id", tr("Job")}}};
    if (isShop)
        table.columns.push_back({"operation", tr("Operation (from 0)")});
    if (isShop || byProcessor)
        table.columns.push_back({"processor", tr("Processor")});
    table.columns.insert(table.columns.end(), {{"release", timeUnit(instance).title(tr("Release"))},
                                               {"deadline", timeUnit(instance).title(tr("Deadline"))},
                                               {"work", tr("Work")}});
    const auto add = [&table](Table::Row row, const JobTerms& terms) {
        row.insert(row.end(), {terms.window.from, terms.window.to, terms.work});
        if (!terms.forbidden)
            table.rows.push_back(std::move(row));
    };
    for (const int index : shown) {
        const Job& job = instance.jobs[index];
        for (double position = 0; const Operation& operation : job.operations)
            add({textCell(job.id), position++, textCell(operation.processor)}, termsOf(job, operation));
        if (byProcessor && shown.size() * instance.processors.size() <= mostPairs) {
            for (const Processor& processor : instance.processors)
                add({textCell(job.id), textCell(processor.id)}, termsOn(job, processor.id));
        } else if (byProcessor) {
            add({textCell(job.id), {}}, ownTerms(job));
            for (const Override& own : job.on) {
                add({textCell(job.id), textCell(own.processor)}, termsOn(job, own));
                if (own.forbidden)
                    table.rows.push_back({textCell(job.id), textCell(own.processor), {}, {}, {}});
            }
        } else if (!isShop) {
            add({textCell(job.id)}, ownTerms(job));
        }
    }
    return table;
}

Table SceneTables::network(const Instance& instance) {
    Table table{{{"edge", tr("Edge")},
                 {"demand", tr("Demand")},
                 {"from", tr("From")},
                 {"to", tr("To")},
                 {"alpha", tr("Exponent")},
                 {"coefficient", tr("Coefficient")},
                 {"count", tr("Count")}}};
    for (const Edge& edge : instance.edges)
        table.rows.push_back({textCell(edge.id),
                              {},
                              textCell(edge.from),
                              textCell(edge.to),
                              edge.alpha,
                              edge.coefficient,
                              {}});
    for (const Demand& demand : instance.demands)
        table.rows.push_back({{},
                              textCell(demand.id),
                              textCell(demand.from),
                              textCell(demand.to),
                              {},
                              {},
                              static_cast<double>(demand.count)});
    return table;
}

Table SceneTables::pieces(const Scene& scene, const std::vector<Piece>& shown) {
    const Instance none;
    const Instance& instance = scene.instance ? *scene.instance : none;
    const bool isShop = instance.kind == Kind::JobShop;
    const bool fractional = scene.step && !shown.empty() && scene.step->pieceChances.size() == shown.size();
    Table table{{{"job", tr("Job")},
                 {"processor", tr("Processor")},
                 {"start", timeUnit(instance).title(tr("Start"))},
                 {"end", timeUnit(instance).title(tr("End"))},
                 {"speed", tr("Speed")},
                 {"energy", rawEnergyUnit(instance).title(tr("Energy"))}}};
    if (isShop)
        table.columns.insert(table.columns.begin() + 1, {"operation", tr("Operation (from 0)")});
    if (fractional)
        table.columns.push_back({"chance", tr("Chance")});
    const std::vector<Power> powers = scene.hasAnswer() ? powersOf(instance) : std::vector<Power>();
    for (const Piece& piece : shown) {
        Table::Row row{textCell(instance.jobs[piece.job].id),
                       textCell(instance.processors[piece.processor].id),
                       piece.start,
                       piece.end,
                       piece.speed,
                       powers[piece.processor].energy(piece)};
        if (isShop)
            row.emplace(row.begin() + 1, static_cast<double>(piece.operation));
        if (fractional)
            row.emplace_back(scene.step->pieceChances[table.rows.size()]);
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace rubato::ui
