#include "ui/export/steps/playback.h"

#include "engine/base/basics.h"
#include "engine/study/claims.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"

#include <cmath>

namespace rubato::ui {
namespace {

/// With more, the lanes of two charts would be too thin to read.
constexpr std::size_t mostProcessorsWithEnergy = 3;
/// With more, nobody could follow how their work drains.
constexpr std::size_t mostJobsInPlayback = 16;
constexpr int mostFrames = 100;
constexpr int fewestFrames = 25;
/// Of all frames together. It trades smoothness against the time that drawing them takes.
constexpr int mostPiecesDrawn = 30'000;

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
    if (isEmpty())
        return {};
    const Tally tally = tallyAt(time);
    const Unit unit = energyUnit(*scene_.instance, total_.energy);
    const bool ideal = scene_.solution && isIdeal(*scene_.instance, scene_.solution->variant);
    return (scene_.isPartitioned() ? tr("Time %1  ·  work left %2  ·  running energy %3 of %4")
            : ideal                ? tr("Time %1  ·  work left %2  ·  ideal energy %3 of %4")
                                   : tr("Time %1  ·  work left %2  ·  energy %3 of %4"))
        .arg(timeUnit(*scene_.instance).after(formatToResolution(time, span_.length() / 100)),
             formatNumber(total_.work - tally.work, 3), formatNumber(tally.energy * unit.factor),
             unit.format(total_.energy));
}

Figure Playback::figureAt(double time) const {
    Figure figure;
    figure.title = displayName(scene_.instance->name);
    if (const QString caveats = caveatsOf(scene_);
        !caveats.isEmpty()) // The caption changes with every frame.
        figure.title = figure.title.isEmpty() ? caveats : figure.title + u'\n' + caveats;
    figure.caption = readoutAt(time);
    const auto add = [&](Chart& chart) {
        chart.setScene(scene_);
        qobject_cast<TimeChart*>(&chart)->setTimeCursor(time);
        figure.addRow({&chart});
    };
    InstanceChart jobs;
    AnswerView plan;
    plan.setScene(scene_);
    SpeedChart energy;
    energy.setQuantity(Quantity::Energy);
    if (scene_.instance->jobs.size() <= mostJobsInPlayback)
        add(jobs);
    add(plan.chart());
    if (showsEnergy())
        add(energy);
    return figure;
}

std::vector<double> Playback::frameTimes(const Excerpt& excerpt) const {
    const double from = std::clamp(excerpt.from.value_or(span_.from), span_.from, span_.to);
    const double to = std::clamp(excerpt.to.value_or(span_.to), from, span_.to);
    if (isEmpty() || from == to)
        return {to};
    const int gaps = std::clamp(mostPiecesDrawn / sizeOf(scene_.pieces()), fewestFrames, mostFrames);
    std::vector<double> times(gaps + 1);
    for (int frame = 0; frame <= gaps; ++frame)
        times[frame] = std::lerp(from, to, static_cast<double>(frame) / gaps);
    return times;
}

void moveCursor(const Page& page, double time) {
    for (const PlacedChart& placed : page.placedCharts())
        if (auto* chart = qobject_cast<TimeChart*>(placed.chart))
            chart->setTimeCursor(time);
}

} // namespace rubato::ui
