#include "ui/teaching/pages/teaching_page.h"

#include "ui/base/terms.h"
#include "ui/charts/core/chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSlider>
#include <QStackedWidget>
#include <QTimer>
#include <QToolButton>

namespace rubato::ui {
namespace {

/// The property that holds what the user has set a control to; null for a label or empty room.
const char* settingOf(const QWidget* control) {
    for (const char* name : {"currentIndex", "value", "checked"})
        if (control && control->property(name).isValid())
            return name;
    return nullptr;
}

} // namespace

FigureChoice onlyFigure(const QString& title, const QString& fileName, const Figure& figure) {
    return {title, fileName, [figure] { return std::vector{figure}; }};
}

TeachingPage::TeachingPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), controls_(new QHBoxLayout), body_(tightColumn()),
      stack_(new QStackedWidget(this)), explanation_(paragraph({}, "muted")), stop_(new QPushButton(this)) {
    auto* content = new QWidget(this);
    content->setLayout(body_);

    explanation_->setAlignment(Qt::AlignCenter);
    explanation_->setMargin(2 * pageMargin);
    stack_->addWidget(content);
    stack_->addWidget(explanation_);

    QBoxLayout* top =
        inRow({{controls_, 1}, stop_}, controlGap, QMargins(pageMargin, controlGap, pageMargin, controlGap));
    tightColumn(this, {top, {stack_, 1}});

    stop_->setObjectName("stopPage");
    stop_->hide();
    connect(&solving_, &Debouncer::changed, stop_, &QWidget::setVisible);
    connect(stop_, &QPushButton::clicked, this, &TeachingPage::stopOrResume);
    connect(&worker_, &BackgroundWorker::busyChanged, this, &TeachingPage::onBusyChanged);
    connect(&workspace.document(), &Document::changed, this, &TeachingPage::onEdited);
    connect(&workspace, &Workspace::optionsChanged, this, [this] { restored_.clear(); });
    connect(&workspace.document(), &Document::replaced, this, [this] { showsAnotherInstance_ = true; });
    connect(&workspace.document(), &Document::gestureFinished, this, [this] {
        if (workspace_.isLive())
            refreshIfSeen();
    });
    // Without Live, the page waits for Solve as the rest of the window does.
    connect(&workspace, &Workspace::sceneChanged, this, [this] {
        if (!workspace_.isLive())
            refreshIfSeen();
    });
    connect(&workspace, &Workspace::liveChanged, this, &TeachingPage::refreshIfSeen);
    connect(&workspace, &Workspace::themeChanged, this, &TeachingPage::applyTheme);
}

std::vector<FigureChoice> TeachingPage::figures() const {
    return explanation().isEmpty() ? ownFigures() : std::vector<FigureChoice>{};
}

ChoiceBox* TeachingPage::addChooser(const QString& name, const QString& tip,
                                    std::span<const std::string_view> topics) {
    chooser_ = new ChoiceBox(this);
    explain(chooser_, name, tip);
    controls_->addWidget(chooser_);
    for (const std::string_view topic : topics)
        topics_ << QString::fromUtf8(topic);
    return chooser_;
}

void TeachingPage::advance(int direction) {
    for (int entry = chooser_->currentIndex() + direction; entry >= 0 && entry < chooser_->count();
         entry += direction)
        if (chooser_->isAvailable(entry))
            return chooser_->setCurrentIndex(entry);
}

void TeachingPage::showTopic(const QString& topic) {
    if (topics_.contains(topic))
        chooser_->setCurrentIndex(static_cast<int>(topics_.indexOf(topic)));
}

QString TeachingPage::topic() const {
    return chooser_ ? topics_.value(chooser_->currentIndex()) : QString();
}

QString TeachingPage::explanation() const {
    return explanation_->text();
}

