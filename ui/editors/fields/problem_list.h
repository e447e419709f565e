// Why the instance cannot be solved, with a click to each cause.
#pragma once

#include "ui/base/theme.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace rubato::ui {

class Document;

class ProblemList : public QWidget {
    Q_OBJECT

public:
    explicit ProblemList(Document& document, QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    int count() const { return count_; }

signals:
    void countChanged(int count);

private:
    void refresh();
    void reveal(int row);

    Document& document_;
    QLabel* summary_;
    QListWidget* list_;
    Theme theme_ = Theme::light();
    int count_ = 0;
};

} // namespace rubato::ui
