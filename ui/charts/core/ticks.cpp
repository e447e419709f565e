#include "ui/charts/core/ticks.h"

#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/short_names.h"

namespace rubato::ui {
namespace {

constexpr double leastWidth = 52;
constexpr double leastHeight = 26;
constexpr double tickGap = 22;
constexpr double labelHeightOnAxis = 13;

std::vector<Tick> evenTicks(Range range, double step) {
    std::vector<Tick> ticks;
    const auto last = std::llround(std::floor(range.to / step + 1e-9));
    for (auto multiple = std::llround(std::ceil(range.from / step - 1e-9)); multiple <= last; ++multiple) {
        const double value = static_cast<double>(multiple) * step;
        ticks.push_back({value, formatToResolution(value, step)});
    }
    return ticks;
}

std::vector<Tick> logarithmicTicks(Range exponents, double leastDecades) {
    std::vector<Tick> ticks;
    const int stride = static_cast<int>(std::ceil(leastDecades));
    const auto multiples = leastDecades < 0.3 ? std::vector{1.0, 2.0, 5.0} : std::vector{1.0};
    for (int exponent = static_cast<int>(std::floor(exponents.from)); exponent <= exponents.to; ++exponent)
        for (const double multiple : multiples)
            if (const double value = multiple * std::pow(10.0, exponent);
                exponent % stride == 0 && exponents.contains(std::log10(value)))
                ticks.push_back({value, formatNumber(value)});
    return ticks;
}

std::vector<Tick> givenTicks(const Axis& axis, double pixels, bool horizontal, const Theme& theme) {

    // Side by side, names stand one unit apart.
    const double room = horizontal ? 0.85 * pixels / axis.range.length() : theme.px(widestTickName);
    const QStringList names = shortenedApart(axis.tickNames, room, theme);
    std::vector<Tick> ticks;
    ticks.reserve(axis.ticks.size());
    for (int position = 0; const double value : axis.ticks)
        ticks.push_back(
            {value, names.isEmpty() ? formatNumber(value * axis.unit.factor) : names[position++]});
    return ticks;
}

} // namespace

std::vector<Tick> ticksOf(const Axis& axis, double pixels, bool horizontal, const Theme& theme) {
    if (!axis.ticks.empty())
        return givenTicks(axis, pixels, horizontal, theme);
    if (const double factor = axis.unit.factor; factor != 1) {
        Axis shown = axis;
        shown.unit = {};
        shown.range = axis.log ? axis.range.shifted(std::log10(factor))
                               : Range{axis.range.from * factor, axis.range.to * factor}.drawable();
        std::vector<Tick> ticks = ticksOf(shown, pixels, horizontal, theme);
        for (Tick& tick : ticks)
            tick.value /= factor;
        return ticks;
    }
    if (!axis.labelled && !axis.grid)
        return {};
    pixels = std::max(pixels, 1.0);
    const double least = theme.px(horizontal ? leastWidth : leastHeight);
    Range values = axis.range;
    if (axis.log) {
        if (axis.range.length() >= 1) {
            const double decades = 1.2 * least * axis.range.length() / pixels;
            const std::vector<Tick> ticks = logarithmicTicks(axis.range, decades);
            return ticks.size() >= 2 ? ticks : logarithmicTicks(axis.range, decades / 2);
        }
        values = {std::pow(10.0, axis.range.from), std::pow(10.0, axis.range.to)};
        pixels *= values.from * std::log(10.0) * axis.range.length() / values.length();
    }
    const double perPixel = values.length() / pixels;
    double step = roundStep(std::max(axis.leastStep, least * perPixel));
    const auto pixelsPerLabel = [&](double tried) {
        double widest = theme.px(labelHeightOnAxis);
        for (const Tick& tick : horizontal ? evenTicks(values, tried) : std::vector<Tick>())
            widest = std::max(widest, textWidth(tick.label, theme));
        return widest;
    };
    if (horizontal)
        step = roundStep(std::max(step, (pixelsPerLabel(step) + theme.px(tickGap)) * perPixel));
    if (std::vector<Tick> ticks = evenTicks(values, step); ticks.size() > 2)
        return ticks;

    // A short axis gives up the room between its labels rather than the labels.
    step = roundStep(std::max(axis.leastStep, values.length() / 10));
    const double apart = (pixelsPerLabel(step) + theme.px(horizontal ? tickGap / 3 : 0)) * perPixel;
    if (std::vector<Tick> ticks = evenTicks(values, roundStep(std::max({step, apart, values.length() / 5})));
        ticks.size() >= 2)
        return ticks;
    std::vector<Tick> ticks;
    const double half = horizontal ? apart / 3 : 0; // Labels at the very ends would not fit.
    for (const Tick& tick : evenTicks({values.from + half / 2, values.to - half}, step))
        if (ticks.empty() || tick.value - ticks.back().value >= apart)
            ticks.push_back(tick);
    return ticks;
}

} // namespace rubato::ui
