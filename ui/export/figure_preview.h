// A figure as a sheet on a desk, with a chequerboard where it is transparent.
#pragma once

#include "ui/export/figure.h"

#include <QImage>
#include <QWidget>

namespace rubato::ui {

class FigurePreview : public QWidget {
    Q_OBJECT

public:
    explicit FigurePreview(QWidget* parent = nullptr);

    void setFigure(const Figure& figure, const FigureStyle& style);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Figure figure_;
    FigureStyle style_;
    QImage image_; ///< Null when out of date.
};

} // namespace rubato::ui
