#include "ui/teaching/teaching.h"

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
#include <QMessageBox>

namespace rubato::ui {

struct Teaching::State {
    std::optional<LessonProgress> lesson;
    ChallengePage::Choices choices;
    QList<QVariantList> controls;
};

Teaching::Teaching(Workspace& workspace, QWidget* window)
    : QObject(window), window_(window), steps_(new StepPage(workspace, window)),
      challenge_(new ChallengePage(workspace, window)), lessonPanel_(new LessonPanel(workspace, window)),
      presentation_(new Presentation(window, this)) {
    auto* play = new PlayPage(workspace, window);
    pages_ = {steps_,
              play,
              new ComparePage(workspace, window),
              new SweepPage(workspace, window),
              challenge_,
              new PowerPage(workspace, window)};

    connect(steps_, &StepPage::reachedEnd, this,
            [this] { lessonPanel_->record([](Activity& activity) { activity.stepped = true; }); });
    connect(play, &PlayPage::reachedEnd, this,
            [this] { lessonPanel_->record([](Activity& activity) { activity.played = true; }); });
    connect(challenge_, &ChallengePage::attemptChanged, this, [this](double energy) {
        lessonPanel_->record([energy](Activity& activity) { activity.attempt = energy; });
    });
    connect(play, &PlayPage::cursorMoved, this, &Teaching::timeCursorChanged);
    connect(lessonPanel_, &LessonPanel::openRequested, this, &Teaching::openLessonFile);
    connect(presentation_, &Presentation::advanced, this, [this](int direction) {
        if (TeachingPage* page = shownPage())
            page->advance(direction);
        else
            emit viewRequested(steps_->objectName());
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

void Teaching::setDrawingHidden(bool hidden) {
    steps_->setJobsShown(hidden);
}

LessonPanel* Teaching::lessonPanel() const {
    return lessonPanel_;
}

bool Teaching::hasLesson() const {
    return lessonPanel_->progress() != nullptr;
}

QString Teaching::translatedTitle(const QString& name) const {
    if (hasLesson())
        for (const Wording& title = lessonPanel_->progress()->lesson.title;
             const auto& [language, passage] : title.versions)
            if (withNumbers(passage, {}) == name)
                return withNumbers(title.in(LessonPanel::language()), {});
    return name;
}

void Teaching::recordCollision() {
    lessonPanel_->record([](Activity& activity) { activity.collided = true; });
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
    emit viewRequested(lesson.view, lesson.topic);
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

std::shared_ptr<const Teaching::State> Teaching::state() const {
    State state{.choices = challenge_->choices()};
    if (hasLesson())
        state.lesson = *lessonPanel_->progress();
    for (const TeachingPage* page : pages_)
        state.controls.append(page->controlValues());
    return std::make_shared<const State>(std::move(state));
}

void Teaching::restore(const State& state) {
    if (state.lesson)
        lessonPanel_->resume(*state.lesson);
    challenge_->restoreChoices(state.choices);
    for (qsizetype index = 0; index < pages_.size(); ++index)
        pages_[index]->restoreControls(state.controls[index]);
}

} // namespace rubato::ui
