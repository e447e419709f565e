#include "ui/charts/core/schedule_index.h"

#include "engine/base/basics.h"
#include "ui/base/laws.h"

#include <cmath>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr double sliverShare = 1e-3; ///< Of all busy time.
constexpr double tolerableSliver = 20;
constexpr int valuesPerSpike = 10;
constexpr int aHandful = 6;
constexpr int fewestToFlatten = 2;

/// Rounding can make a piece start a hair before its neighbour ends.
double firmStart(const Piece& piece) {
    return piece.start + 1e-6 * (piece.end - piece.start);
}

} // namespace

double scaleTop(std::vector<std::pair<double, double>> valuesAndTimes, double spike) {
    std::erase_if(valuesAndTimes,
                  [](const auto& entry) { return !(entry.first > 0) || std::isinf(entry.first); });
    std::ranges::sort(valuesAndTimes, std::greater());
    double spare = 0;
    for (const auto& entry : valuesAndTimes)
        spare += sliverShare * entry.second;
    const auto bulk = std::ranges::find_if(
        valuesAndTimes, [&spare](const auto& entry) { return (spare -= entry.second) <= 0; });
    if (bulk == valuesAndTimes.end())
        return 0;
    const auto firstUpTo = [&valuesAndTimes](double value) {
        return std::ranges::partition_point(valuesAndTimes,
                                            [value](const auto& it) { return it.first > value; });
    };
    const auto highest = firstUpTo(tolerableSliver * bulk->first);
    // The pieces of one job make one spike.
    const auto usual = std::max(firstUpTo(highest->first * (1 - 1e-6)),
                                highest + (valuesAndTimes.end() - highest) / valuesPerSpike);
    // Among a handful of values, each is part of the point.
    const double tolerated = valuesAndTimes.end() - usual > aHandful ? spike * 2 / 3 : spike;
    const bool flattens =
        valuesAndTimes.end() - usual >= std::max<std::ptrdiff_t>(fewestToFlatten, usual - highest) &&
        highest->first > tolerated * usual->first;
    return flattens ? 2 * usual->first : highest->first;
}

ScheduleIndex::ScheduleIndex(const Scene& scene)
    : lanes_(scene.instance->processors.size()), ofJob_(scene.instance->jobs.size()),
      tracks_(scene.pieces().size()) {
    const std::vector<Piece>& pieces = scene.pieces();
    if (scene.step)
        chances_ = scene.step->pieceChances;
    std::vector<int> byStart(pieces.size());
    std::iota(byStart.begin(), byStart.end(), 0);
    std::ranges::stable_sort(byStart, {}, [&pieces](int index) { return pieces[index].start; });
    const std::vector<Power> powers = powersOf(*scene.instance);
    std::vector<std::pair<double, double>> speeds;
    for (const int index : byStart) {
        const Piece& piece = pieces[index];
        Lane& lane = lanes_[piece.processor];
        lane.pieces.push_back(index);
        lane.starts.push_back(piece.start);
        lane.reach.push_back(lane.reach.empty() ? piece.end : std::max(lane.reach.back(), piece.end));
        lane.energy += chance(index) * powers[piece.processor].energy(piece);
        ofJob_[piece.job].push_back(index);
        speeds.emplace_back(piece.speed, piece.end - piece.start);
    }
    topSpeed_ = scaleTop(std::move(speeds));
    if (scene.step || !scene.faults().empty())
        for (Lane& lane : lanes_)
            assignTracks(lane, pieces);
}

void ScheduleIndex::assignTracks(Lane& lane, const std::vector<Piece>& pieces) {
    std::vector<double> busyUntil;
    std::vector<int> cluster;
    const auto closeCluster = [&] {
        for (const int index : cluster)
            tracks_[index].count = sizeOf(busyUntil);
        mostTracks_ = std::max(mostTracks_, sizeOf(busyUntil));
        cluster.clear();
        busyUntil.clear();
    };
    double reach = -infinity;
    for (const int index : lane.pieces) {
        const Piece& piece = pieces[index];
        if (firmStart(piece) >= reach) {
            closeCluster();
        } else if (!isFractional()) {
            const Range clash{piece.start, std::min(piece.end, reach)};
            if (!lane.collisions.empty() && lane.collisions.back().to >= clash.from)
                lane.collisions.back() = lane.collisions.back().united(clash);
            else
                lane.collisions.push_back(clash);
        }
        auto free = std::ranges::find_if(busyUntil, [&piece](double end) { return end <= firmStart(piece); });
        if (free == busyUntil.end())
            free = busyUntil.insert(free, 0);
        *free = piece.end;
        tracks_[index].position = static_cast<int>(free - busyUntil.begin());
        cluster.push_back(index);
        reach = std::max(reach, piece.end);
    }
    closeCluster();
}

std::span<const int> ScheduleIndex::during(int processor, Range time) const {
    const Lane& lane = lanes_[processor];
    const auto first = std::ranges::upper_bound(lane.reach, time.from) - lane.reach.begin();
    const auto last = std::ranges::lower_bound(lane.starts, time.to) - lane.starts.begin();
    return {lane.pieces.begin() + first, lane.pieces.begin() + std::max(first, last)};
}

std::span<const int> ScheduleIndex::ofJob(int job) const {
    return job >= 0 && job < sizeOf(ofJob_) ? ofJob_[job] : std::span<const int>();
}

} // namespace rubato::ui
