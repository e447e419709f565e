#include "ui/arithmetic/draw_account.h"

#include "ui/arithmetic/arithmetic.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"

#include <QCoreApplication>

#include <map>

namespace rubato::ui {
namespace {

constexpr int mostCollisionsToName = 2;
constexpr int mostCollidersToName = 3;
constexpr int mostTermsOfDraw = 6;
constexpr int mostWorksInTerm = 4;

class DrawAccount {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::DrawAccount)

public:
    DrawAccount(const Scene& scene, const Sample& sample)
        : scene_(scene), instance_(*scene.instance), solution_(*scene.solution), sample_(sample) {}

    QString title(const QString& name) const {
        if (!sample_.fits)
            return tr("%1 exceeds a top speed, so it has no energy").arg(name);
        const Unit unit = energyUnit(instance_, solution_.energy);
        if (solution_.relaxation.value_or(0) <= 0)
            return tr("%1: energy %2").arg(name, unit.format(sample_.energy, 5));
        const double ratio = sample_.energy / *solution_.relaxation;
        return tr("%1: energy %2, or %3 × the relaxation's %4")
            .arg(name, unit.format(sample_.energy, 5),
                 formatNumber(ratio, std::abs(ratio - 1) < 0.01 ? 5 : 3),
                 unit.format(*solution_.relaxation, 5));
    }

    QString collisions() const {
        const std::vector<Collision>& all = sample_.collisions;
        const bool isNetwork = instance_.kind == Kind::Network;
        QStringList details;
        if (all.empty())
            details << (isNetwork ? tr("no two demands drew the same edge")
                                  : tr("no two jobs drew the same processor at the same time"));
        else if (sizeOf(all) > mostCollisionsToName)
            details << (isNetwork ? tr("the marked edges, which several demands drew")
                                  : tr("the marked times, for which several jobs drew one processor"));
        else
            for (const Collision& collision : all)
                details << describe(collision);
        return tr("Collisions: %1 (%2)").arg(formatNumber(sizeOf(all)), details.join(QStringLiteral("; ")));
    }

    /// Empty if it would be too long.
    QString arithmetic() const {
        if (!sample_.fits)
            return {};
        if (instance_.kind == Kind::Network)
            return addedUp(tr("Energy, edge by edge: %1 %2"), edgeTerms());
        const std::vector<SteadyRun> runs =
            steadyRuns(scene_.withDraw(sample_, true), [](const Piece&) { return true; });
        const QStringList terms = runTerms(runs);
        return terms.isEmpty() ? addedUp(tr("Energy by processor, once merged: %1 %2"), processorTerms(runs))
                               : addedUp(tr("Time × power, once merged: %1 %2"), terms);
    }

private:
    QString addedUp(const QString& words, const QStringList& terms) const {
        const QString energy =
            rawEnergyUnit(instance_).after(Arithmetic(instance_, 5).outcome(sample_.energy));
        return terms.isEmpty() ? QString() : words.arg(sumOf(terms), energy);
    }

    QString describe(const Collision& collision) const {
        QStringList names;
        for (const int item : collision.items) {
            if (names.size() == mostCollidersToName) {
                names << QStringLiteral("…");
                break;
            }
            names << briefName(collision.edge >= 0 ? instance_.demands[item].id : instance_.jobs[item].id);
        }
        const QString list = names.join(QStringLiteral(", "));
        if (collision.edge >= 0)
            return (names.size() == 1 ? tr("copies of %1 share %2") : tr("%1 share %2"))
                .arg(list, briefName(instance_, instance_.edges[collision.edge]));
        return tr("%1 drew %2 for the times %3")
            .arg(list, briefName(instance_.processors[collision.span.processor].id),
                 timeSpanText(collision.span.start, collision.span.end));
    }

    /// Equal terms are counted, so that even a large network's sum is short.
    QStringList edgeTerms() const {
        const Arithmetic writer(instance_);
        const std::vector<double> loads = edgeLoads(instance_, sample_.merged.routes);
        std::map<std::pair<double, QString>, int> counts;
        for (int edge = 0; edge < sizeOf(loads); ++edge)
            if (loads[edge] > 0)
                ++counts[{-loads[edge], writer.energyOf(instance_.edges[edge], loads[edge]).text}];
        QStringList terms;
        for (const auto& [term, count] : counts)
            terms << (count == 1 ? term.second : formatNumber(count) + " × " + term.second);
        return terms.size() <= 2 * qsizetype{mostTermsOfDraw} ? terms : QStringList();
    }

    /// One for each speed of each processor.
    QStringList runTerms(std::vector<SteadyRun> runs) const {
        QStringList terms;
        while (!runs.empty() && terms.size() < mostTermsOfDraw) {
            const auto others =
                std::ranges::stable_partition(runs, [first = runs.front().first](const SteadyRun& run) {
                    return run.first.processor == first.processor &&
                           std::abs(run.first.speed - first.speed) <= 1e-5 * first.speed;
                });
            terms << runTerm({runs.begin(), others.begin()});
            runs.erase(runs.begin(), others.begin());
        }
        return runs.empty() ? terms : QStringList();
    }

    QString runTerm(std::span<const SteadyRun> runs) const {
        const double speed = runs.front().first.speed;
        double time = 0;
        QStringList works;
        for (const SteadyRun& run : runs) {
            time += run.time;
            works << formatNumber(speed * run.time);
        }
        const Processor& law = instance_.processors[runs.front().first.processor];
        const Power power(law);
        if (!power.isPlain())
            return formatNumber(time) + " · " + formatNumber(power.drawnOrMixedAt(speed));
        const QString work = works.size() <= mostWorksInTerm ? sumOf(works) : formatNumber(speed * time);
        return formatNumber(time) + " · " + formulaOf(law, bracketed(fraction(work, formatNumber(time))));
    }

    QStringList processorTerms(const std::vector<SteadyRun>& runs) const {
        if (instance_.processors.size() < 2 || sizeOf(instance_.processors) > 2 * mostTermsOfDraw)
            return {};
        std::vector<double> energies(instance_.processors.size());
        for (const SteadyRun& run : runs)
            energies[run.first.processor] += run.energy;
        QStringList terms;
        for (const double energy : energies)
            terms << formatNumber(energy);
        return terms;
    }

    const Scene& scene_;
    const Instance& instance_;
    const Solution& solution_;
    const Sample& sample_;
};

} // namespace

Statements accountOf(const Scene& scene, const Sample& sample, const QString& name) {
    const DrawAccount account(scene, sample);
    Statements lines{headingOf(account.title(name)), paragraphOf(account.collisions())};
    if (const QString sum = account.arithmetic(); !sum.isEmpty())
        lines.push_back({.formula = sum});
    return lines;
}

} // namespace rubato::ui
