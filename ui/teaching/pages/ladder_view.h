// A ladder of mean powers, and beside it the answer of its current rung.
#pragma once

#include <QWidget>

class QLabel;

namespace rubato::ui {

class AnswerView;
class LadderChart;

class LadderView : public QWidget {
    Q_OBJECT

public:
    explicit LadderView(QWidget* parent);

    LadderChart& chart() const { return *ladder_; }

private:
    void showCurrent();

    LadderChart* ladder_;
    AnswerView* answer_;
    QLabel* caption_;
    QLabel* remark_;
};

} // namespace rubato::ui
