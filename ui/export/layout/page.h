// A figure laid out in a style, and drawn by the code that draws its charts on screen.
#pragma once

#include "ui/export/layout/section.h"

#include <QSize>
#include <QTransform>

namespace rubato::ui {

/// Cheap to copy.
class Page {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Page)

public:
    /// The whole figure on one.
    explicit Page(const Figure& figure, const FigureStyle& style = {});
    /// For a PDF. A report without a given height breaks into pages, which at the usual width are A4.
    static std::vector<Page> sheetsOf(const Figure& figure, const FigureStyle& style);

    /// To flip through: they have one size, and their charts stay in place. A given title goes before each
    /// one's own.
    static std::vector<Page> seriesOf(std::vector<Figure> figures, FigureStyle style);
    /// The charts stay where they are, unless it is longer than those before.
    void setCaption(const QString& caption);

    /// In pixels, as is the type size that the style came to.
    QSize size() const;
    double typeSize() const;
    const FigureStyle& style() const { return style_; }
    const QString& title() const { return title_; }
    /// What the legend should say, and does not.
    QStringList unsaid() const;
    /// In the pixels of size(). A chart's own are larger by `area.width() / chart->width()`.
    std::vector<PlacedChart> placedCharts() const;
    /// Fills size() from the canvas's origin.
    void draw(Canvas& canvas) const;

private:
    /// In the pixels of the layout, as are the next three.
    int innerWidth() const;
    int titleHeight() const;
    int headHeight() const;
    int contentHeight() const;
    /// From the pixels of the layout to those of size().
    QTransform placement() const;
    void layOut(const Figure& figure, bool withTables);
    void shareOut(int height, bool mayLoseRows);

    FigureStyle style_;
    int leastHeadHeight_ = 0;
    QString title_;
    QString caption_;
    QString folio_;
    QStringList omissions_;
    std::vector<Section> sections_;
    double zoom_ = 1;
    bool hasTables_ = false;
    std::optional<QSize> paper_; ///< What it stands on, at the top and in the middle of the margins.
};

} // namespace rubato::ui
