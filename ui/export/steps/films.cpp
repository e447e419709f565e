#include "ui/export/steps/films.h"

#include "engine/base/basics.h"
#include "ui/charts/core/chart.h"
#include "ui/charts/core/item_colors.h"
#include "ui/export/render/gif.h"
#include "ui/export/steps/playback.h"

namespace rubato::ui {
namespace {

// In hundredths of a second.
constexpr int firstFrameHold = 80;
constexpr int lastFrameHold = 300;
constexpr int glanceAtASlide = 150;
constexpr int readingACharacter = 3;

std::vector<QRgb> mainColorsOf(const Page& page) {
    const Theme theme = Theme::print(page.style().grey);
    std::vector<QRgb> colors{theme.surface.rgb(), theme.text.rgb(), theme.mutedText.rgb(),
                             theme.accent.rgb()};
    const std::vector<PlacedChart> charts = page.placedCharts();
    if (charts.empty() || !charts.front().chart->scene().instance)
        return colors;
    const Instance& instance = *charts.front().chart->scene().instance;
    const ItemColors items(instance, theme.isGrey);
    for (int item = 0; item < sizeOf(instance.jobs) + sizeOf(instance.demands); ++item)
        colors.push_back(items.of(item, theme).rgb());
    return colors;
}

} // namespace

QByteArray renderSlideShow(const std::vector<Figure>& figures, FigureStyle style, const Poll& poll) {
    style.transparent = false;
    const std::vector<Page> pages = Page::seriesOf(figures, style);
    Film film{.frame =
                  [&](int frame) {
                      poll();
                      return requireImage(pages[frame]);
                  },
              .exactColors = mainColorsOf(pages.front())};
    film.centiseconds.reserve(pages.size());
    for (const Figure& figure : figures)
        film.centiseconds.push_back(glanceAtASlide +
                                    readingACharacter * static_cast<int>(figure.caption.size()));
    film.centiseconds.back() += lastFrameHold;
    return renderGif(film);
}

QByteArray renderPlayback(const Scene& scene, FigureStyle style, const Poll& poll) {
    style.transparent = false;
    const Playback playback(scene);
    const std::vector<double> times = playback.frameTimes(style.excerpt);
    Figure figure = playback.figureAt(times.back());
    // Laid out for the readout that needs most room, the charts never move.
    for (const double time : times)
        if (const QString readout = playback.readoutAt(time); readout.size() > figure.caption.size())
            figure.caption = readout;
    Page page(figure, style);
    Film film{.centiseconds = std::vector(times.size(), Playback::milliseconds / 10 / sizeOf(times)),
              .frame =
                  [&](int frame) {
                      poll();
                      page.setCaption(playback.readoutAt(times[frame]));
                      moveCursor(page, times[frame]);
                      return requireImage(page);
                  },
              .exactColors = mainColorsOf(page)};
    film.centiseconds.front() = firstFrameHold;
    film.centiseconds.back() = lastFrameHold;
    return renderGif(film);
}

} // namespace rubato::ui
