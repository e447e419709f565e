// Figures as PNG, SVG, PDF and CSV. Failures throw Error and leave an older file whole.
#pragma once

#include "ui/export/figure.h"

#include <QImage>

#include <optional>

namespace rubato::ui {

enum class FigureFormat { Png, Svg, Pdf, Csv };

/// By the extension, in any letter case.
std::optional<FigureFormat> figureFormatOf(const QString& path);
/// Throws Error for any other extension.
FigureFormat requireFigureFormat(const QString& path);

/// `zoom` scales the pixels and leaves the layout alone, as for a preview.
QImage renderImage(const Figure& figure, const FigureStyle& style = {}, double zoom = 1);
QByteArray renderSvg(const Figure& figure, const FigureStyle& style = {});
/// A page for each figure.
QByteArray renderPdf(const std::vector<Figure>& pages, const FigureStyle& style = {});
/// The same in every locale. Names cannot turn into formulas. An empty line separates tables.
QByteArray renderCsv(const std::vector<Table>& tables);

/// The extension picks the format.
void saveFigure(const QString& path, const Figure& figure, const FigureStyle& style = {});
void savePdf(const QString& path, const std::vector<Figure>& pages, const FigureStyle& style = {});
/// As an image and as SVG.
void copyFigure(const Figure& figure, const FigureStyle& style = {});

} // namespace rubato::ui
