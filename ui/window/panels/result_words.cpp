#include "ui/window/panels/result_words.h"

#include "engine/base/digits.h"
#include "ui/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace rubato::ui {

QString ResultWords::gap(double gap) {
    if (gap <= negligibleGap)
        return tr("Proven to be the least possible");
    if (gap <= millionth)
        return tr("Proven to be within a millionth of the least possible");
    if (!std::isfinite(gap))
        return tr("Nothing is proven about it yet");
    if (gap >= 1)
        return tr("At most %1 times the least possible").arg(formatNumber(roundedUp(1 + gap, 2)));
    return tr("At most %1 above the least possible").arg(formatPercent(roundedUp(gap, 2)));
}

QString ResultWords::excess(double energy, double lowerEnergy, const Unit& unit) {
    const double share = energy / lowerEnergy - 1;
    return tr("%1 above the best known answer, %2")
        .arg(formatPercent(share), unit.format(lowerEnergy, digitsFor(share)));
}

QString ResultWords::ending(Stop stop) {
    switch (stop) {
    case Stop::TimeLimit:
        return tr("The time limit ended the search.");
    case Stop::MemoryLimit:
        return tr("There was not enough memory for the full method.");
    case Stop::Cancelled:
        return tr("Stopped: this is the best so far.");
    default:
        return {};
    }
}

QString ResultWords::source(Result::Source source) {
    switch (source) {
    case Result::Source::Earlier:
        return tr("Where an earlier solve did better, its answer or bound is kept.");
    case Result::Source::Stored:
        return tr("Saved with the file, and checked again.");
    default:
        return {};
    }
}

QString ResultWords::duration(double seconds) {
    return seconds < 1 ? tr("%1 ms").arg(formatNumber(std::ceil(1000 * seconds)))
                       : tr("%1 s").arg(formatNumber(seconds, 2));
}

int ResultWords::digitsFor(double gap) {
    constexpr int usual = 4;
    constexpr int most = 6;
    if (gap <= negligibleGap || gap >= 1)
        return usual;
    return std::clamp(static_cast<int>(std::ceil(-std::log10(gap))) + 1, usual, most);
}

} // namespace rubato::ui
