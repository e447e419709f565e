#include "ui/editors/drawing/plan_surface.h"

#include "engine/model/tasks.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/plan/plan_chart.h"
#include "ui/document/edits/edit_pins.h"
#include "ui/document/edits/edit_timing.h"

#include <QMenu>
#include <QPainter>

namespace rubato::ui {
namespace {

/// Pins the selected tasks to the core, or the clock, under the mouse.
class MoveTasks : public Tool {
public:
    MoveTasks(Document& document, const PlanChart& chart, int task)
        : Tool(PlanSurface::tr("Pin")), document_(document), chart_(chart), task_(task),
          tasks_(document.selection().indices(Part::Job)) {}

    void drag(const Pointer& pointer) override {
        // A little too far still means the last core. Outside the chart, the tasks go back.
        QPointF aim = pointer.position;
        if (chart_.rect().contains(aim.toPoint()) && chart_.scene().isPartitioned())
            aim.setY(std::clamp(aim.y(), chart_.plotRect().top(), chart_.plotRect().bottom()));
        if (const std::vector<int> cores = chart_.coresAt(aim); std::exchange(cores_, cores) == cores)
            return;
        bool isPinned = !cores_.empty();
        document_.preview([&](Instance& edited) {
            for (const int task : tasks_)
                isPinned = pinJob(edited, task, cores_) && isPinned;
        });
        const Instance& instance = document_.instance();
        readout_ = isPinned         ? PlanSurface::tr("%1 → %2").arg(displayName(instance.jobs[task_].id),
                                                                     nameOfPin(instance, task_))
                   : cores_.empty() ? QString()
                                    : PlanSurface::tr("It has no run time there");
    }

