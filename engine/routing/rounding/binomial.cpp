#include "engine/routing/rounding/binomial.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rubato::routing {
namespace {

constexpr int flipsDrawnSingly = 32;
/// Small enough to vanish even when weighted by a load to the tenth power.
constexpr double negligibleChance = 1e-28;

double drawNormal(Random& random) {
    const double radius = std::sqrt(-2 * std::log(1 - random.unit()));
    return radius * std::cos(2 * std::numbers::pi * random.unit());
}

/// Marsaglia and Tsang's method, for shapes of at least 1.
double drawGamma(Random& random, double shape) {
    const double centre = shape - 1.0 / 3;
    for (;;) {
        const double normal = drawNormal(random);
        const double root = 1 + normal / std::sqrt(9 * centre);
        const double cube = root * root * root;
        if (cube > 0 &&
            std::log(1 - random.unit()) < normal * normal / 2 + centre * (1 - cube + std::log(cube)))
            return centre * cube;
    }
}

} // namespace

int drawBinomial(Random& random, int flips, double chance) {
    int heads = 0;
    // Heads are uniform numbers below the chance. Drawing their median, a beta variable, settles half of
    // them.
    while (flips > flipsDrawnSingly) {
        const int rank = (flips + 1) / 2;
        const double lower = drawGamma(random, rank);
        const double median = lower / (lower + drawGamma(random, flips + 1 - rank));
        if (median < chance) {
            heads += rank;
            flips -= rank;
            chance = (chance - median) / (1 - median);
        } else {
            flips = rank - 1;
            chance /= median;
        }
    }
    for (; flips > 0; --flips)
        heads += random.unit() < chance ? 1 : 0;
    return heads;
}

Distribution binomialDistribution(int flips, double chance) {
    if (chance <= 0 || chance >= 1)
        return {.least = chance <= 0 ? 0 : flips};
    // Outwards from the likeliest number, so that nothing underflows.
    const double odds = chance / (1 - chance);
    const int likeliest = std::min(flips, static_cast<int>((flips + 1) * chance));
    Distribution result{.least = likeliest};
    std::vector<double>& chances = result.chances;
    for (; result.least > 0 && chances.back() > negligibleChance; --result.least)
        chances.push_back(chances.back() * result.least / (flips - result.least + 1) / odds);
    std::ranges::reverse(chances);
    for (int heads = likeliest; heads < flips && chances.back() > negligibleChance; ++heads)
        chances.push_back(chances.back() * (flips - heads) / (heads + 1) * odds);
    normalise(chances);
    return result;
}

Distribution convolve(const Distribution& first, const Distribution& second) {
    std::vector<double> chances(first.chances.size() + second.chances.size() - 1);
    for (int offset = 0; offset < sizeOf(second.chances); ++offset) {
        for (int index = 0; index < sizeOf(first.chances); ++index)
            chances[offset + index] += second.chances[offset] * first.chances[index];
    }
    while (chances.back() < negligibleChance)
        chances.pop_back();
    const auto kept = std::ranges::find_if(chances, [](double chance) { return chance >= negligibleChance; });
    const int least = first.least + second.least + static_cast<int>(kept - chances.begin());
    chances.erase(chances.begin(), kept);
    return {least, std::move(chances)};
}

} // namespace rubato::routing
