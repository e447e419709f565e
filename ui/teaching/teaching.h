// All that a window needs to teach: its pages, the lesson panel, and their actions.
#pragma once

#include <QList>
#include <QObject>

#include <memory>
#include <optional>
#include <vector>

class QAction;
class QWidget;

namespace rubato::ui {

class ChallengePage;
class LessonPanel;
class Presentation;
class StepPage;
class TeachingPage;
class Workspace;
struct FigureChoice;

/// The widgets belong to `window` until a layout takes them.
class Teaching : public QObject {
    Q_OBJECT

public:
    Teaching(Workspace& workspace, QWidget* window);

    /// Step through, Play, Compare, Sweep, Beat the solver and Power. A page's object name is the name of its
    /// view, its window title its tab's text, and its status tip the tab's tooltip. Hidden pages solve
    /// nothing.
    QList<QWidget*> pages() const;
    /// What Export should offer first: the figures of the page that is shown, if it is one of these.
    std::vector<FigureChoice> figures() const;
    /// Without the drawing, Step through shows the jobs itself.
    void setDrawingHidden(bool hidden);

    /// At least 300 pixels wide and as high as can be. It has something to show while hasLesson().
    LessonPanel* lessonPanel() const;
    bool hasLesson() const;
    /// If the name is the open lesson's title in any language, that title in the window's; otherwise the
    /// name.
    QString translatedTitle(const QString& name) const;
    void recordCollision();
    void askForLesson();
    /// Reports a file that is no lesson in a message box.
    void openLessonFile(const QString& path);

    /// Checkable. It fills the screen with the window, and lets the arrow keys drive the page that is shown.
    /// The window should then enlarge its type, and hide what an audience does not need.
    QAction* presentAction() const;

    /// Carries the lesson and what was done on the pages over to the widgets that a change of language
    /// builds.
    struct State;
    std::shared_ptr<const State> state() const;
    void restore(const State& state);

signals:
    /// A lesson wants this view in front: "schedule", "rounding", or the name of a page.
    void viewRequested(const QString& name, const QString& topic = {});
    /// Playback has moved, or ended: the drawing of the jobs should show their work draining.
    void timeCursorChanged(std::optional<double> time);

private:
    TeachingPage* shownPage() const;
    void report(const QString& path, const QString& faults);

    QWidget* window_;
    QList<TeachingPage*> pages_;
    StepPage* steps_;
    ChallengePage* challenge_;
    LessonPanel* lessonPanel_;
    Presentation* presentation_;
};

} // namespace rubato::ui
