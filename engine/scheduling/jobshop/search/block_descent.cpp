#include "engine/scheduling/jobshop/search/block_descent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// Of an operation's time in one step: more needs fewer steps, but leaves the range where Newton's model
/// holds.
constexpr double largestShrinkShare = 0.5;
/// No step leaves an operation fewer instants than this.
constexpr double fewestInstants = 8;
/// Above 1, a change spreads in fewer sweeps; at 2 the steps would no longer shrink.
constexpr double overRelaxation = 1.3;

/// The operations of a block that grow, or those that shrink: the sums of their marginal energies and
/// curvatures.
struct Side {
    double marginal = 0;
    double curvature = 0;

    void add(const Timing& timing) {
        marginal += timing.timePrice;
        curvature += timing.curvature;
    }
};

/// Newton's step for the logarithm of the ratio of the two sums, which is nearly linear.
double newtonStep(const Side& growing, const Side& shrinking) {
    if (shrinking.marginal == 0)
        return infinity;
    const double imbalance =
        2 * (growing.marginal - shrinking.marginal) / (growing.marginal + shrinking.marginal);
    return overRelaxation * imbalance /
           (growing.curvature / growing.marginal + shrinking.curvature / shrinking.marginal);
}

bool isSameKind(int endpoint, int other) {
    return endpoint % 2 == other % 2;
}

} // namespace

void BlockDescent::activate(int endpoint) {
    if (endpoint >= sizeOf(isActive_))
        isActive_.resize(schedule_.endpointCount());
    if (endpoint != noEndpoint && !isActive_[endpoint]) {
        isActive_[endpoint] = 1;
        active_.push_back(endpoint);
    }
}

void BlockDescent::activateAll() {
    for (int endpoint = 2; endpoint < schedule_.endpointCount(); ++endpoint)
        activate(endpoint);
}

void BlockDescent::deactivateAll() {
    for (const int endpoint : active_)
        isActive_[endpoint] = 0;
    active_.clear();
}

double BlockDescent::sweep() {
    constexpr int mostContacts = 4;
    const double before = schedule_.change();
    sweeping_.swap(active_);
    active_.clear();
    for (const int endpoint : sweeping_) {
        int contacts = 0;
        while (contacts < mostContacts && improve(endpoint))
            ++contacts;
        isActive_[endpoint] = 0;
        if (contacts == mostContacts)
            activate(endpoint);
    }
    return before - schedule_.change();
}

void BlockDescent::activateTouching(int endpoint) {
    for (const int sequence : {onProcessor, inJob})
        if (schedule_.room(endpoint, sequence) <= schedule_[endpoint].position)
            activate(schedule_.facing(endpoint, sequence));
}

void BlockDescent::move(int endpoint, double position) {
    const bool grows = position > schedule_[endpoint].position;
    schedule_.setPosition(endpoint, position);
    // A longer operation's marginal energy falls, so its neighbours may gain; a shorter one may gain itself.
    const auto disturb = [&](int other) { grows ? activateTouching(other) : activate(other); };
    disturb(otherEnd(endpoint));
    const int operation = schedule_[endpoint].operation;
    for (const int outer : {endpoint, otherEnd(endpoint)}) {
        for (int next = schedule_.facing(outer, inJob); schedule_[next].operation == operation;
             next = schedule_.facing(otherEnd(next), inJob)) {
            disturb(next);
            disturb(otherEnd(next));
        }
    }
}

void BlockDescent::remove(int endpoint) {
    for (const int sequence : {onProcessor, inJob}) {
        activate(schedule_.facing(endpoint, sequence));
        activate(schedule_.facing(otherEnd(endpoint), sequence));
    }
    schedule_.remove(endpoint);
}

/// Joins a segment to the next one of its operation, when nothing else runs between them.
void BlockDescent::fuse(int endpoint) {
    const int next = schedule_.facing(endpoint, onProcessor);
    move(endpoint, schedule_[otherEnd(next)].position);
    remove(next);
}

