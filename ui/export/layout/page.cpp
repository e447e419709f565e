#include "ui/export/layout/page.h"

#include "engine/base/basics.h"
#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

// A figure is laid out in pixels like the screen's, where body text is this high, and then magnified.
constexpr double bodySize = 12;
constexpr double usualType = 8 * FigureStyle::pixelsPerPoint;
constexpr double handOutZoom = 9.0 / 8; ///< Its text is there to be read, and not only to label.
constexpr double usualWidth = 720;
constexpr double narrowest = 360;
constexpr double tightestSqueeze = 0.7;
constexpr double squeezeToFillAPage = 0.2;
constexpr int figureMargin = 3;
constexpr int sectionGap = 14;
constexpr int lineGap = 6;
constexpr int foldedInReport = 480;

constexpr int centimetres(double length) {
    return qRound(length * FigureStyle::pixelsPerCentimetre);
}
constexpr QSize a4(centimetres(21), centimetres(29.7));
constexpr int narrowestOnA4 = a4.width() * 3 / 4;
constexpr int paperMargin = centimetres(2);

int marginOf(QSize paper) {
    return paperMargin * std::min(paper.width(), paper.height()) / a4.width();
}

/// 8 points from one column to the width of a page. Beyond those, the layout stays and is scaled.
double typeForWidth(const FigureStyle& style) {
    const double least =
        style.isPhysical ? usualType : std::min(usualType, bodySize * style.width / narrowest);
    const double scaled = bodySize * style.width / usualWidth;
    return style.width <= a4.width() ? least : std::max(least, scaled);
}

QString tooLow() {
    return Page::tr("One page of this height is too low for all of it. As a PDF, it runs on over several.");
}

} // namespace

Page::Page(const Figure& figure, const FigureStyle& style)
    : style_(style), title_(style.title.value_or(figure.title)), caption_(figure.caption),
      omissions_(figure.omissions),
      zoom_((style.typeSize > 0 ? style.typeSize
                                : typeForWidth(style) *
                                      (figure.isHandOut && style.width >= narrowestOnA4 ? handOutZoom : 1)) /
            bodySize) {
    if (figure.isHandOut) // A part of a problem is another problem.
        style_.excerpt = {};
    layOut(figure, figure.isHandOut || (style.legend && !style.excerpt.area));
    if (style.height == 0)
        return;
    const double leastZoom = std::min(zoom_, style.isPhysical ? usualType / bodySize : 1.0);
    const auto needed = [this] {
        double least = contentHeight();
        for (const Section& section : sections_)
            least -= (1 - tightestSqueeze) * section.chartHeight();
        return least;
    };
    if (hasTables_ && needed() * (style.typeSize == 0 ? leastZoom : zoom_) > style.height) {
        if (!figure.isHandOut)
            layOut(figure, false);
        omissions_ << (figure.isHandOut ? tooLow() : tr("At this height there is no room for the tables."));
    }
    if (const double fitting = std::max(leastZoom, style.height / needed());
        style.typeSize == 0 && fitting < zoom_) {
        zoom_ = fitting;
        layOut(figure, hasTables_);
    }
    shareOut(static_cast<int>(style.height / zoom_), figure.firstChartSuffices);
}

void Page::layOut(const Figure& figure, bool withTables) {
    const int folded =
        style_.height > 0 ? static_cast<int>(style_.height / zoom_) / (figure.isReport ? 4 : 1) - headHeight()
        : figure.isReport ? foldedInReport
                          : std::clamp(innerWidth() * 8 / 5, 600, 820);
    std::vector<Figure::Row> rows = figure.rows();
    if (!withTables)
        std::erase_if(rows, std::mem_fn(&Figure::Row::isTable));
    hasTables_ = std::ranges::any_of(rows, &Figure::Row::isTable);
    sections_.clear();
    for (auto first = rows.begin(); first != rows.end();) {
        const auto last = std::find_if(first + 1, rows.end(), [&figure](const Figure::Row& row) {
            return row.isTable || (figure.isReport && !row.cells.front().heading.isEmpty());
        });
        sections_.emplace_back(std::span(first, last), style_, innerWidth(), folded, zoom_);
        first = last;
    }
    Section::alignTimeAxes(sections_);
    for (Section& section : sections_)
        section.fit();
}

void Page::shareOut(int height, bool mayLoseRows) {
    const int missing = contentHeight() - height;
    double charts = 1e-9; // There may be only tables.
    for (const Section& section : sections_)
        charts += section.chartHeight();
    std::vector<int> heights;
    heights.reserve(sections_.size());
    for (Section& section : sections_) {
        heights.push_back(std::max(1, section.height() - qCeil(missing * (section.chartHeight() / charts))));
        if (mayLoseRows)
            section.keepFirstRowIfOver(heights.back());
    }
    // Lanes of another height take other labels, and so another gutter.
    for (int round = 0; round < 2; ++round) {
        Section::alignTimeAxes(sections_);
        for (int position = 0; Section & section : sections_)
            section.fit(heights[position++]);
    }
}

