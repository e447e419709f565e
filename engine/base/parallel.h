// Internal.
#pragma once

#include <functional>

namespace rubato {

/// Calls task(0) to task(count - 1), in any order, on up to `threads` threads including this one.
/// Results do not depend on the thread count if each task writes only what belongs to its index.
/// Starting a thread costs about 50 microseconds. An exception is passed on to the caller.
void parallelFor(int count, int threads, const std::function<void(int)>& task);

} // namespace rubato
