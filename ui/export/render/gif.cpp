#include "ui/export/render/gif.h"

#include "engine/base/basics.h"
#include "ui/export/render/rendering.h"

#include <cgif.h>
#include <libimagequant.h>
#include <span>

#include <QHash>

namespace rubato::ui {
namespace {

constexpr int gifColors = 255; ///< One more marks the pixels that did not change.
constexpr int mostSampledFrames = 7;

/// In memory, both libraries can fail in one way only.
void requireMemory(bool sufficed) {
    if (!sufficed)
        refuseForMemory();
}

template <class Object>
auto owned(Object* object, auto* destroy) {
    requireMemory(object != nullptr);
    return std::unique_ptr<Object, decltype(destroy)>(object, destroy);
}

/// It holds the exact colours, as far as they leave half of it to those of the frames.
QList<QRgb> paletteOf(const Film& film) {
    const auto options = owned(liq_attr_create(), liq_attr_destroy);
    const auto histogram = owned(liq_histogram_create(options.get()), liq_histogram_destroy);
    QList<QRgb> palette;
    for (const QRgb color : film.exactColors)
        if (palette.size() < gifColors / 2 && !palette.contains(color))
            palette << color;
    liq_set_max_colors(options.get(), gifColors - sizeOf(palette));

    const int last = sizeOf(film.centiseconds) - 1;
    const int gaps = std::min(last, mostSampledFrames - 1);
    for (int sample = 0; sample <= gaps; ++sample) {
        const QImage frame =
            film.frame(sample * last / std::max(gaps, 1)).convertToFormat(QImage::Format_RGBA8888);
        const auto image =
            owned(liq_image_create_rgba(options.get(), frame.bits(), frame.width(), frame.height(), 0),
                  liq_image_destroy);
        requireMemory(liq_histogram_add_image(histogram.get(), options.get(), image.get()) == LIQ_OK);
    }
    liq_result* found = nullptr;
    requireMemory(liq_histogram_quantize(histogram.get(), options.get(), &found) == LIQ_OK);
    const auto result = owned(found, liq_result_destroy);
    const liq_palette& picked = *liq_get_palette(found);
    for (const liq_color color : std::span(picked.entries, picked.count))
        palette << qRgb(color.r, color.g, color.b);
    return palette;
}

/// Qt finds the nearest colour slowly, so it is asked once for each colour, and not for each pixel.
std::vector<uchar> indicesOf(const QImage& frame, const QList<QRgb>& palette, QHash<QRgb, uchar>& known) {
    const QImage image = frame.convertToFormat(QImage::Format_RGB32);
    std::vector<uchar> indices;
    std::optional<QRgb> last;
    for (const QRgb& color :
         std::span(reinterpret_cast<const QRgb*>(image.bits()), image.sizeInBytes() / sizeof(QRgb))) {
        if (color != last && !known.contains(color))
            known[color] = *QImage(reinterpret_cast<const uchar*>(&color), 1, 1, QImage::Format_RGB32)
                                .convertToFormat(QImage::Format_Indexed8, palette)
                                .bits();
        indices.push_back(color == last ? indices.back() : known[color]);
        last = color;
    }
    return indices;
}

int appendGifBytes(void* file, const uchar* bytes, std::size_t count) {
    static_cast<QByteArray*>(file)->append(QByteArrayView(bytes, static_cast<qsizetype>(count)));
    return 0;
}

} // namespace

QByteArray renderGif(const Film& film) {
    const QList<QRgb> palette = paletteOf(film);
    std::vector<uchar> channels;
    for (const QColor color : palette)
        channels.insert(channels.end(), {uchar(color.red()), uchar(color.green()), uchar(color.blue())});

    const QSize size = film.frame(0).size();
    QByteArray bytes;
    CGIF_Config config{.pGlobalPalette = channels.data(),
                       .attrFlags = CGIF_ATTR_IS_ANIMATED,
                       .width = static_cast<quint16>(size.width()),
                       .height = static_cast<quint16>(size.height()),
                       .numGlobalPaletteEntries = static_cast<quint16>(palette.size()),
                       .numLoops = CGIF_INFINITE_LOOP,
                       .pWriteFn = appendGifBytes,
                       .pContext = &bytes};
    QHash<QRgb, uchar> known;
    auto file = owned(cgif_newgif(&config), cgif_close);
    for (int frame = 0; const int centiseconds : film.centiseconds) {
        std::vector<uchar> pixels = indicesOf(film.frame(frame++), palette, known);
        requireMemory(std::ssize(pixels) == qsizetype{size.width()} * size.height());
        CGIF_FrameConfig picture{.pImageData = pixels.data(),
                                 .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
                                 .delay = static_cast<quint16>(centiseconds)};
        requireMemory(cgif_addframe(file.get(), &picture) == CGIF_OK);
    }
    requireMemory(cgif_close(file.release()) == CGIF_OK);
    return bytes;
}

} // namespace rubato::ui
