// Editing a network on its chart.
#pragma once

#include "ui/editors/drawing/drawing_surface.h"

namespace rubato::ui {

class NetworkChart;

class NetworkSurface : public DrawingSurface {
    Q_OBJECT

public:
    NetworkSurface(Document& document, NetworkChart& chart);

    /// What a drag from a node does: draw a Part::Edge or a Part::Demand, or move the Part::Node.
    void setDragged(Part part) { dragged_ = part; }
    QAction* addNodeAction() const { return addNodeAction_; }
    QAction* layOutAction() const { return layOutAction_; }

protected:
    bool suits(Kind kind) const override { return kind == Kind::Network; }
    std::unique_ptr<Tool> toolAt(const Pointer& start, const Hit& hit) override;
    Qt::CursorShape cursorAt(const Pointer& pointer, const Hit& hit) const override;
    void doubleClick(const Pointer& pointer, const Hit& hit) override;
    bool arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) override;
    std::vector<Item> itemsInOrder() const override;
    void bringIntoView(const Item& item) override;
    void makeLegible(const Item& item) override;
    void paintHandles(QPainter& painter, std::optional<QPointF> hover) const override;

private:
    bool movesNodes(const Pointer& pointer) const;
    std::optional<QPointF> middleOf(const Item& item) const;
    QPointF freeSpot() const;
    void addNodeAt(const Pointer& pointer);
    int partnerFor(int node, Part part) const;
    void linkSelected(Part part);
    void reverseSelected();
    void editInPlaceAt(const Item& item, bool name);
    void layOut();

    NetworkChart& chart_;
    QAction* addNodeAction_;
    QAction* layOutAction_;
    Part dragged_ = Part::Edge;
};

} // namespace rubato::ui
