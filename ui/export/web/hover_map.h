// What hovering over a chart shows at each place, found by asking the chart itself.
#pragma once

#include <QStringList>

#include <vector>

namespace rubato::ui {

class Chart;

namespace web {

struct HoverMap {
    static constexpr int cellSize = 2; ///< In the chart's pixels.

    QStringList texts;                  ///< The first is empty.
    std::vector<std::vector<int>> rows; ///< For each cell, its position among the texts.
};

/// Asks on a coarse grid, and then more finely where neighbours differ: about `effort` times at most, and
/// less often of a large network, whose answers take longer. The chart must have been drawn.
HoverMap hoverMapOf(const Chart& chart, int effort);

} // namespace web
} // namespace rubato::ui
