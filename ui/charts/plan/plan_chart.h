// A plan: a bar for each core, filled by its tasks up to its load, and beside them the mean power.
#pragma once

#include "ui/base/scale.h"
#include "ui/charts/core/chart.h"

namespace rubato::ui {

/// hitTest() gives Part::Job on a task, and Part::Processor with Zone::Label on a core's name.
class PlanChart : public Chart {
    Q_OBJECT

public:
    explicit PlanChart(QWidget* parent = nullptr);

    /// Draws each frequency as a button.
    void setEditable() { isEditable_ = true; }
    /// The mean power before the latest edit, to show what that has cost.
    void setEarlierPower(std::optional<double> power);

    /// The cores from the top, those of a clock together.
    const std::vector<int>& coresInOrder() const { return order_; }
    /// -1 for a task without a core.
    int coreOf(int task) const { return spans_[task].core; }
    /// Where the bars are.
    QRectF plotRect() const { return layout().bars; }
    QRectF rowRect(int core) const;
    QRectF taskRect(int task) const;
    QRectF frequencyRect(int clock) const;
    /// The core of the row at this point, or over a frequency all that have it. Empty outside the rows.
    std::vector<int> coresAt(QPointF position) const;
    /// -1 unless its frequency is written there.
    int clockAt(QPointF position) const;
    void revealCore(int core);

    Hit hitTest(QPointF position) const override;
    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;
    int naturalHeight(int width) const override;

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;
    void fitView() override;
    void zoomView(QPointF anchor, double inWidth, double inHeight) override;
    void panView(QPointF distance) override;

private:
    struct Span {
        int core = -1;
        Range load;
    };
    /// From the left: the clocks, the cores' names, the bars, their loads and, if there is room, the power.
    struct Layout {
        QSize size; ///< It was made for this and the next.
        double scale = 0;
        double clockWidth = 0;
        QRectF bars;
        QRectF power;
        double rowHeight = 0;
        bool isPowerBeside = false;
    };

    const PlanProblem& problem() const { return *scene().repetitions->problem; }
    const PlanAccount& account() const { return scene().repetitions->account; }
    Layout layoutFor(QSize size) const;
    const Layout& layout() const;
    double scroll() const;
    double rowsHeight(double rowHeight) const;
    Scale loadScale() const { return {loads_, {layout().bars.left(), layout().bars.right()}}; }
    QRectF clockRect(int clock) const;
    /// That of its cores with tasks, or else the one that it is pinned to. May be null.
    const Level* levelOf(int clock) const;
    QString frequencyOf(int clock) const;
    bool isPinned(int task) const;
    QString nameOf(int task) const;
    bool holdsName(int task) const;
    std::vector<int> byFallingLoad() const;
    /// A figure of many tasks gives the clearest colours to the largest, and grey to the others.
    std::vector<QColor> colorsOfTasks() const;
    QColor otherTasksColor() const;
    void drawClock(Canvas& canvas, int clock) const;
    void drawCore(Canvas& canvas, int core, const std::vector<QColor>& colors) const;
    void drawPin(Canvas& canvas, QPointF center) const;
    void drawPower(Canvas& canvas) const;

    std::vector<int> order_;
    std::vector<int> rowOf_;
    std::vector<Span> spans_; ///< By task.
    mutable Layout layout_;
    Range loads_;
    double scroll_ = 0;
    bool isEditable_ = false;
    std::optional<double> earlierPower_;
};

} // namespace rubato::ui
