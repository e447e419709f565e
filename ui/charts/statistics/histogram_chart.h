// The energies of the rounding's draws, against the bound, the relaxation and guarantee × relaxation.
#pragma once

#include "ui/charts/statistics/distribution.h"
#include "ui/charts/statistics/xy_chart.h"

namespace rubato::ui {

struct Unit;

class HistogramChart : public XyChart {
    Q_OBJECT

public:
    explicit HistogramChart(QWidget* parent = nullptr);

    /// The bars that hold a draw, from left to right, in pixels as last drawn.
    std::vector<QRectF> barRects() const;
    /// Marks the energy of a fresh draw, or nothing, in place of the bar that was picked.
    void pointAt(std::optional<double> energy);

    /// Empty unless the sample mean is above the limit, guarantee × relaxation.
    static QString remarkOnMean(double mean, std::optional<double> limit);

    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;
    int naturalHeight(int width) const override;

signals:
    /// A bar was clicked, or reached with the space key. For Insight::redraw.
    void drawPicked(int draw);

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;
    void click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Mark {
        QString name;
        double energy;
        QColor color;
        Qt::PenStyle dash;
        QString meaning;
        bool isBound = false;
    };

    std::vector<Mark> marks() const;
    QString valueOf(const Mark& mark, int digits = 5) const;
    double roomFor(const Mark& mark) const;
    /// A narrow chart names them in its legend.
    bool namesMarksAbove() const;
    void drawMarks(Canvas& canvas) const;
    void drawPointer(Canvas& canvas) const;
    /// What the bars do not tell; may be empty.
    QString remarkOnDraws() const;
    Unit unit() const;
    int barAt(QPointF position) const;
    void pick(int bar);

    std::optional<Distribution> distribution_;
    int picked_ = -1;
    std::optional<double> pointer_;
};

} // namespace rubato::ui
