#include "app/interruption.h"

#include <atomic>
#include <csignal>
#include <cstdlib>

#include <unistd.h>

namespace rubato::app {
namespace {

/// Ample for saving the largest solution, yet a pipe that nobody reads cannot keep the process for ever.
constexpr unsigned secondsToSave = 30;

/// Without callbacks, asking for its stop only sets an atomic, which a signal handler may do.
std::stop_source interrupted;
std::atomic<int> terminatedBy = 0;

/// A repeated signal changes nothing: a closing terminal and `timeout` both send theirs twice.
void onTermination(int signal) {
    if (int none = 0; !terminatedBy.compare_exchange_strong(none, signal))
        return;
    // Whoever reads the output may have been ended too.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGALRM, [](int) { endIfTerminated(); });
    alarm(secondsToSave);
    interrupted.request_stop();
}

} // namespace

Interruption::Interruption() {
    std::signal(SIGINT, [](int) { interrupted.request_stop(); });
    // One that is ignored, as under nohup, stays so.
    for (const int signal : {SIGTERM, SIGHUP})
        if (struct sigaction old{}; sigaction(signal, nullptr, &old) == 0 && old.sa_handler != SIG_IGN)
            std::signal(signal, onTermination);
}

Interruption::~Interruption() {
    std::signal(SIGINT, SIG_DFL);
}

std::stop_token Interruption::token() const {
    return interrupted.get_token();
}

void endIfTerminated() {
    const int signal = terminatedBy;
    if (signal == 0)
        return;
    std::signal(signal, SIG_DFL);
    std::raise(signal);
    std::_Exit(128 + signal); // The first process of a container survives its own signals.
}

} // namespace rubato::app
