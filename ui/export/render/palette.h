// The few colours that stand for all those of some pictures.
#pragma once

#include <QHash>
#include <QImage>

#include <vector>

namespace rubato::ui {

class Palette {
public:
    /// Holds the `exact` colours, as far as they leave half of it to those that were counted.
    Palette(const std::vector<QRgb>& exact, const QHash<QRgb, int>& counts, std::size_t mostColors);
    /// Adds the pixels of an image in Format_RGB32.
    static void count(const QImage& image, QHash<QRgb, int>& counts);

    const std::vector<QRgb>& colors() const { return colors_; }
    /// The position of the nearest.
    uchar indexOf(QRgb color);

private:
    std::vector<QRgb> colors_;
    QHash<QRgb, uchar> known_;
};

} // namespace rubato::ui
