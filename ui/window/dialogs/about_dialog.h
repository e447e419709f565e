// Help > About.
#pragma once

#include <QDialog>

namespace rubato::ui {

class AboutDialog : public QDialog {
    Q_OBJECT

public:
    explicit AboutDialog(QWidget* parent);
};

} // namespace rubato::ui
