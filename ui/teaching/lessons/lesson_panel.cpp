#include "ui/teaching/lessons/lesson_panel.h"

#include "engine/model/validation.h"
#include "ui/document/workspace.h"
#include "ui/teaching/lessons/task_card.h"
#include "ui/widgets/fitted_scroller.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QLocale>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>

namespace rubato::ui {

LessonPanel::LessonPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), position_(plainLabel({}, "muted")),
      title_(paragraph({}, "title")), text_(markupLabel(this)),
      outdated_(paragraph(tr("The text's numbers are from the start."), "warning")),
      card_(new TaskCard(this)), textScroller_(new FittedScroller({title_, text_}, this)),
      taskScroller_(new FittedScroller({outdated_, card_}, this)), next_(new QPushButton(tr("Next"), this)) {
    setObjectName("lesson");
    setWindowTitle(tr("Lesson"));
    outdated_->setObjectName("outdatedNumbers");
    next_->setObjectName("nextLesson");
    next_->setToolTip(tr("Go on to the next lesson"));
    auto* again = new QPushButton(tr("Start Over"), this);
    again->setFlat(true);
    again->setObjectName("restartLesson");
    again->setToolTip(tr("Open this lesson afresh"));
    QToolButton* close =
        iconButton(this, "close", tr("Close lesson"), tr("Close the lesson and keep its instance"));
    close->setAutoRaise(true);

    textScroller_->setAccessibleName(tr("Lesson text"));
    taskScroller_->setAccessibleName(tr("Task"));

    // At the top they stay in place, whatever the arithmetic below the panel takes.
    QBoxLayout* header = inRow({{position_, 1}, again, next_, close}, controlGap / 2,
                               QMargins(pageMargin, controlGap / 2, controlGap / 2, controlGap / 2));
    position_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout* layout = tightColumn(this, {header});
    // Where room is short the text scrolls, and the task stays in sight.
    layout->addWidget(textScroller_, 2);
    layout->addSpacing(controlGap);
    layout->addWidget(taskScroller_, 3);
    layout->addSpacing(controlGap);
    layout->addStretch(0);

    connect(close, &QToolButton::clicked, this, &LessonPanel::closeLesson);
    connect(again, &QPushButton::clicked, this, [this] { emit openRequested(QString(progress_->path)); });
    connect(next_, &QPushButton::clicked, this, [this] { emit openRequested(nextPath()); });
    connect(card_, &TaskCard::grew, this, [this] {
        // Once the layout has made room for it.
        QTimer::singleShot(0, this,
                           [bar = taskScroller_->verticalScrollBar()] { bar->setValue(bar->maximum()); });
    });
    connect(&workspace.document(), &Document::replaced, this, &LessonPanel::closeLesson);
    connect(&workspace.document(), &Document::changed, this,
            [this] { record([](Activity& activity) { activity.attempt.reset(); }); });
    connect(&workspace.document(), &Document::gestureFinished, this, &LessonPanel::assess);
    connect(&workspace, &Workspace::themeChanged, this, &LessonPanel::showLesson);
    connect(&worker_, &BackgroundWorker::busyChanged, this, [this](bool busy) {
        if (!busy && owesAssessment_)
            QTimer::singleShot(0, this, &LessonPanel::assess);
    });
}

QString LessonPanel::language() {
    return QLocale().uiLanguages().value(0).section('-', 0, 0);
}

bool LessonPanel::open(const QString& path) {
    Lesson lesson = loadLesson(path);
    Instance instance = *lesson.instance;
    storeOptions(instance, lesson.options);
    // The window's title shows the instance's name, which the file has in one language only.
    if (const QString title = lesson.title.in(language()); formulasIn(title).isEmpty())
        instance.name = withNumbers(title, {}).toStdString();
    const QScopedValueRollback whileOpening(opening_, true);
    if (!workspace_.open(std::move(instance)))
        return false;
    resume({.lesson = std::move(lesson), .path = path});
    return true;
}

void LessonPanel::resume(LessonProgress progress) {
    progress_ = std::move(progress);
    card_->hideHint();
    for (const FittedScroller* scroller : {textScroller_, taskScroller_})
        scroller->verticalScrollBar()->setValue(0);
    showLesson();
    assess();
    emit lessonChanged();
}

void LessonPanel::closeLesson() {
    owesAssessment_ = false;
    worker_.drop();
    const bool wasOpen = std::exchange(progress_, std::nullopt).has_value();
    // From one lesson to the next, the window should not rearrange itself twice.
    if (wasOpen && !opening_)
        emit lessonChanged();
}

void LessonPanel::record(const std::function<void(Activity&)>& change) {
    if (!progress_)
        return;
    change(progress_->activity);
    assess();
}

void LessonPanel::assess() {
    const bool inGesture = workspace_.document().inGesture();
    // Were each move of a drag to restart it, the numbers would never follow.
    owesAssessment_ = progress_ && inGesture && worker_.isBusy();
    if (!progress_ || owesAssessment_)
        return;
    worker_.start([this, inGesture, before = *progress_, instance = workspace_.document().snapshot(),
                   options = workspace_.options()](const BackgroundWorker::Job& job) {
        LessonProgress assessed = before;
        assessed.assess(instance, options, job.cancel);
        // Merely dragging past the answer does not count.
        if (inGesture)
            assessed.atSuccess = before.atSuccess;
        job.post([this, assessed] { onAssessed(assessed); });
    });
}

void LessonPanel::onAssessed(const LessonProgress& assessed) {
    if (assessed.isDone() && !progress_->isDone())
        emit finished(progress_->path);
    progress_->isOpeningOutdated = assessed.isOpeningOutdated;
    progress_->opening = assessed.opening;
    progress_->current = assessed.current;
    progress_->atSuccess = assessed.atSuccess;
    showLesson();
}

QString LessonPanel::nextPath() const {
    const QStringList course = builtInLessons();
    const qsizetype index = course.indexOf(progress_->path);
    return index < 0 ? QString() : course.value(index + 1);
}

void LessonPanel::showLesson() {
    if (!progress_)
        return;
    const Theme& theme = workspace_.theme();
    const QStringList course = builtInLessons();
    const qsizetype index = course.indexOf(progress_->path);
    position_->setText(index < 0 ? QString() : tr("%1 of %2").arg(index + 1).arg(course.size()));
    title_->setText(withNumbers(progress_->lesson.title.in(language()), progress_->opening));
    text_->setText(asMarkup(withNumbers(progress_->lesson.text.in(language()), progress_->opening)));
    outdated_->setVisible(progress_->isOpeningOutdated);
    card_->present(*progress_, language(), theme);
    next_->setVisible(index >= 0);
    next_->setEnabled(!nextPath().isEmpty());
    restyle(next_, "primary", progress_->isDone());
}

QSize LessonPanel::sizeHint() const {
    return {workspace_.theme().px(320), workspace_.theme().px(560)};
}

} // namespace rubato::ui
