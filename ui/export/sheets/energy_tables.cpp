#include "ui/export/sheets/energy_tables.h"

#include "ui/arithmetic/arithmetic.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"

#include "ui/base/terms.h"
#include "ui/export/layout/table_chart.h"

#include <QCoreApplication>

#include <map>

namespace rubato::ui {
namespace {

constexpr int digitsOnPaper = 5;
constexpr int mostTermsOnPaper = 24;
constexpr int mostSpeedsOnPaper = 24; ///< Of one job on one processor.

class EnergyTables {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::EnergyTables)

public:
    explicit EnergyTables(const Scene& scene)
        : scene_(scene), instance_(*scene.instance), arithmetic_(instance_, digitsOnPaper) {}

    std::vector<Table> ofSchedule() {
        Table table = tableWith({tr("Processor"), tr("Job"), timeUnit(instance_).title(tr("Runs")),
                                 chained({{tr("Speed")}, {fraction(tr("work"), tr("time"))}}),
                                 tr("Energy = time · power")});
        const std::vector<SteadyRun> runs = steadyRuns(scene_, [](const Piece&) { return true; });
        const auto taskOn = [](const Piece& piece) {
            return std::tuple(piece.processor, piece.job, piece.operation);
        };
        std::map<std::tuple<int, int, int>, std::vector<const SteadyRun*>> ofTask;
        for (const SteadyRun& run : runs)
            ofTask[taskOn(run.first)].push_back(&run);
        for (int previous = -1; const SteadyRun& run : runs) {
            const Piece& piece = run.first;
            const std::vector<const SteadyRun*>& all = ofTask[taskOn(piece)];
            const bool isRestless = std::ssize(all) > mostSpeedsOnPaper;
            if (isRestless && &run != all.front())
                continue;
            const bool continues = std::exchange(previous, piece.processor) == piece.processor;
            QStringList cells{continues ? QString() : displayName(instance_.processors[piece.processor].id),
                              nameOfRun(instance_, run)};
            cells << (isRestless ? cellsOfAll(all)
                                 : QStringList{arithmetic_.spansOf(run), arithmetic_.speedOf(run),
                                               added(arithmetic_.energyOf(run))});
            table.addRow(cells);
        }
        return {std::move(table), total()};
    }

    std::vector<Table> ofRouting() {
        const NodeNames names(instance_);
        Table paths = tableWith({tr("Demand"), tr("Count"), tr("Path"), tr("Edges")});
        for (int previous = -1; const Route& route : scene_.routes()) {
            const Demand& demand = instance_.demands[route.demand];
            std::string at = demand.from;
            QStringList nodes{names.ofId(at)};
            QStringList ids;
            for (const int index : route.edges) {
                const Edge& edge = instance_.edges[index];
                at = edge.from == at ? edge.to : edge.from;
                nodes << names.ofId(at);
                ids << displayName(edge.id);
            }
            const bool continues = std::exchange(previous, route.demand) == route.demand;
            paths.addRow({continues ? QString() : displayName(demand.id), formatNumber(route.count),
                          nodes.join(QStringLiteral("\u00a0→ ")), ids.join(QStringLiteral(", "))});
        }
        Table edges = tableWith({tr("Edge"), tr("Ends"), tr("Demands k"), tr("Energy")});
        const std::vector<double> loads = edgeLoads(instance_, scene_.routes());
        for (int index = 0; const Edge& edge : instance_.edges)
            if (const double load = loads[index++]; load > 0)
                edges.addRow(
                    {displayName(edge.id),
                     names.ofId(edge.from) + (instance_.directed ? " → " : " – ") + names.ofId(edge.to),
                     formatNumber(load), added(arithmetic_.energyOf(edge, load))});
        return {std::move(paths), std::move(edges), total()};
    }

private:
    /// BKP follows a curve in hundreds of steps, which nobody wants to read one by one.
    QStringList cellsOfAll(const std::vector<const SteadyRun*>& runs) {
        SteadyRun whole;
        std::vector<Range> spans;
        Range speeds{runs.front()->first.speed, runs.front()->first.speed};
        for (const SteadyRun* run : runs) {
            spans.insert(spans.end(), run->spans.begin(), run->spans.end());
            speeds = speeds.united({run->first.speed, run->first.speed});
            whole.energy += run->energy;
        }
        std::ranges::sort(spans, {}, &Range::from);
        for (const Range& span : spans)
            whole.addSpan(span);
        return {arithmetic_.spansOf(whole),
                tr("varies from %1 to %2").arg(formatNumber(speeds.from), formatNumber(speeds.to)),
                added({tr("the sum over %L1 speeds").arg(runs.size()), whole.energy})};
    }

    /// Counts it toward the total.
    QString added(const Written& energy) {
        terms_.push_back(arithmetic_.number(energy.value));
        return chained({energy, terms_.back(), arithmetic_.decimal(energy.value)});
    }

    Table total() const {
        std::vector<Written> terms = terms_;
        if (!std::ranges::all_of(terms, &Written::isExact)) // Then fractions only hinder.
            for (Written& term : terms)
                term = arithmetic_.decimal(term.value);
        Written sum = arithmetic_.sum(terms, mostTermsOnPaper);
        if (std::ssize(terms_) > mostTermsOnPaper)
            sum = {tr("the sum of the last column"), sum.value};
        Table line = tableOfParagraphs({arithmetic_.toEnergy({{tr("Energy")}, sum})});
        line.rows.front().isStrong = true;
        return line;
    }

    const Scene& scene_;
    const Instance& instance_;
    Arithmetic arithmetic_;
    std::vector<Written> terms_;
};

} // namespace

std::vector<Table> energyTablesOf(const Scene& scene) {
    EnergyTables tables(scene);
    return scene.instance->kind == Kind::Network ? tables.ofRouting() : tables.ofSchedule();
}

} // namespace rubato::ui
