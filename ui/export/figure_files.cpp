#include "ui/export/figure_files.h"

#include "engine/base/spelling.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/disk.h"
#include "ui/base/paths.h"
#include "ui/charts/core/canvas.h"
#include "ui/export/tidy_svg.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace rubato::ui {
namespace {

class Messages {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Messages)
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

QByteArray renderPng(const Page& page) {
    QImage image = renderImage(page);
    image.setDotsPerMeterX(qRound(FigureStyle::pixelsPerInch / metresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw Error(Failure::CannotWrite,
                    Messages::tr("there is not enough memory for an image of this size").toStdString());
    return buffer.data();
}

void write(const QString& path, const QByteArray& bytes) {
    writeFile(bytesOfPath(path), std::string_view(bytes.constData(), bytes.size()));
}

} // namespace

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    const auto position = QStringList{"png", "svg", "pdf", "csv"}.indexOf(QFileInfo(path).suffix().toLower());
    return position < 0 ? std::nullopt : std::optional(static_cast<FigureFormat>(position));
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

QByteArray renderCsv(const std::vector<Table>& tables) {
    CsvWriter csv;
    for (const Table& table : tables) {
        if (&table != tables.data())
            csv.endRow();
        for (const Table::Column& column : table.columns)
            csv.text(column.key.toStdString());
        csv.endRow();
        for (const std::vector<Table::Cell>& row : table.rows) {
            for (const Table::Cell& cell : row) {
                if (const auto* text = std::get_if<QString>(&cell))
                    csv.text(text->toStdString());
                else
                    csv.number(std::holds_alternative<double>(cell) ? std::optional(get<double>(cell))
                                                                    : std::nullopt);
            }
            csv.endRow();
        }
    }
    return QByteArray::fromStdString(csv.fileBytes());
}

FigureFormat requireFigureFormat(const QString& path) {
    if (const std::optional<FigureFormat> format = figureFormatOf(path))
        return *format;
    throw Error(Failure::BadInput,
                {{printable(bytesOfPath(path)),
                  Messages::tr("the name must end in .png, .svg, .pdf or .csv").toStdString()}});
}

std::vector<Page> pagesOf(const std::vector<Figure>& figures, const FigureStyle& style, FigureFormat format) {
    if (format == FigureFormat::Csv)
        return {};
    if (format != FigureFormat::Pdf)
        return {Page(figures.front(), style)};
    std::vector<Page> pages;
    for (const Figure& figure : figures)
        std::ranges::move(Page::sheetsOf(figure, style), std::back_inserter(pages));
    return pages;
}

QStringList saveFigures(const QString& path, const std::vector<Figure>& figures, const FigureStyle& style) {
    const FigureFormat format = requireFigureFormat(path);
    if (figures.size() > 1 && format != FigureFormat::Pdf)
        throw Error(Failure::BadInput,
                    Messages::tr("several pages need a name that ends in .pdf").toStdString());
    const std::vector<Page> pages = pagesOf(figures, style, format);
    write(path, format == FigureFormat::Csv   ? renderCsv(figures.front().tables())
                : format == FigureFormat::Pdf ? renderPdf(pages)
                : format == FigureFormat::Svg ? renderSvg(pages.front())
                                              : renderPng(pages.front()));
    QStringList unsaid;
    for (const Page& page : pages)
        unsaid << page.unsaid();
    unsaid.removeDuplicates();
    return unsaid;
}

void copyFigure(const Page& page) {
    auto data = std::make_unique<QMimeData>();
    data->setImageData(renderImage(page));
    data->setData(QStringLiteral("image/svg+xml"), renderSvg(page));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace rubato::ui
