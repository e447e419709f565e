#include "ui/export/web/hover_map.h"

#include "engine/base/basics.h"
#include "ui/charts/core/chart.h"

#include <QHash>

#include <algorithm>

namespace rubato::ui::web {
namespace {

constexpr int edgesAtFullEffort = 120;
constexpr int leastEffort = 2000;

} // namespace

HoverMap hoverMapOf(const Chart& chart, int effort) {
    const int width = chart.width() / HoverMap::cellSize;
    const int height = chart.height() / HoverMap::cellSize;
    if (const auto& instance = chart.scene().instance;
        instance && sizeOf(instance->edges) > edgesAtFullEffort)
        effort = effort * edgesAtFullEffort / sizeOf(instance->edges);
    // At this spacing no item is missed.
    int coarsest = static_cast<int>(Chart::grabSize) / HoverMap::cellSize;
    const auto coarseCells = [&] { return (width / coarsest) * (height / coarsest); };
    while (coarseCells() > std::max(effort, leastEffort))
        coarsest *= 2;
    effort -= coarseCells();

    HoverMap map{{QString()}, std::vector(height, std::vector<int>(width))};
    QHash<QString, int> known{{QString(), 0}};
    const auto ask = [&](QPoint cell) {
        const QString text = chart.describe((QPointF(cell) + QPointF(0.5, 0.5)) * HoverMap::cellSize);
        if (!known.contains(text)) {
            known.insert(text, static_cast<int>(map.texts.size()));
            map.texts << text;
        }
        map.rows[cell.y()][cell.x()] = known.value(text);
    };
    for (int y = 0; y < height; y += coarsest)
        for (int x = 0; x < width; x += coarsest)
            ask({x, y});

    for (int step = coarsest / 2; step > 0; step /= 2) {
        std::vector<QPoint> doubtful;
        for (int y = 0; y < height; y += step)
            for (int x = 0; x < width; x += step) {
                // The cells of the coarser grid that it lies between.
                const int left = x - x % (2 * step);
                const int top = y - y % (2 * step);
                const int right = x > left && x + step < width ? x + step : left;
                const int bottom = y > top && y + step < height ? y + step : top;
                const int text = map.rows[top][left];
                map.rows[y][x] = text;
                if (map.rows[top][right] != text || map.rows[bottom][left] != text ||
                    map.rows[bottom][right] != text)
                    doubtful.emplace_back(x, y);
            }
        // All or none, so that no part of the chart is favoured.
        effort -= static_cast<int>(doubtful.size());
        if (effort >= 0)
            std::ranges::for_each(doubtful, ask);
    }
    return map;
}

} // namespace rubato::ui::web