QVariantList TeachingPage::controlValues() const {
    if (!restored_.isEmpty())
        return restored_;
    QVariantList values(controls_->count());
    for (int index = 0; index < controls_->count(); ++index)
        if (const QWidget* control = controls_->itemAt(index)->widget(); settingOf(control))
            values[index] = control->property(settingOf(control));
    return values;
}

void TeachingPage::restoreControls(const QVariantList& values) {
    restored_ = values;
    invalidate();
}

void TeachingPage::applyControls(const QVariantList& values) {
    for (int index = 0; index < controls_->count(); ++index) {
        QWidget* control = controls_->itemAt(index)->widget();
        const QVariant value = values.value(index);
        if (!settingOf(control) ||
            (control == chooser_ && (value.toInt() < 0 || value.toInt() >= chooser_->count())))
            continue;
        if (auto* slider = qobject_cast<QSlider*>(control)) // Its range may still wait for the solver.
            slider->setMaximum(std::max(slider->maximum(), value.toInt()));
        control->setProperty(settingOf(control), value);
    }
    invalidate();
}

void TeachingPage::invalidate() {
    outdated_ = true;
    refreshIfSeen();
}

void TeachingPage::onEdited() {
    outdated_ = true;
    // Were each move of a drag to restart the solve, none would ever finish.
    const bool letFinish = workspace_.document().inGesture() && worker_.isBusy();
    if (!workspace_.isLive() && workspace_.isStale())
        dimCharts(true);
    else if (!letFinish)
        refreshIfSeen();
}

void TeachingPage::refreshIfSeen() {
    if (!outdated_ || !isVisible())
        return;
    outdated_ = false;
    stopped_ = false;
    stop_->hide();
    worker_.drop();
    refresh();
    if (!restored_.isEmpty())
        applyControls(std::exchange(restored_, {}));
}

void TeachingPage::compute(BackgroundWorker::Task task) {
    if (std::exchange(showsAnotherInstance_, false))
        setExplanation(tr("Solving…"));
    dimCharts(true);
    worker_.start([this, task = std::move(task)](const BackgroundWorker::Job& job) {
        try {
            task(job);
        } catch (const std::exception& error) {
            const std::string faults = error.what();
            job.post([this, faults] { setExplanation(asSentence(faults.substr(0, faults.find('\n')))); });
        }
    });
}

void TeachingPage::onBusyChanged(bool busy) {
    stop_->setText(busy ? tr("Stop") : tr("Solve Again"));
    stop_->setToolTip(busy ? tr("Stop solving for this page, and keep what has been found")
                           : tr("This page was stopped early; solve it in full"));
    solving_.follow(busy);
    if (busy)
        return;
    stop_->setVisible(stopped_);
    if (workspace_.isLive())
        QTimer::singleShot(0, this, &TeachingPage::refreshIfSeen);
}

void TeachingPage::stopOrResume() {
    if (worker_.isBusy()) {
        stopped_ = true;
        worker_.stop();
    } else {
        invalidate();
    }
}

void TeachingPage::setExplanation(const QString& words) {
    explanation_->setText(words);
    stack_->setCurrentIndex(words.isEmpty() ? 0 : 1);
    dimCharts(false);
}

void TeachingPage::dimCharts(bool dimmed) {
    for (Chart* chart : findChildren<Chart*>())
        chart->setDimmed(dimmed);
}

void TeachingPage::adopt(Chart& chart) const {
    chart.setTheme(workspace_.theme());
    chart.setSelection(&workspace_.document().selection());
}

void TeachingPage::applyTheme() {
    for (Chart* chart : findChildren<Chart*>())
        adopt(*chart);
    for (QToolButton* button : findChildren<QToolButton*>())
        button->setIconSize(QSize(1, 1) * workspace_.theme().px(16));
    themeChanged();
}

void TeachingPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    applyTheme();
    refreshIfSeen();
}

void TeachingPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    outdated_ = outdated_ || worker_.isBusy();
    worker_.drop();
}

} // namespace rubato::ui
