#include "ui/export/render/gif.h"

#include "engine/base/basics.h"
#include "ui/export/render/palette.h"
#include "ui/export/render/rendering.h"

#include <gif_lib.h>

#include <array>
#include <cstring>

namespace rubato::ui {
namespace {

constexpr int gifColors = 256;
constexpr int unchangedIndex = gifColors - 1; ///< Transparent.
constexpr int mostSampledFrames = 7;

/// Writing to memory can fail in one way only.
void requireGif(int result) {
    if (result == GIF_ERROR)
        refuseForMemory();
}

int appendGifBytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
}

Palette paletteOf(const Film& film) {
    const int last = sizeOf(film.centiseconds) - 1;
    const int gaps = std::min(last, mostSampledFrames - 1);
    QHash<QRgb, int> counts;
    for (int sample = 0; sample <= gaps; ++sample)
        Palette::count(film.frame(sample * last / std::max(gaps, 1)), counts);
    return {film.exactColors, counts, unchangedIndex};
}

const QRgb* rowOf(const QImage& image, int y) {
    return reinterpret_cast<const QRgb*>(image.constScanLine(y));
}

/// Never empty, since a frame must have a pixel.
QRect changedArea(const QImage& before, const QImage& after) {
    if (before.isNull())
        return after.rect();
    QRect area;
    for (int y = 0; y < after.height(); ++y) {
        const QRgb* old = rowOf(before, y);
        const QRgb* now = rowOf(after, y);
        if (std::memcmp(old, now, after.width() * sizeof(QRgb)) == 0)
            continue;
        int left = 0;
        int right = after.width() - 1;
        while (old[left] == now[left])
            ++left;
        while (old[right] == now[right])
            --right;
        area |= QRect(QPoint(left, y), QPoint(right, y));
    }
    return area.isEmpty() ? QRect(0, 0, 1, 1) : area;
}

void putHeader(GifFileType* file, QSize size, const Palette& palette) {
    std::array<GifColorType, gifColors> colors{};
    std::ranges::transform(palette.colors(), colors.begin(), [](QRgb color) {
        return GifColorType{static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                            static_cast<GifByteType>(qBlue(color))};
    });
    const ColorMapObject map{.ColorCount = gifColors, .BitsPerPixel = 8, .Colors = colors.data()};
    EGifSetGifVersion(file, true);
    requireGif(EGifPutScreenDesc(file, size.width(), size.height(), 8, 0, &map));

    constexpr std::string_view application = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> loopForEver{1, 0, 0};
    requireGif(EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE));
    requireGif(EGifPutExtensionBlock(file, application.size(), application.data()));
    requireGif(EGifPutExtensionBlock(file, loopForEver.size(), loopForEver.data()));
    requireGif(EGifPutExtensionTrailer(file));
}

void putFrame(GifFileType* file, const QImage& before, const QImage& image, int centiseconds,
              Palette& palette) {
    const GraphicsControlBlock control{.DisposalMode = DISPOSE_DO_NOT,
                                       .DelayTime = centiseconds,
                                       .TransparentColor =
                                           before.isNull() ? NO_TRANSPARENT_COLOR : unchangedIndex};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&control, block.data());
    requireGif(EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()));

    const QRect area = changedArea(before, image);
    requireGif(EGifPutImageDesc(file, area.x(), area.y(), area.width(), area.height(), false, nullptr));
    std::vector<GifPixelType> line(area.width());
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const QRgb* old = before.isNull() ? nullptr : rowOf(before, y) + area.x();
        const QRgb* now = rowOf(image, y) + area.x();
        for (int x = 0, width = area.width(); x < width; ++x)
            line[x] = old && old[x] == now[x] ? unchangedIndex : palette.indexOf(now[x]);
        requireGif(EGifPutLine(file, line.data(), area.width()));
    }
}

} // namespace

QByteArray renderGif(const Film& film) {
    Palette palette = paletteOf(film);
    QByteArray bytes;
    const auto close = [](GifFileType* file) { EGifCloseFile(file, nullptr); };
    std::unique_ptr<GifFileType, decltype(close)> file(EGifOpen(&bytes, appendGifBytes, nullptr));
    if (!file)
        refuseForMemory();
    QImage before;
    for (int frame = 0; frame < sizeOf(film.centiseconds); ++frame) {
        const QImage image = film.frame(frame);
        if (frame == 0)
            putHeader(file.get(), image.size(), palette);
        putFrame(file.get(), before, image, film.centiseconds[frame], palette);
        before = image;
    }
    file.reset(); // Writes the last byte.
    return bytes;
}

} // namespace rubato::ui
