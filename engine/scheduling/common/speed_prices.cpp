#include "engine/scheduling/common/speed_prices.h"

#include <algorithm>

namespace rubato {

std::vector<TimePrice> marginalTimePrices(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    std::vector<TimePrice> steps;
    for (const Piece& piece : pieces) {
        const double price = problem.powerOf(piece).timePrice(piece.speed);
        if (piece.end > piece.start && price > 0 && price < infinity)
            steps.push_back({piece.processor, -1, piece.start, piece.end, price});
    }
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

Certificate marginalWorkPrices(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    std::vector<double> prices(problem.jobCount(), infinity);
    for (const Piece& piece : pieces)
        prices[piece.job] =
            problem.powerOf(piece).workPrice(problem.choice(piece.job, piece.processor)->work, piece.speed);
    Certificate certificate{.type = CertificateType::WorkPrices};
    for (int job = 0; job < problem.jobCount(); ++job)
        if (prices[job] < infinity)
            certificate.workPrices.push_back({job, -1, prices[job]});
    return certificate;
}

} // namespace rubato
