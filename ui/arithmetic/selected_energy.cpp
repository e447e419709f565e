#include "ui/arithmetic/selected_energy.h"

#include "ui/arithmetic/arithmetic.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace rubato::ui {
namespace {

constexpr int mostTermsOnScreen = 4;

class SelectedEnergy {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::SelectedEnergy)

public:
    SelectedEnergy(const Scene& scene, const std::vector<Item>& items)
        : scene_(scene), instance_(*scene.instance), items_(items), arithmetic_(instance_) {}

    WorkedEnergy ofSchedule(const std::optional<Piece>& clicked) const {
        const std::vector<SteadyRun> runs = steadyRuns(scene_, [this](const Piece& piece) {
            return holds({Part::Job, scene_.originOf(piece.job)}) ||
                   holds({Part::Job, piece.job, piece.operation}) || holdsProcessor(piece.processor);
        });
        std::vector<Written> terms;
        terms.reserve(runs.size());
        for (const SteadyRun& run : runs)
            terms.push_back(std::ssize(terms) > mostTermsOnScreen ? Written{{}, run.energy}
                                                                  : arithmetic_.energyOf(run));
        if (runs.size() == 1 && (!clicked || runs.front().spans.size() == 1))
            return ofRun(runs.front());
        if (!clicked)
            return ofSum(terms, runs.empty() ? tr("Nothing runs.") : tr("Time · power, for each speed:"));
        const std::vector<SteadyRun> alone =
            steadyRuns(scene_, [&](const Piece& piece) { return piece == *clicked; });
        if (alone.empty()) // It belongs to another schedule.
            return ofSchedule({});
        WorkedEnergy worked = ofRun(alone.front());
        worked.steps += u'\n' + tr("All its pieces: %1").arg(ofSum(terms, {}).line);
        return worked;
    }

    /// Idle and shared power belong to no task, so the whole is worked out.
    WorkedEnergy ofPlan() const {
        const PlanAccount& account = scene_.repetitions->account;
        const QString line =
            QStringLiteral("%1 + %2 + %3 ≈ %4")
                .arg(formatNumber(account.running), formatNumber(account.idle), formatNumber(account.shared),
                     powerUnit(instance_).format(account.meanPower()));
        return {tr("Mean power of the whole plan"), tr("Running, idle and shared:") + u'\n' + line, line};
    }

    WorkedEnergy ofNetwork() const {
        std::vector<bool> counts(instance_.edges.size());
        for (const Item& item : items_)
            if (item.part == Part::Edge)
                counts[item.index] = true;
        for (const Route& route : scene_.routes())
            if (holds({Part::Demand, route.demand}))
                for (const int edge : route.edges)
                    counts[edge] = true;
        const std::vector<double> loads = edgeLoads(instance_, scene_.routes());
        std::vector<Written> terms;
        for (std::size_t edge = 0; edge < loads.size(); ++edge)
            if (counts[edge])
                terms.push_back(arithmetic_.energyOf(instance_.edges[edge], loads[edge]));
        if (terms.empty())
            return {};
        const Item& first = items_.front();
        if (items_.size() > 1 || first.part != Part::Edge)
            return ofSum(terms, tr("Its edges, each with all the demands on it:"));
        const Written law{lawOf(instance_.edges[first.index], instance_.bandwidth)};
        const QString line = arithmetic_.toEnergy({law, terms.front()});
        return {title(),
                tr("demands on it: k = %1").arg(formatNumber(loads[first.index])) + u'\n' +
                    chained({{tr("energy")}, {line}}),
                line};
    }

private:
    bool holds(const Item& item) const { return std::ranges::binary_search(items_, item); }

    /// Or one of its levels.
    bool holdsProcessor(int processor) const {
        const auto found = std::ranges::lower_bound(items_, Item{Part::Processor, processor});
        return found != items_.end() && found->part == Part::Processor && found->index == processor;
    }

    QString title() const {
        const Item& item = items_.front();
        if (items_.size() > 1)
            return tr("Energy of the selection");
        const QString name = displayName(item.part == Part::Job         ? scene_.source()->jobs[item.index].id
                                         : item.part == Part::Processor ? instance_.processors[item.index].id
                                         : item.part == Part::Edge      ? instance_.edges[item.index].id
                                                                        : instance_.demands[item.index].id);
        return item.part == Part::Demand ? tr("Energy along %1").arg(name)
               : item.operation >= 0
                   ? tr("Energy of %1, operation %2").arg(name, QString::number(item.operation + 1))
                   : tr("Energy of %1").arg(name);
    }

    WorkedEnergy ofRun(const SteadyRun& run) const {
        const Processor& processor = instance_.processors[run.first.processor];

        QStringList steps{arithmetic_.speedOf(run, {{tr("speed")}, {fraction(tr("work"), tr("time"))}})};
        if (!processor.levels.empty())
            steps << tr("power at that level: %1").arg(arithmetic_.decimal(run.energy / run.time).text);
        const Written energy = arithmetic_.energyOf(run);
        steps << arithmetic_.toEnergy({{tr("energy")}, {tr("time · power")}, energy});
        return {tr("%1 on %2, time %3")
                    .arg(nameOfRun(instance_, run), displayName(processor.id), arithmetic_.spansOf(run)),
                steps.join(u'\n'), arithmetic_.toEnergy({energy})};
    }

    WorkedEnergy ofSum(const std::vector<Written>& terms, const QString& words) const {
        const QString line = arithmetic_.toEnergy({arithmetic_.sum(terms, mostTermsOnScreen)});
        return {title(), words + u'\n' + line, line};
    }

    const Scene& scene_;
    const Instance& instance_;
    const std::vector<Item>& items_;
    Arithmetic arithmetic_;
};

} // namespace

WorkedEnergy workOut(const Scene& scene, const std::vector<Item>& items, const std::optional<Piece>& piece) {
    // A faulty solution may use speeds that no law prices.
    if (items.empty() || !scene.hasAnswer() || !scene.faults().empty())
        return {};
    const SelectedEnergy selected(scene, items);
    if (scene.isPartitioned())
        return selected.ofPlan();
    return scene.instance->kind == Kind::Network ? selected.ofNetwork() : selected.ofSchedule(piece);
}

} // namespace rubato::ui
