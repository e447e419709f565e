// How large a figure is, and how it looks.
#pragma once

#include "ui/charts/core/excerpt.h"

#include <QString>

#include <array>

namespace rubato::ui {

/// Lengths are in pixels.
struct FigureStyle {
    static constexpr int pixelsPerInch = 240; ///< So the default width is 17 cm, that of a page of text.
    static constexpr double pixelsPerPoint = pixelsPerInch / 72.0;
    static constexpr double pixelsPerCentimetre = pixelsPerInch / 2.54;
    static constexpr int smallestSide = 100;
    static constexpr int largestSide = 10'000;
    static constexpr int animationWidth = 1600;
    static constexpr int animationHeight = 900;
    static constexpr double smallestType = 4;
    static constexpr double largestType = 200;

    int width = 1600;
    int height = 0;      ///< 0 is what the charts need.
    double typeSize = 0; ///< Of body text; 0 suits the size.
    /// The size was given as a length on paper, so the automatic type stays large enough to print.
    bool isPhysical = false;
    bool transparent = false;
    bool grey = false;
    bool legend = true;
    bool fold = true;
    std::optional<QString> title; ///< In place of the figure's own.
    Excerpt excerpt;
    /// A report takes the size for that of its pages, as a hand-out always does.
    bool isPaper = false;
};

struct LengthUnit {
    const char* name;
    double pixels;
};

constexpr auto lengthUnits = std::to_array<LengthUnit>({{"cm", FigureStyle::pixelsPerCentimetre},
                                                        {"mm", FigureStyle::pixelsPerCentimetre / 10},
                                                        {"in", FigureStyle::pixelsPerInch},
                                                        {"pt", FigureStyle::pixelsPerPoint},
                                                        {"px", 1}});

} // namespace rubato::ui