std::vector<Page> Page::sheetsOf(const Figure& figure, const FigureStyle& style) {
    const bool hasPaper = (figure.isHandOut || (figure.isReport && style.isPaper)) && style.height > 0;
    FigureStyle inner = style;
    if (hasPaper) {
        inner.width = style.width - 2 * marginOf({style.width, style.height});
        inner.height = 0;
    }
    Page sheet(figure, inner);
    if (!figure.isReport || inner.height > 0)
        return {sheet};
    // A report for one column stays a figure of that width, and a wider one is a poster.
    if (hasPaper)
        sheet.paper_ = QSize(style.width, style.height);
    else if (style.width >= narrowestOnA4 && style.width <= a4.width())
        sheet.paper_ = a4;
    const double tallest =
        sheet.paper_ ? sheet.paper_->height() - 2 * marginOf(*sheet.paper_)
                     : (a4.height() - 2 * paperMargin) * std::max(1.0, 1.0 * style.width / a4.width());
    const int room = static_cast<int>(tallest / sheet.zoom_);
    std::vector<Page> sheets;
    const auto turnOver = [&] {
        sheets.push_back(sheet);
        sheet.sections_.clear();
        sheet.title_ = sheet.caption_ = {};
    };
    const auto spare = [&] {
        return room - sheet.contentHeight() - (sheet.sections_.empty() ? 0 : sectionGap);
    };
    for (Section& section : std::exchange(sheet.sections_, {}))
        for (bool isPlaced = false; !isPlaced;) {
            std::optional<Section> rest = section.takeRowsBeyond(spare());
            if (!rest && !sheet.sections_.empty() &&
                section.height() - spare() > squeezeToFillAPage * section.chartHeight()) {
                turnOver();
                continue;
            }
            if (section.height() > spare())
                section.fit(std::max(1, spare()));
            sheet.sections_.push_back(section);
            isPlaced = !rest;
            if (rest) {
                turnOver();
                section = std::move(*rest);
            }
        }
    turnOver();
    for (int number = 0; Page & each : sheets)
        if (figure.isHandOut && each.paper_ && sheets.size() > 1)
            each.folio_ = QStringLiteral("%L1 / %L2").arg(++number).arg(sheets.size());
    return sheets;
}

int Page::innerWidth() const {
    return std::max(1, static_cast<int>(style_.width / zoom_) - 2 * figureMargin);
}

int Page::titleHeight() const {
    return title_.isEmpty()
               ? 0
               : qCeil(paragraphHeight(title_, innerWidth(), Theme::print(), Type::Title)) + lineGap;
}

int Page::headHeight() const {
    const int own =
        titleHeight() +
        (caption_.isEmpty()
             ? 0
             : qCeil(paragraphHeight(caption_, innerWidth(), Theme::print(), Type::Body)) + 2 * lineGap);
    return std::max(own, leastHeadHeight_);
}

int Page::contentHeight() const {
    int height = 2 * figureMargin + headHeight() + sectionGap * std::max(0, sizeOf(sections_) - 1);
    for (const Section& section : sections_)
        height += section.height();
    return height;
}

QSize Page::size() const {
    const int height = style_.height > 0 ? style_.height : qCeil(contentHeight() * zoom_);
    return paper_.value_or(QSize(style_.width, std::min(height, 3 * FigureStyle::largestSide)));
}

double Page::typeSize() const {
    return bodySize * zoom_;
}

QStringList Page::unsaid() const {
    QStringList all = omissions_;
    if (hasTables_ && placement().map(QPointF(0, contentHeight() - sectionGap)).y() > size().height())
        all << tooLow();
    for (const Section& section : sections_)
        all << section.unsaid();
    all.removeDuplicates();
    return all;
}

QTransform Page::placement() const {
    QTransform transform;
    if (paper_)
        transform.translate((paper_->width() - style_.width) / 2.0, marginOf(*paper_));
    return transform.scale(zoom_, zoom_).translate(figureMargin, figureMargin);
}

std::vector<PlacedChart> Page::placedCharts() const {
    std::vector<PlacedChart> placed;
    for (int top = headHeight(); const Section& section : sections_) {
        for (const PlacedChart& each : section.placedCharts())
            placed.push_back({each.chart, placement().mapRect(each.area.translated(0, top))});
        top += section.height() + sectionGap;
    }
    return placed;
}

void Page::draw(Canvas& canvas) const {
    QPainter& painter = canvas.painter();
    painter.save();
    if (!folio_.isEmpty()) {
        const double margin = marginOf(size());
        painter.setWorldTransform(QTransform().translate(0, size().height() - margin).scale(zoom_, zoom_),
                                  true);
        canvas.text({0, 0, size().width() / zoom_, margin / zoom_}, folio_, Type::Small,
                    canvas.theme().mutedText, Qt::AlignHCenter);
        painter.restore();
        painter.save();
    }
    painter.setWorldTransform(placement(), true);
    const Qt::Alignment corner = Qt::AlignLeft | Qt::AlignTop;
    if (!title_.isEmpty())
        canvas.paragraph(QRect(0, 0, innerWidth(), titleHeight()), title_, Type::Title, canvas.theme().text,
                         corner);
    if (!caption_.isEmpty())
        canvas.paragraph(QRect(0, titleHeight(), innerWidth(), headHeight() - titleHeight()), caption_,
                         Type::Body, canvas.theme().mutedText, corner);
    painter.translate(0, headHeight());
    for (const Section& section : sections_) {
        section.draw(canvas);
        painter.translate(0, section.height() + sectionGap);
    }
    painter.restore();
}

} // namespace rubato::ui
