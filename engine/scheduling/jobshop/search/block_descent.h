// Internal. Finds the best times for a timetable's sequences, working outward from where it was changed.
//
// Every stage pushes its tips outward with its price. Tips that touch form a zigzag: an end meets the next
// start on its processor, which meets the end before it in its job, and so on. The times are best when no
// stretch of a zigzag has a net force that it is free to follow; the forces at the contacts are then the
// flow that solves the dual program. No constraint joins two zigzags, so moving one stretch at a time
// converges. A change fades within a few stages, so judging it takes the same time in a shop of any size.
#pragma once

#include "engine/scheduling/jobshop/search/linked_schedule.h"

namespace rubato::jobshop {

class Springs {
public:
    explicit Springs(Timetable& table) : table_(table) {}

    /// Pushes that would save less energy than this are not made.
    void setTolerance(double energy) { tolerance_ = energy; }

    /// The tip may have reason to move outward.
    void wake(int tip);
    void wakeAll();
    bool isAtRest() const { return awake_.empty(); }
    /// Pushes each tip that is awake, and wakes those that this disturbs. Returns the energy saved.
    double sweep();
    /// Puts all tips to sleep, as after a change that was taken back.
    void calm();

    /// Moves a tip, and wakes those that may want to follow.
    void move(int tip, double reach);
    /// Removes one stint of a preempted stage.
    void remove(int tip);

    /// Counts the tips that were looked at, as a measure of effort.
    std::int64_t effort() const { return effort_; }

private:
    /// Which tips move with a pushed one: those that touch it, and beyond them those that gain by following.
    double gather(int tip, int lane, int last);
    bool push(int tip);
    void shift(int tip, double reach);
    void wakeTouching(int tip);
    void fuse(int tip);

    Timetable& table_;
    double tolerance_ = 0;
    std::vector<int> awake_;
    std::vector<int> sweeping_;
    std::vector<int> isAwake_;
    std::vector<int> stretch_;
    std::int64_t effort_ = 0;
};

} // namespace rubato::jobshop
