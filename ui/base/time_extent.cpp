#include "ui/base/time_extent.h"

#include "engine/base/basics.h"
#include "engine/model/tasks.h"

#include <cmath>

namespace rubato::ui {
namespace {

/// The beginning, up to a round time by which as many jobs are released as can still be told apart.
Range legibleSpanOf(const Instance& tasks, Range whole) {
    constexpr double legibleJobs = 150;
    const double rate =
        sumOf(tasks.jobs, [](const Job& job) { return job.period.value_or(0) > 0 ? 1 / *job.period : 0; });
    const double length = std::max(legibleJobs, 2.0 * sizeOf(tasks.jobs)) / rate;
    return length > 0 && length < whole.length() ? Range{whole.from, whole.from + roundStepBelow(length)}
                                                 : whole;
}

} // namespace

Range extentOf(const Instance& instance) {
    Range extent{infinity, -infinity};
    const auto include = [&extent](std::optional<double> time) {
        if (time && std::isfinite(*time))
            extent = extent.united({*time, *time});
    };
    for (const Job& job : instance.jobs) {
        include(job.release);
        include(job.deadline);
        include(job.release + job.period.value_or(0));
        for (const Override& own : job.on) {
            include(own.release);
            include(own.deadline);
        }
        for (const Operation& operation : job.operations) {
            include(operation.release);
            include(operation.deadline);
        }
    }
    return extent.length() >= 0 ? extent : Range{0, 10};
}

Range busyExtentOf(const Scene& scene) {
    constexpr int jobsPerOutlier = 100;
    constexpr double leastBusyShare = 1.0 / 3;
    Range whole = extentOf(*scene.instance);
    for (const Piece& piece : scene.pieces()) // Those of a faulty solution may lie anywhere.
        whole = whole.united({piece.start, piece.end});
    if (hasTasks(*scene.instance))
        return legibleSpanOf(*scene.instance, whole);
    std::vector<double> deadlines;
    Range busy{whole.from, whole.from};
    for (const Job& job : scene.instance->jobs) {
        deadlines.push_back(job.deadline);
        busy.to = std::max(busy.to, job.release);
    }
    if (sizeOf(deadlines) < jobsPerOutlier)
        return whole;
    const auto lastUsual = deadlines.begin() + sizeOf(deadlines) / jobsPerOutlier;
    std::ranges::nth_element(deadlines, lastUsual, std::greater());
    busy.to = std::max(busy.to, *lastUsual);
    for (const Piece& piece : scene.pieces())
        busy.to = std::max(busy.to, piece.end);
    return busy.length() > 0 && busy.length() < leastBusyShare * whole.length() ? busy : whole;
}

} // namespace rubato::ui
