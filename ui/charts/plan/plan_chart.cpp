// Geometry, hit tests and numbers. The drawing is in plan_chart_drawing.cpp.
#include "ui/charts/plan/plan_chart.h"

#include "engine/model/tasks.h"
#include "ui/base/geometry.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double clockGap = 0.25; ///< In rows.
// Lengths before Theme::scale.
constexpr double lowestRow = 17;
constexpr double printedRow = 21;
constexpr double highestRow = 56;
constexpr double widestName = 96;
constexpr double powerWidth = 156;
constexpr double powerHeight = 36;
constexpr double leastWidthForPower = 560;
constexpr double tallestPlan = 800;
constexpr double narrowestLoads = 1e-4;

} // namespace

PlanChart::PlanChart(QWidget* parent) : Chart(tr("The tasks of each core"), parent) {}

void PlanChart::setEarlierPower(std::optional<double> power) {
    if (std::exchange(earlierPower_, power) != power)
        redraw();
}

std::unique_ptr<Chart> PlanChart::twin() const {
    return std::make_unique<PlanChart>();
}

QString PlanChart::message() const {
    if (scene().isPartitioned())
        return {};
    const std::string why = scene().instance ? whyNoPlan(*scene().source()) : "";
    return why.empty() ? tr("Choose the variant Plan to see one.") : asSentence(why);
}

void PlanChart::sceneChanged() {
    order_.clear();
    spans_.clear();
    layout_ = {};
    if (!scene().isPartitioned())
        return;
    for (const PlanProblem::Clock& clock : problem().clocks())
        order_.insert(order_.end(), clock.cores.begin(), clock.cores.end());
    rowOf_ = orderBy(sizeOf(order_), [this](int row) { return order_[row]; });
    spans_.resize(problem().taskCount());
    for (const int core : order_) {
        const auto loadOf = [&](int task) {
            return problem().timing(task, core)->rate() / account().cores[core].level->speed;
        };
        std::vector<int> tasks = account().cores[core].tasks;
        std::ranges::stable_sort(tasks, std::greater(), loadOf);
        for (double filled = 0; const int task : tasks) {
            spans_[task] = {core, {filled, filled + loadOf(task)}};
            filled = spans_[task].load.to;
        }
    }
}

double PlanChart::rowsHeight(double rowHeight) const {
    return (sizeOf(order_) + (sizeOf(problem().clocks()) - 1) * clockGap) * rowHeight;
}

const PlanChart::Layout& PlanChart::layout() const {
    if (layout_.size != size() || layout_.scale != theme().scale)
        layout_ = layoutFor(size());
    return layout_;
}

PlanChart::Layout PlanChart::layoutFor(QSize size) const {
    const auto widthOf = [this](const QString& text, Type type) {
        return std::min<double>(textWidth(text, theme(), type), theme().px(widestName));
    };
    // For any of its levels, so that the bars stay where they are during a drag.
    double clockWidth = widthOf(tr("off"), Type::Small);
    double nameWidth = 0;
    constexpr int mostToMeasure = 32;
    for (const int core : std::span(order_).first(std::min(sizeOf(order_), mostToMeasure))) {
        const Processor& processor = scene().source()->processors[core];
        clockWidth =
            std::max(clockWidth, widthOf(nameOfLevel(std::ranges::max(processor.levels, {}, &Level::speed)),
                                         Type::Small));
        nameWidth =
            std::max(nameWidth, widthOf(displayName(processor.id), isFigure() ? Type::Small : Type::Body));
    }
    Layout layout{.size = size,
                  .scale = theme().scale,
                  .clockWidth = clockWidth + theme().px(isFigure() ? 10 : 48),
                  .isPowerBeside = size.width() >= theme().px(leastWidthForPower)};
    const double margin = isFigure() ? 0 : theme().px(12);
    QRectF rest = QRectF({}, size).adjusted(0, theme().px(isFigure() ? 1 : 8), -margin,
                                            -theme().px(isFigure() ? 36 : 24));
    if (layout.isPowerBeside) {
        layout.power = {QPointF(rest.right() - theme().px(powerWidth), rest.top()),
                        QPointF(rest.right(), size.height())};
        rest.setRight(layout.power.left() - theme().px(20));
    } else {
        layout.power = {margin, rest.top(), rest.width() - margin, powerHeight * theme().scale};
        rest.setTop(layout.power.bottom());
    }
    rest.adjust(layout.clockWidth + nameWidth + theme().px(10), 0,
                -textWidth(formatPercent(1), theme()) - theme().px(4), 0);
    layout.rowHeight =
        std::clamp<double>(rest.height() / rowsHeight(1), isFigure() ? 0.01 : theme().px(lowestRow),
                           theme().px(isFigure() ? tallestPlan : highestRow));
    layout.bars = {rest.topLeft(),
                   QSizeF(std::max(rest.width(), 1.0),
                          std::clamp(rest.height(), 1.0, std::max(1.0, rowsHeight(layout.rowHeight))))};
    return layout;
}

