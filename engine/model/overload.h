// Internal. Where top speeds are too low for an instance.
#pragma once

#include "engine/model/error.h"

namespace rubato {

struct Overload {
    std::vector<int> jobs; ///< In rising order.
    double start = 0;
    double end = 0;
    int processor = -1; ///< -1 if it is not a matter of one.
    double factor = 1;  ///< The speed that is needed, over the top speed.
    bool operator==(const Overload&) const = default;
};

/// Failure::Infeasible if no schedule exists; Failure::Unsolved, with the nearest miss, if none was found.
class TooSlow : public Error {
public:
    TooSlow(Failure failure, const std::string& cause, Overload overload)
        : Error(failure, cause), overload_(std::move(overload)) {}

    const Overload& overload() const { return overload_; }

private:
    Overload overload_;
};

} // namespace rubato
