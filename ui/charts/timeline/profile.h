// Speed, power, energy or price over time on each processor, as slabs that a chart can fill.
#pragma once

#include "ui/charts/core/schedule_index.h"

namespace rubato::ui {

enum class Quantity { Speed, Power, Energy, Price };

/// Slabs of overlapping pieces lie on top of each other. Only cumulative energy slopes.
struct Slab {
    Range time;
    double base = 0;
    Range top;      ///< At its start and at its end.
    int piece = -1; ///< Into Scene::pieces(); -1 for a price or for idle time.

    double topAt(double when) const { return top.from + top.length() * (when - time.from) / time.length(); }
};

class Profile {
public:
    /// Only what these processors do during the span counts for top().
    Profile(const Scene& scene, const ScheduleIndex& index, Quantity quantity, const std::vector<int>& shown,
            Range span);

    /// By time, and from the bottom up.
    const std::vector<Slab>& on(int processor) const { return lanes_[processor]; }
    std::span<const Slab> during(int processor, Range time) const;
    double top() const { return top_; }
    /// Infinite for a processor that has none.
    double topSpeed(int processor) const { return topSpeeds_[processor]; }

private:
    std::vector<std::vector<Slab>> lanes_;
    std::vector<double> topSpeeds_;
    double top_ = 0;
};

} // namespace rubato::ui
