#include "engine/scheduling/migratory/best_speeds.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato::migratory {
namespace {

/// A job's time on one processor. At a price l for the whole job it does the share
/// (time / weight) (l / (alpha weight))^(1 / (alpha - 1)) there; at alpha 1, any share once l reaches the
/// weight.
struct Stay {
    Choice choice;
    double alpha;
    double time = 0;
    double share = 0;

    double logPriceAlone() const {
        return std::log(alpha * choice.weight) + (alpha - 1) * std::log(choice.weight / time);
    }
};

/// Returns the sum of the shares, and its derivative by the price's logarithm.
std::pair<double, double> shareAt(std::vector<Stay>& stays, double logPrice) {
    std::pair<double, double> sum;
    for (Stay& stay : stays) {
        if (stay.alpha == 1)
            continue;
        stay.share = std::exp((logPrice - stay.logPriceAlone()) / (stay.alpha - 1));
        sum.first += stay.share;
        sum.second += stay.share / (stay.alpha - 1);
    }
    return sum;
}

void divideWork(std::vector<Stay>& stays) {
    // No price is higher than that of doing all on one processor. From there Newton's method only descends.
    Stay& cheapest = *std::ranges::min_element(stays, {}, &Stay::logPriceAlone);
    double logPrice = cheapest.logPriceAlone();
    for (int step = 0; step < 100; ++step) {
        const auto [sum, slope] = shareAt(stays, logPrice);
        if (sum <= 1 + 1e-12) {
            cheapest.share += cheapest.alpha == 1 ? std::max(1 - sum, 0.0) : 0;
            return;
        }
        logPrice -= std::log(sum) * sum / slope;
    }
}

} // namespace

void setBestSpeeds(const ScheduleProblem& problem, std::vector<Piece>& pieces) {
    std::vector<std::vector<Stay>> ofJob(problem.jobCount());
    const auto stayOf = [&](const Piece& piece) -> Stay& {
        std::vector<Stay>& stays = ofJob[piece.job];
        for (Stay& stay : stays)
            if (stay.choice.processor == piece.processor)
                return stay;
        return stays.emplace_back(
            Stay{*problem.choice(piece.job, piece.processor), problem.alpha(piece.processor)});
    };
    for (const Piece& piece : pieces) {
        // An empty piece will be given the least time there is.
        const double tick = std::max(std::abs(piece.end),
                                     1e-3 * (stayOf(piece).choice.deadline - stayOf(piece).choice.release)) *
                            0x1p-53;
        stayOf(piece).time += std::max(piece.end - piece.start, tick);
    }
    for (std::vector<Stay>& stays : ofJob)
        if (!stays.empty())
            divideWork(stays);
    for (Piece& piece : pieces) {
        const Stay& stay = stayOf(piece);
        constexpr double negligible = 1e-12;
        piece.speed = stay.share > negligible ? stay.share * stay.choice.work / stay.time : 0;
    }
    std::erase_if(pieces, [](const Piece& piece) { return piece.speed == 0; });
}

} // namespace rubato::migratory
