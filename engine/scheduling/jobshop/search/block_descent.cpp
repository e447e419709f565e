#include "engine/scheduling/jobshop/search/block_descent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// No push takes more than this share of a stage's time, which keeps it where its estimate holds.
constexpr double largestSqueeze = 0.5;
/// No push leaves a stage fewer instants than this.
constexpr double fewestInstants = 8;
/// Going a little too far speeds up the spread of a change.
constexpr double overshoot = 1.3;

/// The springs on one side of a stretch.
struct Side {
    double force = 0;
    double stiffness = 0;

    void add(const Strain& strain) {
        force += strain.timePrice;
        stiffness += strain.curvature;
    }
};

/// Newton's step for the logarithm of the ratio of the forces, which is nearly linear.
double balancingStep(const Side& pushing, const Side& resisting) {
    if (resisting.force == 0)
        return infinity;
    const double imbalance = 2 * (pushing.force - resisting.force) / (pushing.force + resisting.force);
    return overshoot * imbalance /
           (pushing.stiffness / pushing.force + resisting.stiffness / resisting.force);
}

bool pointAlike(int tip, int other) {
    return tip % 2 == other % 2;
}

} // namespace

void Springs::wake(int tip) {
    if (tip >= sizeOf(isAwake_))
        isAwake_.resize(table_.tipCount());
    if (tip != noTip && !isAwake_[tip]) {
        isAwake_[tip] = 1;
        awake_.push_back(tip);
    }
}

void Springs::wakeAll() {
    for (int tip = 2; tip < table_.tipCount(); ++tip)
        wake(tip);
}

void Springs::calm() {
    for (const int tip : awake_)
        isAwake_[tip] = 0;
    awake_.clear();
}

double Springs::sweep() {
    constexpr int mostCollisions = 4;
    const double before = table_.change();
    sweeping_.swap(awake_);
    awake_.clear();
    for (const int tip : sweeping_) {
        int collisions = 0;
        while (collisions < mostCollisions && push(tip))
            ++collisions;
        isAwake_[tip] = 0;
        if (collisions == mostCollisions)
            wake(tip);
    }
    return before - table_.change();
}

void Springs::wakeTouching(int tip) {
    for (const int lane : {onProcessor, inJob})
        if (table_.room(tip, lane) <= table_[tip].reach)
            wake(table_.facing(tip, lane));
}

void Springs::move(int tip, double reach) {
    const bool grows = reach > table_[tip].reach;
    table_.setReach(tip, reach);
    // A stage that has grown yields at its other tips, and one that has shrunk pushes there.
    const auto disturb = [&](int other) { grows ? wakeTouching(other) : wake(other); };
    disturb(otherTip(tip));
    const int stage = table_[tip].stage;
    for (const int outer : {tip, otherTip(tip)}) {
        for (int next = table_.facing(outer, inJob); table_[next].stage == stage;
             next = table_.facing(otherTip(next), inJob)) {
            disturb(next);
            disturb(otherTip(next));
        }
    }
}

void Springs::remove(int tip) {
    for (const int lane : {onProcessor, inJob}) {
        wake(table_.facing(tip, lane));
        wake(table_.facing(otherTip(tip), lane));
    }
    table_.remove(tip);
}

/// Joins a stint to the next one of its stage, when nothing else runs between them.
void Springs::fuse(int tip) {
    const int next = table_.facing(tip, onProcessor);
    move(tip, table_[otherTip(next)].reach);
    remove(next);
}

/// Walks the zigzag from `tip`, up to `last`, which is taken care of. Appends the part with the greatest
/// force to the stretch, and returns that force.
double Springs::gather(int tip, int lane, int last) {
    const double reach = table_[tip].reach;
    double force = 0;
    double bestForce = -infinity;
    std::size_t bestSize = stretch_.size();
    for (int leader = tip;;) {
        const int opponent = table_.facing(leader, lane);
        const bool isInTheWay = opponent != last && -table_[opponent].reach <= reach;
        if (isInTheWay) {
            stretch_.push_back(opponent);
            force -= table_.strain(opponent).timePrice;
        }
        if (force > bestForce) {
            bestForce = force;
            bestSize = stretch_.size();
        }
        leader = table_.facing(opponent, 1 - lane);
        if (!isInTheWay || table_[leader].reach != reach || leader == last || leader == tip ||
            table_[leader].limit <= reach)
            break;
        stretch_.push_back(leader);
        force += table_.strain(leader).timePrice;
    }
    stretch_.resize(bestSize);
    return bestForce;
}

/// Returns whether the tip ran into something, and so should be pushed again.
bool Springs::push(int tip) {
    ++effort_;
    if (tip >= table_.tipCount() || table_[tip].stage < 0)
        return false;
    if (table_[table_.facing(tip, onProcessor)].stage == table_[tip].stage) {
        fuse(tip);
        return true;
    }
    const double reach = table_[tip].reach;
    if (reach >= table_[tip].limit)
        return false;

    // A zigzag can close into a ring, so each walk is told where the other one begins or ended.
    stretch_.assign(1, tip);
    double force = table_.strain(tip).timePrice + gather(tip, onProcessor, table_.facing(tip, inJob));
    force += gather(tip, inJob, stretch_.back());
    if (!(force > 0))
        return false;

    Side pushing;
    Side resisting;
    double obstacle = infinity;
    double safeStep = infinity;
    for (const int member : stretch_) {
        const Strain& strain = table_.strain(member);
        if (pointAlike(member, tip)) {
            pushing.add(strain);
            obstacle = std::min(obstacle, table_[member].limit);
            for (const int lane : {onProcessor, inJob})
                if (const double room = table_.room(member, lane); room > reach)
                    obstacle = std::min(obstacle, room);
        } else {
            resisting.add(strain);
            obstacle = std::min(obstacle, table_[otherTip(member)].reach);
            safeStep = std::min(safeStep,
                                largestSqueeze * strain.time - fewestInstants * table_.stage(member).instant);
        }
    }
    const double step = std::min(balancingStep(pushing, resisting), safeStep);
    if (!(force * step > 2 * tolerance_))
        return false;
    shift(tip, std::min(reach + step, obstacle));
    return obstacle <= reach + step;
}

/// Moves the stretch, and drops the stints that this squeezes away.
void Springs::shift(int tip, double reach) {
    if (reach > table_[tip].reach)
        for (const int member : stretch_)
            move(member, pointAlike(member, tip) ? reach : -reach);
    for (const int member : stretch_) {
        if (pointAlike(member, tip) || table_[member].stage < 0)
            continue;
        if (table_.length(member) <= 0 && table_.isPreempted(member))
            remove(member);
        else if (stretch_.size() > 3)
            wake(member); // The stretch may now want to come apart.
    }
}

} // namespace rubato::jobshop
