#include "ui/teaching/teaching.h"

#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/pages/compare_page.h"
#include "ui/teaching/pages/play_page.h"
#include "ui/teaching/pages/power_page.h"
#include "ui/teaching/pages/step_page.h"
#include "ui/teaching/pages/sweep_page.h"
#include "ui/teaching/presentation.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace rubato::ui {

Teaching::Teaching(Workspace& workspace, QWidget* window)
    : QObject(window), window_(window), lessonPanel_(new LessonPanel(workspace, window)),
      presentation_(new Presentation(window, this)) {
    auto* steps = new StepPage(workspace, window);
    auto* play = new PlayPage(workspace, window);
    auto* challenge = new ChallengePage(workspace, window);
    pages_ = {steps,
              play,
              new ComparePage(workspace, window),
              new SweepPage(workspace, window),
              challenge,
              new PowerPage(workspace, window)};

    connect(steps, &StepPage::reachedEnd, this,
            [this] { lessonPanel_->record([](Activity& activity) { activity.stepped = true; }); });
    connect(play, &PlayPage::reachedEnd, this,
            [this] { lessonPanel_->record([](Activity& activity) { activity.played = true; }); });
    connect(challenge, &ChallengePage::attemptChanged, this, [this](double energy) {
        lessonPanel_->record([energy](Activity& activity) { activity.attempt = energy; });
    });
    connect(play, &PlayPage::cursorMoved, this, &Teaching::timeCursorChanged);
    connect(lessonPanel_, &LessonPanel::lessonChanged, this, &Teaching::lessonChanged);
    connect(lessonPanel_, &LessonPanel::openRequested, this, &Teaching::openLessonFile);
    connect(presentation_->action(), &QAction::toggled, this, &Teaching::presentingChanged);
    connect(presentation_->action(), &QAction::toggled, steps, &StepPage::setJobsShown);
    connect(presentation_, &Presentation::advanced, this, [this, steps](int direction) {
        if (TeachingPage* page = shownPage())
            page->advance(direction);
        else
            emit viewRequested(steps->objectName());
    });
}

QList<QWidget*> Teaching::pages() const {
    return {pages_.begin(), pages_.end()};
}

TeachingPage* Teaching::shownPage() const {
    const auto found = std::ranges::find_if(pages_, &QWidget::isVisible);
    return found == pages_.end() ? nullptr : *found;
}

std::vector<FigureChoice> Teaching::figures() const {
    const TeachingPage* page = shownPage();
    return page ? page->figures() : std::vector<FigureChoice>{};
}

QWidget* Teaching::lessonPanel() const {
    return lessonPanel_;
}

bool Teaching::hasLesson() const {
    return lessonPanel_->progress() != nullptr;
}

void Teaching::addLessonActions(QMenu& menu) {
    for (int number = 1; const QString& path : builtInLessons()) {
        QString title = loadLesson(path).title.in(LessonPanel::language());
        // There are only ten digits to serve as keys.
        const QString key = number < 10    ? QStringLiteral("&%1").arg(number)
                            : number == 10 ? QStringLiteral("1&0")
                                           : QString::number(number);
        ++number;
        menu.addAction(key + QStringLiteral("  ") + title.replace('&', "&&"), this,
                       [this, path] { openLessonFile(path); });
    }
    menu.addSeparator();
    menu.addAction(tr("&Open Lesson…"), this, &Teaching::askForLesson)
        ->setStatusTip(tr("Open a lesson from a file"));
}

void Teaching::askForLesson() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open Lesson"), {},
                                                      tr("Lessons (*.rubato-lesson);;All files (*)"));
    if (!path.isEmpty())
        openLessonFile(path);
}

void Teaching::openLessonFile(const QString& path) {
    try {
        if (!lessonPanel_->open(path))
            return;
    } catch (const Error& error) {
        report(path, QString::fromUtf8(error.what()));
        return;
    }
    const Lesson& lesson = lessonPanel_->progress()->lesson;
    for (TeachingPage* page : std::as_const(pages_))
        if (page->objectName() == lesson.view)
            page->showTopic(lesson.topic);
    emit viewRequested(lesson.view);
}

void Teaching::report(const QString& path, const QString& faults) {
    constexpr int mostFaultsShown = 8;
    const QString name = fileNameOf(path);
    auto* box = new QMessageBox(window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIcon(QMessageBox::Warning);
    box->setWindowTitle(tr("Open Lesson"));
    box->setTextFormat(Qt::PlainText);
    box->setText(
        tr("%1 cannot be opened as a lesson.\n\n%2").arg(name, faults.section('\n', 0, mostFaultsShown - 1)));
    if (faults.count('\n') >= mostFaultsShown)
        box->setDetailedText(faults);
    box->open();
}

QAction* Teaching::presentAction() const {
    return presentation_->action();
}

std::shared_ptr<const LessonProgress> Teaching::lessonProgress() const {
    return hasLesson() ? std::make_shared<const LessonProgress>(*lessonPanel_->progress()) : nullptr;
}

void Teaching::resumeLesson(const std::shared_ptr<const LessonProgress>& progress) {
    if (progress)
        lessonPanel_->resume(*progress);
}

} // namespace rubato::ui
