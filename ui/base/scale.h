// The mapping between values and pixels that serves both painting and hit tests.
#pragma once

#include <algorithm>

namespace rubato::ui {

struct Range {
    double from = 0;
    double to = 1;

    double length() const { return to - from; }
    bool contains(double value) const { return from <= value && value <= to; }
    bool meets(Range other) const { return from < other.to && other.from < to; }
    Range united(Range other) const { return {std::min(from, other.from), std::max(to, other.to)}; }
    Range shifted(double distance) const { return {from + distance, to + distance}; }
    Range padded(double share) const { return {from - share * length(), to + share * length()}; }
    /// A factor above 1 magnifies. The anchor keeps its place.
    Range zoomed(double anchor, double factor) const {
        return {anchor + (from - anchor) / factor, anchor + (to - anchor) / factor};
    }
    /// Whether an axis can show it: finite, and wide enough for doubles to tell its pixels apart.
    bool isDrawable() const;
    /// Itself if drawable, otherwise a drawable range around it.
    Range drawable() const;

    bool operator==(const Range&) const = default;
};

struct Scale {
    Range values;
    Range pixels; ///< Runs backward on an axis that points up.

    double toPixel(double value) const {
        return pixels.from + (value - values.from) / values.length() * pixels.length();
    }
    double toValue(double pixel) const {
        return values.from + (pixel - pixels.from) / pixels.length() * values.length();
    }
    double valuePerPixel() const { return values.length() / pixels.length(); }
    /// The smallest round step that is at least this many pixels long: a grid to snap to.
    double gridStep(double leastPixels) const;
};

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`.
double roundStep(double least);
/// The largest of them that is at most `most`.
double roundStepBelow(double most);

} // namespace rubato::ui
