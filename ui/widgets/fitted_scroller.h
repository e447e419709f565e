// A column of widgets that takes no more height than they need, and scrolls when it gets less.
#pragma once

#include <QScrollArea>

namespace rubato::ui {

class FittedScroller : public QScrollArea {
    Q_OBJECT

public:
    FittedScroller(const QList<QWidget*>& widgets, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace rubato::ui
