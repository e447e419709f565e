#include "engine/scheduling/nonpreemptive/taut_string.h"

#include <algorithm>
#include <functional>

namespace rubato::nonpreemptive {
namespace {

/// A job counts for at least this share of the weight before it, so that no two gates coincide in doubles.
constexpr double leastShare = 1e-15;

} // namespace

double TautString::pull(std::span<Stint> stints, const Power& power, double earliest, double latest) {
    const int count = sizeOf(stints);
    if (sizeOf(weightBefore_) <= count)
        for (std::vector<double>* list : {&opens_, &closes_, &weightBefore_})
            list->resize(2 * count + 1);
    for (int index = count - 1; index >= 0; --index)
        closes_[index] = latest = std::min(latest, stints[index].deadline);
    for (int index = 0; index < count; ++index) {
        opens_[index] = earliest = std::max(earliest, stints[index].release);
        if (opens_[index] >= closes_[index])
            return infinity;
    }
    stints_ = stints;
    power_ = &power;
    energy_ = 0;
    for (int first = 0, end = 1; end <= count; ++end) {
        if (end == count || closes_[end - 1] <= opens_[end]) {
            pullBusyStretch(first, end);
            first = end;
        }
    }
    return energy_;
}

void TautString::pullBusyStretch(int first, int end) {
    apex_ = {first, opens_[first]};
    for (Wall* wall : {&deadlines_, &releases_}) {
        wall->points.clear();
        wall->front = 0;
    }
    weightBefore_[first] = 0;
    for (int done = first + 1; done <= end; ++done) {
        const double before = weightBefore_[done - 1];
        weightBefore_[done] = before + std::max(stints_[done - 1].weight, leastShare * before);
        // The string only rises, so of equal deadlines the last counts, and of equal releases the first.
        if (done == end || closes_[done - 1] < closes_[done])
            addCorner({done, closes_[done - 1]}, deadlines_, releases_, std::less{});
        if (done < end && opens_[done] > opens_[done - 1])
            addCorner({done, opens_[done]}, releases_, deadlines_, std::greater{});
    }
    for (; !deadlines_.isEmpty(); ++deadlines_.front)
        fixUpTo(deadlines_.points[deadlines_.front]);
}

/// `isBeyond` compares two paces: whether the first leans further toward the opposite wall.
template <class Beyond>
void TautString::addCorner(Point corner, Wall& own, Wall& opposite, const Beyond& isBeyond) {
    for (; !own.isEmpty(); own.points.pop_back()) {
        corner.pace = paceBetween(own.points.back(), corner);
        if (isBeyond(own.points.back().pace, corner.pace)) {
            own.points.push_back(corner);
            return;
        }
    }
    corner.pace = paceBetween(apex_, corner);
    for (; !opposite.isEmpty(); ++opposite.front) {
        const Point& obstacle = opposite.points[opposite.front];
        if (obstacle.done == corner.done || !isBeyond(corner.pace, obstacle.pace))
            break;
        fixUpTo(obstacle);
        corner.pace = paceBetween(apex_, corner);
    }
    own.points.push_back(corner);
}

double TautString::paceBetween(const Point& from, const Point& to) const {
    return (to.time - from.time) / (weightBefore_[to.done] - weightBefore_[from.done]);
}

void TautString::fixUpTo(const Point& corner) {
    double weight = 0;
    for (int index = apex_.done; index < corner.done; ++index)
        weight += stints_[index].weight;
    const double speed = corner.time > apex_.time ? weight / (corner.time - apex_.time) : infinity;
    const double energyPerWeight = power_->quickEnergyPerWork(speed);
    const double pace = paceBetween(apex_, corner);
    double time = apex_.time;
    for (int index = apex_.done; index < corner.done; ++index) {
        Stint& stint = stints_[index];
        stint.start = time;
        time =
            std::min(corner.time, apex_.time + pace * (weightBefore_[index + 1] - weightBefore_[apex_.done]));
        stint.end = index + 1 == corner.done ? corner.time : time;
        stint.speed = speed;
        stint.energy = stint.weight * energyPerWeight;
    }
    energy_ += weight * energyPerWeight;
    apex_ = corner;
}

} // namespace rubato::nonpreemptive
