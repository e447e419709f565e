// Animated GIF, written by cgif in the colours that libimagequant picks.
#pragma once

#include <QImage>

#include <functional>
#include <vector>

namespace rubato::ui {

struct Film {
    std::vector<int> centiseconds;    ///< How long each frame shows.
    std::function<QImage(int)> frame; ///< All of one size, and opaque. It may be asked again.
    std::vector<QRgb> exactColors;
};

/// It loops, has one palette throughout, and stores of each frame only what changed. Throws Error.
QByteArray renderGif(const Film& film);

} // namespace rubato::ui
