// Internal. Inside one interval, the times of jobs on processors are a preemptive open shop.
#pragma once

#include <vector>

namespace rubato::migratory {

/// A job needs this much time on a processor.
struct Visit {
    int job = 0;
    int processor = 0;
    double time = 0;
};

/// One matching of jobs to processors.
struct Phase {
    double length = 0;
    std::vector<int> visits;
};

/// Peels off matchings until every visit is served, which takes no longer than `length` if no job or
/// processor needs more. A running visit is interrupted only when another job or processor can wait no
/// longer; of the visits that could start, the first in the list does.
std::vector<Phase> peelMatchings(const std::vector<Visit>& visits, double length);

} // namespace rubato::migratory
