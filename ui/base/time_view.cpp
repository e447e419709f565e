#include "ui/base/time_view.h"

#include "ui/base/theme.h"

namespace rubato::ui {
namespace {

constexpr double rightMargin = 16;
constexpr double padding = 0.015;
constexpr double widestView = 1000; ///< In extents.

} // namespace

Scale TimeView::scale(int width, const Theme& theme) const {
    const double left = theme.px(gutter_);
    return {range_, {left, std::max<double>(left + 1, width - theme.px(rightMargin))}};
}

void TimeView::setExtent(Range extent) {
    extent = extent.drawable();
    if (extent == extent_)
        return;
    extent_ = extent;
    if (fitted_ && !held_)
        fit();
}

void TimeView::fit() {
    fitted_ = true;
    show(extent_.padded(padding).drawable());
}

void TimeView::setRange(Range range) {
    if (!range.isDrawable())
        return;
    fitted_ = false;
    show(range);
}

void TimeView::zoom(double anchor, double factor) {
    const Range zoomed = range_.zoomed(anchor, factor);
    if (factor > 1 || zoomed.length() <= widestView * extent_.length())
        setRange(zoomed);
}

void TimeView::hold(bool held) {
    const bool released = held_ && !held;
    held_ = held;
    // Shrinking now would take away the empty room that the user is drawing in.
    if (released && fitted_ && !(range_.contains(extent_.from) && range_.contains(extent_.to)))
        show(range_.united(extent_.padded(padding)).drawable());
}

void TimeView::setGutter(int gutter) {
    if (std::exchange(gutter_, gutter) != gutter)
        emit changed();
}

void TimeView::show(Range range) {
    if (std::exchange(range_, range) != range)
        emit changed();
}

} // namespace rubato::ui
