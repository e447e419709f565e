#include "ui/base/laws.h"

#include "engine/model/validation.h"
#include "engine/study/claims.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <span>

namespace rubato::ui {
namespace {

constexpr int mostLevelsToList = 16;

class Laws {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Laws)
};

bool haveOneLaw(const Processor& first, const Processor& second) {
    const auto formula = [](const Processor& it) {
        return std::tie(it.alpha, it.coefficient, it.staticPower, it.maxSpeed);
    };
    return first.levels == second.levels && (!first.levels.empty() || formula(first) == formula(second));
}

} // namespace

QString formulaOf(const Processor& processor, const QString& speed, int digits) {
    QString formula = processor.alpha == 1 ? speed : raised(speed, formatNumber(processor.alpha, digits));
    if (processor.coefficient != 1)
        formula.prepend(formatNumber(processor.coefficient, digits) + u'·');
    return processor.staticPower != 0 ? formatNumber(processor.staticPower, digits) + " + " + formula
                                      : formula;
}

QString lawOf(const Processor& processor) {
    const std::vector<Level>& levels = processor.levels;
    if (levels.size() > 1 &&
        std::ranges::all_of(levels, [](const Level& level) { return level.khz.has_value(); })) {
        const auto [lowest, highest] = std::ranges::minmax_element(levels, {}, &Level::khz);
        return QStringLiteral("%1–%2 MHz").arg(*lowest->khz / 1000).arg(*highest->khz / 1000);
    }
    const QString law = levels.empty()       ? formulaOf(processor)
                        : levels.size() == 1 ? Laws::tr("1 level")
                                             : Laws::tr("%1 levels").arg(levels.size());
    const auto top = levels.empty() ? processor.maxSpeed : std::ranges::max(levels, {}, &Level::speed).speed;
    return top ? law + QStringLiteral(", s ≤ ") + formatNumber(*top, 3) : law;
}

QString describeLaw(const Instance& instance, const Processor& processor) {
    const Unit unit = powerUnit(instance);
    QStringList lines;
    if (processor.levels.empty()) {
        lines << Laws::tr("Power at speed s: %1").arg(unit.after(formulaOf(processor)));
        if (processor.maxSpeed)
            lines << Laws::tr("Top speed %1").arg(formatNumber(*processor.maxSpeed));
    }
    for (const Level& level : processor.levels) {
        if (lines.size() == mostLevelsToList)
            return lines.join(u'\n') + QStringLiteral("\n…");
        lines << Laws::tr("Speed %1, power %2").arg(formatNumber(level.speed), unit.format(level.power));
        if (!level.label.empty())
            lines.last() += QStringLiteral(" (%1)").arg(displayName(level.label));
    }
    return lines.join(u'\n');
}

QString nameOfLevel(const Level& level) {
    const std::string label = labelOf(level);
    return label.empty() ? formatNumber(level.speed, 3) : displayName(label);
}

const Level* levelAt(const Processor& processor, double speed) {
    const auto found = std::ranges::find_if(
        processor.levels, [speed](const Level& level) { return Power::isAtLevel(speed, level.speed); });
    return found == processor.levels.end() ? nullptr : &*found;
}

bool hasLevels(const Instance& instance) {
    return std::ranges::any_of(instance.processors, [](const Processor& it) { return !it.levels.empty(); });
}

bool hasValidLaw(const Processor& processor) {
    Instance alone{.processors = {processor}};
    alone.processors.front().id = "P";
    return validate(alone).empty();
}

std::vector<Power> powersOf(const Instance& instance) {
    return std::vector<Power>(instance.processors.begin(), instance.processors.end());
}

std::vector<int> clusterOf(const Instance& instance, int processor) {
    std::vector<int> cluster;
    for (int other = 0; other < sizeOf(instance.processors); ++other)
        if (other == processor || haveOneLaw(instance.processors[other], instance.processors[processor]))
            cluster.push_back(other);
    return cluster;
}

std::vector<std::vector<int>> clustersOf(const Instance& instance) {
    std::vector<std::vector<int>> clusters;
    for (int processor = 0; processor < sizeOf(instance.processors); ++processor) {
        const auto own = std::ranges::find_if(clusters, [&](const std::vector<int>& cluster) {
            return haveOneLaw(instance.processors[cluster.front()], instance.processors[processor]);
        });
        (own == clusters.end() ? clusters.emplace_back() : *own).push_back(processor);
    }
    return clusters;
}

QString nameOfCluster(const Instance& instance, const std::vector<int>& cluster) {
    const auto name = [&](int processor) { return displayName(instance.processors[processor].id); };
    if (cluster.size() == 1)
        return name(cluster.front());
    const auto stem = [&](int processor) {
        static const QRegularExpression serial(QStringLiteral(R"([-_#. ]?\d+$)"));
        return name(processor).remove(serial);
    };
    const QString shared = stem(cluster.front());
    std::vector<int> namesakes;
    for (int other = 0; other < std::ssize(instance.processors); ++other)
        if (stem(other) == shared)
            namesakes.push_back(other);
    const QString count = QStringLiteral(" ×") + QString::number(cluster.size());
    if (!shared.isEmpty() && namesakes == cluster)
        return shared + count;
    constexpr std::size_t mostNamed = 4;
    QStringList names;
    for (const int processor : std::span(cluster).first(cluster.size() <= mostNamed ? cluster.size() : 2))
        names << name(processor);
    return names.join(QStringLiteral(", ")) +
           (cluster.size() <= mostNamed ? QString() : QStringLiteral(", …") + count);
}

} // namespace rubato::ui
