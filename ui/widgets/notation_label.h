// A paragraph that may hold notation, in the widget's text colour.
#pragma once

#include "ui/base/theme.h"

#include <QWidget>

namespace rubato::ui {

class NotationLabel : public QWidget {
    Q_OBJECT

public:
    explicit NotationLabel(QWidget* parent = nullptr);

    const QString& text() const { return text_; }
    void setText(const QString& notation);
    void setTheme(const Theme& theme);

    int heightForWidth(int width) const override;
    QSize sizeHint() const override;

protected:
    const Theme& theme() const { return theme_; }
    /// Returns the height. Without a painter it only measures.
    virtual double layOut(int width, QPainter* painter) const;
    void paintEvent(QPaintEvent* event) override;

private:
    QString text_;
    Theme theme_ = Theme::light();
};

} // namespace rubato::ui
