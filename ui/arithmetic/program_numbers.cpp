#include "ui/arithmetic/program_numbers.h"

#include "engine/rounding/lottery.h"
#include "ui/arithmetic/arithmetic.h"
#include "ui/base/job_terms.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"

#include <QCoreApplication>

#include <map>

namespace rubato::ui {
namespace {

constexpr int mostItemsInNumbers = 12;
constexpr int mostTermsInNumbers = 18;

class NumberWriter {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::NumberWriter)

public:
    explicit NumberWriter(const Scene& scene)
        : instance_(*scene.instance), solution_(*scene.solution),
          isPaper_(solution_.method == Method::Paper) {}

    Statements write() && {
        const Insight* insight = solution_.insight.get();
        if (sizeOf(instance_.jobs) + sizeOf(instance_.demands) > mostItemsInNumbers)
            return {};
        if (instance_.kind == Kind::Network && insight)
            ofPaths(insight->chances);
        else if (insight && insight->lottery)
            instance_.kind == Kind::JobShop ? ofShop(*insight->lottery) : ofLottery(*insight->lottery);
        else if (!isPaper_ && (solution_.variant == Variant::Migratory || insight))
            ofSchedule();

        // Terms that do not add up to the value would explain nothing.
        const double value = solution_.relaxation.value_or(solution_.energy);
        if (terms_.empty() || sizeOf(terms_) > mostTermsInNumbers ||
            !(std::abs(sum_ - value) <= 1e-3 * value))
            return {};
        Statements lines{headingOf(tr("Its solution, term by term"))};
        std::ranges::move(terms_, std::back_inserter(lines));
        if (values_.size() > 1)
            lines.push_back(
                {tr("In all: %1 %2")
                     .arg(sumOf(values_), rawEnergyUnit(instance_).after(arithmetic_.outcome(value)))});
        if (sizeOf(constraints_) <= 2 * mostTermsInNumbers)
            std::ranges::move(constraints_, std::back_inserter(lines));
        return lines;
    }

private:
    void addTerm(const QString& formula, double value, const QString& words) {
        values_ << formatNumber(value);
        terms_.push_back({formula + u' ' + arithmetic_.outcome(value), words});
        sum_ += value;
    }

    void addChances(const QStringList& chances, const std::string& id) {
        if (chances.size() > 1)
            constraints_.push_back({sumOf(chances) + " = 1", tr("The chances of %1").arg(briefName(id))});
    }

    double workOf(int job, int processor) const {
        return termsOn(instance_.jobs[job], instance_.processors[processor].id).work;
    }

    QString whereText(int job, int processor) const {
        return tr("%1 on %2")
            .arg(briefName(instance_.jobs[job].id), briefName(instance_.processors[processor].id));
    }

    QString timeTimesPower(int processor, const QString& work, double time) const {
        const Processor& law = instance_.processors[processor];
        const QString speed = bracketed(fraction(work, formatNumber(time)));
        return formatNumber(time) + " · " + (Power(law).isPlain() ? formulaOf(law, speed) : u'f' + speed);
    }

    void ofSchedule() {
        struct Part {
            double work = 0;
            double time = 0;
        };
        std::map<std::pair<int, int>, Part> parts;
        for (const Piece& piece : solution_.pieces) {
            Part& part = parts[{piece.job, piece.processor}];
            part.work += piece.speed * (piece.end - piece.start);
            part.time += piece.end - piece.start;
        }
        for (const auto& [where, part] : parts) {
            const auto [job, processor] = where;
            const double whole = workOf(job, processor);
            const QString share =
                instance_.processors.size() > 1 ? formatNumber(part.work / whole) + " · " : QString();
            addTerm(timeTimesPower(processor, share + formatNumber(whole), part.time),
                    Power(instance_.processors[processor]).energy(part.work, part.time),
                    whereText(job, processor));
        }
    }

