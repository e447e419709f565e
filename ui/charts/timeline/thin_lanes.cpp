#include "ui/charts/timeline/thin_lanes.h"

namespace rubato::ui {

ThinLanes::ThinLanes(const QRectF& first, const Scale& time, double thickness)
    : first_(first), time_(time), thickness_(thickness),
      isFilled_(static_cast<std::size_t>(time.pixels.length() / thickness) + 1) {}

std::optional<QRectF> ThinLanes::boxFor(int row, Range span) {
    const double left = std::max(time_.toPixel(std::min(span.from, span.to)), time_.pixels.from);
    const double right = std::min(time_.toPixel(std::max(span.from, span.to)), time_.pixels.to);
    if (!(left <= right))
        return std::nullopt;
    const double each = first_.height();
    if (row >= nextLineAt_) {
        firstRowOfLine_ = row;
        nextLineAt_ = row + std::max(1, static_cast<int>(thickness_ / each));
        std::ranges::fill(isFilled_, false);
    }
    const auto stepAt = [this](double x) {
        return isFilled_.begin() + static_cast<int>((x - time_.pixels.from) / thickness_);
    };
    const auto end = stepAt(right) + 1;
    if (std::find(stepAt(left), end, false) == end)
        return std::nullopt;
    std::fill(stepAt(left), end, true);
    const double height = std::max(each * (each >= 3 ? 0.8 : 1), thickness_);
    return QRectF(left, first_.top() + (firstRowOfLine_ + 0.5) * each - height / 2,
                  std::max(right - left, thickness_), height);
}

} // namespace rubato::ui
