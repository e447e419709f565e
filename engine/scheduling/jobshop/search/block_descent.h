// Internal. Block coordinate descent on the times of a schedule whose sequences are fixed.
//
// The coordinates are the endpoints. Moving one outward lengthens its operation, which saves that operation's
// marginal energy, and shortens whatever it touches. Touching endpoints form a contact path, all at one
// moment: an end meets the next start on its processor, which meets the end before it in its job, and so on.
// A block is a part of a path that moves as one, and it moves while the operations that grow save more than
// those that shrink lose. No constraint joins two paths, so where no block gains, the times are optimal.
//
// Only endpoints near a change are active. A change fades within a few operations, so judging it takes the
// same time in a shop of any size.
#pragma once

#include "engine/scheduling/jobshop/search/linked_schedule.h"

namespace rubato::jobshop {

class BlockDescent {
public:
    explicit BlockDescent(LinkedSchedule& schedule) : schedule_(schedule) {}

    /// Steps that would save less energy than this are not made.
    void setTolerance(double energy) { tolerance_ = energy; }

    /// The endpoint may have reason to move outward.
    void activate(int endpoint);
    void activateAll();
    bool hasConverged() const { return active_.empty(); }
    /// Improves each active endpoint, and activates those that this affects. Returns the energy saved.
    double sweep();
    /// For after a change that was taken back.
    void deactivateAll();

    /// Moves an endpoint, and activates those that may gain by following.
    void move(int endpoint, double position);
    /// Removes one segment of a preempted operation.
    void remove(int endpoint);

    /// Counts the endpoints that were looked at, as a measure of effort.
    std::int64_t effort() const { return effort_; }

private:
    double extendBlock(int endpoint, int sequence, int last);
    bool improve(int endpoint);
    bool saves(int endpoint, double step);
    void shift(int endpoint, double position);
    void activateTouching(int endpoint);
    void fuse(int endpoint);

    LinkedSchedule& schedule_;
    double tolerance_ = 0;
    std::vector<int> active_;
    std::vector<int> sweeping_;
    std::vector<int> isActive_;
    std::vector<int> block_;
    std::int64_t effort_ = 0;
};

} // namespace rubato::jobshop
