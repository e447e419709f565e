// Figures as files. Failures throw Error and leave older files whole.
#pragma once

#include "ui/export/render/rendering.h"

#include <array>
#include <optional>
#include <string_view>

namespace rubato::ui {

enum class FigureFormat { Png, Svg, Pdf, Csv, Gif, Html, Json, Sh };

/// Whether it holds no picture, and so has no looks and no language.
constexpr bool isData(FigureFormat format) {
    return format == FigureFormat::Csv || format == FigureFormat::Json || format == FigureFormat::Sh;
}

/// Their extensions, for nameOf() and fromName().
constexpr auto namesOf(FigureFormat) {
    return std::to_array<std::string_view>({"png", "svg", "pdf", "csv", "gif", "html", "json", "sh"});
}

/// By the extension, in any letter case.
std::optional<FigureFormat> figureFormatOf(const QString& path);
/// Throws Error for any other extension.
FigureFormat requireFigureFormat(const QString& path);

/// The same in every locale. Names cannot turn into formulas. An empty line separates tables.
QByteArray renderCsv(const std::vector<Table>& tables);

/// What the format makes of the figures: nothing for CSV, and of several a page each, all of one size.
std::vector<Page> pagesOf(const std::vector<Figure>& figures, const FigureStyle& style, FigureFormat format);
/// The files that so many figures go to: as PNG or SVG, x.png becomes x-01.png and so on.
QStringList pathsFor(const QString& path, std::size_t figures);
/// Names those files, and an older one that looks like the next.
QString savedInWords(const QString& path, std::size_t figures);
bool exists(const QString& path);
void saveBytes(const QString& path, const QByteArray& bytes);
/// The extension picks the format; a GIF shows the figures in turn. Returns what their legends left unsaid.
QStringList saveFigures(const QString& path, const std::vector<Figure>& figures,
                        const FigureStyle& style = {}, const Poll& poll = neverPolled);
/// As an image and as SVG.
void copyFigure(const Page& page);

} // namespace rubato::ui
