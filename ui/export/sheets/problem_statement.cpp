#include "ui/export/sheets/problem_statement.h"

#include "engine/model/tasks.h"
#include "ui/arithmetic/arithmetic.h"
#include "ui/base/job_terms.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/export/layout/table_chart.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

constexpr int mostNamesInACell = 16;

QString given(double value) {
    return formatNumber(value, allDigits);
}

bool differsInWork(const Job& job) {
    return std::ranges::any_of(job.on, [](const Override& own) { return own.work && !own.forbidden; });
}

class ProblemStatement {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::ProblemStatement)

public:
    explicit ProblemStatement(const Instance& instance) : instance_(instance) {}

    QStringList rules(Variant variant) const {
        const QString title = titleOf(variant);
        if (variant == Variant::Routing)
            return {
                tr("%1: each demand takes one path from its source to its target. A demand with a count "
                   "stands for so many, which may take different paths.")
                    .arg(title),
                (instance_.directed ? tr("An edge can be used only in its direction.")
                                    : tr("An edge can be used in both directions, which add up.")) +
                    u' ' +
                    tr("Its energy depends on the number k of demands that use it, as the table says. The "
                       "energy of a routing is the sum over all edges.")};
        return {tr("%1: %2").arg(title, ruleOf(variant)) + u' ' +
                    tr("All work must be done between release and deadline, and a processor runs one job at "
                       "a time."),
                powerRule()};
    }

    QString task(Method method) const {
        if (instance_.kind == Kind::Network)
            return tr("Find a routing with the least energy. Mark its paths, and work out its energy.");
        const QString rule = speedRule(method);
        if (rule.isEmpty())
            return tr("Find a schedule with the least energy. Draw it, and work out its energy.");
        return tr("Draw the schedule of the online rule %1, and work out its energy. The rule learns of a "
                  "job "
                  "at its release, and runs the unfinished job with the earliest deadline.")
                   .arg(titleOf(method)) +
               u' ' + rule;
    }

    Table processors() const {
        Table table = tableWith({tr("Processor"), tr("Speed s"), powerUnit(instance_).title(tr("Power"))});
        for (const std::vector<int>& cluster : clustersOf(instance_)) {
            const Processor& processor = instance_.processors[cluster.front()];
            QString names = namesOf(cluster);
            if (processor.levels.empty())
                table.addRow({names,
                              processor.maxSpeed ? tr("up to %1").arg(given(*processor.maxSpeed)) : tr("any"),
                              formulaOf(processor, QStringLiteral("s"), allDigits)});
            for (const Level& level : processor.levels) {
                const QString label = level.label.empty() && !level.khz
                                          ? QString()
                                          : QStringLiteral(" (%1)").arg(nameOfLevel(level));
                // A chip's speeds are quotients, whose further digits nobody measured.
                const QString speed = level.khz ? formatNumber(level.speed, 5) : given(level.speed);
                table.addRow({std::exchange(names, {}), speed + label, given(level.power)});
            }
        }
        return table;
    }

    Table jobs() const {
        const bool isShop = instance_.kind == Kind::JobShop;
        const bool hasOverrides =
            std::ranges::any_of(instance_.jobs, [](const Job& job) { return !job.on.empty(); });
        const Unit unit = timeUnit(instance_);
        QStringList titles{tr("Job")};
        if (isShop)
            titles << tr("Operation");
        if (isShop || hasOverrides)
            titles << tr("On processor");
        Table table = tableWith(titles);
        addColumns(table, {unit.title(tr("Release")), unit.title(tr("Deadline")), tr("Work")},
                   Table::Align::Right);

        const bool withPeriods = hasTasks(instance_);
        if (withPeriods)
            addColumns(table, {unit.title(tr("Period"))}, Table::Align::Right);
        for (int index = 0; const Job& job : instance_.jobs) {
            QString name = displayName(job.id);
            const QStringList period(withPeriods ? 1 : 0, job.period ? given(*job.period) : QString());
            const auto add = [&](const QStringList& where, const QStringList& terms) {
                table
                    .addRow(QStringList{std::exchange(name, {})} + where + terms +
                            (terms.size() > 1 ? period : QStringList()))
                    .job = index;
            };
            for (int position = 0; const Operation& operation : job.operations)
                add({QString::number(++position), displayName(operation.processor)},
                    cellsOf(termsOf(job, operation)));
            if (isShop && job.operations.empty())
                add({}, {tr("no operations")});
            else if (!isShop && job.on.empty())
                add(hasOverrides ? QStringList{tr("any")} : QStringList(), cellsOf(ownTerms(job)));
            else if (!isShop)
                addChoices(job, add);
            ++index;
        }
        return table;
    }

    std::array<Table, 2> network(bool withBlanks) const {
        const NodeNames names(instance_);
        Table edges = tableWith({tr("Edge"), instance_.directed ? tr("From") : tr("Between"),
                                 instance_.directed ? tr("To") : tr("and"), tr("Energy for k demands")});
        for (const Edge& edge : instance_.edges)
            edges.addRow({displayName(edge.id), names.ofId(edge.from), names.ofId(edge.to),
                          lawOf(edge, instance_.bandwidth)});
        Table demands = tableWith({tr("Demand"), tr("From"), tr("To"), tr("Count")});
        for (const Demand& demand : instance_.demands)
            demands.addRow({displayName(demand.id), names.ofId(demand.from), names.ofId(demand.to),
                            given(static_cast<double>(demand.count))});
        if (withBlanks) {
            edges.addRow({tr("Total")}).isStrong = true;
            addColumns(edges, {QStringLiteral("k"), tr("Energy")}, Table::Align::Blank);
            addColumns(demands, {tr("Paths")}, Table::Align::Blank);
        }
        return {std::move(edges), std::move(demands)};
    }

