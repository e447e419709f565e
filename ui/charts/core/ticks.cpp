#include "ui/charts/core/ticks.h"

#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double leastWidth = 52;
constexpr double leastHeight = 26;
constexpr double tickGap = 22;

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
    const QFontMetricsF metrics(theme.font(Type::Small));
    // Side by side, names stand one unit apart.
    const double room = horizontal ? 0.85 * pixels / axis.range.length() : theme.px(widestTickName);
    std::vector<Tick> ticks;
    ticks.reserve(axis.ticks.size());
    for (int position = 0; const double value : axis.ticks)
        ticks.push_back({value, axis.tickNames.isEmpty()
                                    ? formatNumber(value * axis.unit.factor)
                                    : metrics.elidedText(axis.tickNames[position++], Qt::ElideRight, room)});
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
        if (axis.range.length() >= 1)
            return logarithmicTicks(axis.range, 1.2 * least * axis.range.length() / pixels);
        values = {std::pow(10.0, axis.range.from), std::pow(10.0, axis.range.to)};
        pixels *= values.from * std::log(10.0) * axis.range.length() / values.length();
    }
    const double perPixel = values.length() / pixels;
    double step = roundStep(std::max(axis.leastStep, least * perPixel));
    if (horizontal) {
        double widest = 0;
        for (const Tick& tick : evenTicks(values, step))
            widest = std::max(widest, textWidth(tick.label, theme, Type::Small));
        step = roundStep(std::max(step, (widest + theme.px(tickGap)) * perPixel));
    }
    return evenTicks(values, step);
}

} // namespace rubato::ui
