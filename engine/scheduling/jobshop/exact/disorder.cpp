#include "engine/scheduling/jobshop/exact/disorder.h"

#include "engine/scheduling/jobshop/search/polish.h"

namespace rubato::jobshop {
namespace {

/// What the phases would lose if the first moment came no later than the second.
double lossOf(Precedence precedence, const HandoverOrder& order, std::span<const OperationSet> waiting,
              const TimeSharing& sharing) {
    const auto [first, second] = precedence;
    const OperationSet before = first < 0 ? 0 : order.doneBy(first);
    const OperationSet after = second < 0 ? 0 : waiting[second];
    const auto priceOf = [&](OperationSet set) {
        return sumOver(set, [&](int one) { return sharing.timePrices[one]; });
    };
    double loss = 0;
    for (int interval = second < 0 ? ~second : 0;
         interval < (first < 0 ? ~first : sizeOf(sharing.ofInterval)); ++interval)
        for (const auto& [running, time] : sharing.ofInterval[interval])
            loss += time * std::min(first < 0 ? infinity : priceOf(running & before),
                                    second < 0 ? infinity : priceOf(running & after));
    return loss < infinity ? loss : 0;
}

/// In order of time. A phase comes after those whose operations have waited for less.
Segments linedUp(const Shop& shop, const TimeGrid& grid, const HandoverOrder& order,
                 const TimeSharing& sharing) {
    const auto progressOf = [&](const Phase& phase) {
        OperationSet done = 0;
        forEachIn(phase.running, [&](int one) { done |= shop.follows(one) ? order.doneBy(one - 1) : 0; });
        return std::popcount(done);
    };
    Segments segments;
    for (int interval = 0; interval < grid.size(); ++interval) {
        std::vector<Phase> phases = sharing.ofInterval[interval];
        std::ranges::stable_sort(phases, {}, progressOf);
        for (double start = grid.start(interval); const Phase& phase : phases) {
            forEachIn(phase.running, [&](int one) { segments.push_back({one, start, start + phase.time}); });
            start += phase.time;
        }
    }
    return segments;
}

/// The time by which the job has run for as long as its operations up to this one take.
double handoverTime(const Shop& shop, const Segments& segments, int operation) {
    const int job = shop.operation(operation).job;
    double left = 0;
    for (const Segment& segment : segments)
        if (shop.operation(segment.operation).job == job && segment.operation <= operation)
            left += segment.end - segment.start;
    const double slack = 1e-9 * left;
    for (const Segment& segment : segments) {
        if (shop.operation(segment.operation).job != job)
            continue;
        if (left <= segment.end - segment.start + slack)
            return segment.start + left;
        left -= segment.end - segment.start;
    }
    return shop.operation(operation).deadline;
}

} // namespace

std::vector<Precedence> branchingsOf(const Shop& shop, const HandoverOrder& order, const TimeSharing& sharing,
                                     int wanted) {
    const auto waiting =
        listOf(indicesBelow(shop.operationCount()), [&](int one) { return order.waitingFor(one); });
    std::vector<std::pair<double, Precedence>> scored;
    for (int operation = 0; operation < shop.operationCount(); ++operation) {
        for (int other = ~sizeOf(sharing.ofInterval); other < operation && shop.handsOver(operation);
             ++other) {
            const Precedence precedence{other, operation};
            if ((other >= 0 && !shop.handsOver(other)) || !order.isOpen(precedence))
                continue;
            // A cycle through three jobs has pairs that lose on one side only.
            constexpr double oneSided = 1e-3;
            const double one = lossOf(precedence, order, waiting, sharing);
            const double two = lossOf(precedence.reversed(), order, waiting, sharing);
            scored.emplace_back(std::sqrt(one) * std::sqrt(two) + oneSided * (one + two), precedence);
        }
    }
    std::ranges::stable_sort(scored, std::greater(), &std::pair<double, Precedence>::first);
    scored.resize(std::min(wanted, sizeOf(scored)));
    return listOf(scored, &std::pair<double, Precedence>::second);
}

Segments scheduleLike(const Shop& shop, const TimeGrid& grid, const HandoverOrder& order,
                      const TimeSharing& sharing) {
    const Segments segments = linedUp(shop, grid, order, sharing);
    return scheduleBetween(shop, [&](int operation) { return handoverTime(shop, segments, operation); }, {});
}

} // namespace rubato::jobshop