    void ofLottery(const Lottery& lottery) {
        std::map<int, QStringList> booked;
        for (int job = 0; job < sizeOf(lottery.ofJob); ++job) {
            QStringList chances;
            for (const Configuration& outcome : byOutcome(lottery, job)) {
                const int processor = lottery.processorOf(outcome);
                const QString chance = formatNumber(outcome.chance);
                const QString work = formatNumber(workOf(job, processor));
                addTerm(isPaper_
                            ? chance + " · " + timeTimesPower(processor, work, outcome.time)
                            : timeTimesPower(processor, chance + " · " + work, outcome.chance * outcome.time),
                        outcome.chance * outcome.energy,
                        outcome.label.empty() ? whereText(job, processor)
                                              : tr("%1: %2").arg(briefName(instance_.jobs[job].id),
                                                                 displayName(outcome.label)));
                chances << chance;
                double weight = 0;
                for (const Load& load : outcome.loads)
                    weight += load.weight;
                for (const Load& load : outcome.loads)
                    booked[load.cell] << formatNumber(outcome.chance * outcome.time * load.weight / weight);
            }
            addChances(chances, instance_.jobs[job].id);
        }
        if (isPaper_) // Its moments are as many as its slots.
            return;
        for (const auto& [index, times] : booked) {
            const Cell& cell = lottery.cells[index];
            constraints_.push_back({sumOf(times) + " ≤ " + formatNumber(cell.end - cell.start),
                                    tr("The time of %1, %2")
                                        .arg(briefName(instance_.processors[cell.processor].id),
                                             timeSpanText(cell.start, cell.end))});
        }
    }

    /// Configurations that differ only in which slots they take make one term.
    static std::vector<Configuration> byOutcome(const Lottery& lottery, int job) {
        std::vector<Configuration> outcomes;
        for (const Configuration& next : lottery.ofJob[job]) {
            const auto same = std::ranges::find_if(outcomes, [&](const Configuration& known) {
                return lottery.processorOf(known) == lottery.processorOf(next) && known.label == next.label &&
                       std::abs(known.time - next.time) <= 1e-6 * next.time;
            });
            if (same == outcomes.end())
                outcomes.push_back(next);
            else
                same->chance += next.chance;
        }
        return outcomes;
    }

    void ofShop(const Lottery& lottery) {
        constexpr std::size_t mostShown = 3;
        for (int job = 0; job < sizeOf(lottery.ofJob); ++job) {
            std::vector<std::pair<double, double>> likeliestFirst;
            double expected = 0;
            for (const Configuration& configuration : lottery.ofJob[job]) {
                likeliestFirst.emplace_back(configuration.chance, configuration.energy);
                expected += configuration.chance * configuration.energy;
            }
            std::ranges::sort(likeliestFirst, std::greater());
            QStringList products;
            for (const auto& [chance, energy] :
                 std::span(likeliestFirst).first(std::min(mostShown, likeliestFirst.size())))
                products << formatNumber(chance) + " · " + formatNumber(energy);
            if (likeliestFirst.size() > mostShown)
                products << QStringLiteral("…");
            if (!products.isEmpty())
                addTerm(sumOf(products), expected,
                        tr("%1: chance × energy. Configurations: %2")
                            .arg(briefName(instance_.jobs[job].id), formatNumber(sizeOf(likeliestFirst))));
        }
    }

    void ofPaths(const std::vector<Chance>& paths) {
        std::map<int, double> loads;
        std::vector<QStringList> chances(instance_.demands.size());
        for (const Chance& path : paths) {
            chances[path.item] << formatNumber(path.chance);
            for (const int edge : path.edges)
                loads[edge] += path.chance * static_cast<double>(instance_.demands[path.item].count);
        }
        if (sizeOf(loads) > mostTermsInNumbers)
            return;
        for (const auto& [edge, load] : loads)
            addEdge(instance_.edges[edge], load);
        for (int demand = 0; demand < sizeOf(chances); ++demand)
            addChances(chances[demand], instance_.demands[demand].id);
    }

    void addEdge(const Edge& edge, double load) {
        const Power power(edge, instance_.bandwidth);
        const QString words = tr("%1, at load %2").arg(briefName(instance_, edge), formatNumber(load));
        const double below = std::floor(load);
        const double beyond = load - below;
        const double onLine = std::lerp(power.at(below), power.at(below + 1), beyond);
        const auto part = [&](double share, double whole) {
            return formatNumber(share) + " · " + arithmetic_.energyOf(edge, whole).text;
        };
        if (isPaper_ && load >= 1)
            addTerm(arithmetic_.energyOf(edge, load).text, power.at(load), words);
        else if (below == 0 && beyond < 1 - 1e-6)
            addTerm(part(beyond, 1), onLine, words);
        else if (std::abs(load - std::round(load)) <= 1e-6)
            addTerm(arithmetic_.energyOf(edge, std::round(load)).text, onLine, words);
        else
            addTerm(sumOf({part(1 - beyond, below), part(beyond, below + 1)}), onLine, words);
    }

    const Instance& instance_;
    const Solution& solution_;
    bool isPaper_;
    Arithmetic arithmetic_{instance_};
    Statements terms_;
    Statements constraints_;
    QStringList values_;
    double sum_ = 0;
};

} // namespace

Statements solutionInNumbers(const Scene& scene) {
    return NumberWriter(scene).write();
}

} // namespace rubato::ui
