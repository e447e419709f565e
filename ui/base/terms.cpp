#include "ui/base/terms.h"

#include "engine/model/tasks.h"
#include "engine/solve/methods.h"
#include "engine/study/claims.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace rubato::ui {
namespace {

struct Term {
    const char* title;
    const char* explanation;
};

// Each table is in the order of its enumeration.
constexpr auto kindTerms = std::to_array<Term>({
    {QT_TRANSLATE_NOOP("Terms", "Jobs"),
     QT_TRANSLATE_NOOP("Terms", "Jobs with work and a time window, on processors whose speed can vary.")},
    {QT_TRANSLATE_NOOP("Terms", "Job shop"),
     QT_TRANSLATE_NOOP("Terms", "Each job is a chain of operations, each on a given processor.")},
    {QT_TRANSLATE_NOOP("Terms", "Network"),
     QT_TRANSLATE_NOOP("Terms", "Demands cross a network whose edges cost more the more they carry.")},
});

constexpr auto variantTerms = std::to_array<Term>({
    {QT_TRANSLATE_NOOP("Terms", "Non-migratory"),
     QT_TRANSLATE_NOOP("Terms", "A job may pause, but stays on one processor.")},
    {QT_TRANSLATE_NOOP("Terms", "Migratory"),
     QT_TRANSLATE_NOOP("Terms", "A job may pause, and go on on another processor.")},
    {QT_TRANSLATE_NOOP("Terms", "Non-preemptive"),
     QT_TRANSLATE_NOOP("Terms", "Once started, a job runs to its end without a pause.")},
    {QT_TRANSLATE_NOOP("Terms", "Job shop"),
     QT_TRANSLATE_NOOP("Terms", "The operations of a job run in order, each on its own processor.")},
    {QT_TRANSLATE_NOOP("Terms", "Routing"),
     QT_TRANSLATE_NOOP("Terms", "Each demand takes one path from its source to its target.")},
    {QT_TRANSLATE_NOOP("Terms", "Plan"),
     QT_TRANSLATE_NOOP("Terms", "Each task keeps one core, and each clock one level.")},
});

std::string inLocale(double number) {
    return formatNumber(number).toStdString();
}

QString translated(const char* text) {
    return QCoreApplication::translate("Terms", text);
}

} // namespace

QString titleOf(Kind kind) {
    return translated(kindTerms[static_cast<int>(kind)].title);
}

QString titleOf(Variant variant) {
    return translated(variantTerms[static_cast<int>(variant)].title);
}

QString titleOf(Method method) {
    return QString::fromStdString(entryOf(method).title);
}

NodeNames::NodeNames(const Instance& instance) {
    for (const Node& node : instance.nodes) {
        byId_.emplace(node.id, &node);
        ++uses_[node.label.empty() ? node.id : node.label];
    }
}

QString NodeNames::of(const Node& node) const {
    if (node.label.empty() || node.label == node.id)
        return displayName(node.id);
    return displayName(uses_.at(node.label) > 1 ? node.label + " (" + node.id + ')' : node.label);
}

QString NodeNames::ofId(const std::string& id) const {
    const auto found = byId_.find(id);
    return found == byId_.end() ? displayName(id) : of(*found->second);
}

QString explanationOf(Kind kind) {
    return translated(kindTerms[static_cast<int>(kind)].explanation);
}

QString explanationOf(Variant variant) {
    return translated(variantTerms[static_cast<int>(variant)].explanation);
}

QString explanationOf(Method method) {
    return QString::fromStdString(entryOf(method).explanation);
}

QString describeSize(const Instance& instance) {
    const auto count = [](const auto& list) { return QLocale().toString(qulonglong{list.size()}); };
    if (instance.kind == Kind::Network)
        return QCoreApplication::translate("Terms", "Nodes: %1 · Edges: %2 · Demands: %3")
            .arg(count(instance.nodes), count(instance.edges), count(instance.demands));
    return (hasTasks(instance) ? QCoreApplication::translate("Terms", "Tasks: %1 · Processors: %2")
                               : QCoreApplication::translate("Terms", "Jobs: %1 · Processors: %2"))
        .arg(count(instance.jobs), count(instance.processors));
}

QString asSentence(const std::string& message) {
    static const QRegularExpression flagAdvice(QStringLiteral(R"(\h?; --.*$)"));
    QString sentence = QString::fromStdString(message).remove(flagAdvice).trimmed();
    if (sentence.isEmpty())
        return sentence;
    sentence[0] = sentence[0].toUpper();
    if (!QStringView(u".?!").contains(sentence.back()))
        sentence += u'.';
    return sentence;
}

int workableSlots(const Instance& instance, Variant variant) {
    constexpr int fewest = 12;
    constexpr int most = 48;
    if (variant == Variant::JobShop)
        return 0; // It refines its own grid, as far as epsilon asks.
    // Jobs that share a window need a slot each.
    return static_cast<int>(std::clamp<std::size_t>(instance.jobs.size(), fewest, most));
}

QString nameOfAnswer(const Instance& instance, Variant variant) {
    return variant == Variant::Partitioned ? QCoreApplication::translate("Terms", "Mean power")
           : isIdeal(instance, variant)    ? QCoreApplication::translate("Terms", "Ideal energy")
                                           : QCoreApplication::translate("Terms", "Energy");
}

QString partsOfPlan(const Scene& scene) {
    return QString::fromStdString(partsInWords(scene.repetitions->account, inLocale));
}

QStringList boundsOfPlan(const Scene& scene, const Solution& proof) {
    const auto [otherPlans, anyScheduler] = boundsInWords(*scene.source(), proof, inLocale);
    return {QString::fromStdString(otherPlans), QString::fromStdString(anyScheduler)};
}

QString meanPowerInWords(const Scene& scene) {
    const Solution& solution = *scene.solution;
    const std::optional<double> power = meanPowerOf(*scene.source(), solution.variant, solution.energy);
    if (!power)
        return {};
    const QString parts = scene.isPartitioned() ? QStringLiteral(" (%1)").arg(partsOfPlan(scene)) : QString();
    return QCoreApplication::translate("Terms", "Mean power %1.")
        .arg(powerUnit(*scene.instance).format(*power) + parts);
}

QString shortHorizonInWords(const Scene& scene) {
    if (!scene.repetitions || scene.repetitions->horizon == scene.source()->horizon)
        return {};
    return QCoreApplication::translate("Terms", "Only the repetitions before time %1 are drawn.")
        .arg(timeUnit(*scene.instance).format(scene.repetitions->horizon));
}

QString stopInWords(const Scene& scene) {
    if (scene.isForeign)
        return {};
    const QString early =
        QCoreApplication::translate("Terms", "Solving ended early, so this is the best solution so far.");
    return (QString::fromStdString(standInInWords(*scene.solution)) + u' ' +
            (endedEarly(scene.solution->stop) ? early : QString()))
        .trimmed();
}

QString caveatsOf(const Scene& scene) {
    if (!scene.solution)
        return {};
    QStringList sentences;
    if (scene.isPartitioned())
        sentences << QCoreApplication::translate(
                         "Terms", "Charts show the plan as EDF runs it, without idle and shared power.")
                  << shortHorizonInWords(scene);
    if (isIdeal(*scene.instance, scene.solution->variant))
        sentences << QString::fromStdString(idealInWords());
    sentences << stopInWords(scene);
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

} // namespace rubato::ui
