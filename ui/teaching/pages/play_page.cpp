#include "ui/teaching/pages/play_page.h"

#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QSlider>
#include <QToolButton>
#include <QVariantAnimation>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr int sliderTicks = 1000;

} // namespace

PlayPage::PlayPage(Workspace& workspace, QWidget* parent)
    : TeachingPage(workspace, parent),
      play_(iconButton(this, "play", tr("Play"), tr("Play or pause the schedule (Ctrl+Space)"))),
      slider_(new QSlider(Qt::Horizontal, this)), readout_(plainLabel()), gantt_(new GanttChart(this)),
      energy_(new SpeedChart(this)), animation_(new QVariantAnimation(this)) {
    setObjectName("play");
    setWindowTitle(tr("Play"));
    setStatusTip(tr("Watch the schedule run: work drains, and energy adds up"));
    explain(slider_, tr("Time"), tr("Drag or use the arrow keys to move through time"));
    clickOn(Qt::CTRL | Qt::Key_Space, play_);
    slider_->setRange(0, sliderTicks);
    slider_->setSingleStep(sliderTicks / 100);
    slider_->setPageStep(sliderTicks / 10);
    // Its changing text must not push the slider about.
    readout_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addTo(controls(), {play_, {slider_, 1}, {readout_, 2}});

    gantt_->setHeightFromSpeed(true);
    energy_->setQuantity(Quantity::Energy);
    for (TimeChart* chart : std::initializer_list<TimeChart*>{gantt_, energy_}) {
        chart->setTimeView(&workspace.timeView());
        body().addWidget(chart, 1);
    }

    const auto timeAt = [this](double share) { return std::lerp(span().from, span().to, share); };
    animation_->setEndValue(1.0);
    connect(animation_, &QVariantAnimation::valueChanged, this, [=, this](const QVariant& share) {
        if (isPlaying())
            setTime(timeAt(share.toDouble()));
    });
    connect(animation_, &QVariantAnimation::stateChanged, this, [this] {
        play_->setIcon(icon(isPlaying() ? "pause" : "play"));
        play_->setAccessibleName(isPlaying() ? tr("Pause") : tr("Play"));
    });
    connect(play_, &QToolButton::clicked, this, &PlayPage::togglePlaying);
    connect(slider_, &QSlider::valueChanged, this, [=, this](int tick) {
        animation_->stop();
        setTime(timeAt(static_cast<double>(tick) / sliderTicks));
    });
    connect(&workspace, &Workspace::sceneChanged, this, &PlayPage::invalidate);
    connect(&workspace, &Workspace::statusChanged, this, [this] { dimCharts(this->workspace().isStale()); });
    connect(&workspace, &Workspace::replaced, this, [this] {
        animation_->stop();
        time_ = std::numeric_limits<double>::lowest();
    });
}

void PlayPage::refresh() {
    playback_ = Playback(workspace().scene());
    play_->setEnabled(hasSchedule());
    slider_->setEnabled(hasSchedule());
    if (!hasSchedule()) {
        animation_->stop();
        setExplanation(workspace().variant() == Variant::Routing
                           ? tr("A routing has no time, so there is nothing to play. Try Step through.")
                           : tr("There is no schedule to play yet."));
        showTime();
        return;
    }
    time_ = std::clamp(time_, span().from, span().to);
    const bool showsEnergy = playback_.showsEnergy();
    gantt_->setScene(playback_.scene());
    gantt_->setTimeAxisVisible(!showsEnergy);
    energy_->setScene(playback_.scene());
    energy_->setVisible(showsEnergy);
    setExplanation({});
    dimCharts(workspace().isStale());
    showTime();
}

void PlayPage::setTime(double time) {
    time_ = std::clamp(time, span().from, span().to);
    showTime();
    if (hasSchedule() && time_ == span().to)
        emit reachedEnd();
}

void PlayPage::showTime() {
    const auto cursor = hasSchedule() && isVisible() ? std::optional(time_) : std::nullopt;
    // What lies beyond the cursor is faded, which at the very start would be everything.
    for (TimeChart* chart : std::initializer_list<TimeChart*>{gantt_, energy_})
        chart->setTimeCursor(time_ > span().from ? cursor : std::nullopt);
    emit cursorMoved(cursor);
    if (!cursor) {
        readout_->clear();
        return;
    }
    readout_->setText(playback_.readoutAt(time_));
    const QSignalBlocker quiet(slider_);
    slider_->setValue(qRound((time_ - span().from) / span().length() * sliderTicks));
}

bool PlayPage::isPlaying() const {
    return animation_->state() == QAbstractAnimation::Running;
}

void PlayPage::togglePlaying() {
    if (isPlaying()) {
        animation_->stop();
        return;
    }
    const double share = time_ < span().to ? (time_ - span().from) / span().length() : 0;
    animation_->setStartValue(share);
    animation_->setDuration(qRound((1 - share) * Playback::milliseconds) + 1);
    animation_->start();
}

void PlayPage::advance(int direction) {
    animation_->stop();
    // BKP changes its speed hundreds of times a job; nobody wants a key press for each.
    const double least = span().length() / 50;
    double distance = span().length();
    for (const Piece& piece : playback_.scene().pieces())
        for (const double event : {piece.start, piece.end})
            if (const double ahead = direction * (event - time_); ahead >= least)
                distance = std::min(distance, ahead);
    const double next = time_ + direction * distance;
    setTime(direction > 0 && span().to - next < least ? span().to : next);
}

std::vector<FigureChoice> PlayPage::ownFigures() const {
    if (!hasSchedule())
        return {};
    return {onlyFigure(tr("This moment"), "moment", playback_.figureAt(time_))};
}

void PlayPage::showEvent(QShowEvent* event) {
    TeachingPage::showEvent(event);
    showTime();
}

void PlayPage::hideEvent(QHideEvent* event) {
    TeachingPage::hideEvent(event);
    animation_->stop();
    showTime();
}

} // namespace rubato::ui
