// Internal. A preemptive schedule that can be changed locally and changed back.
//
// Each stint has two tips, its start and its end. A tip's reach is its time counted outward: the end
// itself, or minus the start. That makes the two directions of time alike. A stint is as long as the sum
// of its reaches, and two tips that face each other do not overlap while the sum of theirs is at most 0.
#pragma once

#include "engine/scheduling/jobshop/shop/shop.h"

#include <array>

namespace rubato::jobshop {

/// The two sequences that a stint belongs to.
constexpr int onProcessor = 0;
constexpr int inJob = 1;

/// Stands beyond the ends of every sequence, and is never in the way.
constexpr int noTip = 0;

constexpr int otherTip(int tip) {
    return tip ^ 1;
}

struct Tip {
    double reach = -infinity;
    double limit = infinity;     ///< The reach at the edge of the window.
    std::array<int, 2> facing{}; ///< The next tip outward, on the processor and in the job.
    int stage = -1;              ///< -1 while the tip is not in use.
};

/// How long a stage runs, with its energy and marginal energy then.
struct Strain : Power::Margins {
    double time = 0;

    Strain(const Stage& stage, double ownTime)
        : Margins(stage.power.margins(stage.weight, std::max(ownTime, stage.instant))), time(ownTime) {}
};

class Timetable {
public:
    /// The stints are feasible, and every stage has one.
    Timetable(const Shop& shop, Stints stints);

    const Shop& shop() const { return shop_; }
    Stints stints() const;
    double energy() const;

    /// Tips are numbered from 2 up to this; starts are even and ends odd.
    int tipCount() const { return sizeOf(tips_); }
    const Tip& operator[](int tip) const { return tips_[tip]; }
    int facing(int tip, int lane) const { return tips_[tip].facing[lane]; }
    /// The reach at which the tip meets what it faces.
    double room(int tip, int lane) const { return -tips_[facing(tip, lane)].reach; }
    double length(int tip) const { return tips_[tip].reach + tips_[otherTip(tip)].reach; }
    const Strain& strain(int tip) const { return strains_[tips_[tip].stage]; }
    const Stage& stage(int tip) const { return shop_.stage(tips_[tip].stage); }
    /// Whether the tip's stage has further stints.
    bool isPreempted(int tip) const;

    // Edits. It is up to the caller to end with a feasible schedule.
    void setReach(int tip, double reach) {
        Tip& moved = edit(tip);
        addTime(moved.stage, reach - moved.reach);
        moved.reach = reach;
    }
    /// Moves the stint of `tip` on its processor to just beyond `host`, a tip of the same direction.
    void moveBeyond(int tip, int host);
    /// Gives the stage of `tip` a further stint, of no length, at `host`. Returns its outer tip.
    int sprout(int tip, int host);
    void remove(int tip);

    /// By how much the edits since the last commit have raised the energy.
    double change() const { return change_; }
    /// How far rounding can have taken change(), since the edits may pass through far higher energies.
    double changeError() const;
    void commit();
    void rollBack();
    /// Counts the stages that were given a new time, as a measure of effort.
    std::int64_t effort() const { return effort_; }

private:
    Tip& edit(int tip) {
        oldTips_.emplace_back(tip, tips_[tip]);
        return tips_[tip];
    }
    void addTime(int stage, double time);
    void join(int tip, int other, int lane);
    void insertBeyond(int tip, int host, int lane);

    const Shop& shop_;
    std::vector<Tip> tips_;
    std::vector<Strain> strains_;
    int spare_ = noTip; ///< Unused stints are chained through their start's `facing`.
    int oldSpare_ = noTip;
    int oldTipCount_ = 0;
    std::vector<std::pair<int, Tip>> oldTips_;
    std::vector<std::pair<int, Strain>> oldStrains_;
    double change_ = 0;
    std::int64_t effort_ = 0;
};

} // namespace rubato::jobshop
