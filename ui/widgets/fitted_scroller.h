// A column of widgets that takes no more height than they need. When it gets less, it scrolls, and fades
// out where there is more.
#pragma once

#include "ui/widgets/parts.h"

#include <QScrollArea>

namespace rubato::ui {

class FittedScroller : public QScrollArea {
    Q_OBJECT

public:
    FittedScroller(BoxItems items, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void placeFades();

    QAbstractButton* back_;
    QAbstractButton* more_;
};

} // namespace rubato::ui
