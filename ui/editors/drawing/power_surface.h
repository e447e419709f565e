// Editing levels on the power chart. Whatever happens to a level happens on all equal processors.
#pragma once

#include "ui/editors/drawing/drawing_surface.h"

namespace rubato::ui {

class PowerChart;

class PowerSurface : public DrawingSurface {
    Q_OBJECT

public:
    PowerSurface(Document& document, PowerChart& chart);

    QAction* addAction() const { return addAction_; }

protected:
    bool suits(Kind kind) const override { return kind != Kind::Network; }
    bool takes(QPointF position) const override;
    std::unique_ptr<Tool> toolAt(const Pointer& start, const Hit& hit) override;
    Qt::CursorShape cursorAt(const Pointer&, const Hit&) const override { return Qt::OpenHandCursor; }
    void doubleClick(const Pointer& pointer, const Hit& hit) override;
    bool arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) override;
    std::vector<Item> standsFor(const Item& item) const override;
    std::vector<Item> itemsInOrder() const override;
    void bringIntoView(const Item&) override {}
    void paintHandles(QPainter& painter, std::optional<QPointF> hover) const override;

private:
    /// The selected levels that the chart shows.
    std::vector<Item> selectedLevels() const;
    void addOne();

    PowerChart& chart_;
    QAction* addAction_;
};

} // namespace rubato::ui
