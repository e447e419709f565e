#include "engine/scheduling/jobshop/search/true_times.h"

#include "engine/numeric/linear_program.h"

#include <utility>

namespace rubato::jobshop {
namespace {

/// The times between which the operation's energy counts as linear, in rising order. A curve gets most of
/// them near the present time.
std::vector<double> cornersOf(const ShopOperation& operation, double time) {
    const Power& power = operation.power;
    auto corners =
        listOf(power.hull(), [&](const Power::Point& level) { return operation.weight / level.speed; });
    if (corners.empty()) {
        const double least = operation.weight / power.topSpeed();
        const double most =
            std::max(least, std::min(operation.weight / power.criticalSpeed(), operation.window()));
        time = std::clamp(std::max(time, operation.instant), least, most);
        corners = {least > 0 ? least : time / 100, time, most};
        for (const double distance : {1e-3, 4e-3, 0.012, 0.03, 0.07, 0.15, 0.4, 1.0, 4.0})
            for (const double corner : {time * (1 + distance), time / (1 + distance)})
                corners.push_back(std::clamp(corner, least, most));
    }
    sortUnique(corners);
    return corners;
}

/// The segments are in order of time. Empty if the sequences do not fit under the top speeds.
Segments atBestTimes(const Shop& shop, Segments segments, const Deadline& deadline) {
    const std::vector<double> times = shop.times(segments);
    const double origin = segments.front().start;
    const double timeUnit = sumOf(times) / sizeOf(times);
    LinearProgram program;
    std::vector<std::vector<LinearProgram::Term>> timeOf(times.size());
    std::vector<int> lastOnProcessor(shop.processorCount(), -1);
    std::vector<int> lastInJob(shop.jobCount(), -1);
    for (const Segment& segment : segments) {
        const ShopOperation& operation = shop.operation(segment.operation);
        const int start = program.addColumn(0, (operation.release - origin) / timeUnit, infinity);
        const int length = program.addColumn(0, 0, infinity);
        program.addRow(-infinity, (operation.deadline - origin) / timeUnit, {{start, 1}, {length, 1}});
        for (int* last : {&lastOnProcessor[operation.processor], &lastInJob[operation.job]})
            if (const int before = std::exchange(*last, start); before >= 0)
                program.addRow(0, infinity, {{start, 1}, {before, -1}, {before + 1, -1}});
        timeOf[segment.operation].push_back({length, 1});
    }
    const double energyUnit = shop.energy(segments) / sizeOf(times);
    for (int index = 0; const ShopOperation& operation : shop.operations()) {
        const std::vector<double> corners = cornersOf(operation, times[index]);
        for (int corner = 1; corner < sizeOf(corners); ++corner) {
            const double more = (corners[corner] - corners[corner - 1]) / timeUnit;
            const double change = operation.power.energy(operation.weight, corners[corner]) -
                                  operation.power.energy(operation.weight, corners[corner - 1]);
            timeOf[index].push_back(
                {program.addColumn(std::max(change / energyUnit / more, -1e4), 0, more), -1});
        }
        program.addRow(corners.front() / timeUnit, infinity, timeOf[index++]);
    }
    if (program.solve([&] { return deadline.passed(); }) != LinearProgram::Status::Optimal)
        return {};
    for (int start = 0; Segment & segment : segments) {
        segment.start = origin + timeUnit * program.value(start);
        segment.end = segment.start + timeUnit * std::max(program.value(start + 1), 0.0);
        start += 2;
    }
    return shop.withoutSlivers(std::move(segments), 1e-10);
}

} // namespace

void offerAtTrueTimes(const Shop& shop, const Segments& segments, Run& run) {
    constexpr int mostSegments = 6000; // The simplex method takes seconds for these.
    run.offer(shop.pieces(segments));
    if (shop.problem().isPlain() || sizeOf(segments) > mostSegments)
        return;
    const bool hasCurves =
        std::ranges::any_of(shop.problem().powers(), [](const Power& power) { return power.hull().empty(); });
    Segments timed = segments;
    for (int pass = 0; pass < (hasCurves ? 3 : 1) && !run.stopped(); ++pass) {
        sortByTime(timed);
        timed = atBestTimes(shop, std::move(timed), run.deadline());
        if (timed.empty())
            return;
        run.offer(shop.pieces(timed));
    }
}

} // namespace rubato::jobshop
