// A lesson's task: what to try, a tick for each goal that is met, a hint, and the word of success.
#pragma once

#include <QFrame>

class QGridLayout;
class QLabel;
class QToolButton;

namespace rubato::ui {

struct LessonProgress;
struct Theme;

class TaskCard : public QFrame {
    Q_OBJECT

public:
    explicit TaskCard(QWidget* parent = nullptr);

    void present(const LessonProgress& progress, const QString& language, const Theme& theme);
    void hideHint();

signals:
    /// The hint or the word of success has appeared, and should be scrolled into view.
    void grew();

private:
    struct GoalRow {
        QLabel* tick;
        QLabel* text;
    };

    void showGoals(const LessonProgress& progress, const QString& language, const Theme& theme);

    QLabel* heading_;
    QToolButton* showHint_;
    QLabel* words_;
    QGridLayout* goals_;
    QLabel* hint_;
    std::vector<GoalRow> rows_;
    bool done_ = false;
};

} // namespace rubato::ui
