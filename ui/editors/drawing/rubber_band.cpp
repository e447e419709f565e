#include "ui/editors/drawing/rubber_band.h"

#include "ui/charts/core/chart.h"

#include <QPainter>

namespace rubato::ui {

RubberBand::RubberBand(Selection& selection, const Chart& chart, const Pointer& start)
    : selection_(selection), chart_(chart),
      kept_(start.extendsSelection() ? selection.items() : std::vector<Item>()),
      band_(start.position, start.position) {}

void RubberBand::drag(const Pointer& pointer) {
    band_.setBottomRight(pointer.position);
    std::vector<Item> items = kept_;
    for (const Place& place : chart_.itemsIn(band_.normalized()))
        items.push_back(itemAt(place));
    selection_.set(std::move(items));
}

void RubberBand::paint(QPainter& painter) const {
    painter.setPen(chart_.theme().accent);
    painter.setBrush(withAlpha(chart_.theme().accent, 0.1));
    painter.drawRect(band_.normalized().translated(0.5, 0.5));
}

} // namespace rubato::ui
