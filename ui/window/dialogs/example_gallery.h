// The examples to browse, each solved while it is looked at.
#pragma once

#include "ui/document/background_solver.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace rubato::ui {

class Preview;
struct Example;
struct Theme;

class ExampleGallery : public QDialog {
    Q_OBJECT

public:
    ExampleGallery(const Theme& theme, QWidget* parent);

    const Example& chosen() const;

private:
    void showChosen();

    QListWidget* list_;
    QLabel* title_;
    QLabel* sentence_;
    Preview* preview_;
    BackgroundSolver solver_;
};

} // namespace rubato::ui
