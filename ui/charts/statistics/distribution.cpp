#include "ui/charts/statistics/distribution.h"

#include "engine/base/basics.h"
#include "engine/model/insight.h"

#include <cmath>
#include <map>

namespace rubato::ui {
namespace {

constexpr double widestLinearRatio = 30;
constexpr double equalWithin = 1e-9;
constexpr double narrowestAxis = 2e-3; ///< Relative. Closer marks are equal for all that a reader cares.

} // namespace

Distribution::Distribution(const Solution& solution) {
    const std::vector<double>& energies = solution.rounding->energies;
    const auto [lowest, highest] = std::ranges::minmax(energies);
    for (const double energy : energies)
        mean += energy / sizeOf(energies);
    allAgree = highest - lowest <= equalWithin * highest;
    if (solution.relaxation && std::isfinite(solution.rounding->guarantee))
        limit = solution.rounding->guarantee * *solution.relaxation;
    if (solution.insight)
        expectation = solution.insight->expectation;

    Range shown{lowest, highest};
    for (const double mark : {solution.bestBound(), solution.energy, solution.relaxation.value_or(lowest)})
        if (mark > lowest / widestLinearRatio)
            shown = shown.united({mark, mark});
    log = shown.from > 0 && shown.to > widestLinearRatio * shown.from;
    axis = {placeOf(shown.from), placeOf(shown.to)};
    if (limit && placeOf(*limit) <= axis.to + axis.length())
        axis.to = std::max(axis.to, placeOf(*limit));
    if (const double missing = narrowestAxis * axis.to - axis.length(); missing > 0 && !log)
        axis = {axis.from - missing / 2, axis.to + missing / 2};
    axis = axis.drawable();

    const double wantedBins = std::clamp(2 * std::sqrt(sizeOf(energies)), 24.0, 70.0);
    binWidth = roundStep(axis.length() / wantedBins);
    axis = {axis.from - binWidth, axis.to + binWidth};
    axis = axis.padded(0.02);
    std::map<double, Bin> filled;
    for (int draw = 0; draw < sizeOf(energies); ++draw) {
        // Bins are centred on round values, where the draws of a small example tend to fall.
        const double middle =
            allAgree ? placeOf(lowest) : std::round(placeOf(energies[draw]) / binWidth) * binWidth;
        Bin& bin = filled[middle];
        bin.energies = {energyAt(middle - binWidth / 2), energyAt(middle + binWidth / 2)};
        if (bin.count++ == 0 || energies[draw] < energies[bin.cheapestDraw])
            bin.cheapestDraw = draw;
        fullestBin = std::max(fullestBin, bin.count);
    }
    for (const auto& entry : filled)
        bins.push_back(entry.second);
}

double Distribution::placeOf(double energy) const {
    return log ? std::log10(energy) : energy;
}

double Distribution::energyAt(double place) const {
    return log ? std::pow(10.0, place) : place;
}

} // namespace rubato::ui
