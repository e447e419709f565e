#include "ui/export/render/palette.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rubato::ui {
namespace {

/// Squared, and weighted as the eye does.
int colorDistance(QRgb first, QRgb second) {
    const int red = qRed(first) - qRed(second);
    const int green = qGreen(first) - qGreen(second);
    const int blue = qBlue(first) - qBlue(second);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

} // namespace

void Palette::count(const QImage& image, QHash<QRgb, int>& counts) {
    for (int y = 0; y < image.height(); ++y) {
        const auto* pixel = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (const QRgb* end = pixel + image.width(); pixel != end;) {
            const QRgb* next =
                std::find_if(pixel, end, [color = *pixel](QRgb other) { return other != color; });
            counts[*pixel] += static_cast<int>(next - pixel);
            pixel = next;
        }
    }
}

// Takes the colour that is missed most, again and again. Unlike a mean of several, each is one that occurs,
// so flat areas come out exact and need no dithering.
Palette::Palette(const std::vector<QRgb>& exact, const QHash<QRgb, int>& counts, std::size_t mostColors) {
    struct Candidate {
        QRgb color;
        double weight;
        int distance = std::numeric_limits<int>::max();
    };
    std::vector<Candidate> candidates;
    candidates.reserve(counts.size());
    for (const auto& [color, pixels] : counts.asKeyValueRange())
        candidates.push_back(
            {color, std::pow(pixels, 0.75)});             // Below 1, the edges of letters get their share.
    std::ranges::sort(candidates, {}, &Candidate::color); // A hash's order differs from run to run.
    const auto take = [&](QRgb color) {
        colors_.push_back(color);
        for (Candidate& candidate : candidates)
            candidate.distance = std::min(candidate.distance, colorDistance(candidate.color, color));
    };
    for (const QRgb color : exact)
        if (colors_.size() < mostColors / 2 && std::ranges::find(colors_, color) == colors_.end())
            take(color);
    while (colors_.size() < mostColors) {
        const Candidate missed = std::ranges::max(
            candidates, {}, [](const Candidate& each) { return each.weight * each.distance; });
        if (missed.distance == 0)
            break;
        take(missed.color);
    }
}

uchar Palette::indexOf(QRgb color) {
    if (const auto found = known_.constFind(color); found != known_.constEnd())
        return *found;
    const auto nearest =
        std::ranges::min_element(colors_, {}, [color](QRgb own) { return colorDistance(own, color); });
    return *known_.insert(color, static_cast<uchar>(nearest - colors_.begin()));
}

} // namespace rubato::ui
