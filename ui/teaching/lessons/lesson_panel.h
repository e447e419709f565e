// Shows a lesson beside the document, and notices when its task is done.
#pragma once

#include "ui/document/background_worker.h"
#include "ui/teaching/lessons/lesson_progress.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace rubato::ui {

class FittedScroller;
class TaskCard;
class Workspace;

class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// The code of the language that the window speaks, such as "de".
    static QString language();

    /// Puts the lesson's instance in place of the document, or returns false if the user would rather
    /// keep that. Throws Error for a file that is no lesson.
    bool open(const QString& path);
    /// Goes on with a lesson whose instance is the document already.
    void resume(LessonProgress progress);
    void closeLesson();

    /// Null without a lesson.
    const LessonProgress* progress() const { return progress_ ? &*progress_ : nullptr; }
    /// The numbers and the ticks answer the document as it is now.
    bool isCurrent() const { return !worker_.isBusy() && !owesAssessment_; }
    /// Tells the lesson what the user did on a teaching page.
    void record(const std::function<void(Activity&)>& change);

    QSize sizeHint() const override;

signals:
    void lessonChanged();
    /// The task of the lesson at this path has just been done.
    void finished(const QString& path);
    /// Start over or Next was pressed.
    void openRequested(const QString& path);

private:
    void assess();
    void onAssessed(const LessonProgress& assessed);
    void showLesson();
    QString nextPath() const;

    Workspace& workspace_;
    QLabel* position_;
    QLabel* title_;
    QLabel* text_;
    QLabel* outdated_;
    TaskCard* card_;
    FittedScroller* textScroller_;
    FittedScroller* taskScroller_;
    QPushButton* next_;
    std::optional<LessonProgress> progress_;
    bool opening_ = false;
    bool owesAssessment_ = false;
    BackgroundWorker worker_;
};

} // namespace rubato::ui
