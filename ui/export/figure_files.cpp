#include "ui/export/figure_files.h"

#include "engine/base/spelling.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/disk.h"
#include "engine/model/names.h"
#include "ui/base/paths.h"
#include "ui/export/steps/films.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

#include <filesystem>

namespace rubato::ui {
namespace {

class Messages {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Messages)
};

bool hasAFileForEachFigure(FigureFormat format) {
    return format == FigureFormat::Png || format == FigureFormat::Svg;
}

} // namespace

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    return fromName<FigureFormat>(QFileInfo(path).suffix().toLower().toStdString());
}

QByteArray renderCsv(const std::vector<Table>& tables) {
    CsvWriter csv;
    for (const Table& table : tables) {
        if (&table != tables.data())
            csv.endRow();
        for (const Table::Column& column : table.columns)
            csv.text(column.key.toStdString());
        csv.endRow();
        for (const Table::Row& row : table.rows) {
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
                  Messages::tr("the name must end in .png, .svg, .pdf, .csv, .gif, .html, .json or .sh")
                      .toStdString()}});
}

std::vector<Page> pagesOf(const std::vector<Figure>& figures, const FigureStyle& style, FigureFormat format) {
    if (format == FigureFormat::Csv)
        return {};
    if (figures.size() > 1)
        return Page::seriesOf(figures, style);
    return format == FigureFormat::Pdf ? Page::sheetsOf(figures.front(), style)
                                       : std::vector{Page(figures.front(), style)};
}

QStringList pathsFor(const QString& path, std::size_t figures) {
    const std::optional<FigureFormat> format = figureFormatOf(path);
    if (figures < 2 || !format || !hasAFileForEachFigure(*format))
        return {path};
    const qsizetype digits = std::max<qsizetype>(2, QString::number(figures).size());
    QStringList paths;
    for (std::size_t number = 1; number <= figures; ++number)
        paths << QString(path).insert(path.lastIndexOf(u'.'),
                                      u'-' + QString::number(number).rightJustified(digits, u'0'));
    return paths;
}

QString savedInWords(const QString& path, std::size_t figures) {
    const QStringList paths = pathsFor(path, figures);
    if (paths.size() == 1)
        return Messages::tr("Saved “%1”").arg(fileNameOf(path));
    const QString saved =
        Messages::tr("Saved “%1” to “%2”.").arg(fileNameOf(paths.first()), fileNameOf(paths.last()));
    const QString next = pathsFor(path, figures + 1).last();
    return exists(next) ? Messages::tr("%1 “%2” is older, and not one of them.").arg(saved, fileNameOf(next))
                        : saved;
}

bool exists(const QString& path) {
    std::error_code ignored;
    return std::filesystem::exists(bytesOfPath(path), ignored);
}

void saveBytes(const QString& path, const QByteArray& bytes) {
    writeFile(bytesOfPath(path), std::string_view(bytes.constData(), bytes.size()));
}

QStringList saveFigures(const QString& path, const std::vector<Figure>& figures, const FigureStyle& style,
                        const Poll& poll) {
    const FigureFormat format = requireFigureFormat(path);
    if (format == FigureFormat::Html ||
        (isData(format) && (format != FigureFormat::Csv || figures.size() > 1)))
        throw Error(Failure::BadInput,
                    Messages::tr("this figure cannot be saved in that format").toStdString());
    if (format == FigureFormat::Gif) {
        saveBytes(path, renderSlideShow(figures, style, poll));
        return {};
    }
    const std::vector<Page> pages = pagesOf(figures, style, format);
    if (hasAFileForEachFigure(format)) {
        std::vector<FileContent> files;
        files.reserve(pages.size());
        for (const QString& each : pathsFor(path, pages.size())) {
            poll();
            const Page& page = pages[files.size()];
            files.push_back(
                {bytesOfPath(each),
                 (format == FigureFormat::Svg ? renderSvg(page) : renderPng(page)).toStdString()});
        }
        writeFiles(files);
    } else {
        saveBytes(path, format == FigureFormat::Csv ? renderCsv(figures.front().tables(style.excerpt))
                                                    : renderPdf(pages));
    }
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
