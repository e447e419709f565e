#include "engine/scheduling/jobshop/search/moves.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// A stage that is in the way gives up this share of its time at most, and passes the rest on.
constexpr double yielded = 0.3;
/// A move that disturbs more stints is not worth judging. This also stops one that has made a cycle.
constexpr int mostSqueezes = 12;
/// The share of a shortfall of time that two swapped stints bear themselves.
constexpr double borne = 0.4;

} // namespace

/// Pushes back whatever the tip overlaps.
bool Moves::makeRoom(int tip) {
    if (table_[tip].reach > table_[tip].limit)
        return false;
    for (const int lane : {onProcessor, inJob})
        while (table_[tip].reach > table_.room(tip, lane))
            if (!squeeze(table_.facing(tip, lane), -table_[tip].reach))
                return false;
    return true;
}

bool Moves::squeeze(int tip, double reach) {
    if (--squeezesLeft_ < 0)
        return false;
    const double needed = table_[tip].reach - reach;
    const double spare = yielded * table_.strain(tip).time;
    if (table_.length(tip) <= std::min(needed, spare)) {
        if (!table_.isPreempted(tip))
            return false;
        springs_.remove(tip);
        return true;
    }
    const int far = otherTip(tip);
    const double farReach = std::min(table_[far].reach + needed - spare, table_[far].limit);
    if (farReach + reach <= 0 && needed > spare)
        return false;
    if (needed > spare)
        springs_.move(far, farReach);
    springs_.move(tip, reach);
    springs_.wake(tip);
    for (const int lane : {onProcessor, inJob})
        springs_.wake(table_.facing(tip, lane));
    return needed <= spare || makeRoom(far);
}

// Written for an end: "front" is later and "back" is earlier. For a start, time runs the other way.
bool Moves::overtake(int tip) {
    const int passedBack = table_.facing(tip, onProcessor);
    if (passedBack == noTip || table_.stage(passedBack).job == table_.stage(tip).job)
        return false;
    const int passedFront = otherTip(passedBack);
    const int back = otherTip(tip);

    // The pair has the time between its neighbours on the processor, less what its jobs forbid.
    const double frontWall = std::min(table_.room(passedFront, onProcessor), table_[tip].limit);
    const double backWall = std::min(table_.room(back, onProcessor), table_[passedBack].limit);
    double frontReach = std::min(frontWall, table_.room(tip, inJob));
    double backReach = std::min(backWall, table_.room(passedBack, inJob));
    const double wanted = table_.length(tip) + table_.length(passedBack);
    const double shortfall = wanted - (frontReach + backReach);
    const double forbidden = (frontWall - frontReach) + (backWall - backReach);
    if (shortfall > 0 && forbidden > 0) {
        const double taken =
            std::min(1.0, (shortfall - std::min(borne * shortfall, yielded * wanted)) / forbidden);
        frontReach = std::lerp(frontReach, frontWall, taken);
        backReach = std::lerp(backReach, backWall, taken);
    }
    if (!(wanted > 0 && frontReach + backReach > 0))
        return false;

    const double meeting = std::lerp(-backReach, frontReach, table_.length(passedBack) / wanted);
    table_.moveBeyond(tip, passedFront);
    springs_.move(tip, frontReach);
    springs_.move(passedBack, backReach);
    springs_.move(passedFront,
                  std::min({meeting, table_.room(passedFront, inJob), table_[passedFront].limit}));
    springs_.move(back, std::min({-meeting, table_.room(back, inJob), table_[back].limit}));
    for (const int moved : {tip, back, passedFront, passedBack}) {
        springs_.wake(moved);
        springs_.wake(table_.facing(moved, onProcessor));
        springs_.wake(table_.facing(moved, inJob));
    }
    squeezesLeft_ = mostSqueezes;
    return makeRoom(tip) && makeRoom(passedBack);
}

bool Moves::resume(int tip, int skipped) {
    const double last = std::min(table_.room(tip, inJob), table_[tip].limit);
    int host = tip;
    for (int count = 0; count < skipped; ++count) {
        const int next = table_.facing(host, onProcessor);
        if (next == noTip || table_[otherTip(next)].reach > last ||
            table_.stage(next).job == table_.stage(tip).job)
            break;
        host = otherTip(next);
    }
    if (host == tip)
        return false;
    const int outer = table_.sprout(tip, host);
    springs_.wake(outer);
    springs_.wake(otherTip(outer));
    return true;
}

} // namespace rubato::jobshop
