#include "ui/document/terms.h"

#include <QCoreApplication>
#include <QLocale>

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
});

constexpr auto methodTerms = std::to_array<Term>({
    {QT_TRANSLATE_NOOP("Terms", "Best"),
     QT_TRANSLATE_NOOP("Terms", "Rounds at random, then improves the result by local search.")},
    {QT_TRANSLATE_NOOP("Terms", "Rounding"),
     QT_TRANSLATE_NOOP("Terms",
                       "Solves with fractions allowed, draws at random and keeps the cheapest draw.")},
    {QT_TRANSLATE_NOOP("Terms", "Paper"),
     QT_TRANSLATE_NOOP("Terms", "The paper's own linear programs. For small instances only.")},
    {QT_TRANSLATE_NOOP("Terms", "Exact"),
     QT_TRANSLATE_NOOP("Terms", "Searches until the answer is proven within epsilon. It can take long.")},
    {QT_TRANSLATE_NOOP("Terms", "Greedy"),
     QT_TRANSLATE_NOOP("Terms", "A baseline that decides one thing at a time and never looks back.")},
    {QT_TRANSLATE_NOOP("Terms", "YDS"),
     QT_TRANSLATE_NOOP("Terms", "The optimum on one processor: the densest interval comes first.")},
    {QT_TRANSLATE_NOOP("Terms", "AVR"),
     QT_TRANSLATE_NOOP("Terms", "Average rate, an online rule: each job adds its own average speed.")},
    {QT_TRANSLATE_NOOP("Terms", "OA"),
     QT_TRANSLATE_NOOP("Terms", "Optimal available, an online rule: plans as if no more jobs will come.")},
    {QT_TRANSLATE_NOOP("Terms", "BKP"),
     QT_TRANSLATE_NOOP("Terms", "An online rule that runs faster than needed, in case more jobs come.")},
    {QT_TRANSLATE_NOOP("Terms", "Shortest path"),
     QT_TRANSLATE_NOOP("Terms", "A baseline in which each demand ignores all the others.")},
});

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
    return translated(methodTerms[static_cast<int>(method)].title);
}

QString explanationOf(Kind kind) {
    return translated(kindTerms[static_cast<int>(kind)].explanation);
}

QString explanationOf(Variant variant) {
    return translated(variantTerms[static_cast<int>(variant)].explanation);
}

QString explanationOf(Method method) {
    return translated(methodTerms[static_cast<int>(method)].explanation);
}

QString describeSize(const Instance& instance) {
    const auto count = [](const auto& list) { return QLocale().toString(qulonglong{list.size()}); };
    if (instance.kind == Kind::Network)
        return QCoreApplication::translate("Terms", "Nodes: %1 · Edges: %2 · Demands: %3")
            .arg(count(instance.nodes), count(instance.edges), count(instance.demands));
    return QCoreApplication::translate("Terms", "Jobs: %1 · Processors: %2")
        .arg(count(instance.jobs), count(instance.processors));
}

QString asSentence(const std::string& message) {
    QString sentence = QString::fromStdString(message).trimmed();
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

} // namespace rubato::ui
