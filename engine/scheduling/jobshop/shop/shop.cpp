#include "engine/scheduling/jobshop/shop/shop.h"

#include <algorithm>
#include <tuple>

namespace rubato::jobshop {
namespace {

constexpr double relativeInstant = 1e-15;

/// Subtraction is exact between numbers that are within a factor of two.
double exactOrigin(double first, double last) {
    if (first > 0 && last <= 2 * first)
        return first;
    return last < 0 && first >= 2 * last ? last : 0;
}

} // namespace

Shop::Shop(const ScheduleProblem& problem) : problem_(problem) {
    for (int job = 0; job < jobCount(); ++job) {
        firstOperation_.push_back(operationCount());
        for (const auto& [task, choice] : problem.chainOf(job))
            operations_.push_back({task, job, choice.processor, choice.release, choice.deadline,
                                   choice.weight, problem.power(choice.processor).strictlyConvex()});
    }
    firstOperation_.push_back(operationCount());

    if (!operations_.empty())
        origin_ = exactOrigin(std::ranges::min(operations_, {}, &ShopOperation::release).release,
                              std::ranges::max(operations_, {}, &ShopOperation::deadline).deadline);
    for (ShopOperation& operation : operations_) {
        operation.release -= origin_;
        operation.deadline -= origin_;
        operation.instant =
            relativeInstant * std::max(std::abs(operation.release), std::abs(operation.deadline));
    }
}

std::span<const ShopOperation> Shop::chain(int job) const {
    return {operations_.begin() + firstOperation_[job], operations_.begin() + firstOperation_[job + 1]};
}

std::vector<double> Shop::times(const Segments& segments) const {
    std::vector<double> times(operations_.size(), 0);
    for (const Segment& segment : segments)
        times[segment.operation] += segment.end - segment.start;
    return times;
}

double Shop::energy(const Segments& segments) const {
    double energy = 0;
    for (int index = 0; const double time : times(segments))
        energy += operations_[index++].energyIn(time);
    return energy;
}

Segments Shop::withoutSlivers(Segments segments, double share) const {
    const std::vector<double> time = times(segments);
    std::erase_if(segments,
                  [&](const Segment& own) { return own.end - own.start < share * time[own.operation]; });
    return segments;
}

std::vector<double> Shop::timeValues(const Segments& segments) const {
    std::vector<double> timeValues = times(segments);
    for (int index = 0; index < operationCount(); ++index)
        timeValues[index] = operations_[index].power.timeValue(
            operations_[index].weight, std::max(timeValues[index], operations_[index].instant));
    return timeValues;
}

std::vector<Piece> Shop::pieces(const Segments& segments) const {
    const std::vector<double> time = times(segments);
    return listOf(segments, [&](const Segment& segment) {
        const ShopOperation& operation = operations_[segment.operation];
        return problem_.piece(operation.task, operation.processor, origin_ + segment.start,
                              origin_ + segment.end,
                              operation.weight / std::max(time[segment.operation], operation.instant));
    });
}

Segments Shop::segments(std::span<const Piece> pieces) const {
    Segments segments;
    for (const Piece& piece : pieces) {
        if (piece.job < 0 || piece.job >= jobCount() || piece.operation < 0)
            continue;
        const int task = problem_.taskOf(piece);
        const auto operation = std::ranges::lower_bound(operations_, task, {}, &ShopOperation::task);
        if (operation != operations_.end() && operation->task == task && operation->job == piece.job)
            segments.push_back({static_cast<int>(operation - operations_.begin()), piece.start - origin_,
                                piece.end - origin_});
    }
    return segments;
}

void sortByTime(Segments& segments) {
    std::ranges::sort(segments, {},
                      [](const Segment& own) { return std::tie(own.start, own.end, own.operation); });
}

} // namespace rubato::jobshop
