#include "ui/export/steps/playback.h"

#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"

namespace rubato::ui {
namespace {

/// With more, the lanes of two charts would be too thin to read.
constexpr std::size_t mostProcessorsWithEnergy = 3;
/// With more, nobody could follow how their work drains.
constexpr std::size_t mostJobsInPlayback = 16;

} // namespace

Playback::Playback(Scene scene) : scene_(std::move(scene)) {
    if (isEmpty())
        return;
    const std::vector<Piece>& pieces = scene_.pieces();
    powers_ = powersOf(*scene_.instance);
    span_ = {std::ranges::min(pieces, {}, &Piece::start).start,
             std::ranges::max(pieces, {}, &Piece::end).end};
    total_ = tallyAt(span_.to);
}

bool Playback::showsEnergy() const {
    return scene_.instance->processors.size() <= mostProcessorsWithEnergy;
}

Playback::Tally Playback::tallyAt(double time) const {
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

QString Playback::readoutAt(double time) const {
    const Tally tally = tallyAt(time);
    const Unit unit = energyUnit(*scene_.instance, total_.energy);
    return tr("Time %1  ·  work left %2  ·  energy %3 of %4")
        .arg(timeUnit(*scene_.instance).after(formatToResolution(time, span_.length() / 100)),
             formatNumber(total_.work - tally.work, 3), formatNumber(tally.energy * unit.factor),
             unit.format(total_.energy));
}

Figure Playback::figureAt(double time) const {
    Figure figure;
    if (!isEmpty())
        figure.title = readoutAt(time);
    const auto add = [&](TimeChart& chart) {
        chart.setScene(scene_);
        std::unique_ptr<Chart> copy = chart.copyForFigure();
        qobject_cast<TimeChart*>(copy.get())->setTimeCursor(time);
        figure.addRow(std::move(copy));
    };
    InstanceChart jobs;
    GanttChart gantt;
    gantt.setHeightFromSpeed(true);
    SpeedChart energy;
    energy.setQuantity(Quantity::Energy);
    if (scene_.instance->jobs.size() <= mostJobsInPlayback)
        add(jobs);
    add(gantt);
    if (showsEnergy())
        add(energy);
    return figure;
}

} // namespace rubato::ui
