// Internal.
#pragma once

#include "engine/model/solution.h"

#include <atomic>
#include <chrono>
#include <stop_token>

namespace rubato {

/// The one place where the time limit and cancellation are polled. Safe on any thread.
class Deadline {
public:
    /// Never passes.
    Deadline() = default;
    Deadline(double seconds, std::stop_token cancel) : limit_(seconds), cancel_(std::move(cancel)) {}

    double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

    /// Costs about 30 ns. Poll it at least every few milliseconds.
    bool passed() const {
        if (reason_ == Stop::Done) {
            if (cancel_.stop_requested())
                reason_ = Stop::Cancelled;
            else if (elapsed() > limit_)
                reason_ = Stop::TimeLimit;
        }
        return reason_ != Stop::Done;
    }

    /// Stop::Done unless passed() has said yes.
    Stop reason() const { return reason_; }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
    double limit_ = 1e300;
    std::stop_token cancel_;
    mutable std::atomic<Stop> reason_ = Stop::Done;
};

} // namespace rubato
