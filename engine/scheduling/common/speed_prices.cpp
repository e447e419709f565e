#include "engine/scheduling/common/speed_prices.h"

#include <algorithm>

namespace rubato {

std::vector<TimePrice> joinedSteps(std::vector<TimePrice> steps) {
    std::erase_if(steps, [](const TimePrice& step) {
        return !(step.end > step.start && step.price > 0 && step.price < infinity);
    });
    std::ranges::sort(steps, {}, [](const TimePrice& step) { return std::pair(step.processor, step.start); });
    std::vector<TimePrice> joined;
    for (const TimePrice& step : steps) {
        if (!joined.empty() && joined.back().processor == step.processor &&
            step.start - joined.back().end <= 1e-10 * (step.end - joined.back().start) &&
            std::abs(step.price - joined.back().price) <= 1e-10 * step.price)
            joined.back().end = step.end;
        else
            joined.push_back(step);
    }
    return joined;
}

std::vector<TimePrice> marginalTimePrices(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    return joinedSteps(listOf(pieces, [&](const Piece& piece) -> TimePrice {
        return {piece.processor, -1, piece.start, piece.end, problem.powerOf(piece).timePrice(piece.speed)};
    }));
}

Certificate workPriceCertificate(const ScheduleProblem& problem, std::span<const double> ofTask) {
    Certificate certificate{.type = CertificateType::WorkPrices};
    for (int task = 0; task < sizeOf(ofTask); ++task)
        if (ofTask[task] > 0 && ofTask[task] < infinity)
            certificate.workPrices.push_back({problem.jobOf(task), problem.operationOf(task), ofTask[task]});
    return certificate;
}

Certificate marginalWorkPrices(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    std::vector<double> prices(problem.taskCount(), infinity);
    for (const Piece& piece : pieces)
        prices[problem.taskOf(piece)] =
            problem.powerOf(piece).workPrice(problem.choice(piece)->work, piece.speed);
    return workPriceCertificate(problem, prices);
}

} // namespace rubato
