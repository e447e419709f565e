#include "ui/editors/drawing/power_surface.h"

#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/power/power_chart.h"
#include "ui/charts/power/power_curve.h"
#include "ui/document/edits/edit_levels.h"
#include "ui/document/edits/edit_timing.h"

#include <QPainter>

namespace rubato::ui {
namespace {

constexpr double levelGridPixels = 2;
/// Within it a drag leaves the speed, or the power, exactly as it was.
constexpr double stickyPixels = 5;

const Level& levelOf(const Instance& instance, const Item& item) {
    return instance.processors[item.index].levels[item.level];
}

/// The grid of speed and power.
QPointF levelSteps(const PowerChart& chart, const Pointer& pointer) {
    const QPointF perPixel = chart.toValue({1, 1}) - chart.toValue({0, 0});
    return {pointer.gridStep(perPixel.x(), levelGridPixels), pointer.gridStep(perPixel.y(), levelGridPixels)};
}

void ringLevel(QPainter& painter, const PowerChart& chart, const Level& level, double width) {
    const double radius = 7.5 * chart.theme().scale;
    painter.setPen(QPen(chart.theme().accent, width));
    painter.drawEllipse(chart.toPixel(level), radius, radius);
}

class MoveLevel : public Tool {
public:
    MoveLevel(Document& document, const PowerChart& chart, std::vector<Item> items, QPointF start)
        : Tool(PowerSurface::tr("Move Level")), document_(document), chart_(chart), items_(std::move(items)),
          start_(start), before_(levelOf(document.instance(), items_.front())) {}

    void drag(const Pointer& pointer) override {
        const QPointF way = pointer.position - start_;
        const QPointF wanted = chart_.toValue(chart_.toPixel(before_) + way);
        const QPointF step = levelSteps(chart_, pointer);
        const auto pick = [](double pixels, double old, double value, double grid) {
            return std::abs(pixels) < stickyPixels ? old : std::max(snapTo(value, grid), grid);
        };
        document_.previewAndSelect([&](Instance& edited) {
            for (const Item& item : items_)
                moveLevel(edited.processors[item.index], item.level,
                          pick(way.x(), before_.speed, wanted.x(), step.x()),
                          pick(way.y(), before_.power, wanted.y(), step.y()), step.x());
            return items_;
        });
        readout_ = PowerSurface::tr("Speed %1, power %2")
                       .arg(formatNumber(now().speed), powerUnit(document_.instance()).format(now().power));
    }

    void paint(QPainter& painter) const override { ringLevel(painter, chart_, now(), 2); }

private:
    const Level& now() const { return levelOf(document_.instance(), items_.front()); }

    Document& document_;
    const PowerChart& chart_;
    std::vector<Item> items_;
    QPointF start_;
    Level before_;
};

} // namespace

PowerSurface::PowerSurface(Document& document, PowerChart& chart)
    : DrawingSurface(document, chart), chart_(chart),
      addAction_(addCommand(tr("Add &Level"), {Qt::Key_N}, [this] { addOne(); })) {
    chart.setAccessibleDescription(
        tr("Page Up and Page Down select a level, the arrow keys move it, and N adds one."));
}

bool PowerSurface::takes(QPointF position) const {
    return static_cast<bool>(chart_.hitTest(position));
}

std::unique_ptr<Tool> PowerSurface::toolAt(const Pointer& start, const Hit& hit) {
    return std::make_unique<MoveLevel>(document(), chart_, standsFor(itemOf(hit)), start.position);
}

void PowerSurface::doubleClick(const Pointer& /*pointer*/, const Hit& hit) {
    selectAndShow(itemOf(hit));
}

std::vector<Item> PowerSurface::standsFor(const Item& item) const {
    std::vector<Item> items;
    for (const int processor : clusterOf(instance(), item.index))
        items.push_back({Part::Processor, processor, -1, item.level});
    return items;
}

std::vector<Item> PowerSurface::itemsInOrder() const {
    std::vector<Item> items;
    for (const PowerCurve& curve : chart_.curves())
        for (int level = 0; level < sizeOf(curve.law.levels); ++level)
            items.push_back({Part::Processor, curve.processors.front(), -1, level});
    return items;
}

std::vector<Item> PowerSurface::selectedLevels() const {
    std::vector<Item> items = itemsInOrder();
    std::erase_if(items, [this](const Item& item) {
        return std::ranges::none_of(standsFor(item),
                                    [this](const Item& it) { return selection().contains(it); });
    });
    return items;
}

bool PowerSurface::arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) {
    std::vector<Item> items;
    for (const Item& level : selectedLevels())
        std::ranges::copy(standsFor(level), std::back_inserter(items));
    if (items.empty() || modifiers.testFlag(Qt::ControlModifier))
        return false;
    const QPointF step = levelSteps(chart_, {{}, modifiers});
    nudge(tr("Move Level"), [=](Instance& edited, int times) {
        const auto moved = [times](double value, int sign, double grid) {
            return sign == 0 ? value : std::max(tidySum(value, times * sign * grid), std::min(value, grid));
        };
        for (const Item& item : items) {
            const Level& level = levelOf(edited, item);
            moveLevel(edited.processors[item.index], item.level, moved(level.speed, direction.x(), step.x()),
                      moved(level.power, direction.y(), step.y()), step.x());
        }
        return items;
    });
    return true;
}

/// To the curve of a selected processor or level, or else to the first. A formula turns into levels.
void PowerSurface::addOne() {
    const std::vector<PowerCurve>& curves = chart_.curves();
    if (curves.empty())
        return;
    const auto chosen = std::ranges::find_if(curves, [this](const PowerCurve& curve) {
        return std::ranges::any_of(curve.processors,
                                   [this](int it) { return selection().touches(Part::Processor, it); });
    });
    const std::vector<int> processors = (chosen == curves.end() ? curves.front() : *chosen).processors;
    edit(tr("Add Level"), [&](Instance& edited) {
        std::vector<Item> added;
        for (const int processor : processors)
            if (edited.processors[processor].levels.empty())
                useLevels(edited, processor);
            else
                added.push_back({Part::Processor, processor, -1, addLevel(edited.processors[processor])});
        return added;
    });
}

void PowerSurface::paintHandles(QPainter& painter, std::optional<QPointF> hover) const {
    if (!selection().indices(Part::Processor).empty())
        for (const Item& item : selectedLevels())
            ringLevel(painter, chart_, levelOf(instance(), item), 2);
    if (const Hit hit = hover ? chart_.hitTest(*hover) : Hit())
        ringLevel(painter, chart_, levelOf(instance(), itemOf(hit)), 1);
}

} // namespace rubato::ui
