// Geometry, zoom and scrolling. The drawing is in time_chart_frame.cpp.
#include "ui/charts/timeline/time_chart.h"

#include "engine/base/basics.h"
#include "ui/base/numbers.h"
#include "ui/base/time_extent.h"
#include "ui/base/units.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/excerpt.h"

#include <QMouseEvent>

#include <cmath>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr double topMargin = 7;
constexpr double mostScreensToScroll = 5; ///< Beyond it an overview says more than the first few lanes.
constexpr double tallestLane = 600;
constexpr double tallestFigure = 800; ///< With a legend, most of a page.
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
    connect(&timeView(), &TimeView::changed, this, &Chart::viewChanged);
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

void TimeChart::showBand(Range time) {
    isBand_ = true;
    timeView().setRange(time);
}

void TimeChart::showExcerpt(const Excerpt& excerpt) {
    if (!scene().instance)
        return;
    if (excerpt.from || excerpt.to) {
        const Range busy = timeView().extent();
        const double from = excerpt.from.value_or(busy.from);
        span_ = Range{from, excerpt.to.value_or(from < busy.to ? busy.to : extentOf(*scene().instance).to)}
                    .drawable();
        timeView().setRange(*span_);
    }
    if (lanePart() != Part::Whole)
        if (const std::vector<int>& lanes = lanePart() == Part::Job ? excerpt.jobs : excerpt.processors;
            !lanes.empty())
            showOnly({lanes.begin(), std::ranges::lower_bound(lanes, laneCount())});
    sceneChanged();
}

void TimeChart::addViewTo(Excerpt& excerpt) const {
    const Range view = timeView().range();
    if (const Range all = timeView().extent(); view.from > all.from || view.to < all.to) {
        excerpt.from = view.from;
        excerpt.to = view.to;
    }
    std::vector<int>& seen = lanePart() == Part::Job ? excerpt.jobs : excerpt.processors;
    // Of a Gantt chart and a speed chart, the one that shows fewer lanes decides.
    if (std::vector<int> lanes = visibleLanes(); sizeOf(lanes) < (seen.empty() ? laneCount() : sizeOf(seen)))
        seen = std::move(lanes);
}

std::vector<int> TimeChart::shownLanes() const {
    if (rows_)
        return *rows_;
    std::vector<int> lanes(laneCount());
    std::iota(lanes.begin(), lanes.end(), 0);
    return lanes;
}

Range TimeChart::shownSpan() const {
    return span_.value_or(Range{-infinity, infinity});
}

int TimeChart::rowCount() const {
    return rows_ ? sizeOf(*rows_) : laneCount();
}

int TimeChart::rowOf(int lane) const {
    return rows_ ? static_cast<int>(std::ranges::lower_bound(*rows_, lane) - rows_->begin()) : lane;
}

void TimeChart::splitRows(const std::vector<int>& subRows) {
    subRowEnds_.resize(subRows.size());
    std::partial_sum(subRows.begin(), subRows.end(), subRowEnds_.begin());
}

int TimeChart::subRowsBefore(int row) const {
    const int split = std::clamp(row, 0, sizeOf(subRowEnds_));
    return row - split + (split > 0 ? subRowEnds_[split - 1] : 0);
}

bool TimeChart::showsLane(int lane) const {
    return !rows_ || std::ranges::binary_search(*rows_, lane);
}

void TimeChart::sceneChanged() {
    offerExtent();
}

void TimeChart::offerExtent() {
    if (!scene().instance || scene().instance->kind == Kind::Network)
        return;
    if (timeView().follows(this))
        timeView().setExtent(sharedView_ ? extentOf(*scene().instance) : busyExtentOf(scene()));
}

Scale TimeChart::timeScale() const {
    return timeView().scale(width(), theme());
}

int TimeChart::axisHeight() const {
    return theme().px(!axisVisible_ ? 4 : isFigure() && namesTime_ ? 38 : isFigure() ? 19 : 24);
}

QRectF TimeChart::plotRect() const {
    const Range x = timeScale().pixels;
    const double top = theme().px(topMargin);
    return {x.from, top, x.length(), std::max(1.0, height() - top - axisHeight())};
}

double TimeChart::laneHeight() const {
    if (heldLaneHeight_)
        return *heldLaneHeight_;
    const double filling = plotRect().height() / std::max(1, subRowsBefore(rowCount()));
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
    return std::clamp(scroll_, 0.0, std::max(0.0, rowCount() * laneHeight() - plotRect().height()));
}

QRectF TimeChart::laneRect(int lane) const {
    const QRectF plot = plotRect();
    const double each = laneHeight();
    const int first = subRowsBefore(rowOf(lane));
    return {plot.left(), plot.top() + first * each - scroll(), plot.width(),
            (subRowsBefore(rowOf(lane) + 1) - first) * each};
}

QRectF TimeChart::spanRect(Range span, QRectF band) const {
    const Scale time = timeScale();
    band.setLeft(std::clamp(time.toPixel(span.from), -farthestPixel, farthestPixel));
    band.setRight(std::clamp(time.toPixel(span.to), -farthestPixel, farthestPixel));
    return band;
}

int TimeChart::laneAt(double y) const {
    const double subRow = std::floor((y - laneRect(0).top()) / laneHeight());
    const int row =
        !subRowEnds_.empty() && subRow >= 0
            ? static_cast<int>(std::ranges::upper_bound(subRowEnds_, subRow) - subRowEnds_.begin())
            : static_cast<int>(std::clamp(subRow, -farthestLane, farthestLane));
    if (!rows_ || row < 0)
        return row;
    return row < sizeOf(*rows_) ? (*rows_)[row] : laneCount();
}

std::vector<int> TimeChart::visibleLanes() const {
    if (rows_)
        return *rows_;
    const int first = std::max(0, laneAt(plotRect().top()));
    std::vector<int> lanes(std::max(0, std::min(laneCount() - 1, laneAt(plotRect().bottom())) - first + 1));
    std::iota(lanes.begin(), lanes.end(), first);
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
    const double least = std::max(isBand_ ? 0 : 64.0, textWidth(laneAxisName(), theme()));
    const double lanes =
        std::max(least, std::min(subRowsBefore(rowCount()) * laneHeights().natural, tallestFigure));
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
    const double hidden = rowCount() * laneHeight() - plot.height();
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
