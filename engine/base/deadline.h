// Internal.
#pragma once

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
        if (!hasInterrupted_ && cancel_.stop_requested())
            wasCancelled_ = hasInterrupted_ = true;
        else if (!hasInterrupted_ && elapsed() > limit_)
            hasInterrupted_ = true;
        return hasInterrupted_;
    }

    /// Whether passed() has said yes, and why. These do not poll.
    bool hasInterrupted() const { return hasInterrupted_; }
    bool wasCancelled() const { return wasCancelled_; }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
    double limit_ = 1e300;
    std::stop_token cancel_;
    mutable std::atomic<bool> hasInterrupted_ = false;
    mutable std::atomic<bool> wasCancelled_ = false;
};

} // namespace rubato
