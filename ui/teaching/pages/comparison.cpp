#include "ui/teaching/pages/comparison.h"

#include "engine/base/basics.h"
#include "engine/study/claims.h"
#include "engine/study/sweep.h"
#include "ui/base/terms.h"

namespace rubato::ui {
namespace {

void dropEmptyColumns(Table& table) {
    for (int column = sizeOf(table.columns) - 1; column >= 0; --column) {
        const auto isEmpty = [&](const auto& row) {
            return std::holds_alternative<std::monostate>(row[column]);
        };
        if (!std::ranges::all_of(table.rows, isEmpty))
            continue;
        table.columns.erase(table.columns.begin() + column);
        for (auto& row : table.rows)
            row.erase(row.begin() + column);
    }
}

} // namespace

void Comparison::add(const std::shared_ptr<const Instance>& instance, Solution solution) {
    runs.push_back(sceneOf(instance, std::make_shared<const Solution>(std::move(solution))));
    for (Scene& taker : runs)
        for (const Scene& giver : runs)
            if (std::optional<Solution> cheaper =
                    withCheaperAnswer(*instance, *taker.solution, *giver.solution))
                taker = sceneOf(instance, std::make_shared<const Solution>(std::move(*cheaper)));
}

QString Comparison::quantity() const {
    return nameOfAnswer(*runs.front().instance, runs.front().solution->variant);
}

QString Comparison::nameOf(Variant variant, Method method) const {
    if (compared != Compared::Variants)
        return titleOf(method);
    const bool isAlone = runs.front().instance->processors.size() == 1;
    return isAlone && variant == Variant::NonMigratory ? tr("Preemptive") : titleOf(variant);
}

QString Comparison::nameOfRun(int run) const {
    const Solution& solution = *runs[run].solution;
    const QString name = nameOf(solution.variant, solution.method);
    return solution.insteadOf && compared != Compared::Variants
               ? tr("%1 for %2").arg(name, titleOf(*solution.insteadOf))
               : name;
}

Unit Comparison::unit() const {
    return runs.empty() ? Unit()
                        : unitOfAnswer(*runs.front().source(), runs.front().solution->variant,
                                       runs.front().solution->energy);
}

QString Comparison::heading(int run) const {
    const Solution& solution = *runs[run].solution;
    return (isIdeal(*runs[run].instance, solution.variant) ? tr("%1: %2 (ideal)") : tr("%1: %2"))
        .arg(nameOfRun(run), unit().format(solution.energy));
}

Table Comparison::table(const Unit& energyIn) const {
    if (runs.empty())
        return {};
    const bool ofPlans = runs.front().isPartitioned();
    const Unit shownIn = ofPlans ? unit() : energyIn;
    const bool isOnline = compared == Compared::OnlineRules;
    Table table{.columns = {{"run", compared == Compared::Variants ? tr("Variant") : tr("Method")},
                            {ofPlans ? "mean_power" : "energy", shownIn.title(quantity())},
                            {"ratio", tr("Ratio to %1").arg(nameOfRun(0))},
                            {"lower_bound", shownIn.title(tr("Proven bound")), true},
                            {"mean_draw", shownIn.title(tr("Sample mean"))},
                            {"competitive_ratio", tr("Guarantee (at most)")},
                            {"remark", tr("Remark")}}};
    const double yardstick = runs.front().solution->energy;
    for (int run = 0; run < sizeOf(runs); ++run) {
        const SweepRow row = summarize(*runs[run].solution);
        const std::optional<double> guarantee = run == 0 ? 1 : row.guarantee;
        const Table::Cell none;
        const auto energy = [&](std::optional<double> value) {
            return value ? *value * shownIn.factor : none;
        };
        table.rows.push_back(
            {nameOfRun(run), energy(row.energy), yardstick > 0 ? row.energy / yardstick : none,
             isOnline ? none : energy(row.lowerBound),
             row.method == Method::Rounding ? energy(row.meanDraw) : none,
             isOnline && guarantee ? *guarantee : none, endedEarly(row.stop) ? tr("stopped early") : none});
    }
    for (const SolveOptions& miss : misses) {
        std::vector<Table::Cell>& row = table.rows.emplace_back(table.columns.size());
        row.front() = nameOf(*miss.variant, miss.method);
        row.back() = tr("too slow");
    }
    dropEmptyColumns(table);
    return table;
}

LineData Comparison::bars() const {
    Series energy{.name = quantity(), .shape = Series::Shape::Bars};
    Series bound{.name = tr("Proven bound"), .shape = Series::Shape::Bars, .isBound = true};
    LineData bars{.xName = compared == Compared::Variants ? tr("Variant") : tr("Method"),
                  .yName = quantity(),
                  .yUnit = unit()};
    for (int run = 0; run < sizeOf(runs); ++run) {
        bars.categories.append(nameOfRun(run));
        energy.points.emplace_back(run, runs[run].solution->energy);
        bound.points.emplace_back(run, runs[run].solution->bestBound());
    }
    bars.series = {energy, bound};
    return bars;
}

} // namespace rubato::ui
