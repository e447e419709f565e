// Why the instance cannot be solved, with a click to each cause.
#pragma once

#include "ui/base/theme.h"
#include "ui/document/background_solver.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace rubato::ui {

class ProblemList : public QWidget {
    Q_OBJECT

public:
    explicit ProblemList(Document& document, QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    int count() const { return count_; }
    /// Only solving tells that the processors are too slow, which is then listed too.
    void setFailure(const SolveFailure& failure);

signals:
    void countChanged(int count);
    void overloadClicked();

private:
    void refresh();
    void reveal(int row);

    Document& document_;
    QLabel* summary_;
    QListWidget* list_;
    Theme theme_ = Theme::light();
    int count_ = 0;
    Problems tooSlow_;
};

} // namespace rubato::ui
