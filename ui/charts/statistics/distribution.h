// A rounding's draws sorted into bins, and the values to compare them with.
#pragma once

#include "engine/model/solution.h"
#include "ui/base/scale.h"

namespace rubato::ui {

struct Distribution {
    struct Bin {
        Range energies;
        int count = 0;
        int cheapestDraw = 0;
    };

    /// The solution has at least one draw.
    explicit Distribution(const Solution& solution);

    /// Where an energy lies on the axis.
    double placeOf(double energy) const;
    double energyAt(double place) const;

    double mean = 0;
    /// The guarantee times the relaxation. The expectation stays below it, but the sample mean need not.
    std::optional<double> limit;
    std::optional<double> expectation;
    bool allAgree = false;
    bool log = false; ///< At large exponents, unlucky draws cost orders of magnitude more.
    Range axis;
    double binWidth = 1;   ///< On the axis.
    std::vector<Bin> bins; ///< Those that hold a draw, ascending.
    int fullestBin = 0;
};

} // namespace rubato::ui
