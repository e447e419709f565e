#include "ui/export/layout/section.h"

#include "engine/base/basics.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/timeline/schedule_chart.h"
#include "ui/export/layout/table_chart.h"
#include "ui/export/layout/time_bands.h"

namespace rubato::ui {
namespace {

constexpr int chartGap = 8;
constexpr int narrowestCell = 225;
constexpr int lowestChart = 20;
constexpr int mostBandsInAFigure = 6;
constexpr double usualGutterShare = 0.24; ///< Of a chart's width. Beyond it, names lose their details.
constexpr double mostGutterShare = 0.36;  ///< Beyond it, they are shortened.
/// Of what charts would like. Below it, axes are all that is left.
constexpr double leastShareOfHeight = 0.6;
constexpr double mostLegendShare = 0.4; ///< Of a given height.

Figure::Cell copyOf(const Figure::Cell& cell, const FigureStyle& style) {
    std::unique_ptr<Chart> chart = cell.chart->copyForFigure(style.grey);
    chart->showExcerpt(style.excerpt);
    return {std::move(chart), cell.heading};
}

} // namespace

bool Section::Row::isRigid() const {
    return qobject_cast<TableChart*>(cells.front().chart.get()) != nullptr;
}

Section::Section(std::span<const Figure::Row> rows, const FigureStyle& style, int width, int foldedHeight,
                 double zoom)
    : width_(width), zoom_(zoom), isGrey_(style.grey), showsKeys_(style.legend), showsRemarks_(style.legend) {
    for (const Figure::Row& row : rows) {
        std::vector<Figure::Cell> cells;
        cells.reserve(row.cells.size());
        for (const Figure::Cell& cell : row.cells)
            cells.push_back(copyOf(cell, style));
        if (row.mayFold && style.fold)
            addFolded(cells.front(), style, foldedHeight);
        else if (width / sizeOf(cells) >= narrowestCell)
            add(std::move(cells));
        else
            for (const Figure::Cell& cell : cells)
                add({cell});
    }
    setKeys(style.legend ? Keys::Shown : Keys::Unwanted);
    for (Row& row : rows_) {
        for (const Figure::Cell& cell : row.cells) {
            row.naturalHeight = std::max(row.naturalHeight, cell.chart->naturalHeight(cellWidth(row)));
            if (const double heading =
                    paragraphHeight(cell.heading, cellWidth(row), cell.chart->theme(), Type::Strong);
                heading > 0)
                row.headingHeight = std::max(row.headingHeight, qCeil(heading) + 4);
        }
        row.height = row.naturalHeight;
    }
}

void Section::add(std::vector<Figure::Cell> cells) {
    const auto timed = [](const std::vector<Figure::Cell>& row) {
        return row.size() == 1 && row[0].chart->message().isEmpty()
                   ? qobject_cast<TimeChart*>(row[0].chart.get())
                   : nullptr;
    };
    if (TimeChart* above = rows_.empty() ? nullptr : timed(rows_.back().cells); above && timed(cells))
        above->setNamesTime(false);
    rows_.push_back({std::move(cells)});
}

void Section::addFolded(const Figure::Cell& cell, const FigureStyle& style, int mostHeight) {
    const auto& whole = static_cast<const ScheduleChart&>(*cell.chart);
    const auto bandOf = [&](Range time) {
        Figure::Cell band = copyOf({cell.chart}, style);
        static_cast<TimeChart&>(*band.chart).showBand(time);
        return band;
    };
    // All but the last will lose the name of their axis, which is higher than the gap between them.
    const int fitting = mostHeight / (bandOf({}).chart->naturalHeight(width_) - chartGap);
    const std::vector<Range> bands =
        timeBands(whole.shownPieces(), width_, std::min(fitting, mostBandsInAFigure));
    if (bands.empty())
        return add({cell});
    isFolded_ = true;
    for (const Range& time : bands)
        add({{bandOf(time).chart, &time == bands.data() ? cell.heading : QString()}});
}

int Section::cellWidth(const Row& row) const {
    return std::max(lowestChart, (width_ + chartGap) / sizeOf(row.cells) - chartGap);
}

void Section::alignTimeAxes(std::vector<Section>& sections) {
    using Details = TimeChart::Details;
    std::vector<TimeChart*> timed;
    int gutter = 0;
    for (const Section& section : sections)
        for (const PlacedChart& placed : section.placedCharts()) {
            auto* chart = qobject_cast<TimeChart*>(placed.chart);
            if (!chart || !chart->message().isEmpty())
                continue;
            timed.push_back(chart);
            chart->resize(placed.area.size().toSize());
            int needed = 0;
            for (const Details details : {Details::Whole, Details::FirstPart, Details::None}) {
                chart->setDetails(details);
                needed = chart->naturalGutter(details);
                if (needed <= usualGutterShare * chart->width())
                    break;
            }
            gutter = std::max(gutter, std::min(needed, qRound(mostGutterShare * chart->width())));
        }
    for (TimeChart* chart : timed)
        chart->timeView().setGutter(gutter);
}

int Section::chartHeight() const {
    int sum = 0;
    for (const Row& row : rows_)
        sum += row.isRigid() ? 0 : row.height;
    return sum;
}

int Section::height() const {
    int sum = qCeil(legend_.height()) - (legend_.height() > 0 ? 0 : chartGap);
    for (const Row& row : rows_)
        sum += row.headingHeight + row.height + chartGap;
    return std::max(0, sum);
}

void Section::stretchTo(int height) {
    const double room = height - (this->height() - chartHeight());
    double natural = 0;
    for (const Row& row : rows_)
        natural += row.isRigid() ? 0 : row.naturalHeight;
    for (Row& row : rows_)
        if (!row.isRigid())
            row.height = std::max(lowestChart, static_cast<int>(row.naturalHeight * room / natural));
}

void Section::keepFirstRowIfOver(int height) {
    if (isFolded_ || rows_.size() < 2 || this->height() - (1 - leastShareOfHeight) * chartHeight() <= height)
        return;
    rows_.resize(1);
    hasLostRows_ = true;
    if (auto* timed = qobject_cast<TimeChart*>(rows_.front().cells.front().chart.get()))
        timed->setNamesTime(true);
}

std::optional<Section> Section::takeRowsBeyond(int height) {
    Row& row = rows_.front();
    auto* table = rows_.size() == 1 ? qobject_cast<TableChart*>(row.cells.front().chart.get()) : nullptr;
    std::unique_ptr<Chart> others =
        table ? table->takeRowsBeyond(width_, height - row.headingHeight) : nullptr;
    if (!others)
        return std::nullopt;
    row.height = row.naturalHeight = table->naturalHeight(width_);
    Section rest = *this;
    const int needed = others->naturalHeight(width_);
    rest.rows_ = {{.cells = {{std::move(others)}}, .naturalHeight = needed, .height = needed}};
    return rest;
}

void Section::setKeys(Keys keys) {
    for (const PlacedChart& placed : placedCharts())
        placed.chart->setKeys(keys);
}

// What a chart draws depends on its height, which depends on the legend, which lists what is drawn.
void Section::fit(int height) {
    if (chartHeight() == 0)
        return;
    makeLegend();
    for (double reserved = -1; height > 0 && legend_.height() > reserved;) {
        reserved = legend_.height();
        stretchTo(height);
        makeLegend();
        // The charts matter more than their legend. Nor should a chart that lost its keys leave a hole.
        const bool isCrowded = reserved > mostLegendShare * height;
        if (showsKeys_ && (isCrowded || legend_.height() < reserved - 2 * lowestChart)) {
            showsKeys_ = false;
            setKeys(Keys::NoRoom);
        } else if (isCrowded && showsRemarks_) {
            showsRemarks_ = false;
        } else {
            continue;
        }
        makeLegend();
        reserved = -1;
    }
}

void Section::makeLegend() {
    // A rehearsal tells what drawing has to merge, cut or leave out.
    QImage nowhere(1, 1, QImage::Format_RGB32);
    Canvas canvas(&nowhere, Theme::print(isGrey_));
    QStringList remarks;
    canvas.collectRemarksIn(remarks);
    canvas.painter().scale(zoom_, zoom_);
    drawCharts(canvas);

    std::vector<LegendEntry> entries;
    const auto add = [&entries](const LegendEntry& entry) {
        if (std::ranges::find(entries, entry) == entries.end())
            entries.push_back(entry);
    };
    if (isFolded_)
        add({tr("Time runs on from band to band, past any pause. Each band has its own scale.")});
    for (const PlacedChart& placed : placedCharts())
        std::ranges::for_each(placed.chart->legend(), add);
    for (const QString& remark : remarks)
        add({remark});

    unsaid_.clear();
    if (hasLostRows_)
        unsaid_ << tr("At this height there is room only for the upper chart.");
    if (!showsKeys_ && std::erase_if(entries, std::not_fn(&LegendEntry::isRemark)) > 0 && showsRemarks_)
        unsaid_ << tr("The legend has no room at this height.");
    if (!showsRemarks_)
        for (const LegendEntry& remark : std::exchange(entries, {}))
            unsaid_ << remark.name;
    legend_ = Legend(entries, width_, canvas.theme());
}

std::vector<PlacedChart> Section::placedCharts() const {
    std::vector<PlacedChart> placed;
    for (int top = 0; const Row& row : rows_) {
        const int each = cellWidth(row);
        for (int column = 0; const Figure::Cell& cell : row.cells)
            placed.push_back({cell.chart.get(), QRectF(column++ * (each + chartGap), top + row.headingHeight,
                                                       each, row.height)});
        top += row.headingHeight + row.height + chartGap;
    }
    return placed;
}

void Section::drawCharts(Canvas& canvas) const {
    QPainter& painter = canvas.painter();
    const std::vector<PlacedChart> placed = placedCharts();
    for (auto place = placed.begin(); const Row& row : rows_)
        for (const Figure::Cell& cell : row.cells) {
            const QRect area = (place++)->area.toRect();
            painter.save();
            painter.translate(area.topLeft());
            if (!cell.heading.isEmpty())
                canvas.paragraph(QRect(0, -row.headingHeight, area.width(), row.headingHeight), cell.heading,
                                 Type::Strong, canvas.theme().text, Qt::AlignLeft | Qt::AlignTop);
            cell.chart->drawFigure(canvas, area.size());
            painter.restore();
        }
    if (!placed.empty())
        painter.translate(0, placed.back().area.bottom() + chartGap);
}

void Section::draw(Canvas& canvas) const {
    canvas.painter().save();
    drawCharts(canvas);
    legend_.draw(canvas, {0, -chartGap / 2.0});
    canvas.painter().restore();
}

} // namespace rubato::ui
