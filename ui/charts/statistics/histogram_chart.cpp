#include "ui/charts/statistics/histogram_chart.h"

#include "engine/base/basics.h"
#include "engine/model/names.h"
#include "engine/solve/relaxation_gap.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"

#include <QKeyEvent>
#include <QtMath>

namespace rubato::ui {
namespace {

constexpr double lineHeight = 14;
constexpr double leaderHeight = 12;
constexpr double markGap = 10;

/// Moves the labels apart as little as it takes, keeping their order and staying within `room`.
void spreadOut(std::vector<Range>& labels, Range room) {
    double edge = room.from;
    for (Range& label : labels) {
        label = label.shifted(std::max(0.0, edge - label.from));
        edge = label.to;
    }
    edge = room.to;
    for (auto label = labels.rbegin(); label != labels.rend(); ++label) {
        *label = label->shifted(std::min(0.0, edge - label->to));
        edge = label->from;
    }
}

} // namespace

HistogramChart::HistogramChart(QWidget* parent) : XyChart(tr("Histogram of the rounding's draws"), parent) {}

std::unique_ptr<Chart> HistogramChart::twin() const {
    return std::make_unique<HistogramChart>();
}

void HistogramChart::sceneChanged() {
    const auto& solution = scene().solution;
    const bool hasDraws = solution && solution->rounding && !solution->rounding->energies.empty();
    distribution_ = hasDraws ? std::optional(Distribution(*solution)) : std::nullopt;
    picked_ = -1;
    pointer_.reset();
}

QString HistogramChart::message() const {
    if (distribution_)
        return {};
    if (!scene().solution)
        return tr("There are no draws yet.");
    if (const auto& rounding = scene().solution->rounding; rounding && rounding->overloaded > 0)
        return tr("Every draw overloaded a processor, so none has an energy to show. Draws: %L1")
            .arg(rounding->overloaded);
    if (scene().isPartitioned())
        return tr("A plan is found by search, so nothing is drawn. The timetables of the other variants have "
                  "draws.");
    if (scene().solution->variant == Variant::Migratory)
        return tr("The migratory variant draws nothing. Jobs may change processor, so its fractional "
                  "solution is already a schedule.");
    if (isSingleProcessor(*scene().instance, scene().solution->variant))
        return tr("On one processor no job has a choice, so nothing is drawn. YDS finds the optimum.");
    return tr("This answer was found without random draws. Choose the rounding method to see them.");
}

std::vector<HistogramChart::Mark> HistogramChart::marks() const {
    const Solution& solution = *scene().solution;
    std::vector<Mark> marks{{tr("Bound"), solution.bestBound(), theme().success, Qt::SolidLine,
                             tr("No solution costs less."), true},
                            {tr("Answer"), solution.energy, theme().accent,
                             theme().isGrey ? Qt::DashDotDotLine : Qt::SolidLine,
                             tr("The solution that was returned.")},
                            {tr("Sample mean"), distribution_->mean, theme().text, Qt::DashLine,
                             tr("The average of these draws. Another seed gives another.")}};
    if (distribution_->expectation)
        marks.push_back({tr("Expectation"), *distribution_->expectation, theme().text, Qt::SolidLine,
                         tr("The average of all possible draws, each weighted by its chance.")});
    if (solution.relaxation)
        marks.insert(marks.begin() + 1, {tr("Relaxation"), *solution.relaxation, theme().warning, Qt::DotLine,
                                         tr("The fractional solution that was rounded.")});
    if (distribution_->limit)
        marks.push_back({tr("Guarantee × relaxation"), *distribution_->limit, theme().danger, Qt::DashDotLine,
                         tr("The guarantee is %1: the expectation is at most that times the relaxation. "
                            "One draw, or a sample mean, can be higher.")
                             .arg(formatNumber(solution.rounding->guarantee))});
    std::ranges::stable_sort(marks, {}, &Mark::energy);
    return marks;
}

QString HistogramChart::valueOf(const Mark& mark, int digits) const {
    return mark.isBound ? unit().formatBound(mark.energy, digits) : unit().format(mark.energy, digits);
}

double HistogramChart::roomFor(const Mark& mark) const {
    return theme().px(markGap) + std::max(textWidth(mark.name, theme()), textWidth(valueOf(mark), theme()));
}

bool HistogramChart::namesMarksAbove() const {
    double total = 0;
    for (const Mark& mark : marks())
        total += roomFor(mark);
    return total <= width();
}

std::vector<LegendEntry> HistogramChart::legend() const {
    if (!distribution_)
        return {};
    std::vector<LegendEntry> entries;
    if (!namesMarksAbove())
        for (const Mark& mark : marks())
            entries.push_back(distribution_->axis.contains(distribution_->placeOf(mark.energy))
                                  ? LegendEntry{mark.name + u' ' + valueOf(mark), mark.color, mark.dash}
                                  : LegendEntry{tr("%1 %2, off the axis.").arg(mark.name, valueOf(mark))});
    for (const QString& sentence : {remarkOnDraws(), remarkOnMean(distribution_->mean, distribution_->limit)})
        if (!sentence.isEmpty())
            entries.push_back({sentence});
    const Solution& solution = *scene().solution;
    if (const std::string why = whyRelaxationIsAbove(solution);
        !why.empty() &&
        unit().format(solution.relaxation.value_or(0), 5) != unit().format(solution.energy, 5))
        entries.push_back({tr("The relaxation is above the answer: %1.").arg(QString::fromStdString(why))});
    return entries;
}

int HistogramChart::naturalHeight(int width) const {
    return std::max(Chart::naturalHeight(width), distribution_ ? 220 : 0);
}

QString HistogramChart::remarkOnMean(double mean, std::optional<double> limit) {
    if (!limit || mean <= *limit * (1 + 1e-6))
        return {};
    return tr("A sample mean is above guarantee × relaxation. Only the expectation must stay below it: "
              "that sample holds more than its share of expensive draws.");
}

void HistogramChart::draw(Canvas& canvas) const {
    const Distribution& draws = *distribution_;
    Bars others{.width = 0.9 * draws.binWidth,
                .fill = mixed(theme().jobColor(0), theme().surface, theme().isDark ? 0.25 : 0.5)};
    Bars picked{.width = others.width, .fill = theme().text};
    for (int bar = 0; const Distribution::Bin& bin : draws.bins) {
        const double middle = draws.energyAt(draws.placeOf(bin.energies.from) + draws.binWidth / 2);
        // A lone draw must not vanish beside a bar of thousands.
        (bar++ == picked_ ? picked : others)
            .tops.emplace_back(middle, std::max(1.0 * bin.count, draws.fullestBin / 100.0));
    }
    // A figure has its legend below.
    const Legend heading = isFigure() ? Legend() : Legend(legend(), width() - 8, theme());
    const int above = heading.height() > 0 ? qCeil(heading.height()) + theme().px(6) : 0;
    drawZoomed(canvas,
               {.margins = {0, above + theme().px(namesMarksAbove() ? 2 * lineHeight + leaderHeight + 4 : 6),
                            theme().px(16), 0},
                .x = {.name = tr("Energy of a draw"),
                      .unit = unit(),
                      .range = draws.axis,
                      .log = draws.log,
                      .grid = false},
                .y = {.name = tr("Draws"), .range = {0, 1.06 * draws.fullestBin}, .leastStep = 1},
                .bars = {others, picked}});
    heading.draw(canvas, {4, 4});
    drawMarks(canvas);
    drawPointer(canvas);
}

void HistogramChart::drawPointer(Canvas& canvas) const {
    if (!pointer_)
        return;
    const QRectF plot = frame().rect;
    const double x = frame().xOf(*pointer_);
    const QPointF tip(std::clamp(x, plot.left(), plot.right()), plot.center().y());
    const double side = x > plot.center().x() ? 1 : -1;
    const double length = theme().px(10);
    const QString name = tip.x() == x ? tr("This draw") : tr("This draw, off the axis");
    QRectF box(0, 0, canvas.widthOf(name) + theme().px(6), theme().px(lineHeight + 2));
    box.moveCenter(tip - QPointF(side * (length + box.width() / 2), 0));
    canvas.tag(box, name);
    canvas.arrowHead(tip, {side, 0}, length, theme().text);
}

Unit HistogramChart::unit() const {
    return energyUnit(*scene().instance, scene().solution->energy);
}

QString HistogramChart::remarkOnDraws() const {
    const Rounding& rounding = *scene().solution->rounding;
    if (rounding.overloaded > 0)
        return tr("Draws that overloaded a processor and are left out: %L1 of %L2.")
            .arg(rounding.overloaded)
            .arg(rounding.overloaded + sizeOf(rounding.energies));
    if (!distribution_->allAgree)
        return {};
    const auto& insight = scene().solution->insight;
    const auto isSplit = [](const Chance& outcome) {
        return outcome.chance > 1e-3 && outcome.chance < 1 - 1e-3;
    };
    const bool isWhole =
        insight && !insight->chances.empty() && std::ranges::none_of(insight->chances, isSplit);
    return isWhole ? tr("The relaxation is already whole, so all draws agree.")
                   : tr("All draws have the same energy.");
}

void HistogramChart::drawMarks(Canvas& canvas) const {
    const std::vector<Mark> all = marks();
    const QRectF plot = frame().rect;
    const double scale = theme().scale;
    const auto placeOf = [&](const Mark& mark) {
        // While a figure is being measured, the plot may have no width yet.
        return std::clamp(frame().xOf(mark.energy), plot.left(), std::max(plot.left(), plot.right()));
    };
    std::vector<Range> labels;
    labels.reserve(all.size());
    for (const Mark& mark : all) {
        const double x = placeOf(mark);
        labels.push_back({x - roomFor(mark) / 2, x + roomFor(mark) / 2});
        if (x == frame().xOf(mark.energy))
            canvas.line({x, plot.top()}, {x, plot.bottom()}, flatPen(mark.color, 1.4 * scale, mark.dash));
    }
    if (!namesMarksAbove())
        return;
    spreadOut(labels, {0, static_cast<double>(width())});

    const double foot = plot.top() - leaderHeight * scale;
    for (int position = 0; const Mark& mark : all) {
        const Range label = labels[position++];
        const QRectF line(label.from + 1, foot - lineHeight * scale, label.length() - 2, lineHeight * scale);
        canvas.text(line.translated(0, -line.height()), mark.name, Type::Small, mark.color, Qt::AlignHCenter);
        canvas.text(line, valueOf(mark), Type::Small, theme().text, Qt::AlignHCenter);
        const double x = placeOf(mark);
        if (x == frame().xOf(mark.energy)) {
            canvas.polyline(QPolygonF({QPointF(line.center().x(), foot + 1), QPointF(x, plot.top())}),
                            QPen(mark.color, 0.8 * scale));
        } else {
            const QPointF outward(x == plot.left() ? -14 * scale : 14 * scale, 0);
            const QPointF middle(line.center().x(), foot + leaderHeight * scale / 2);
            canvas.line(middle - outward, middle + outward / 2, QPen(mark.color, 1.4 * scale));
            canvas.arrowHead(middle + outward, outward, 7 * scale, mark.color);
        }
    }
}

std::vector<QRectF> HistogramChart::barRects() const {
    std::vector<QRectF> rects;
    if (distribution_)
        for (const Distribution::Bin& bin : distribution_->bins)
            rects.emplace_back(QPointF(frame().xOf(bin.energies.from), frame().yOf(bin.count)),
                               QPointF(frame().xOf(bin.energies.to), frame().yOf(0)));
    return rects;
}

int HistogramChart::barAt(QPointF position) const {
    const std::vector<QRectF> bars = barRects();
    const auto away = [position](const QRectF& bar) { return std::abs(bar.center().x() - position.x()); };
    const auto nearest = std::ranges::min_element(bars, {}, away);
    const bool isHit = nearest != bars.end() && frame().rect.contains(position) &&
                       away(*nearest) <= std::max(nearest->width(), grabSize) / 2;
    return isHit ? static_cast<int>(nearest - bars.begin()) : -1;
}

void HistogramChart::pick(int bar) {
    if (!scene().canRedraw())
        return;
    picked_ = bar;
    pointer_.reset();
    redraw();
    emit drawPicked(distribution_->bins[bar].cheapestDraw);
}

void HistogramChart::pointAt(std::optional<double> energy) {
    picked_ = -1;
    pointer_ = energy;
    redraw();
}

void HistogramChart::click(QPointF position, Qt::KeyboardModifiers /*modifiers*/) {
    if (const int bar = barAt(position); bar >= 0)
        pick(bar);
}

void HistogramChart::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && distribution_)
        pick((picked_ + 1) % sizeOf(distribution_->bins));
    else
        XyChart::keyPressEvent(event);
}

