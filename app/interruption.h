// Signals that end a solve early without losing what it has found.
#pragma once

#include <thread>

namespace rubato::app {

/// While it lives, Ctrl+C asks for a stop instead of ending the program. So do SIGTERM and SIGHUP, which from
/// then on wait for endIfTerminated(), so that the command can save what it has.
class Interruption {
public:
    Interruption();
    ~Interruption();

    std::stop_token token() const { return stop_.get_token(); }

private:
    std::stop_source stop_;
    std::jthread watcher_;
};

/// Ends the process by the SIGTERM or SIGHUP that has been waiting, if any, so that its parent sees the
/// cause.
void endIfTerminated();

} // namespace rubato::app
