// A figure as a sheet on a desk, with a chequerboard where it is transparent.
#pragma once

#include "ui/export/layout/page.h"

#include <QImage>
#include <QWidget>

namespace rubato::ui {

class FigurePreview : public QWidget {
    Q_OBJECT

public:
    explicit FigurePreview(QWidget* parent = nullptr);

    /// It was laid out in this language.
    void setPage(const Page& page, const QString& language);
    /// In place of a page.
    void setMessage(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Page page_{Figure()};
    QString language_;
    QString message_;
    QImage image_; ///< Null when out of date.
};

} // namespace rubato::ui
