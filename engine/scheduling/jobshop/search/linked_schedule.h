// Internal. A preemptive schedule that can be changed locally and changed back.
//
// Each segment has two endpoints, its start and its end. An endpoint's position is its time counted outward:
// the end itself, or minus the start. That makes the two directions of time alike. A segment is as long as
// the sum of its positions, and two endpoints that face each other do not overlap while the sum of theirs is
// at most 0.
#pragma once

#include "engine/scheduling/jobshop/shop/shop.h"

#include <array>

namespace rubato::jobshop {

/// The two sequences that a segment belongs to.
constexpr int onProcessor = 0;
constexpr int inJob = 1;

/// Stands beyond the ends of every sequence, and is never in the way.
constexpr int noEndpoint = 0;

constexpr int otherEnd(int endpoint) {
    return endpoint ^ 1;
}

struct Endpoint {
    double position = -infinity;
    double limit = infinity;     ///< The position at the edge of the window.
    std::array<int, 2> facing{}; ///< The next endpoint outward, on the processor and in the job.
    int operation = -1;          ///< -1 while the endpoint is not in use.
};

/// How long an operation runs, with its energy and marginal energy then.
struct Timing : Power::Margins {
    double time = 0;

    Timing(const ShopOperation& operation, double ownTime)
        : Margins(operation.power.margins(operation.weight, std::max(ownTime, operation.instant))),
          time(ownTime) {}
};

class LinkedSchedule {
public:
    /// The segments are feasible, and every operation has one.
    LinkedSchedule(const Shop& shop, Segments segments);

    const Shop& shop() const { return shop_; }
    Segments segments() const;
    double energy() const { return sumOf(timings_, &Timing::energy); }

    /// Endpoints are numbered from 2 up to this; starts are even and ends odd.
    int endpointCount() const { return sizeOf(endpoints_); }
    const Endpoint& operator[](int endpoint) const { return endpoints_[endpoint]; }
    int facing(int endpoint, int sequence) const { return endpoints_[endpoint].facing[sequence]; }
    /// The position at which the endpoint meets what it faces.
    double room(int endpoint, int sequence) const { return -endpoints_[facing(endpoint, sequence)].position; }
    double length(int endpoint) const {
        return endpoints_[endpoint].position + endpoints_[otherEnd(endpoint)].position;
    }
    const Timing& timing(int endpoint) const { return timings_[endpoints_[endpoint].operation]; }
    const ShopOperation& operation(int endpoint) const {
        return shop_.operation(endpoints_[endpoint].operation);
    }
    /// Whether the endpoint's operation has further segments.
    bool isPreempted(int endpoint) const;

    // Edits. It is up to the caller to end with a feasible schedule.
    void setPosition(int endpoint, double position) {
        Endpoint& moved = edit(endpoint);
        addTime(moved.operation, position - moved.position);
        moved.position = position;
    }
    /// Moves the endpoint's segment on its processor to just beyond `host`, which faces the same way.
    void moveBeyond(int endpoint, int host);
    /// Gives the endpoint's operation an empty segment at `host`, and returns its outer endpoint.
    int addSegment(int endpoint, int host);
    void remove(int endpoint);

    /// By how much the edits since the last commit have raised the energy.
    double change() const { return change_; }
    /// How far rounding can have taken change(), since the edits may pass through far higher energies.
    double changeError() const;
    void commit();
    void rollBack();
    /// Counts the operations that were given a new time, as a measure of effort.
    std::int64_t effort() const { return effort_; }

private:
    Endpoint& edit(int endpoint) {
        oldEndpoints_.emplace_back(endpoint, endpoints_[endpoint]);
        return endpoints_[endpoint];
    }
    void addTime(int operation, double time);
    void join(int endpoint, int other, int sequence);
    void insertBeyond(int endpoint, int host, int sequence);

    const Shop& shop_;
    std::vector<Endpoint> endpoints_;
    std::vector<Timing> timings_;
    int spare_ = noEndpoint; ///< Unused segments are chained through their start's `facing`.
    int oldSpare_ = noEndpoint;
    int oldEndpointCount_ = 0;
    std::vector<std::pair<int, Endpoint>> oldEndpoints_;
    std::vector<std::pair<int, Timing>> oldTimings_;
    double change_ = 0;
    std::int64_t effort_ = 0;
};

} // namespace rubato::jobshop