    void paint(QPainter& painter) const override {
        if (cores_.empty() || chart_.coresInOrder().empty())
            return;
        painter.setPen(QPen(chart_.theme().accent, 1.5));
        painter.drawRoundedRect(
            chart_.rowRect(cores_.front()).united(chart_.rowRect(cores_.back())).adjusted(-2, 0, 2, 0), 4, 4);
    }

private:
    Document& document_;
    const PlanChart& chart_;
    int task_;
    std::vector<int> tasks_;
    std::vector<int> cores_;
};

} // namespace

PlanSurface::PlanSurface(Document& document, PlanChart& chart)
    : DrawingSurface(document, chart), chart_(chart),
      releaseAction_(new QAction(tr("Re&lease All Pins"), this)) {
    chart.setEditable();
    chart.setAccessibleDescription(
        tr("Page Up and Page Down select a task, and Up and Down pin it to another core. "
           "The context menu has the frequencies."));
    releaseAction_->setToolTip(tr("Let the solver choose every core and frequency again"));
    connect(releaseAction_, &QAction::triggered, this,
            [&document] { document.edit(tr("Release Pins"), releasePins); });
}

void PlanSurface::showDocument() {
    letGoUnlessOwn();
    releaseAction_->setEnabled(hasPins(instance()));
    enableCommands();
}

/// An older plan will do if it has the same tasks and cores, so that a pin which leaves no plan can be
/// undone.
bool PlanSurface::isCurrent() const {
    const Scene& scene = chart_.scene();
    return scene.isPartitioned() &&
           std::ranges::equal(scene.source()->jobs, instance().jobs, {}, &Job::id, &Job::id) &&
           std::ranges::equal(scene.source()->processors, instance().processors, {}, &Processor::id,
                              &Processor::id);
}

bool PlanSurface::takes(QPointF position) const {
    return isCurrent() && (chart_.hitTest(position).zone == Zone::Body || chart_.clockAt(position) >= 0);
}

std::unique_ptr<Tool> PlanSurface::toolAt(const Pointer& /*start*/, const Hit& hit) {
    return hit ? std::make_unique<MoveTasks>(document(), chart_, hit.place.index) : nullptr;
}

Qt::CursorShape PlanSurface::cursorAt(const Pointer& /*pointer*/, const Hit& hit) const {
    return hit ? Qt::OpenHandCursor : Qt::PointingHandCursor;
}

void PlanSurface::click(const Pointer& pointer, const Hit& hit) {
    const int clock = chart_.clockAt(pointer.position);
    if (clock < 0)
        return DrawingSurface::click(pointer, hit);
    auto* menu = new QMenu(&chart_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    offerLevels(*menu, clock);
    menu->popup(chart_.mapToGlobal(chart_.frequencyRect(clock).bottomLeft().toPoint()));
}

void PlanSurface::offerLevels(QMenu& menu, int clock) {
    const int core = chart_.scene().repetitions->problem->clocks()[clock].cores.front();
    std::vector<Level> levels = instance().processors[core].levels;
    std::ranges::sort(levels, {}, &Level::speed);
    const auto offer = [&](QString name, std::optional<double> speed, bool isChosen) {
        QAction* action = menu.addAction(name.replace('&', "&&"), this, [this, core, speed] {
            document().edit(tr("Pin Frequency"), [&](Instance& edited) { pinLevel(edited, core, speed); });
        });
        action->setCheckable(true);
        action->setChecked(isChosen);
    };
    offer(tr("Automatic"), std::nullopt, std::ranges::none_of(levels, &Level::pinned));
    menu.addSeparator();
    for (const Level& level : levels)
        offer(nameOfLevel(level), level.speed, level.pinned);
}

void PlanSurface::extendMenu(QMenu& menu) {
    if (!isCurrent())
        return;
    addPinMenu(menu);
    QMenu* clocks = menu.addMenu(tr("&Frequency"));
    for (int clock = 0; const PlanProblem::Clock& each : chart_.scene().repetitions->problem->clocks()) {
        const Processor& core = instance().processors[each.cores.front()];
        offerLevels(
            *clocks->addMenu(displayName(core.clock.empty() ? core.id : core.clock).replace('&', "&&")),
            clock++);
    }
    menu.addAction(releaseAction_);
}

bool PlanSurface::arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) {
    const std::vector<int> tasks = selection().indices(Part::Job);
    if (direction.y() == 0 || modifiers != Qt::NoModifier || tasks.empty() || !isCurrent())
        return false;
    // From where it is pinned, if the plan has not followed.
    std::vector<int> cores = chart_.coresInOrder();
    const auto isAllowed = [&](int core) { return !isForbidden(instance(), tasks.front(), core); };
    if (direction.y() > 0)
        std::ranges::reverse(cores);
    const int shown = chart_.coreOf(tasks.front());
    auto next = shown >= 0 && isAllowed(shown) ? std::ranges::find(cores, shown)
                                               : std::ranges::find_if(cores, isAllowed);
    if (next == cores.end())
        return true;
    edit(tr("Pin"), [&](Instance& edited) {
        for (bool isPinned = false; !isPinned && ++next != cores.end();)
            for (const int task : tasks)
                isPinned = pinJob(edited, task, {*next}) || isPinned;
        return selection().items();
    });
    return true;
}

std::vector<Item> PlanSurface::itemsInOrder() const {
    return listOf(indicesBelow(sizeOf(instance().jobs)), [](int task) { return Item{Part::Job, task}; });
}

void PlanSurface::bringIntoView(const Item& item) {
    if (item.part == Part::Job && isCurrent() && chart_.coreOf(item.index) >= 0)
        chart_.revealCore(chart_.coreOf(item.index));
}

void PlanSurface::paintHandles(QPainter& painter, std::optional<QPointF> hover) const {
    if (!hover || !takes(*hover))
        return;
    const int clock = chart_.clockAt(*hover);
    painter.setPen(QPen(chart_.theme().accent, 1.5));
    painter.drawRoundedRect(
        clock >= 0 ? chart_.frequencyRect(clock) : chart_.taskRect(chart_.hitTest(*hover).place.index), 3, 3);
}

} // namespace rubato::ui