QString HistogramChart::describe(QPointF position) const {
    if (!distribution_)
        return {};
    QStringList lines;
    for (const Mark& mark : marks())
        if (position.y() < frame().rect.top() ||
            std::abs(frame().xOf(mark.energy) - position.x()) <= grabSize / 2)
            lines << tr("%1 %2. %3").arg(mark.name, valueOf(mark, 6), mark.meaning);
    if (const int bar = barAt(position); bar >= 0) {
        const Distribution::Bin& bin = distribution_->bins[bar];
        const auto shown = [&, factor = unit().factor](double energy) {
            return formatToResolution(energy * factor, bin.energies.length() * factor / 10);
        };
        lines << tr("Draws with energy from %1 to %2: %3")
                     .arg(shown(bin.energies.from), unit().after(shown(bin.energies.to)),
                          formatNumber(bin.count, 7));
        if (scene().canRedraw() && !isFigure())
            lines << tr("Click, or press the space key, to see one.");
    }
    return lines.join(u'\n');
}

Table HistogramChart::table() const {
    const Unit raw = scene().instance ? rawEnergyUnit(*scene().instance) : Unit();
    Table table{{{"draw", tr("Draw")}, {"energy", raw.title(tr("Energy"))}}};
    if (distribution_)
        for (double draw = 1; const double energy : scene().solution->rounding->energies)
            table.rows.push_back({draw++, energy});
    return table;
}

} // namespace rubato::ui
