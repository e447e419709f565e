#include "engine/scheduling/migratory/schedule.h"

#include <algorithm>

namespace rubato::migratory {
namespace {

/// A job's time on one processor, and the share of the job that it does there at a given work price.
/// A linear power does any share once the price is met, and none before.
struct Stay {
    Choice choice;
    Power power;
    double time = 0;
    double share = 0;

    double logPriceAlone() const { return power.logWorkPrice(choice.weight, choice.weight / time); }
};

/// Returns the sum of the shares, and its derivative by the price's logarithm.
std::pair<double, double> shareAt(std::vector<Stay>& stays, double logPrice) {
    std::pair<double, double> sum;
    for (Stay& stay : stays) {
        if (stay.power.isLinear())
            continue;
        stay.share = std::exp((logPrice - stay.logPriceAlone()) / stay.power.workPriceElasticity());
        sum.first += stay.share;
        sum.second += stay.share / stay.power.workPriceElasticity();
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
            cheapest.share += cheapest.power.isLinear() ? std::max(1 - sum, 0.0) : 0;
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
            Stay{*problem.choice(piece.job, piece.processor), problem.power(piece.processor)});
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
