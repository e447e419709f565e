// Shows the notices as strips across the window, and passing words as a toast at its foot.
#pragma once

#include "ui/window/session/notices.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace rubato::ui {

class NoticeBar : public QWidget {
    Q_OBJECT

public:
    /// The toast floats over `parent`.
    NoticeBar(Notices& notices, QWidget* parent);

private:
    void refresh();
    QWidget* makeStrip(Topic topic, const Notice& notice);
    void showToast(const QString& text);

    Notices& notices_;
    QLabel* toast_;
    QTimer toastLife_;
};

} // namespace rubato::ui
