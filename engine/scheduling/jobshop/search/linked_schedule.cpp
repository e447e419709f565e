#include "engine/scheduling/jobshop/search/linked_schedule.h"

#include <utility>

namespace rubato::jobshop {

LinkedSchedule::LinkedSchedule(const Shop& shop, Segments segments) : shop_(shop), endpoints_(2) {
    sortByTime(segments);
    std::vector<int> lastOnProcessor(shop.processorCount(), noEndpoint);
    std::vector<int> lastInJob(shop.jobCount(), noEndpoint);
    for (const Segment& segment : segments) {
        const ShopOperation& operation = shop.operation(segment.operation);
        const int start = endpointCount();
        endpoints_.push_back(
            {.position = -segment.start, .limit = -operation.release, .operation = segment.operation});
        endpoints_.push_back(
            {.position = segment.end, .limit = operation.deadline, .operation = segment.operation});
        join(std::exchange(lastOnProcessor[operation.processor], start + 1), start, onProcessor);
        join(std::exchange(lastInJob[operation.job], start + 1), start, inJob);
        commit();
    }
    for (int index = 0; const double time : shop.times(segments))
        timings_.emplace_back(shop.operation(index++), time);
}

Segments LinkedSchedule::segments() const {
    Segments segments;
    for (int start = 2; start < endpointCount(); start += 2)
        if (endpoints_[start].operation >= 0)
            segments.push_back(
                {endpoints_[start].operation, -endpoints_[start].position, endpoints_[start + 1].position});
    return segments;
}

bool LinkedSchedule::isPreempted(int endpoint) const {
    const int operation = endpoints_[endpoint].operation;
    return endpoints_[facing(endpoint, inJob)].operation == operation ||
           endpoints_[facing(otherEnd(endpoint), inJob)].operation == operation;
}

void LinkedSchedule::addTime(int operation, double time) {
    Timing& timing = timings_[operation];
    oldTimings_.emplace_back(operation, timing);
    const double before = timing.energy;
    timing = Timing(shop_.operation(operation), timing.time + time);
    change_ += timing.energy - before;
    ++effort_;
}

void LinkedSchedule::join(int endpoint, int other, int sequence) {
    if (endpoint != noEndpoint)
        edit(endpoint).facing[sequence] = other;
    if (other != noEndpoint)
        edit(other).facing[sequence] = endpoint;
}

void LinkedSchedule::insertBeyond(int endpoint, int host, int sequence) {
    join(endpoint, facing(host, sequence), sequence);
    join(otherEnd(endpoint), host, sequence);
}

void LinkedSchedule::moveBeyond(int endpoint, int host) {
    join(facing(endpoint, onProcessor), facing(otherEnd(endpoint), onProcessor), onProcessor);
    insertBeyond(endpoint, host, onProcessor);
}

int LinkedSchedule::addSegment(int endpoint, int host) {
    int start = spare_;
    if (start == noEndpoint) {
        start = endpointCount();
        endpoints_.resize(endpoints_.size() + 2);
    }
    spare_ = endpoints_[start].facing[0];
    const int outer = start + endpoint % 2;
    const double position = endpoints_[host].position;
    edit(outer) = {.position = position,
                   .limit = endpoints_[endpoint].limit,
                   .operation = endpoints_[endpoint].operation};
    edit(otherEnd(outer)) = {.position = -position,
                             .limit = endpoints_[otherEnd(endpoint)].limit,
                             .operation = endpoints_[endpoint].operation};
    insertBeyond(outer, host, onProcessor);
    insertBeyond(outer, endpoint, inJob);
    return outer;
}

void LinkedSchedule::remove(int endpoint) {
    addTime(endpoints_[endpoint].operation, -length(endpoint));
    for (const int sequence : {onProcessor, inJob})
        join(facing(endpoint, sequence), facing(otherEnd(endpoint), sequence), sequence);
    const int start = endpoint - endpoint % 2;
    edit(start) = {.facing = {std::exchange(spare_, start), noEndpoint}};
    edit(start + 1) = {};
}

double LinkedSchedule::changeError() const {
    const double passed = sumOf(oldTimings_, [](const auto& old) { return old.second.energy; });
    return passed * sizeOf(oldTimings_) * std::numeric_limits<double>::epsilon();
}

void LinkedSchedule::commit() {
    oldEndpoints_.clear();
    oldTimings_.clear();
    oldSpare_ = spare_;
    oldEndpointCount_ = endpointCount();
    change_ = 0;
}

void LinkedSchedule::rollBack() {
    for (auto old = oldEndpoints_.rbegin(); old != oldEndpoints_.rend(); ++old)
        endpoints_[old->first] = old->second;
    for (auto old = oldTimings_.rbegin(); old != oldTimings_.rend(); ++old)
        timings_[old->first] = old->second;
    endpoints_.resize(oldEndpointCount_);
    spare_ = oldSpare_;
    commit();
}

} // namespace rubato::jobshop
