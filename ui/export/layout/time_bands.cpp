#include "ui/export/layout/time_bands.h"

#include "engine/base/basics.h"

#include <cmath>

namespace rubato::ui {
namespace {

constexpr int fewestPieces = 40;
constexpr int mostPieces = 6000; ///< More than a page can tell apart, however it is folded.
constexpr int mostCuts = 100;
constexpr int mostSamples = 1000;
constexpr double visibleWidth = 0.5;
constexpr double namedWidth = 24;
constexpr double worthOfABand = 0.015; ///< The gain in mean legibility that pays for one more.
constexpr double legibleEnough = 0.72;

/// From 0 for an invisible bar to 1 for one that holds its name.
double legibility(double pixels) {
    return std::log1p(std::min(pixels, namedWidth) / visibleWidth) / std::log1p(namedWidth / visibleWidth);
}

class Folding {
public:
    Folding(const std::vector<Piece>& pieces, double width) : width_(width) {
        for (const Piece& piece : pieces)
            runs_.push_back({piece.start, piece.end});
        std::ranges::sort(runs_, {}, &Range::from);
        for (const Range run : runs_)
            reach_.push_back(reach_.empty() ? run.to : std::max(reach_.back(), run.to));
        for (int run = 0; run < sizeOf(runs_); run += 1 + sizeOf(runs_) / mostCuts)
            if (cuts_.empty() || runs_[run].from > runs_[run - 1].from)
                cuts_.push_back(run);
        cuts_.push_back(sizeOf(runs_));
    }

    int cutCount() const { return sizeOf(cuts_); }

    /// It leaves out idle time at its end.
    Range band(int from, int to) const {
        const int next = cuts_[to];
        return {runs_[cuts_[from]].from,
                std::min(reach_[next - 1], next < sizeOf(runs_) ? runs_[next].from : infinity)};
    }

    /// What the pieces that start in the band add to the mean legibility.
    double worth(int from, int to) const {
        const Range shown = band(from, to);
        const int stride = 1 + sizeOf(runs_) / mostSamples;
        double sum = 0;
        for (int run = (cuts_[from] + stride - 1) / stride * stride; run < cuts_[to]; run += stride)
            sum += legibility(runs_[run].length() / shown.length() * width_);
        return shown.isDrawable() ? sum * stride / sizeOf(runs_) : -infinity;
    }

private:
    double width_;
    std::vector<Range> runs_;
    std::vector<double> reach_;
    std::vector<int> cuts_; ///< Runs at which a band may begin.
};

} // namespace

std::vector<Range> timeBands(const std::vector<Piece>& pieces, double width, int mostBands) {
    if (sizeOf(pieces) < fewestPieces || sizeOf(pieces) > mostPieces)
        return {};
    const Folding folding(pieces, width);
    const int last = folding.cutCount() - 1;
    std::vector<std::vector<double>> worth(last + 1);
    for (int to = 1; to <= last; ++to)
        for (int from = 0; from < to; ++from)
            worth[to].push_back(folding.worth(from, to));

    struct Choice {
        double worth = -infinity;
        std::vector<Range> bands;
    };
    // The best way to reach each cut with so many bands.
    std::vector<Choice> best(last + 1);
    best[0].worth = 0;
    for (int bands = 1; bands <= mostBands && best[last].worth < legibleEnough; ++bands) {
        std::vector<Choice> next(last + 1);
        for (int to = 1; to <= last; ++to)
            for (int from = 0; from < to; ++from)
                if (best[from].worth + worth[to][from] > next[to].worth) {
                    next[to] = {best[from].worth + worth[to][from], best[from].bands};
                    next[to].bands.push_back(folding.band(from, to));
                }
        if (!(next[last].worth > best[last].worth + worthOfABand))
            break;
        best = std::move(next);
    }
    return best[last].bands.size() > 1 ? best[last].bands : std::vector<Range>();
}

} // namespace rubato::ui
