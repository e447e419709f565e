#include "ui/base/scale.h"

#include <cmath>

namespace rubato::ui {
namespace {

constexpr double largestValue = 1e200;
constexpr double shortestLength = 1e-200;
constexpr double shortestRelativeLength = 1e-13;

} // namespace

bool Range::isDrawable() const {
    const double magnitude = std::max(std::abs(from), std::abs(to));
    return magnitude <= largestValue &&
           length() >= std::max(shortestLength, magnitude * shortestRelativeLength);
}

Range Range::drawable() const {
    if (isDrawable())
        return *this;
    if (std::isnan(from) || std::isnan(to))
        return {};
    constexpr double limit = largestValue / 4;
    const Range finite{std::clamp(from, -limit, limit), std::clamp(to, -limit, limit)};
    if (finite.isDrawable())
        return finite;
    const double magnitude = std::abs(finite.from);
    const double margin = magnitude * shortestRelativeLength < shortestLength ? 1
                          : finite.length() > 0 ? magnitude * shortestRelativeLength
                                                : magnitude / 100;
    return {finite.from - margin, finite.from + margin};
}

double Scale::gridStep(double leastPixels) const {
    return roundStep(std::abs(valuePerPixel()) * leastPixels);
}

double roundStep(double least) {
    if (!(least > 0) || std::isinf(least))
        return 1;
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 5.0})
        if (multiple * power >= least * (1 - 1e-9))
            return multiple * power;
    return 10 * power;
}

double roundStepBelow(double most) {
    const double above = roundStep(most * (1 + 1e-8));
    return roundStep(above / 3);
}

} // namespace rubato::ui