double PlanChart::scroll() const {
    return std::clamp(scroll_, 0.0, std::max(0.0, rowsHeight(layout().rowHeight) - layout().bars.height()));
}

int PlanChart::naturalHeight(int width) const {
    if (!scene().isPartitioned())
        return Chart::naturalHeight(width);
    const bool isBeside = width >= theme().px(leastWidthForPower);
    const double rows = std::min<double>(rowsHeight(theme().px(printedRow)), theme().px(tallestPlan));
    return qCeil(std::max<double>(rows, theme().px(isBeside ? 84 : 0))) +
           theme().px(isBeside ? 37 : 37 + powerHeight);
}

QRectF PlanChart::rowRect(int core) const {
    return {layout().bars.left(),
            layout().bars.top() - scroll() +
                (rowOf_[core] + problem().clockOf(core) * clockGap) * layout().rowHeight,
            layout().bars.width(), layout().rowHeight};
}

QRectF PlanChart::taskRect(int task) const {
    const auto& [core, load] = spans_[task];
    const double margin = std::min(layout().rowHeight / 9, 5 * theme().scale);
    const QRectF row = rowRect(core).adjusted(0, margin, 0, -margin);
    return clampedTo({QPointF(loadScale().toPixel(load.from), row.top()),
                      QPointF(loadScale().toPixel(load.to), row.bottom())},
                     row);
}

QRectF PlanChart::clockRect(int clock) const {
    const std::vector<int>& cores = problem().clocks()[clock].cores;
    return {QPointF(isFigure() ? 0 : theme().px(8), rowRect(cores.front()).top()),
            QPointF(layout().clockWidth, rowRect(cores.back()).bottom())};
}

QRectF PlanChart::frequencyRect(int clock) const {
    const QRectF all =
        clockRect(clock).adjusted(theme().px(isFigure() ? 0 : 4), 0, -theme().px(isFigure() ? 0 : 4), 0);
    const double height = std::min<double>(theme().px(isFigure() ? 15 : 22), all.height() - 2);
    const bool hasName =
        problem().clocks()[clock].cores.size() > 1 && all.height() >= height + theme().px(16);
    return {all.left(), all.center().y() - height / 2 + (hasName ? theme().px(7) : 0), all.width(), height};
}

std::vector<int> PlanChart::coresAt(QPointF position) const {
    if (order_.empty() || position.x() < 0 || position.x() > layout().bars.right() + theme().px(40) ||
        !Range{layout().bars.top(), layout().bars.bottom()}.contains(position.y()))
        return {};
    const int core = std::ranges::min(
        order_, {}, [&](int each) { return std::abs(rowRect(each).center().y() - position.y()); });
    return position.x() < layout().clockWidth ? problem().clocks()[problem().clockOf(core)].cores
                                              : std::vector{core};
}

int PlanChart::clockAt(QPointF position) const {
    const std::vector<int> cores = coresAt(position);
    const int clock = cores.empty() ? -1 : problem().clockOf(cores.front());
    return clock >= 0 && frequencyRect(clock).contains(position) ? clock : -1;
}

Hit PlanChart::hitTest(QPointF position) const {
    const std::vector<int> cores = coresAt(position);
    if (cores.empty() || position.x() < layout().clockWidth)
        return {};
    if (position.x() < layout().bars.left() - grabSize / 2)
        return {{Part::Processor, cores.front()}, Zone::Label};
    const std::vector<int>& tasks = account().cores[cores.front()].tasks;
    const auto distanceTo = [&](int task) {
        return std::max(taskRect(task).left() - position.x(), position.x() - taskRect(task).right());
    };
    const auto nearest = std::ranges::min_element(tasks, {}, distanceTo);
    return nearest != tasks.end() && distanceTo(*nearest) <= grabSize / 2
               ? Hit{{Part::Job, *nearest}, Zone::Body}
               : Hit{};
}

const Level* PlanChart::levelOf(int clock) const {
    const PlanProblem::Clock& own = problem().clocks()[clock];
    for (const int core : own.cores)
        if (account().cores[core].level)
            return account().cores[core].level;
    return own.levels.front().pinned ? &own.levels.front() : nullptr;
}

