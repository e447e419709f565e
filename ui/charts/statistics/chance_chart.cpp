#include "ui/charts/statistics/chance_chart.h"

#include "engine/base/basics.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/excerpt.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/core/short_names.h"
#include "ui/charts/statistics/path_names.h"

#include <QWheelEvent>

#include <span>

namespace rubato::ui {
namespace {

constexpr double faintestChance = 0.005;
constexpr double nameGap = 8;
constexpr double footHeight = 38;
constexpr double naturalRow = 17;
constexpr double leastRow = 15;
constexpr int mostRowsInFigure = 18;
constexpr int drawnSymbol = 3;

} // namespace

ChanceChart::ChanceChart(QWidget* parent) : Chart(tr("Chances, and how often each was drawn"), parent) {}

std::unique_ptr<Chart> ChanceChart::twin() const {
    return std::make_unique<ChanceChart>();
}

void ChanceChart::sceneChanged() {
    rows_.clear();
    hasFaintRows_ = false;
    namesWidth_.reset();
    if (!scene().solution || !scene().solution->insight || !scene().solution->rounding)
        return;
    std::vector<Row> sure;
    int rank = 0;
    int item = -1;
    for (const Chance& chance : scene().solution->insight->chances) {
        rank = std::exchange(item, chance.item) == chance.item ? rank + 1 : 0;
        if (chance.chance >= faintestChance)
            (chance.chance > 1 - faintestChance ? sure : rows_).push_back({&chance, rank});
        else
            hasFaintRows_ = hasFaintRows_ || chance.chance > 0;
    }
    rows_.insert(rows_.end(), sure.begin(), sure.end());
    panView({});
}

void ChanceChart::showExcerpt(const Excerpt& excerpt) {
    std::erase_if(rows_, [&](const Row& row) {
        return itemPart() == Part::Job && !excerpt.showsJob(*scene().instance, row.chance->item);
    });
    namesWidth_.reset();
}

QString ChanceChart::message() const {
    return rows_.empty() ? tr("There are no chances to show.") : QString();
}

int ChanceChart::naturalHeight(int /*width*/) const {
    return theme().px(headHeight() + footHeight +
                      naturalRow * std::clamp(sizeOf(rows_), 4, mostRowsInFigure));
}

std::vector<LegendEntry> ChanceChart::legend() const {
    if (rows_.empty())
        return {};
    std::vector<LegendEntry> entries{{tr("Share of the draws"), theme().text, Qt::NoPen, drawnSymbol},
                                     {tr("Bars are the chances in the relaxation, the undecided first.")}};
    if (hasFaintRows_)
        entries.push_back({tr("Chances below %1 are left out.")
                               .arg(formatPercent(faintestChance).replace(u' ', QChar::Nbsp))});
    return entries;
}

double ChanceChart::headHeight() const {
    return isFigure() ? 6 : 24;
}

int ChanceChart::rowsToMeasure() const {
    return std::min(sizeOf(rows_), isFigure() ? std::max(0, static_cast<int>(plotHeight() / leastRow))
                                              : 2 * mostRowsInFigure);
}

/// At most.
double ChanceChart::namesRoom() const {
    return width() * (scene().instance && itemPart() == Part::Demand ? 0.6 : 0.45);
}

double ChanceChart::itemWidth() const {
    double widest = 0;
    for (const Row& row : std::span(rows_).first(rowsToMeasure()))
        widest = std::max(widest, textWidth(itemName(row.chance->item), theme()));
    return std::min(widest + (isFigure() ? 0 : theme().px(nameGap)), namesRoom() / 2);
}

double ChanceChart::outcomeRoom() const {
    return namesRoom() - itemWidth() - 3 * theme().px(nameGap);
}

/// Unlike plotRect() it measures no names, so a hidden chart costs nothing.
double ChanceChart::plotHeight() const {
    return height() - theme().px(headHeight()) - theme().px(footHeight);
}

QRectF ChanceChart::plotRect() const {
    if (!namesWidth_ || namesWidth_->first != size()) {
        const double room = outcomeRoom();
        double widest = 0;
        for (int row = 0; row < rowsToMeasure(); ++row)
            widest = std::max(widest, textWidth(outcomeName(row, room), theme()));
        namesWidth_.emplace(size(), qCeil(namesRoom() - std::max(0.0, room - widest)));
    }
    return rect().adjusted(namesWidth_->second, theme().px(headHeight()), -theme().px(16),
                           -theme().px(footHeight));
}

double ChanceChart::rowHeight() const {
    const double filling = plotHeight() / std::max(1, sizeOf(rows_));
    return rowZoom_ * std::clamp(filling, leastRow * theme().scale, 28 * theme().scale);
}

int ChanceChart::rowsInView() const {
    return std::clamp(static_cast<int>(plotHeight() / rowHeight() + 1e-9), 0, sizeOf(rows_));
}

void ChanceChart::fitView() {
    rowZoom_ = 1;
    firstRow_ = 0;
}

void ChanceChart::zoomView(QPointF /*anchor*/, double inWidth, double inHeight) {
    rowZoom_ = std::clamp(rowZoom_ * inWidth * inHeight, 0.8, 3.0);
    panView({});
}

void ChanceChart::panView(QPointF distance) {
    firstRow_ = std::clamp<double>(firstRow_ - distance.y() / rowHeight(), 0, sizeOf(rows_) - rowsInView());
}

void ChanceChart::wheelEvent(QWheelEvent* event) {
    // This is a list more than a plot, and lists scroll.
    if (event->modifiers() == Qt::NoModifier)
        pan({0, event->angleDelta().y() / 40.0 * rowHeight()});
    else
        Chart::wheelEvent(event);
}

int ChanceChart::firstRow() const {
    return std::min(qRound(firstRow_), sizeOf(rows_) - rowsInView());
}

int ChanceChart::rowAt(QPointF position) const {
    const double below = (position.y() - plotRect().top()) / rowHeight();
    return below >= 0 && below < rowsInView() ? firstRow() + static_cast<int>(below) : -1;
}

Part ChanceChart::itemPart() const {
    return scene().instance->kind == Kind::Network ? Part::Demand : Part::Job;
}

QString ChanceChart::itemName(int item) const {
    return displayName(itemPart() == Part::Demand ? scene().instance->demands[item].id
                                                  : scene().instance->jobs[item].id);
}

QString ChanceChart::outcomeName(int row, double room) const {
    const Chance& chance = *rows_[row].chance;
    if (!chance.label.empty())
        return displayName(chance.label);
    if (chance.processor >= 0)
        return displayName(scene().instance->processors[chance.processor].id);
    if (itemPart() != Part::Demand)
        return tr("choice %1").arg(rows_[row].rank + 1);
    int first = row;
    while (first > 0 && rows_[first - 1].chance->item == chance.item)
        --first;
    std::vector<const Chance*> paths;
    for (int other = first; other < sizeOf(rows_) && rows_[other].chance->item == chance.item; ++other)
        paths.push_back(rows_[other].chance);
    const PathNames names(*scene().instance, paths);
    for (const auto wording : {&PathNames::whole, &PathNames::withEnds}) {
        bool fits = true;
        for (int path = 0; path < sizeOf(paths) && std::isfinite(room) && fits; ++path)
            fits = textWidth((names.*wording)(path), theme()) <= room + 0.01;
        if (fits)
            return (names.*wording)(row - first);
    }
    return names.brief(row - first);
}

void ChanceChart::draw(Canvas& canvas) const {
    const QRect plot = plotRect().toRect();
    const int shown = rowsInView();
    const QString axisName = shown == sizeOf(rows_) ? tr("Share (%)")
                                                    : tr("Share (%), rows %1 to %2 of %3")
                                                          .arg(firstRow() + 1)
                                                          .arg(firstRow() + shown)
                                                          .arg(rows_.size());
    canvas.plot({.size = size(),
                 .area = plot,
                 .x = {.range = {0, 100},
                       .ticks = plot.width() > theme().px(150) ? std::vector<double>{0, 25, 50, 75, 100}
                                                               : std::vector<double>{0, 50, 100}},
                 .y = Axis::bare()});
    const double half = std::min(plot.center().x(), width() - plot.center().x());
    const bool fitsUnderAxis = canvas.widthOf(axisName) <= 2 * half;
    canvas.text({fitsUnderAxis ? plot.center().x() - half : 0, height() - 19 * theme().scale,
                 fitsUnderAxis ? 2 * half : width(), 14 * theme().scale},
                axisName, Type::Small, theme().text, Qt::AlignHCenter);
    if (!isFigure())
        Legend({{tr("Chance"), theme().faint}, {tr("Drawn"), theme().text, Qt::NoPen, drawnSymbol}}, width(),
               theme())
            .draw(canvas, {0, 2});
    for (int row = 0; row < shown; ++row)
        drawRow(canvas, firstRow() + row,
                {1.0 * plot.left(), plot.top() + row * rowHeight(), 1.0 * plot.width(), rowHeight()});
    drawNames(canvas);
}

void ChanceChart::drawNames(Canvas& canvas) const {
    const QRectF plot = plotRect();
    const double gap = theme().px(nameGap);
    const QRectF item(gap, plot.top(), itemWidth(), rowHeight());
    const QRectF outcome(QPointF(item.right() + gap, plot.top()), QPointF(plot.left() - gap, item.bottom()));
    const double room = outcomeRoom();
    QStringList items;
    QStringList outcomes;
    for (int row = firstRow(); row < firstRow() + rowsInView(); ++row) {
        items << itemName(rows_[row].chance->item);
        outcomes << outcomeName(row, room);
    }
    items = shortenedApart(items, item.width(), theme());
    outcomes = shortenedApart(outcomes, outcome.width(), theme());
    for (int row = 0; row < items.size(); ++row) {
        const QPointF down(0, row * rowHeight());
        if (row == 0 || rows_[firstRow() + row - 1].chance->item != rows_[firstRow() + row].chance->item) {
            canvas.line(item.topLeft() + down, plot.topRight() + down, QPen(theme().grid));
            canvas.text(item.translated(down), items[row], Type::Small, theme().text);
        }
        canvas.text(outcome.translated(down), outcomes[row], Type::Small, theme().mutedText, Qt::AlignRight);
    }
}

void ChanceChart::drawRow(Canvas& canvas, int row, const QRectF& room) const {
    const Chance& chance = *rows_[row].chance;
    const double gap = theme().px(nameGap);
    if (isSelected(itemPart(), chance.item))
        canvas.fill(room.adjusted(gap / 2 - room.left(), 0, 0, 0), theme().accentWash);
    const double inset = 0.18 * room.height();
    const QRectF bar(room.left(), room.top() + inset, chance.chance * room.width(),
                     room.height() - 2 * inset);
    const QColor fill = theme().isGrey ? theme().faint : colorOf(chance.item);
    canvas.fill(bar, fill);
    canvas.texture(bar, fill);
    const QPointF drawn(room.left() + chance.drawn * room.width(), room.center().y());
    canvas.disc(drawn, 5 * theme().scale, theme().surface);
    canvas.symbol(drawn, drawnSymbol, theme().text);
}

Hit ChanceChart::hitTest(QPointF position) const {
    const int row = rowAt(position);
    return row < 0 ? Hit{} : Hit{{itemPart(), rows_[row].chance->item}, Zone::Body};
}

QString ChanceChart::describe(QPointF position) const {
    const int row = rowAt(position);
    if (row < 0)
        return {};
    const Chance& chance = *rows_[row].chance;
    return tr("%1: %2").arg(itemName(chance.item), outcomeName(row, infinity)) + u'\n' +
           tr("Chance %1, drawn %2").arg(formatPercent(chance.chance), formatPercent(chance.drawn));
}

Table ChanceChart::table() const {
    Table table{{{"id", tr("Job or demand")},
                 {"outcome", tr("Outcome")},
                 {"chance", tr("Chance")},
                 {"drawn", tr("Drawn")}}};
    for (int position = 0; const Row& row : rows_)
        table.rows.push_back({itemName(row.chance->item), outcomeName(position++, infinity),
                              row.chance->chance, row.chance->drawn});
    return table;
}

} // namespace rubato::ui
