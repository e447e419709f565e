// Figures as PNG, SVG, PDF and CSV. Failures throw Error and leave an older file whole.
#pragma once

#include "ui/export/layout/page.h"

#include <QImage>

#include <optional>

namespace rubato::ui {

enum class FigureFormat { Png, Svg, Pdf, Csv };

/// By the extension, in any letter case.
std::optional<FigureFormat> figureFormatOf(const QString& path);
/// Throws Error for any other extension.
FigureFormat requireFigureFormat(const QString& path);

/// `zoom` scales the pixels and leaves the layout alone, as for a preview.
QImage renderImage(const Page& page, double zoom = 1);
QByteArray renderSvg(const Page& page);
QByteArray renderPdf(const std::vector<Page>& pages);
/// The same in every locale. Names cannot turn into formulas. An empty line separates tables.
QByteArray renderCsv(const std::vector<Table>& tables);

/// What the format makes of the figures: nothing for CSV, and for any but PDF a page of the first.
std::vector<Page> pagesOf(const std::vector<Figure>& figures, const FigureStyle& style, FigureFormat format);
/// The extension picks the format; several figures need a PDF. Returns what their legends left unsaid.
QStringList saveFigures(const QString& path, const std::vector<Figure>& figures,
                        const FigureStyle& style = {});
/// As an image and as SVG.
void copyFigure(const Page& page);

} // namespace rubato::ui