/// Follows the path from `endpoint` along one sequence, short of `last`. An endpoint in the way must move
/// too; one beyond it may follow. Appends the prefix that saves most at the margin, and returns that saving.
double BlockDescent::extendBlock(int endpoint, int sequence, int last) {
    const double position = schedule_[endpoint].position;
    double marginal = 0;
    double bestMarginal = -infinity;
    std::size_t bestSize = block_.size();
    for (int leader = endpoint;;) {
        const int neighbour = schedule_.facing(leader, sequence);
        const bool isInTheWay = neighbour != last && -schedule_[neighbour].position <= position;
        if (isInTheWay) {
            block_.push_back(neighbour);
            marginal -= schedule_.timing(neighbour).timePrice;
        }
        if (marginal > bestMarginal) {
            bestMarginal = marginal;
            bestSize = block_.size();
        }
        leader = schedule_.facing(neighbour, 1 - sequence);
        if (!isInTheWay || schedule_[leader].position != position || leader == last || leader == endpoint ||
            schedule_[leader].limit <= position)
            break;
        block_.push_back(leader);
        marginal += schedule_.timing(leader).timePrice;
    }
    block_.resize(bestSize);
    return bestMarginal;
}

/// Returns whether the endpoint ran into something, and so should be improved again.
bool BlockDescent::improve(int endpoint) {
    ++effort_;
    if (endpoint >= schedule_.endpointCount() || schedule_[endpoint].operation < 0)
        return false;
    if (schedule_[schedule_.facing(endpoint, onProcessor)].operation == schedule_[endpoint].operation) {
        fuse(endpoint);
        return true;
    }
    const double position = schedule_[endpoint].position;
    if (position >= schedule_[endpoint].limit)
        return false;

    // A path can close into a ring, so each walk is told where the other one begins or ended.
    block_.assign(1, endpoint);
    double marginal = schedule_.timing(endpoint).timePrice +
                      extendBlock(endpoint, onProcessor, schedule_.facing(endpoint, inJob));
    marginal += extendBlock(endpoint, inJob, block_.back());
    if (!(marginal > 0))
        return false;

    Side growing;
    Side shrinking;
    double obstacle = infinity;
    double safeStep = infinity;
    for (const int member : block_) {
        const Timing& timing = schedule_.timing(member);
        if (isSameKind(member, endpoint)) {
            growing.add(timing);
            obstacle = std::min(obstacle, schedule_[member].limit);
            for (const int sequence : {onProcessor, inJob})
                if (const double room = schedule_.room(member, sequence); room > position)
                    obstacle = std::min(obstacle, room);
        } else {
            shrinking.add(timing);
            obstacle = std::min(obstacle, schedule_[otherEnd(member)].position);
            safeStep = std::min(safeStep, largestShrinkShare * timing.time -
                                              fewestInstants * schedule_.operation(member).instant);
        }
    }
    double step = std::min(newtonStep(growing, shrinking), safeStep);
    // Newton's method does not see a corner of the power coming.
    if (!schedule_.shop().problem().isPlain() && obstacle > position)
        while (marginal * step > 2 * tolerance_ && !saves(endpoint, std::min(step, obstacle - position)))
            step = std::min(step, obstacle - position) / 3;
    if (!(marginal * step > 2 * tolerance_))
        return false;
    shift(endpoint, std::min(position + step, obstacle));
    return obstacle <= position + step;
}

bool BlockDescent::saves(int endpoint, double step) {
    double change = 0;
    for (const int member : block_) {
        const Timing& timing = schedule_.timing(member);
        change += schedule_.operation(member).energyIn(timing.time +
                                                       (isSameKind(member, endpoint) ? step : -step)) -
                  timing.energy;
    }
    effort_ += sizeOf(block_);
    return change <= 0;
}

/// Moves the block, and drops the segments that are left with no length.
void BlockDescent::shift(int endpoint, double position) {
    if (position > schedule_[endpoint].position)
        for (const int member : block_)
            move(member, isSameKind(member, endpoint) ? position : -position);
    for (const int member : block_) {
        if (isSameKind(member, endpoint) || schedule_[member].operation < 0)
            continue;
        if (schedule_.length(member) <= 0 && schedule_.isPreempted(member))
            remove(member);
        else if (block_.size() > 3)
            activate(member); // A part of the block may now gain on its own.
    }
}

} // namespace rubato::jobshop
