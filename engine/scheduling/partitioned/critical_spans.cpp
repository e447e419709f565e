#include "engine/scheduling/partitioned/critical_spans.h"

namespace rubato::partitioned {
namespace {

/// More spans leave less to the full test, and slow every move down.
constexpr int mostSpans = 96;
constexpr int mostNeeds = 4'000'000;

} // namespace

CriticalSpans::CriticalSpans(const PooledTasks& tasks)
    : tasks_(tasks), room_(std::clamp(mostNeeds / tasks.count() / sizeOf(tasks.pools), 4, mostSpans)),
      needs_(startOf(0, sizeOf(tasks.pools))) {
    add(infinity);
}

bool CriticalSpans::add(double span) {
    if (span == 0 || std::ranges::count(spans_, span) > 0)
        return false;
    const int place = added_ < room_ ? added_ : 1 + added_ % (room_ - 1);
    spans_.resize(std::min(++added_, room_));
    spans_[place] = span;
    for (int pool = 0; pool < sizeOf(tasks_.pools); ++pool)
        for (int rank = 0; const Timing& timing : tasks_.pools[pool].timings)
            needs_[startOf(rank++, pool) + place] =
                span == infinity ? timing.rate() : timing.dueWithin(span) / span;
    return true;
}

} // namespace rubato::partitioned
