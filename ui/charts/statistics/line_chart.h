// Any series over one axis, such as a sweep. It needs no scene.
#pragma once

#include "ui/base/units.h"
#include "ui/charts/statistics/xy_chart.h"

namespace rubato::ui {

struct Series {
    enum class Shape { Line, Steps, Bars };

    QString name;
    std::vector<QPointF> points; ///< Ordered by x. Points that are not finite are left out.
    Shape shape = Shape::Line;   ///< Bars of several series stand side by side.
    Qt::PenStyle dash = Qt::SolidLine;
    bool markers = true;  ///< Each series has its own symbol, so colour is not the only cue.
    int color = -1;       ///< For Theme::jobColor(); by default the series' position.
    bool isBound = false; ///< Its numbers are rounded down.
};

struct LineData {
    QString xName;
    QString yName;
    Unit yUnit;
    bool logX = false;
    bool logY = false;
    std::vector<Series> series;
    QStringList categories; ///< Where given, they name x = 0, 1, 2, ...
    QString remark;         ///< Under the keys.
};

class LineChart : public XyChart {
    Q_OBJECT

public:
    explicit LineChart(QWidget* parent = nullptr);

    void setData(LineData lines);
    const LineData& lineData() const { return data_; }

    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;

private:
    QString nameOfX(double x) const;

    LineData data_;
};

} // namespace rubato::ui
