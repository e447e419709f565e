// Internal. The limits of docs/formats.md.
#pragma once

#include <cstdint>

namespace rubato::limits {

constexpr std::int64_t fileBytes = std::int64_t{64} << 20;
constexpr int nesting = 64;
constexpr int items = 100'000; ///< Jobs, operations, nodes or edges.
constexpr int demands = 1'000'000;
constexpr int processors = 1024;
constexpr int levels = 256; ///< Of one processor.
constexpr int samples = 1'000'000;
constexpr double relaxationBytes = 4.0 * 1024 * 1024 * 1024;
constexpr double smallestAlpha = 1;
constexpr double largestAlpha = 10;
constexpr double smallestEpsilon = 1e-6;

} // namespace rubato::limits
