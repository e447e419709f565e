// Signals that end a solve early without losing what it has found.
#pragma once

#include <stop_token>

namespace rubato::app {

/// While it lives, Ctrl+C asks for a stop instead of ending the program. So do SIGTERM and SIGHUP, which from
/// then on wait for endIfTerminated(), so that the command can save what it has.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    ~Interruption();

    /// Only for polling: a callback on it would run in a signal handler.
    std::stop_token token() const;
};

/// Ends the process by the SIGTERM or SIGHUP that has been waiting, if any, so that its parent sees the
/// cause.
void endIfTerminated();

} // namespace rubato::app
