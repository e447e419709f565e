// Geometry, zoom and scrolling. The drawing is in time_chart_frame.cpp.
#include "ui/charts/timeline/time_chart.h"

#include "engine/base/basics.h"
#include "ui/base/numbers.h"
#include "ui/base/time_extent.h"
#include "ui/base/units.h"

#include <QMouseEvent>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr double topMargin = 6;
constexpr double mostScreensToScroll = 5; ///< Beyond it an overview says more than the first few lanes.
constexpr double tallestLane = 600;
constexpr double tallestFigure = 0.8; ///< Of its width.
constexpr double farthestLane = 1e9;

} // namespace

TimeChart::TimeChart(const QString& name, QWidget* parent)
    : Chart(name, parent), ownView_(new TimeView(this)) {
    ownView_->fit();
    setTimeView(nullptr);
}

void TimeChart::setTimeView(TimeView* view) {
    timeView().disconnect(this);
    sharedView_ = view;
    connect(&timeView(), &TimeView::changed, this, [this] {
        redraw();
        emit viewChanged();
    });
    offerExtent();
    redraw();
}

TimeView& TimeChart::timeView() const {
    return sharedView_ ? *sharedView_ : *ownView_;
}

void TimeChart::setTimeAxisVisible(bool visible) {
    axisVisible_ = visible;
    redraw();
}

void TimeChart::setTimeCursor(std::optional<double> time) {
    cursor_ = time;
    redraw();
}

void TimeChart::setOverload(std::optional<Overload> overload) {
    if (overload == overload_)
        return;
    overload_ = std::move(overload);
    redraw();
}

void TimeChart::showBand(Range time, bool isFirst) {
    isBand_ = true;
    startsTime_ = isFirst;
    timeView().setRange(time);
}

void TimeChart::sceneChanged() {
    offerExtent();
}

void TimeChart::offerExtent() {
    if (!scene().instance || scene().instance->kind == Kind::Network)
        return;
    if (leadsTime())
        timeView().setLeader(this);
    if (leadsTime() || !timeView().hasLeader())
        timeView().setExtent(sharedView_ ? extentOf(*scene().instance) : busyExtentOf(scene()));
}

Scale TimeChart::timeScale() const {
    return timeView().scale(width(), theme());
}

int TimeChart::axisHeight() const {
    return theme().px(!axisVisible_ ? 4 : isFigure() && !isBand_ ? 38 : 24);
}

QRectF TimeChart::plotRect() const {
    const Range x = timeScale().pixels;
    const double top = theme().px(topMargin);
    return {x.from, top, x.length(), std::max(1.0, height() - top - axisHeight())};
}

double TimeChart::laneHeight() const {
    if (heldLaneHeight_)
        return *heldLaneHeight_;
    const double filling = plotRect().height() / std::max(1, laneCount());
    if (isFigure())
        return filling;
    const LaneHeights heights = laneHeights();
    const double fitting = std::min(filling, heights.most * theme().scale);
    if (zoomedLaneHeight_)
        return std::max(fitting, *zoomedLaneHeight_);
    const double least = heights.least * theme().scale;
    return filling < least && filling * mostScreensToScroll >= least ? least : fitting;
}

double TimeChart::scroll() const {
    if (heldLaneHeight_)
        return scroll_;
    return std::clamp(scroll_, 0.0, std::max(0.0, laneCount() * laneHeight() - plotRect().height()));
}

QRectF TimeChart::laneRect(int lane) const {
    const QRectF plot = plotRect();
    const double each = laneHeight();
    return {plot.left(), plot.top() + lane * each - scroll(), plot.width(), each};
}

int TimeChart::laneAt(double y) const {
    const double lane = std::floor((y - laneRect(0).top()) / laneHeight());
    return static_cast<int>(std::clamp(lane, -farthestLane, farthestLane));
}

std::vector<int> TimeChart::visibleLanes(double finest) const {
    const QRectF plot = plotRect();
    const int stride = std::max(1, static_cast<int>(finest / laneHeight()));
    const int first = std::max(0, laneAt(plot.top()));
    const int last = std::min(laneCount() - 1, laneAt(plot.bottom()));
    std::vector<int> lanes;
    for (int lane = first - first % stride; lane <= last; lane += stride)
        lanes.push_back(lane);
    return lanes;
}

void TimeChart::revealLane(int lane) {
    const QRectF plot = plotRect();
    const QRectF wanted = laneRect(lane);
    pan({0, std::max(plot.top() - wanted.top(), std::min(0.0, plot.bottom() - wanted.bottom()))});
}

void TimeChart::holdView(bool held) {
    scroll_ = scroll();
    heldLaneHeight_ = held ? std::optional(laneHeight()) : std::nullopt;
    timeView().hold(held);
    Chart::holdView(held);
}

int TimeChart::naturalHeight(int width) const {
    if (!message().isEmpty())
        return Chart::naturalHeight(width);
    const double lanes =
        std::clamp(laneCount() * laneHeights().natural, 64.0, std::max(64.0, tallestFigure * width));
    return theme().px(topMargin + lanes) + axisHeight();
}

void TimeChart::fitView() {
    timeView().fit();
    zoomedLaneHeight_ = 0;
    scroll_ = 0;
}

void TimeChart::zoomView(QPointF anchor, double inWidth, double inHeight) {
    const QRectF plot = plotRect();
    // Over the names there is no time to zoom into.
    if (anchor.x() < plot.left() && inHeight == 1)
        std::swap(inWidth, inHeight);
    if (inWidth != 1)
        timeView().zoom(timeScale().toValue(anchor.x()), inWidth);
    if (inHeight != 1) {
        const double below = anchor.y() - plot.top();
        const double lanesAbove = (below + scroll()) / laneHeight();
        zoomedLaneHeight_ = std::min(laneHeight() * inHeight, tallestLane);
        scroll_ = lanesAbove * laneHeight() - below;
    }
}

void TimeChart::panView(QPointF distance) {
    if (distance.x() != 0)
        timeView().setRange(timeView().range().shifted(-distance.x() * timeScale().valuePerPixel()));
    scroll_ = scroll() - distance.y();
}

QRectF TimeChart::scrollThumb() const {
    const QRectF plot = plotRect();
    const double hidden = laneCount() * laneHeight() - plot.height();
    if (hidden < 1)
        return {};
    const double length =
        std::max(plot.height() / 8, plot.height() * plot.height() / (plot.height() + hidden));
    return {plot.right() + theme().px(6), plot.top() + (plot.height() - length) * scroll() / hidden,
            4 * theme().scale, length};
}

void TimeChart::mousePressEvent(QMouseEvent* event) {
    if (!scrollThumb().isEmpty() && event->position().x() > plotRect().right())
        thumbGrip_ = event->position().y();
    else
        Chart::mousePressEvent(event);
}

void TimeChart::mouseMoveEvent(QMouseEvent* event) {
    if (!thumbGrip_)
        return Chart::mouseMoveEvent(event);
    const double y = event->position().y();
    pan({0, (*std::exchange(thumbGrip_, y) - y) * laneCount() * laneHeight() / plotRect().height()});
}

void TimeChart::mouseReleaseEvent(QMouseEvent* event) {
    thumbGrip_.reset();
    Chart::mouseReleaseEvent(event);
}

QString TimeChart::formatTime(double time) const {
    return timeUnit(*scene().instance).after(formatToResolution(time, timeView().range().length() / 1000));
}

} // namespace rubato::ui
