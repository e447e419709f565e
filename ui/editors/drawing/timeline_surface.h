// Editing jobs and job shops on their chart.
#pragma once

#include "ui/document/edits/edit_timing.h"
#include "ui/editors/drawing/drawing_surface.h"

namespace rubato::ui {

class InstanceChart;

class TimelineSurface : public DrawingSurface {
    Q_OBJECT

public:
    TimelineSurface(Document& document, InstanceChart& chart);

    void showDocument() override;

    /// Whether a drag on empty space selects instead of drawing.
    void setSelecting(bool selecting) { selecting_ = selecting; }
    /// The processor that jobs are shown and drawn on, or that new operations go to; -1 for none.
    int processor() const { return processor_; }
    void pickProcessor(int processor);
    /// Forbids or allows the selected jobs on the picked processor, or moves the selected operations there.
    QAction* processorAction() const { return processorAction_; }

    /// The + after a job's last operation. Empty where there is none.
    QRectF appendHandle(int job) const;

    const InstanceChart& chart() const { return chart_; }
    double endOfBlocks(int job) const;
    /// The work that one pixel of the item's height, or of a block's width, stands for.
    double workPerPixel(const Item& item) const;
    /// What a new job with a window this long is given: enough to see, and a short number.
    double workForWindow(double length) const;
    double workStep(const Pointer& pointer, const Item& item) const;
    double timeStep(const Pointer& pointer) const;
    static QString labelOf(Handle handle);

signals:
    void processorPicked();

protected:
    bool suits(Kind kind) const override { return kind != Kind::Network; }
    bool takes(QPointF position) const override;
    std::unique_ptr<Tool> toolAt(const Pointer& start, const Hit& hit) override;
    Qt::CursorShape cursorAt(const Pointer& pointer, const Hit& hit) const override;
    void click(const Pointer& pointer, const Hit& hit) override;
    void doubleClick(const Pointer& pointer, const Hit& hit) override;
    bool arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) override;
    std::vector<Item> itemsInOrder() const override;
    void bringIntoView(const Item& item) override;
    void makeLegible(const Item& item) override;
    void paintHandles(QPainter& painter, std::optional<QPointF> hover) const override;
    void extendMenu(QMenu& menu) override;

private:
    enum class Grab { Band, NewJob, WindowOnProcessor, Append, Block, Handle };

    Grab grabAt(const Pointer& pointer, const Hit& hit) const;
    bool isShop() const { return instance().kind == Kind::JobShop; }
    /// -1 beyond the jobs.
    int jobAt(QPointF position) const;
    /// The last of the selected jobs or operations.
    std::optional<Item> current() const;
    void paintAppendHandles(QPainter& painter, std::optional<QPointF> hover) const;

    void addCommands();
    void describeProcessorAction();
    void addJobAt(std::optional<QPointF> position);
    void appendTo(int job);
    void editInPlaceAt(const Item& item, std::string_view key);
    bool selectionUses(int processor) const;
    bool hasTargetsForProcessor() const;
    void applyProcessor(int processor);

    InstanceChart& chart_;
    QAction* processorAction_ = nullptr;
    int processor_ = -1;
    bool selecting_ = false;
};

} // namespace rubato::ui
