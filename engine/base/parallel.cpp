#include "engine/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace rubato {

void parallelFor(int count, int threads, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    std::atomic_flag hasFailed;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (int index = next++; index < count; index = next++)
                task(index);
        } catch (...) {
            next = count;
            if (!hasFailed.test_and_set())
                failure = std::current_exception();
        }
    };
    std::vector<std::jthread> others;
    for (int started = 1; started < std::min(threads, count); ++started) {
        try {
            others.emplace_back(work);
        } catch (const std::system_error&) {
            break; // Fewer threads give the same result.
        }
    }
    work();
    others.clear();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace rubato
