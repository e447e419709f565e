// For each job or demand that the relaxation splits: its chances, against how often each was drawn.
#pragma once

#include "ui/charts/core/chart.h"

namespace rubato::ui {

class ChanceChart : public Chart {
    Q_OBJECT

public:
    explicit ChanceChart(QWidget* parent = nullptr);

    void showExcerpt(const Excerpt& excerpt) override;
    Hit hitTest(QPointF position) const override;
    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    int naturalHeight(int width) const override;
    std::vector<LegendEntry> legend() const override;

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;
    void fitView() override;
    void zoomView(QPointF anchor, double inWidth, double inHeight) override;
    void panView(QPointF distance) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Row {
        const Chance* chance; ///< Into the scene's insight.
        int rank;             ///< Among the outcomes of its item.
    };

    double plotHeight() const;
    QRectF plotRect() const;
    double rowHeight() const;
    int rowsInView() const;
    int firstRow() const;
    int rowAt(QPointF position) const;
    Part itemPart() const;
    QString itemName(int item) const;
    /// A path that is wider than `room` is named only by what sets it apart.
    QString outcomeName(int row, double room) const;
    double namesRoom() const;
    double itemWidth() const;
    double outcomeRoom() const;
    double headHeight() const;
    int rowsToMeasure() const;
    void drawRow(Canvas& canvas, int row, const QRectF& room) const;
    void drawNames(Canvas& canvas) const;

    std::vector<Row> rows_;
    bool hasFaintRows_ = false;
    mutable std::optional<std::pair<QSize, int>> namesWidth_; ///< For a size of the chart.
    double firstRow_ = 0;
    double rowZoom_ = 1;
};

} // namespace rubato::ui
