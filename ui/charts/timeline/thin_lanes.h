// Lanes that are thinner than a line share one, in which whatever any of them holds is drawn.
#pragma once

#include "ui/base/scale.h"

#include <QRectF>

#include <optional>
#include <vector>

namespace rubato::ui {

class ThinLanes {
public:
    /// `first` is where row 0 lies.
    ThinLanes(const QRectF& first, const Scale& time, double thickness);

    /// The box to fill for a span of time in this row of lanes, unless it is out of view or would add nothing
    /// to the line. Rows must ascend.
    std::optional<QRectF> boxFor(int row, Range span);

private:
    QRectF first_;
    Scale time_;
    double thickness_;
    int firstRowOfLine_ = 0;
    int nextLineAt_ = 0;
    std::vector<char> isFilled_; ///< For each step of `thickness_` along the line.
};

} // namespace rubato::ui
