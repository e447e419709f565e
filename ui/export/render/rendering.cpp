#include "ui/export/render/rendering.h"

#include "engine/model/error.h"
#include "ui/charts/core/canvas.h"
#include "ui/export/render/tidy_svg.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QThreadPool>

#include <thread>

namespace rubato::ui {
namespace {

class Rendering {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Rendering)
};

constexpr double metresPerInch = 0.0254;

Theme themeOf(const Page& page) {
    return Theme::print(page.style().grey);
}

void drawPage(Canvas& canvas, const Page& page) {
    if (!page.style().transparent)
        canvas.fill(QRect({}, page.size()), canvas.theme().surface);
    page.draw(canvas);
}

QPageSize pageSizeOf(const Page& page) {
    const QSizeF points = QSizeF(page.size()) / FigureStyle::pixelsPerPoint;
    return QPageSize(points.toSize(), QString(), QPageSize::ExactMatch);
}

/// Qt hands parts of a large image to its pool of threads, and waits for ever for one that could not be
/// started. So the pool gets one thread for good, once that is known to be possible.
void reserveImageThread() {
    QThreadPool& pool = *QThreadPool::globalInstance();
    if (pool.expiryTimeout() < 0)
        return;
    try {
        std::thread([] {}).join();
    } catch (const std::system_error& error) {
        throw Error(Failure::CannotWrite,
                    Rendering::tr("an image needs a thread, and none could be started: %1")
                        .arg(error.what())
                        .toStdString());
    }
    pool.setMaxThreadCount(1);
    pool.setExpiryTimeout(-1);
    pool.start([] {});
}

} // namespace

QImage requireImage(const Page& page) {
    reserveImageThread();
    QImage image = renderImage(page);
    if (image.isNull())
        refuseForMemory();
    return image;
}

void refuseForMemory() {
    throw Error(Failure::CannotWrite,
                Rendering::tr("there is not enough memory for an image of this size").toStdString());
}

QImage renderImage(const Page& page, double zoom) {
    const FigureStyle& style = page.style();
    // Text on an image with an alpha channel is smoothed in grey, with no coloured fringes in print.
    QImage image((page.size() * zoom).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        return image;
    image.fill(style.transparent ? Qt::transparent : Qt::white);
    {
        Canvas canvas(&image, themeOf(page));
        canvas.painter().scale(zoom, zoom);
        page.draw(canvas);
    }
    return style.transparent ? image : image.convertToFormat(QImage::Format_RGB32);
}

QByteArray renderSvg(const Page& page) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(FigureStyle::pixelsPerInch);
    generator.setSize(page.size());
    generator.setViewBox(QRect({}, generator.size()));
    generator.setTitle(QStringLiteral("Rubato"));
    generator.setDescription({});
    {
        Canvas canvas(&generator, themeOf(page));
        drawPage(canvas, page);
    }
    return tidySvg(buffer.data());
}

QByteArray renderPdf(const std::vector<Page>& pages) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(QStringLiteral("Rubato"));
    if (!pages.empty())
        writer.setTitle(pages.front().title());
    writer.setResolution(FigureStyle::pixelsPerInch);
    writer.setPageMargins({});
    std::optional<Canvas> canvas;
    for (const Page& page : pages) {
        writer.setPageSize(pageSizeOf(page));
        if (canvas)
            writer.newPage();
        else
            canvas.emplace(&writer, themeOf(page));
        drawPage(*canvas, page);
    }
    canvas.reset();
    return buffer.data();
}

QByteArray renderPng(const Page& page) {
    QImage image = requireImage(page);
    image.setDotsPerMeterX(qRound(FigureStyle::pixelsPerInch / metresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        refuseForMemory();
    return buffer.data();
}

} // namespace rubato::ui
