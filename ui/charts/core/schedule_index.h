// A scene's pieces, ordered so that a chart finds those in view without looking at the others.
#pragma once

#include "ui/base/scale.h"
#include "ui/base/scene.h"

#include <span>

namespace rubato::ui {

/// How far above the others a few speeds may stand before they count as spikes.
constexpr double tolerableSpike = 6;

/// The top of a scale for values that last for given times. What would flatten everything else runs off the
/// top instead: a few spikes, and the slivers of time in which, at alpha 1, work is done at a huge speed.
double scaleTop(std::vector<std::pair<double, double>> valuesAndTimes, double spike = tolerableSpike);

class ScheduleIndex {
public:
    /// Pieces that overlap share their lane's height.
    struct Track {
        int position = 0;
        int count = 1;
    };

    explicit ScheduleIndex(const Scene& scene);

    /// Indices into Scene::pieces(), by start. Among overlapping pieces, a few more may be given.
    std::span<const int> during(int processor, Range time) const;
    const std::vector<int>& on(int processor) const { return lanes_[processor].pieces; }
    /// By start.
    std::span<const int> ofJob(int job) const;

    Track track(int piece) const { return tracks_[piece]; }
    int mostTracks() const { return mostTracks_; }
    /// 1 unless the scene is a fractional step.
    double chance(int piece) const { return chances_.empty() ? 1 : chances_[piece]; }
    bool isFractional() const { return !chances_.empty(); }
    /// Where two or more whole pieces want the processor.
    const std::vector<Range>& collisions(int processor) const { return lanes_[processor].collisions; }
    double energy(int processor) const { return lanes_[processor].energy; }
    double topSpeed() const { return topSpeed_; }

private:
    struct Lane {
        std::vector<int> pieces;
        std::vector<double> starts;
        std::vector<double> reach; ///< The latest end so far.
        std::vector<Range> collisions;
        double energy = 0;
    };

    void assignTracks(Lane& lane, const std::vector<Piece>& pieces);

    std::vector<Lane> lanes_;
    std::vector<std::vector<int>> ofJob_;
    std::vector<Track> tracks_;
    std::vector<double> chances_;
    double topSpeed_ = 1;
    int mostTracks_ = 1;
};

} // namespace rubato::ui
