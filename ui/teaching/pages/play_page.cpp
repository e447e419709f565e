#include "ui/teaching/pages/play_page.h"

#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>
#include <QVariantAnimation>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr int playMilliseconds = 10'000;
constexpr int sliderTicks = 1000;
/// With more, the lanes of two charts would be too thin to read.
constexpr std::size_t mostProcessorsWithEnergy = 3;

Range spanOf(const std::vector<Piece>& pieces) {
    return {std::ranges::min(pieces, {}, &Piece::start).start, std::ranges::max(pieces, {}, &Piece::end).end};
}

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
    controls().addWidget(play_);
    controls().addWidget(slider_, 1);
    controls().addWidget(readout_, 2);

    gantt_->setHeightFromSpeed(true);
    energy_->setQuantity(Quantity::Energy);
    for (TimeChart* chart : std::initializer_list<TimeChart*>{gantt_, energy_}) {
        chart->setTimeView(&workspace.timeView());
        body().addWidget(chart, 1);
    }

    const auto timeAt = [this](double share) { return std::lerp(span_.from, span_.to, share); };
    animation_->setEndValue(1.0);
    connect(animation_, &QVariantAnimation::valueChanged, this, [=, this](const QVariant& share) {
        if (isPlaying())
            setTime(timeAt(share.toDouble()));
    });
    connect(animation_, &QVariantAnimation::stateChanged, this, &PlayPage::showPlayState);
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
    scene_ = workspace().scene();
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
    powers_ = powersOf(*scene_.instance);
    span_ = spanOf(scene_.pieces());
    total_ = tallyAt(span_.to);
    time_ = std::clamp(time_, span_.from, span_.to);
    const bool showsEnergy = scene_.instance->processors.size() <= mostProcessorsWithEnergy;
    gantt_->setScene(scene_);
    gantt_->setTimeAxisVisible(!showsEnergy);
    energy_->setScene(scene_);
    energy_->setVisible(showsEnergy);
    setExplanation({});
    dimCharts(workspace().isStale());
    showTime();
}

PlayPage::Tally PlayPage::tallyAt(double time) const {
    Tally tally;
    for (Piece piece : scene_.pieces()) {
        if (piece.start >= time)
            continue;
        piece.end = std::min(piece.end, time);
        tally.work += (piece.end - piece.start) * piece.speed;
        tally.energy += powers_[piece.processor].energy(piece);
    }
    return tally;
}

void PlayPage::setTime(double time) {
    time_ = std::clamp(time, span_.from, span_.to);
    showTime();
    if (hasSchedule() && time_ == span_.to)
        emit reachedEnd();
}

void PlayPage::showTime() {
    const auto cursor = hasSchedule() && isVisible() ? std::optional(time_) : std::nullopt;
    gantt_->setTimeCursor(cursor);
    energy_->setTimeCursor(cursor);
    emit cursorMoved(cursor);
    if (!cursor) {
        readout_->clear();
        return;
    }
    const Tally tally = tallyAt(time_);
    const Unit unit = energyUnit(*scene_.instance, total_.energy);
    readout_->setText(
        tr("Time %1  ·  work left %2  ·  energy %3 of %4")
            .arg(timeUnit(*scene_.instance).after(formatToResolution(time_, span_.length() / 100)),
                 formatNumber(total_.work - tally.work, 3), formatNumber(tally.energy * unit.factor),
                 unit.format(total_.energy)));
    const QSignalBlocker quiet(slider_);
    slider_->setValue(qRound((time_ - span_.from) / span_.length() * sliderTicks));
}

bool PlayPage::isPlaying() const {
    return animation_->state() == QAbstractAnimation::Running;
}

void PlayPage::togglePlaying() {
    if (isPlaying()) {
        animation_->stop();
        return;
    }
    const double share = time_ < span_.to ? (time_ - span_.from) / span_.length() : 0;
    animation_->setStartValue(share);
    animation_->setDuration(qRound((1 - share) * playMilliseconds) + 1);
    animation_->start();
}

void PlayPage::showPlayState() {
    play_->setIcon(icon(isPlaying() ? "pause" : "play"));
    play_->setAccessibleName(isPlaying() ? tr("Pause") : tr("Play"));
}

void PlayPage::advance(int direction) {
    animation_->stop();
    // BKP changes its speed hundreds of times a job; nobody wants a key press for each.
    const double least = span_.length() / 50;
    double distance = span_.length();
    for (const Piece& piece : scene_.pieces())
        for (const double event : {piece.start, piece.end})
            if (const double ahead = direction * (event - time_); ahead >= least)
                distance = std::min(distance, ahead);
    const double next = time_ + direction * distance;
    setTime(direction > 0 && span_.to - next < least ? span_.to : next);
}

std::vector<FigureChoice> PlayPage::ownFigures() const {
    if (!hasSchedule())
        return {};
    InstanceChart jobs;
    jobs.setScene(scene_);
    Figure figure;
    figure.title = readout_->text();
    for (const Chart* chart : std::initializer_list<const Chart*>{&jobs, gantt_, energy_}) {
        std::unique_ptr<Chart> copy = chart->copyForFigure();
        qobject_cast<TimeChart*>(copy.get())->setTimeCursor(time_);
        figure.addRow(std::move(copy));
    }
    return {{tr("This moment"), "moment", [figure] { return std::vector{figure}; }}};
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
