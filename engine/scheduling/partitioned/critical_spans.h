// Internal. The demand test is a limit for every length of span, but few lengths ever decide. Those that have
// failed a test are kept here, which makes fitting a task onto a core a sum of short vectors.
#pragma once

#include "engine/scheduling/partitioned/pooled_tasks.h"

namespace rubato::partitioned {

class CriticalSpans {
public:
    /// The first span is the long run.
    explicit CriticalSpans(const PooledTasks& tasks);

    int count() const { return sizeOf(spans_); }
    /// For each span, the task's work that falls due in it, for each unit of its length.
    const double* needsOf(int rank, int pool) const { return &needs_[startOf(rank, pool)]; }
    /// Once there are many, it takes the place of the oldest. False if it is known, or no span.
    bool add(double span);

private:
    std::size_t startOf(int rank, int pool) const {
        return (std::size_t{1} * pool * tasks_.count() + rank) * room_;
    }

    const PooledTasks& tasks_;
    int room_;
    int added_ = 0;
    std::vector<double> spans_;
    std::vector<double> needs_;
};

} // namespace rubato::partitioned