QString PlanChart::frequencyOf(int clock) const {
    return levelOf(clock) ? nameOfLevel(*levelOf(clock)) : tr("off");
}

bool PlanChart::isPinned(int task) const {
    const Job& job = scene().source()->jobs[task];
    return std::ranges::any_of(job.on, [&](const Override& own) { return isPinnedOff(job, own); });
}

QString PlanChart::nameOf(int task) const {
    return displayName(scene().source()->jobs[task].id);
}

QString PlanChart::describe(QPointF position) const {
    const Instance& instance = *scene().source();
    const Unit power = powerUnit(instance);
    if (const int clock = clockAt(position); clock >= 0) {
        const Level* level = levelOf(clock);
        return !level ? tr("No core of this clock has tasks, so it draws nothing.")
                      : tr("Speed %1").arg(formatNumber(level->speed)) + u'\n' +
                            tr("A core draws %1 while it runs, and %2 while it waits")
                                .arg(power.format(level->power), power.format(level->idle)) +
                            u'\n' + tr("The cluster adds %1").arg(power.format(level->shared));
    }
    const Hit hit = hitTest(position);
    if (!hit)
        return {};
    const int core = hit.place.part == Part::Job ? coreOf(hit.place.index) : hit.place.index;
    const PlanAccount::Core& own = account().cores[core];
    const QString name = displayName(instance.processors[core].id);
    if (hit.place.part == Part::Processor)
        return name + u'\n' +
               (own.level ? tr("Tasks: %L1, mean power %2")
                                .arg(own.tasks.size())
                                .arg(power.format(meanPowerAt(*own.level, own.load * own.level->speed)))
                          : tr("off"));
    const int task = hit.place.index;
    const Timing timing = *problem().timing(task, core);
    const double load = spans_[task].load.length();
    return (isPinned(task) ? tr("%1 on %2, pinned") : tr("%1 on %2")).arg(nameOf(task), name) + u'\n' +
           tr("Runs for %1 every %2")
               .arg(timeUnit(instance).format(timing.work / own.level->speed),
                    timeUnit(instance).format(timing.period)) +
           u'\n' +
           tr("Load %1, running power %2").arg(formatPercent(load), power.format(load * own.level->power));
}

Table PlanChart::table() const {
    if (!scene().isPartitioned())
        return {};
    const Instance& instance = *scene().source();
    Table table{.columns = {{"task", tr("Task")},
                            {"core", tr("Core")},
                            {"cpu", tr("CPU")},
                            {"MHz", QStringLiteral("MHz")},
                            {"load", tr("Load")}}};
    const Table::Cell none;
    for (int task = 0; task < sizeOf(spans_); ++task) {
        Table::Row& row = table.rows.emplace_back(
            Table::Row{QString::fromStdString(instance.jobs[task].id), none, none, none, 0.0});
        if (const int core = coreOf(task); core >= 0) {
            const Processor& processor = instance.processors[core];
            const Level& level = *account().cores[core].level;
            row[1] = QString::fromStdString(processor.id);
            row[2] = processor.cpu ? 1.0 * *processor.cpu : none;
            row[3] = level.khz ? *level.khz / 1000 : none;
            row[4] = problem().timing(task, core)->rate() / level.speed;
        }
    }
    const Unit power = powerUnit(instance);
    table.addColumn(
        {power.title(QStringLiteral("mean_power_of_plan")), power.title(tr("Mean power of the plan"))},
        account().meanPower());
    return table;
}

void PlanChart::revealCore(int core) {
    const QRectF row = rowRect(core);
    pan({0, std::max(0.0, layout().bars.top() - row.top()) +
                std::min(0.0, layout().bars.bottom() - row.bottom())});
}

void PlanChart::fitView() {
    loads_ = {};
    scroll_ = 0;
}

void PlanChart::zoomView(QPointF anchor, double inWidth, double /*inHeight*/) {
    if (order_.empty())
        return;
    const double factor = std::clamp(inWidth, loads_.length(), loads_.length() / narrowestLoads);
    loads_ = loads_.zoomed(std::clamp(loadScale().toValue(anchor.x()), loads_.from, loads_.to), factor);
    panView({});
}

void PlanChart::panView(QPointF distance) {
    if (order_.empty())
        return;
    const double wanted = loads_.from - distance.x() * loadScale().valuePerPixel();
    loads_ = loads_.shifted(std::clamp(wanted, 0.0, std::max(0.0, 1 - loads_.length())) - loads_.from);
    scroll_ = scroll() - distance.y();
}

} // namespace rubato::ui
