#include "engine/scheduling/single/online_rules.h"

#include "engine/base/basics.h"
#include "engine/proof/pricing/price_curve.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace rubato::single {
namespace {

/// The jobs that have arrived and are unfinished, run earliest deadline first.
class Backlog {
public:
    /// From (deadline, index of the window) to the weight that is left.
    using Waiting = std::map<std::pair<double, int>, double>;

    Backlog(std::span<const Window> windows, double top) : windows_(windows), top_(top) {}

    const Waiting& waiting() const { return waiting_; }
    int arrived() const { return arrived_; }
    bool isDone() const { return waiting_.empty() && arrived_ == sizeOf(windows_); }
    double nextRelease() const { return arrived_ < sizeOf(windows_) ? windows_[arrived_].release : infinity; }

    void admit(double now) {
        for (; nextRelease() <= now; ++arrived_)
            waiting_[{windows_[arrived_].deadline, arrived_}] = windows_[arrived_].weight;
    }

    /// What the top speed leaves undone is made up for as soon as the rule asks for less.
    void run(double from, double to, double speed) {
        const double caughtUp = speed >= top_ ? to
                                : behind_ > 0 ? std::min(from + behind_ / (top_ - speed), to)
                                              : from;
        if (caughtUp > from)
            runAt(from, caughtUp, top_);
        if (caughtUp < to)
            runAt(caughtUp, to, speed);
        behind_ = caughtUp < to || waiting_.empty() || top_ == infinity
                      ? 0
                      : behind_ + (speed - top_) * (to - from);
    }

    /// None if a job was late.
    std::vector<Slice> takeSlices() { return isLate_ ? std::vector<Slice>{} : std::move(slices_); }

private:
    void runAt(double from, double to, double speed) {
        const double capacity = (to - from) * speed;
        double used = 0;
        double now = from;
        while (!waiting_.empty()) {
            auto& [key, left] = *waiting_.begin();
            const Window& window = windows_[key.second];
            // Without a top speed every rule meets its deadlines, so what is left at one is rounding error.
            const bool ends = window.deadline <= to || left <= capacity - used + window.weight * negligible;
            if (!ends && used >= capacity)
                return;
            used += left;
            const double late = used - (window.deadline - from) * speed;
            if (ends && speed == top_ &&
                late > Power::topSlack * window.weight + 4 * tickWithin(from, to) * speed)
                isLate_ = true;
            const double end = used < capacity ? std::min(from + used / speed, to) : to;
            slices_.push_back({key.second, now, end, speed});
            if (!ends) {
                left = used - capacity;
                return;
            }
            now = end;
            waiting_.erase(waiting_.begin());
        }
    }

    static constexpr double negligible = 1e-12;

    std::span<const Window> windows_;
    double top_;
    double behind_ = 0;
    bool isLate_ = false;
    int arrived_ = 0;
    Waiting waiting_;
    std::vector<Slice> slices_;
};

struct Stair {
    double start = 0;
    double end = 0;
    double weight = 0;
    double speed() const { return weight / (end - start); }
};

/// YDS for work that is all available now: a staircase that only goes down.
std::vector<Stair> optimalStairs(const Backlog::Waiting& waiting, double now) {
    std::vector<Stair> stairs;
    for (const auto& [key, left] : waiting) {
        Stair stair{stairs.empty() ? now : stairs.back().end, key.first, left};
        while (!stairs.empty() && stairs.back().speed() <= stair.speed()) {
            stair.start = stairs.back().start;
            stair.weight += stairs.back().weight;
            stairs.pop_back();
        }
        stairs.push_back(stair);
    }
    return stairs;
}

/// BKP's W(u): a window counts from the radius u at which both its ends lie within [t - (e - 1) u, t + u].
class Radii {
public:
    struct Point {
        double radius = 0;
        double weight = 0; ///< Of all windows within the radius.
    };

    explicit Radii(std::span<const Window> windows) : windows_(windows) {}

