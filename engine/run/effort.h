// Internal.
#pragma once

#include "engine/run/run.h"

namespace rubato {

/// How far an exact search may go. It counts in microseconds of a typical core, as estimated from the sizes
/// of its steps, so that the answer does not depend on the machine.
class Effort {
public:
    /// For Method::Exact.
    static Effort untilStopped(const Run& run) { return {run, infinity}; }
    /// For Method::Best: none unless there are few jobs, operations or demands, and no more than goes
    /// unnoticed.
    static Effort ifCheap(const Run& run) {
        constexpr int mostItems = 24;
        const int items = run.network() ? run.network()->demandCount() : run.schedule()->taskCount();
        return {run, items > mostItems ? 0 : run.guidance().hurry ? 1e3 : 6e5};
    }

    /// For a search that is the method itself, at any size.
    static Effort upTo(const Run& run, double most) { return {run, run.guidance().hurry ? 1e4 : most}; }

    double left() const { return left_; }
    void spend(double amount) { left_ -= amount; }
    bool isOver() const { return left_ <= 0 || run_.stopped(); }

private:
    Effort(const Run& run, double most) : run_(run), left_(most) {}

    const Run& run_;
    double left_;
};

} // namespace rubato
