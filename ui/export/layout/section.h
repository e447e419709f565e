// Rows of charts over the legend that they share. Lengths are in the pixels in which charts are laid out.
#pragma once

#include "ui/charts/core/legend.h"
#include "ui/export/layout/figure.h"
#include "ui/export/layout/figure_style.h"

#include <QCoreApplication>
#include <QRectF>
#include <QStringList>

#include <optional>
#include <span>

namespace rubato::ui {

enum class Keys;

struct PlacedChart {
    Chart* chart; ///< Lives as long as a copy of its section or page.
    QRectF area;
};

class Section {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Section)

public:
    /// As high as its charts would like. Folding adds bands only up to `foldedHeight`.
    /// `zoom` is how much the section will be magnified, which decides what is too small to draw.
    Section(std::span<const Figure::Row> rows, const FigureStyle& style, int width, int foldedHeight,
            double zoom);

    /// Charts in time line up to the pixel, also from one section to the next.
    static void alignTimeAxes(std::vector<Section>& sections);
    /// Stretches or squeezes the charts to this height of the whole; 0 leaves them. Then makes the legend.
    void fit(int height = 0);
    /// Leaves out all but the first row, unless they fit this height.
    void keepFirstRowIfOver(int height);

    /// Of a table alone, keeps the rows that fit this height and returns the others, if it can.
    std::optional<Section> takeRowsBeyond(int height);

    int height() const;
    /// What can be stretched or squeezed of it.
    int chartHeight() const;
    /// The remarks that its legend should make, but has no room for or was told not to.
    const QStringList& unsaid() const { return unsaid_; }
    std::vector<PlacedChart> placedCharts() const;
    void draw(Canvas& canvas) const;

private:
    struct Row {
        std::vector<Figure::Cell> cells;
        int headingHeight = 0;
        int naturalHeight = 0;
        int height = 0;

        bool isRigid() const;
    };

    void add(std::vector<Figure::Cell> cells);
    void addFolded(const Figure::Cell& cell, const FigureStyle& style, int mostHeight);
    int cellWidth(const Row& row) const;
    void stretchTo(int height);
    void setKeys(Keys keys);
    void makeLegend();
    void drawCharts(Canvas& canvas) const;

    std::vector<Row> rows_;
    Legend legend_;
    QStringList unsaid_;
    int width_;
    double zoom_;
    bool isGrey_;
    bool showsKeys_;
    bool showsRemarks_;
    bool isFolded_ = false;
    bool hasLostRows_ = false;
};

} // namespace rubato::ui