    /// In rising order. Time only moves forward.
    const std::vector<Point>& at(double now, int arrived) {
        const auto ahead = [&](int index) { return windows_[index].deadline - now; };
        const auto behind = [&](int index) { return (now - windows_[index].release) * perTimeBehind; };
        const auto isOld = [&](int index) { return behind(index) >= ahead(index); };
        admit(arrived);
        std::erase_if(young_, isOld);

        // Young windows are reached in the order of their deadlines, old ones latest release first.
        points_.clear();
        double weight = 0;
        auto young = young_.begin();
        const auto addYoungUpTo = [&](double radius) {
            for (; young != young_.end() && ahead(*young) <= radius; ++young)
                points_.push_back({ahead(*young), weight += windows_[*young].weight});
        };
        for (int index = arrived - 1; index >= 0; --index) {
            if (isOld(index)) {
                addYoungUpTo(behind(index));
                points_.push_back({behind(index), weight += windows_[index].weight});
            }
        }
        addYoungUpTo(infinity);
        return points_;
    }

private:
    static constexpr double perTimeBehind = 1 / (std::numbers::e - 1);

    void admit(int arrived) {
        const int before = sizeOf(young_);
        while (known_ < arrived)
            young_.push_back(known_++);
        const auto deadline = [&](int index) { return windows_[index].deadline; };
        std::ranges::stable_sort(young_.begin() + before, young_.end(), {}, deadline);
        std::ranges::inplace_merge(young_, young_.begin() + before, {}, deadline);
    }

    std::span<const Window> windows_;
    int known_ = 0;
    std::vector<int> young_;
    std::vector<Point> points_;
};

} // namespace

std::vector<Slice> averageRate(std::span<const Window> windows, double top) {
    const PriceCurve speed = PriceCurve::sumOf(listOf(windows, [](const Window& own) {
        return TimePrice{0, -1, own.release, own.deadline, own.weight / (own.deadline - own.release)};
    }));
    Backlog backlog(windows, top);
    for (int step = 1; step + 1 < sizeOf(speed.price); ++step) {
        backlog.admit(speed.times[step]);
        backlog.run(speed.times[step], speed.times[step + 1], speed.price[step]);
    }
    return backlog.takeSlices();
}

std::optional<std::vector<Slice>> optimalAvailable(std::span<const Window> windows, const Deadline& deadline,
                                                   double top) {
    Backlog backlog(windows, top);
    while (backlog.nextRelease() < infinity) {
        if (deadline.passed())
            return std::nullopt;
        const double now = backlog.nextRelease();
        backlog.admit(now);
        for (const Stair& stair : optimalStairs(backlog.waiting(), now)) {
            if (stair.start >= backlog.nextRelease())
                break;
            backlog.run(stair.start, std::min(stair.end, backlog.nextRelease()), stair.speed());
        }
    }
    return backlog.takeSlices();
}

std::optional<std::vector<Slice>> bansalKimbrelPruhs(std::span<const Window> windows, double margin,
                                                     const Deadline& deadline, double top) {
    Backlog backlog(windows, top);
    Radii radii(windows);
    double now = 0;
    while (!backlog.isDone()) {
        if (deadline.passed())
            return std::nullopt;
        if (backlog.waiting().empty())
            now = backlog.nextRelease();
        backlog.admit(now);
        const std::vector<Radii::Point>& points = radii.at(now, backlog.arrived());
        double speed = 0;
        for (const auto& [radius, weight] : points)
            speed = std::max(speed, weight / radius);
        speed *= 1 + margin;

        // No radius shrinks faster than time passes, so the rule stays below this speed for this long.
        double length = infinity;
        for (const auto& [radius, weight] : points)
            length = std::min(length, radius - weight / speed);
        const double end =
            std::min(std::max(std::nextafter(now, infinity), now + length), backlog.nextRelease());
        backlog.run(now, end, speed);
        now = end;
    }
    return backlog.takeSlices();
}

} // namespace rubato::single
