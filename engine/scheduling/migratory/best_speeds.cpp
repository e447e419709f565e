#include "engine/scheduling/migratory/schedule.h"

#include <algorithm>
#include <numeric>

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

/// At levels the shares jump with the price. Bisection closes in on the jump, and the job takes a part of it.
void divideByBisection(std::vector<Stay>& stays) {
    const auto shareOf = [](const Stay& stay, double price) {
        if (stay.power.isLinear() && price <= stay.choice.weight)
            return 0.0;
        return std::min(
            stay.time * stay.power.mostProfitableSpeed(stay.choice.weight, price) / stay.choice.weight, 1.0);
    };
    const auto sumAt = [&](double price) {
        return sumOf(stays, [&](const Stay& stay) { return shareOf(stay, price); });
    };
    double low = 0;
    double high = infinity;
    for (const Stay& stay : stays)
        high = std::min(high, 2 * stay.power.workPrice(stay.choice.weight, stay.choice.weight / stay.time));
    for (int step = 0; step < 100 && stays.size() > 1 && high - low > 1e-9 * high; ++step) {
        const double middle = low > 0 ? std::midpoint(low, high) : high / 16;
        (sumAt(middle) < 1 ? low : high) = middle;
    }
    const double below = sumAt(low);
    const double above = sumAt(high);
    for (Stay& stay : stays)
        stay.share = above <= 1
                         ? shareOf(stay, high) / above
                         : std::lerp(shareOf(stay, low), shareOf(stay, high), (1 - below) / (above - below));
}

void divideWork(std::vector<Stay>& stays) {
    if (std::ranges::any_of(stays, [](const Stay& stay) { return !stay.power.isPlain(); })) {
        divideByBisection(stays);
        return;
    }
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
        const double tick = std::max(std::abs(piece.end), 1e-3 * stayOf(piece).choice.window()) * 0x1p-53;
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
