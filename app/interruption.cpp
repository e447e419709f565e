#include "app/interruption.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <cstdlib>
#include <mutex>

#include <unistd.h>

namespace rubato::app {
namespace {

constexpr auto watchInterval = std::chrono::milliseconds(10);
/// Ample for saving the largest solution, yet a pipe that nobody reads cannot keep the process for ever.
constexpr unsigned secondsToSave = 30;

/// A signal handler may not ask for the stop itself, so it sets these.
std::atomic<bool> interrupted = false;
std::atomic<int> terminatedBy = 0;

/// A repeated signal changes nothing: a closing terminal and `timeout` both send theirs twice.
void onTermination(int signal) {
    if (int none = 0; !terminatedBy.compare_exchange_strong(none, signal))
        return;
    // Whoever reads the output may have been ended too.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGALRM, [](int) { endIfTerminated(); });
    alarm(secondsToSave);
    interrupted = true;
}

} // namespace

Interruption::Interruption()
    : watcher_([this](const std::stop_token& done) {
          std::mutex mutex;
          std::unique_lock lock(mutex);
          std::condition_variable_any sleeper;
          while (!done.stop_requested())
              if (sleeper.wait_for(lock, done, watchInterval, [] { return interrupted.load(); })) {
                  stop_.request_stop();
                  return;
              }
      }) {
    std::signal(SIGINT, [](int) { interrupted = true; });
    // One that is ignored, as under nohup, stays so.
    for (const int signal : {SIGTERM, SIGHUP})
        if (struct sigaction old{}; sigaction(signal, nullptr, &old) == 0 && old.sa_handler != SIG_IGN)
            std::signal(signal, onTermination);
}

Interruption::~Interruption() {
    std::signal(SIGINT, SIG_DFL);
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
