// The flat, rounded button of the editors' tool strips.
#pragma once

#include "ui/base/theme.h"

#include <QAbstractButton>

namespace rubato::ui {

class StripButton : public QAbstractButton {
    Q_OBJECT

public:
    StripButton(const QString& text, const QString& tip, QWidget* parent);

    /// Gives the theme to every StripButton within `widget`.
    static void setThemeWithin(QWidget& widget, const Theme& theme);
    void setTheme(const Theme& theme);
    /// With a border even while it is not checked.
    void setOutlined(bool outlined);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    virtual void paintLabel(QPainter& painter) const;
    const Theme& theme() const { return theme_; }
    int padding() const { return theme_.px(9); }

    void focusInEvent(QFocusEvent* event) override;

private:
    Theme theme_ = Theme::light();
    bool outlined_ = false;
    bool focusedByKey_ = false;
};

} // namespace rubato::ui
