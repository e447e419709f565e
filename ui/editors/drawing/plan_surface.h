// Editing a plan on its chart. Each choice becomes a pin, and the solver does the rest again.
#pragma once

#include "ui/editors/drawing/drawing_surface.h"

namespace rubato::ui {

class PlanChart;

/// The chart's owner gives it the scenes, which may lag behind the document.
class PlanSurface : public DrawingSurface {
    Q_OBJECT

public:
    PlanSurface(Document& document, PlanChart& chart);

    void showDocument() override;
    /// The chart may have another scene.
    void followScene() { enableCommands(); }
    QAction* releaseAction() const { return releaseAction_; }

protected:
    bool suits(Kind kind) const override { return kind == Kind::Jobs; }
    bool isCurrent() const override;
    bool takes(QPointF position) const override;
    std::unique_ptr<Tool> toolAt(const Pointer& start, const Hit& hit) override;
    Qt::CursorShape cursorAt(const Pointer& pointer, const Hit& hit) const override;
    void click(const Pointer& pointer, const Hit& hit) override;
    void doubleClick(const Pointer& pointer, const Hit& hit) override { click(pointer, hit); }
    bool arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) override;
    std::vector<Item> itemsInOrder() const override;
    void bringIntoView(const Item& item) override;
    void paintHandles(QPainter& painter, std::optional<QPointF> hover) const override;
    void extendMenu(QMenu& menu) override;

private:
    void offerLevels(QMenu& menu, int clock);

    PlanChart& chart_;
    QAction* releaseAction_;
};

} // namespace rubato::ui