private:
    QString ruleOf(Variant variant) const {
        switch (variant) {
        case Variant::Migratory:
            return tr("a job may pause and go on on another processor, but never runs on two at once.") +
                   (std::ranges::any_of(instance_.jobs, differsInWork)
                        ? u' ' +
                              tr("Where its work differs by processor, it is done when its shares add up "
                                 "to 1. A share is the work done on a processor over the job's work there.")
                        : QString());
        case Variant::NonPreemptive:
            return tr("once started, a job runs to its end on one processor, without a pause.");
        case Variant::JobShop:
            return tr("the operations of a job run in order, each on its own processor. An operation may "
                      "pause, and the next one starts only when it is complete.");
        default:
            return tr("a job may pause, but stays on one processor.");
        }
    }

    QString powerRule() const {
        QStringList sentences{
            tr("At speed s a processor does s units of work in a unit of time, and draws the power in the "
               "table. It can change its speed at any moment, and draws nothing while it is idle.")};
        if (hasLevels(instance_))
            sentences << tr("Where speeds are listed, it has no others.");
        for (const std::vector<int>& cores : clocksOf(instance_))
            if (cores.size() > 1)
                sentences << tr("Those of %1 that run at the same moment run at the same speed.")
                                 .arg(namesOf(cores));
        sentences << tr("Energy is power times time, added up over all processors.");
        return sentences.join(u' ');
    }

    QString speedRule(Method method) const {
        QString rule;
        if (method == Method::Avr)
            rule = tr("Its speed is the sum of %1 over the jobs whose windows are open.")
                       .arg(fraction(tr("work"), tr("deadline − release")));
        else if (method == Method::Oa)
            rule = tr("At each release it finds the cheapest schedule for the work that is known and left, "
                      "and follows it until the next.");
        else if (method == Method::Bkp)
            rule =
                tr("At time t its speed is the largest %1, where W(u) is the work of the jobs that have "
                   "arrived and whose windows lie between t − (e − 1)·u and t + u. It is idle while no work "
                   "waits. The solution follows this in small steps, and so costs a little more.")
                    .arg(fraction(QStringLiteral("W(u)"), QStringLiteral("u")));
        if (!rule.isEmpty() && !std::ranges::all_of(powersOf(instance_), &Power::isPlain))
            rule += u' ' + tr("Take that speed as a mean, and reach it in the cheapest way.");
        return rule;
    }

    QString namesOf(const std::vector<int>& processors) const {
        if (processors.size() == instance_.processors.size() && sizeOf(processors) > mostNamesInACell)
            return tr("all %L1").arg(processors.size());
        QStringList names;
        for (const int processor : processors)
            names << displayName(instance_.processors[processor].id);
        return names.join(QStringLiteral(", "));
    }

    /// A crowd of processors that are all alike stands last, as the rest.
    void addChoices(const Job& job, const auto& add) const {
        const std::vector<JobChoice> choices = choicesOf(instance_, job);
        const auto crowd =
            std::ranges::max_element(choices, {}, [](const JobChoice& it) { return it.processors.size(); });
        for (const JobChoice& choice : choices)
            if (&choice != std::to_address(crowd) || sizeOf(choice.processors) <= mostNamesInACell)
                add({namesOf(choice.processors)}, cellsOf(choice.terms));
        if (crowd != choices.end() && sizeOf(crowd->processors) > mostNamesInACell)
            add({choices.size() > 1 ? tr("any other") : tr("any")}, cellsOf(crowd->terms));
    }

    static QStringList cellsOf(const JobTerms& terms) {
        if (terms.forbidden)
            return {tr("forbidden")};
        return {given(terms.window.from), given(terms.window.to), given(terms.work)};
    }

    const Instance& instance_;
};

} // namespace

QStringList rulesOf(const Instance& instance, Variant variant) {
    return ProblemStatement(instance).rules(variant);
}

QString taskOf(const Instance& instance, Method method) {
    return ProblemStatement(instance).task(method);
}

std::array<Table, 2> tablesOf(const Instance& instance, bool withBlanks) {
    const ProblemStatement statement(instance);
    if (instance.kind == Kind::Network)
        return statement.network(withBlanks);
    return {statement.processors(), statement.jobs()};
}

} // namespace rubato::ui
