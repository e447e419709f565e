#include "engine/scheduling/jobshop/search/moves.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// An operation in the way gives up at most this share of its time, and moves for the rest. More disturbs
/// fewer segments, but leaves times that are further from the best.
constexpr double largestYield = 0.3;
/// A move that disturbs more segments is not worth judging. This also stops one that has made a cycle.
constexpr int mostSqueezes = 12;
/// Of the time that two swapped segments lack, they give up this share and their jobs' neighbours the rest.
constexpr double shareAbsorbed = 0.4;

} // namespace

/// Pushes back whatever the endpoint overlaps.
bool Moves::makeRoom(int endpoint) {
    if (schedule_[endpoint].position > schedule_[endpoint].limit)
        return false;
    for (const int sequence : {onProcessor, inJob})
        while (schedule_[endpoint].position > schedule_.room(endpoint, sequence))
            if (!squeeze(schedule_.facing(endpoint, sequence), -schedule_[endpoint].position))
                return false;
    return true;
}

bool Moves::squeeze(int endpoint, double position) {
    if (--squeezesLeft_ < 0)
        return false;
    const double needed = schedule_[endpoint].position - position;
    const double spare = largestYield * schedule_.timing(endpoint).time;
    if (schedule_.length(endpoint) <= std::min(needed, spare)) {
        if (!schedule_.isPreempted(endpoint))
            return false;
        descent_.remove(endpoint);
        return true;
    }
    const int far = otherEnd(endpoint);
    const double farPosition = std::min(schedule_[far].position + needed - spare, schedule_[far].limit);
    if (farPosition + position <= 0 && needed > spare)
        return false;
    if (needed > spare)
        descent_.move(far, farPosition);
    descent_.move(endpoint, position);
    descent_.activate(endpoint);
    for (const int sequence : {onProcessor, inJob})
        descent_.activate(schedule_.facing(endpoint, sequence));
    return needed <= spare || makeRoom(far);
}

// Written for an end: "front" is later and "back" is earlier. For a start, time runs the other way.
bool Moves::overtake(int endpoint) {
    const int passedBack = schedule_.facing(endpoint, onProcessor);
    if (passedBack == noEndpoint || schedule_.operation(passedBack).job == schedule_.operation(endpoint).job)
        return false;
    const int passedFront = otherEnd(passedBack);
    const int back = otherEnd(endpoint);

    // The pair has the time between its neighbours on the processor, less what its jobs forbid.
    const double frontWall = std::min(schedule_.room(passedFront, onProcessor), schedule_[endpoint].limit);
    const double backWall = std::min(schedule_.room(back, onProcessor), schedule_[passedBack].limit);
    double frontPosition = std::min(frontWall, schedule_.room(endpoint, inJob));
    double backPosition = std::min(backWall, schedule_.room(passedBack, inJob));
    const double wanted = schedule_.length(endpoint) + schedule_.length(passedBack);
    const double shortfall = wanted - (frontPosition + backPosition);
    const double forbidden = (frontWall - frontPosition) + (backWall - backPosition);
    if (shortfall > 0 && forbidden > 0) {
        const double taken = std::min(
            1.0, (shortfall - std::min(shareAbsorbed * shortfall, largestYield * wanted)) / forbidden);
        frontPosition = std::lerp(frontPosition, frontWall, taken);
        backPosition = std::lerp(backPosition, backWall, taken);
    }
    if (!(wanted > 0 && frontPosition + backPosition > 0))
        return false;

    const double meeting = std::lerp(-backPosition, frontPosition, schedule_.length(passedBack) / wanted);
    schedule_.moveBeyond(endpoint, passedFront);
    descent_.move(endpoint, frontPosition);
    descent_.move(passedBack, backPosition);
    descent_.move(passedFront,
                  std::min({meeting, schedule_.room(passedFront, inJob), schedule_[passedFront].limit}));
    descent_.move(back, std::min({-meeting, schedule_.room(back, inJob), schedule_[back].limit}));
    for (const int moved : {endpoint, back, passedFront, passedBack}) {
        descent_.activate(moved);
        descent_.activate(schedule_.facing(moved, onProcessor));
        descent_.activate(schedule_.facing(moved, inJob));
    }
    squeezesLeft_ = mostSqueezes;
    return makeRoom(endpoint) && makeRoom(passedBack);
}

bool Moves::resume(int endpoint, int skipped) {
    const double last = std::min(schedule_.room(endpoint, inJob), schedule_[endpoint].limit);
    int host = endpoint;
    for (int count = 0; count < skipped; ++count) {
        const int next = schedule_.facing(host, onProcessor);
        if (next == noEndpoint || schedule_[otherEnd(next)].position > last ||
            schedule_.operation(next).job == schedule_.operation(endpoint).job)
            break;
        host = otherEnd(next);
    }
    if (host == endpoint)
        return false;
    const int outer = schedule_.addSegment(endpoint, host);
    descent_.activate(outer);
    descent_.activate(otherEnd(outer));
    return true;
}

} // namespace rubato::jobshop
