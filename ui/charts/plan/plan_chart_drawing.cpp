// How PlanChart draws.
#include "ui/charts/plan/plan_chart.h"

#include "engine/formats/chips.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"

namespace rubato::ui {
namespace {

constexpr double leastRowWithText = 10;
constexpr double pinRadius = 3;
/// So many of the theme's colours can be told apart in a legend, and from grey.
constexpr int clearColors = 9;

} // namespace

bool PlanChart::holdsName(int task) const {
    const QRectF bar = taskRect(task);
    return bar.height() >= theme().px(11) && textWidth(nameOf(task), theme()) <= bar.width() - theme().px(4);
}

std::vector<QColor> PlanChart::colorsOfTasks() const {
    const std::vector<int> emphasis = emphasised(Part::Job);
    std::vector<QColor> colors =
        listOf(indicesBelow(sizeOf(spans_)), [&](int task) { return fillOf(task, emphasis); });
    if (!isFigure() || sizeOf(spans_) <= clearColors + 1)
        return colors;
    for (int rank = 0; const int task : byFallingLoad()) {
        if (rank >= clearColors && !holdsName(task))
            colors[task] = otherTasksColor();
        else if (scene().source()->jobs[task].color.empty())
            colors[task] = rank < clearColors ? theme().jobColor(rank) : otherTasksColor();
        ++rank;
    }
    return colors;
}

std::vector<int> PlanChart::byFallingLoad() const {
    return orderBy(sizeOf(spans_),
                   [this](int task) { return coreOf(task) < 0 ? 0 : -spans_[task].load.length(); });
}

QColor PlanChart::otherTasksColor() const {
    return mixed(theme().text, theme().surface, 0.8);
}

std::vector<LegendEntry> PlanChart::legend() const {
    if (!scene().isPartitioned())
        return {};
    const std::vector<QColor> colors = colorsOfTasks();
    std::vector<LegendEntry> entries;
    int others = 0;
    for (const int task : byFallingLoad()) {
        if (coreOf(task) < 0 || holdsName(task))
            continue;
        if (colors[task] == otherTasksColor())
            ++others;
        else
            entries.push_back({nameOf(task), colors[task]});
    }
    if (others > 0)
        entries.push_back({tr("Other tasks: %L1").arg(others), otherTasksColor()});
    if (problem().maxLoad() < 1)
        entries.push_back(
            {tr("Most load, %1").arg(formatPercent(problem().maxLoad())), theme().mutedText, Qt::DashLine});
    if (scene().faults().empty() && scene().solution->bestBound() > 0)
        entries.push_back({boundsOfPlan(scene(), *scene().solution).join(u' ')});
    return entries;
}

void PlanChart::draw(Canvas& canvas) const {
    const QRectF bars = layout().bars;
    const QString name = tr("Load (%)");
    canvas.plot({.size = size(),
                 .area = bars.toRect(),
                 .x = {.name = isFigure() ? name : QString(), .range = {100 * loads_.from, 100 * loads_.to}},
                 .y = Axis::bare()});
    if (!isFigure())
        canvas.text({0, bars.bottom() + theme().px(5), bars.left() - theme().px(12), 14 * theme().scale},
                    name, Type::Small, theme().mutedText, Qt::AlignRight);
    drawPower(canvas);

    canvas.painter().save();
    if (!isFigure())
        canvas.painter().setClipRect(QRectF(0, bars.top(), width(), bars.height()));
    const std::vector<QColor> colors = colorsOfTasks();
    for (int clock = 0; clock < sizeOf(problem().clocks()); ++clock)
        if (Range{clockRect(clock).top(), clockRect(clock).bottom()}.meets({bars.top(), bars.bottom()})) {
            drawClock(canvas, clock);
            for (const int core : problem().clocks()[clock].cores)
                drawCore(canvas, core, colors);
        }
    if (const double x = loadScale().toPixel(problem().maxLoad());
        problem().maxLoad() < 1 && loads_.contains(problem().maxLoad()))
        canvas.line({x, bars.top()}, {x, bars.bottom()}, flatPen(theme().mutedText, 1, Qt::DashLine));
    canvas.painter().restore();
    if (const double all = rowsHeight(layout().rowHeight); all > bars.height() + 1)
        canvas.roundedBox(
            {2, bars.top() + scroll() / all * bars.height(), 3, bars.height() * bars.height() / all},
            theme().faint);
}

void PlanChart::drawClock(Canvas& canvas, int clock) const {
    const QRectF all = clockRect(clock);
    const QRectF box = frequencyRect(clock);
    canvas.roundedBox(all, mixed(theme().text, theme().surface, 0.95));
    if (box.height() < theme().px(leastRowWithText))
        return;
    const Level* level = levelOf(clock);
    const bool pinned = level && level->pinned;
    if (box.center().y() > all.center().y() + 1)
        canvas.text({box.left(), box.top() - theme().px(16), box.width(), 15 * theme().scale},
                    displayName(scene().source()->processors[problem().clocks()[clock].cores.front()].clock),
                    Type::Strong, level ? theme().text : theme().mutedText, Qt::AlignHCenter);
    const QColor ink = pinned && isEditable_ ? theme().accent : level ? theme().text : theme().mutedText;
    const double arrow = isEditable_ ? theme().px(12) : 0;
    if (arrow > 0) {
        canvas.roundedBox(box, pinned ? theme().accentWash : theme().surface,
                          QPen(pinned ? theme().accent : theme().border));
        canvas.arrowHead({box.right() - arrow * 0.75, box.center().y() + 3 * theme().scale}, {0, 1},
                         6 * theme().scale, ink);
    }
    canvas.text(box.adjusted(0, 0, -arrow, 0), frequencyOf(clock), Type::Small, ink, Qt::AlignHCenter);
    if (pinned)
        drawPin(canvas, box.topRight() + QPointF(-2, 1));
}

void PlanChart::drawPin(Canvas& canvas, QPointF center) const {
    canvas.disc(center, pinRadius * theme().scale, theme().text, QPen(theme().surface));
    canvas.remark([] { return tr("A dot marks what was pinned."); });
}

void PlanChart::drawCore(Canvas& canvas, int core, const std::vector<QColor>& colors) const {
    const QRectF row = rowRect(core);
    const PlanAccount::Core& own = account().cores[core];
    const QRectF nameRoom(QPointF(layout().clockWidth + theme().px(5), row.top()), row.bottomLeft());
    if (isSelected(Part::Processor, core))
        canvas.fill(nameRoom, theme().accentWash);
    if (row.height() >= theme().px(leastRowWithText)) {
        const QColor ink = isFaulty(Part::Processor, core) ? theme().danger
                           : own.level                     ? theme().text
                                                           : theme().mutedText;
        canvas.text(nameRoom, displayName(scene().source()->processors[core].id),
                    isFigure() ? Type::Small : Type::Body, ink);
        if (own.level)
            canvas.text(
                {row.right(), row.top(), textWidth(formatPercent(1), theme()) + theme().px(4), row.height()},
                formatPercent(own.load), Type::Small, ink, Qt::AlignRight);
        else
            canvas.text(row.adjusted(theme().px(6), 0, 0, 0), tr("off"), Type::Small, ink);
    }
    std::vector<int> tasks = own.tasks;
    std::ranges::sort(tasks, {}, [this](int task) { return spans_[task].load.from; });
    for (const int task : tasks) {
        const QRectF bar = taskRect(task);
        if (bar.width() <= 0)
            continue;
        const bool isNamed = !isFigure() || holdsName(task);
        const QColor fill = colors[task];
        canvas.fill(bar, fill);
        canvas.texture(bar, fill);
        if (bar.width() >= 2 && bar.left() > row.left())
            canvas.line(bar.topLeft(), bar.bottomLeft(), flatPen(theme().surface, isFigure() ? 0.6 : 1));
        if (isNamed && bar.width() >= 2 * grabSize)
            canvas.label(bar, {nameOf(task)}, fill);
    }
    for (const int task : own.tasks) {
        const QRectF bar = taskRect(task);
        if (bar.width() > 0 && (isSelected(Part::Job, task) || isFaulty(Part::Job, task)))
            canvas.roundedBox(atLeast(bar, 3), {},
                              QPen(isFaulty(Part::Job, task) ? theme().danger : theme().text, 2));
        if (bar.width() > 0 && isPinned(task))
            drawPin(canvas, {bar.left() + std::min(bar.width() / 2, 7 * theme().scale),
                             bar.top() + (isFigure() ? 0 : std::min(bar.height() / 2, 7 * theme().scale))});
    }
}

void PlanChart::drawPower(Canvas& canvas) const {
    const Unit unit = powerUnit(*scene().source());
    const QString chip = displayName(titleOfChip(*scene().source()));
    const double total = account().meanPower();
    QRectF line = layout().power;
    line.setHeight(0);
    const auto nextLine = [&](double height) {
        line = {line.left(), line.bottom(), line.width(), height * theme().scale};
        return line;
    };
    if (!layout().isPowerBeside) {
        const QString power = tr("Mean power %1").arg(unit.format(total));
        canvas.text(nextLine(15), power, Type::Strong, theme().text);
        canvas.text(line.adjusted(canvas.widthOf(power, Type::Strong) + theme().px(8), 0, 0, 0), chip,
                    Type::Small, theme().text, Qt::AlignRight);
        return canvas.text(nextLine(15), partsOfPlan(scene()), Type::Small, theme().mutedText);
    }
    const auto addRow = [&](const QString& name, const QString& value, const QColor& ink) {
        canvas.text(nextLine(18), value, Type::Body, ink, Qt::AlignRight);
        canvas.text(line.adjusted(0, 0, -canvas.widthOf(value, Type::Body) - theme().px(4), 0), name,
                    Type::Body, theme().mutedText);
    };
    if (!chip.isEmpty())
        canvas.text(nextLine(18), chip, Type::Strong, theme().text);
    canvas.text(nextLine(16), tr("Mean power"), Type::Small, theme().mutedText);
    canvas.text(nextLine(24), unit.format(total), Type::Title, theme().text);
    addRow(tr("Running"), unit.format(account().running), theme().text);
    addRow(tr("Idle"), unit.format(account().idle), theme().text);
    addRow(tr("Shared"), unit.format(account().shared), theme().text);
    if (!earlierPower_)
        return;
    constexpr double noise = 1e-9;
    const double change = std::abs(total - *earlierPower_) <= noise * total ? 0 : total - *earlierPower_;
    const double rule = nextLine(14).center().y();
    canvas.line({line.left(), rule}, {line.right(), rule}, QPen(theme().grid));
    addRow(tr("Before"), unit.format(*earlierPower_), theme().text);
    addRow(tr("Change"), (change > 0 ? "+" : "") + unit.format(change, 3),
           change > 0   ? theme().danger
           : change < 0 ? theme().success
                        : theme().text);
}

} // namespace rubato::ui
