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

void drawPage(Canvas& canvas, const Figure& figure, const FigureStyle& style) {
    if (!style.transparent)
        canvas.fill(QRect({}, figure.size(style)), canvas.theme().surface);
    figure.draw(canvas, style);
}

QPageSize pageSizeOf(const Figure& figure, const FigureStyle& style) {
    const QSizeF points =
        QSizeF(figure.size(style)) * (FigureStyle::pointsPerInch / FigureStyle::pixelsPerInch);
    return QPageSize(points.toSize(), QString(), QPageSize::ExactMatch);
}

QByteArray renderPng(const Figure& figure, const FigureStyle& style) {
    QImage image = renderImage(figure, style);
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

QImage renderImage(const Figure& figure, const FigureStyle& style, double zoom) {
    // Text on an image with an alpha channel is smoothed in grey, with no coloured fringes in print.
    QImage image((figure.size(style) * zoom).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        return image;
    image.fill(style.transparent ? Qt::transparent : Qt::white);
    {
        Canvas canvas(&image, Theme::light());
        canvas.painter().scale(zoom, zoom);
        figure.draw(canvas, style);
    }
    return style.transparent ? image : image.convertToFormat(QImage::Format_RGB32);
}

QByteArray renderSvg(const Figure& figure, const FigureStyle& style) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(FigureStyle::pixelsPerInch);
    generator.setSize(figure.size(style));
    generator.setViewBox(QRect({}, generator.size()));
    generator.setTitle(QStringLiteral("Rubato"));
    generator.setDescription({});
    {
        Canvas canvas(&generator, Theme::light());
        drawPage(canvas, figure, style);
    }
    return tidySvg(buffer.data());
}

QByteArray renderPdf(const std::vector<Figure>& pages, const FigureStyle& style) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(QStringLiteral("Rubato"));
    writer.setResolution(FigureStyle::pixelsPerInch);
    writer.setPageMargins({});
    std::optional<Canvas> canvas;
    for (const Figure& page : pages) {
        writer.setPageSize(pageSizeOf(page, style));
        if (canvas)
            writer.newPage();
        else
            canvas.emplace(&writer, Theme::light());
        drawPage(*canvas, page, style);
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

void saveFigure(const QString& path, const Figure& figure, const FigureStyle& style) {
    switch (requireFigureFormat(path)) {
    case FigureFormat::Png:
        return write(path, renderPng(figure, style));
    case FigureFormat::Svg:
        return write(path, renderSvg(figure, style));
    case FigureFormat::Pdf:
        return savePdf(path, {figure}, style);
    case FigureFormat::Csv:
        return write(path, renderCsv(figure.tables()));
    }
}

void savePdf(const QString& path, const std::vector<Figure>& pages, const FigureStyle& style) {
    write(path, renderPdf(pages, style));
}

void copyFigure(const Figure& figure, const FigureStyle& style) {
    auto data = std::make_unique<QMimeData>();
    data->setImageData(renderImage(figure, style));
    data->setData(QStringLiteral("image/svg+xml"), renderSvg(figure, style));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace rubato::ui
