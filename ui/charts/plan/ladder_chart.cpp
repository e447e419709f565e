#include "ui/charts/plan/ladder_chart.h"

#include "engine/base/digits.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"

#include <QKeyEvent>

namespace rubato::ui {
namespace {

constexpr double printedRung = 20;
constexpr double highestRung = 36;
constexpr double mostNameShare = 0.4;

} // namespace

LadderChart::LadderChart(QWidget* parent) : Chart(tr("Ladder of mean powers"), parent) {
    setAccessibleDescription(tr("Up and Down choose a rung."));
}

void LadderChart::setLadder(Ladder ladder) {
    ladder_ = std::move(ladder);
    std::ranges::stable_sort(ladder_.rungs, std::greater(), [](const Rung& rung) {
        constexpr int digits = 4; // Rungs that read the same keep their order.
        return rung.power ? roundedUp(*rung.power, digits) : rung.kind == Rung::Ideal ? 0 : infinity;
    });
    redraw();
    emit currentChanged();
}

std::unique_ptr<Chart> LadderChart::twin() const {
    auto twin = std::make_unique<LadderChart>();
    twin->ladder_ = ladder_;
    return twin;
}

const Rung* LadderChart::current() const {
    const std::vector<Rung>& rungs = ladder_.rungs;
    const auto found = std::ranges::max_element(rungs, {}, [this](const Rung& rung) {
        return std::pair(rung.name == chosen_, rung.kind == Rung::Yardstick);
    });
    return found == rungs.end() ? nullptr : &*found;
}

QString LadderChart::message() const {
    return ladder_.rungs.empty() ? tr("Solving…") : QString();
}

std::vector<LegendEntry> LadderChart::legend() const {
    return {{ladder_.caption}};
}

int LadderChart::naturalHeight(int /*width*/) const {
    return theme().px(printedRung * sizeOf(ladder_.rungs) + 37);
}

QRectF LadderChart::rungRect(int rung) const {
    const double margin = isFigure() ? 0 : theme().px(8);
    const double fitting = std::max(1.0, (height() - theme().px(38.0)) * 1.0 / sizeOf(ladder_.rungs));
    const double tall = isFigure() ? fitting : std::min<double>(fitting, theme().px(highestRung));
    return {margin, 1 + rung * tall, width() - 2 * margin, tall};
}

std::optional<double> LadderChart::excessOf(const Rung& rung) const {
    const auto yardstick = std::ranges::find(ladder_.rungs, Rung::Yardstick, &Rung::kind);
    if (!rung.power || yardstick == ladder_.rungs.end() || yardstick->power.value_or(0) <= 0)
        return std::nullopt;
    return *rung.power / *yardstick->power - 1;
}

QString LadderChart::excessInWords(const Rung& rung) const {
    constexpr double finest = 5e-4;
    const std::optional<double> excess = excessOf(rung);
    if (!excess || rung.kind == Rung::Yardstick)
        return {};
    return std::abs(*excess) < finest ? formatPercent(0)
                                      : (*excess > 0 ? u'+' : u'−') + formatPercent(std::abs(*excess));
}

QString LadderChart::powerInWords(const Rung& rung) const {
    return !rung.power                ? QString()
           : rung.kind == Rung::Bound ? formatBound(*rung.power)
                                      : formatNumber(*rung.power);
}

void LadderChart::draw(Canvas& canvas) const {
    const std::vector<Rung>& rungs = ladder_.rungs;
    const Type type = isFigure() ? Type::Small : Type::Body;
    const auto widest = [&](const auto& textOf) {
        return theme().px(8) -
               leastOf(rungs, [&](const Rung& rung) { return -canvas.widthOf(textOf(rung), type); });
    };
    const QRectF all = rungRect(0)
                           .united(rungRect(sizeOf(rungs) - 1))
                           .adjusted(theme().px(isFigure() ? 0 : 4), 0, -theme().px(isFigure() ? 0 : 4), 0);
    const double names =
        std::min(widest([](const Rung& rung) { return rung.name; }), mostNameShare * width());
    const double excesses = widest([this](const Rung& rung) { return excessInWords(rung); });
    const double powers = widest([this](const Rung& rung) { return powerInWords(rung); });
    const double highest = -leastOf(rungs, [](const Rung& rung) { return -rung.power.value_or(0); });
    QRectF bars = all.adjusted(names, 0, -excesses - powers, 0);
    bars.setWidth(std::max(bars.width(), 1.0));

    if (!isFigure())
        canvas.roundedBox(rungRect(static_cast<int>(current() - rungs.data())), theme().accentWash);
    const Frame frame = canvas.plot({.size = size(),
                                     .area = bars.toRect(),
                                     .x = {.name = Unit{ladder_.unit}.title(tr("Mean power")),
                                           .range = Range{0, highest > 0 ? highest : 1}.drawable()},
                                     .y = Axis::bare()});
    for (int index = 0; const Rung& rung : rungs) {
        const QRectF row = rungRect(index++);
        const auto cell = [&](double left, double right) {
            return QRectF(QPointF(left, row.top()), QPointF(right, row.bottom()));
        };
        canvas.text(cell(all.left(), bars.left() - theme().px(4)), rung.name, type, theme().text);
        if (!rung.power) {
            canvas.text(cell(bars.left() + theme().px(4), all.right()), rung.remark, type, theme().mutedText);
            continue;
        }
        const QRectF bar =
            cell(bars.left(), frame.xOf(*rung.power)).adjusted(0, row.height() / 6, 0, -row.height() / 6);
        const QColor strong = theme().isGrey ? theme().text : theme().accent;
        if (rung.kind == Rung::Bound) {
            canvas.fill(bar, theme().surface);
            canvas.hatch(bar, strong);
            canvas.polyline(bar, QPen(strong, 0.75));
        } else {
            canvas.fill(bar, rung.kind == Rung::Yardstick ? strong
                             : rung.kind == Rung::Ideal
                                 ? mixed(strong, theme().surface, theme().isGrey ? 0.8 : 0.55)
                                 : mixed(theme().text, theme().surface, 0.6));
        }
        canvas.text(cell(bars.right(), bars.right() + powers), powerInWords(rung), type, theme().text,
                    Qt::AlignRight);
        canvas.text(cell(bars.right() + powers, all.right()), excessInWords(rung), type, theme().mutedText,
                    Qt::AlignRight);
    }
}

int LadderChart::rungAt(QPointF position) const {
    for (int rung = 0; rung < sizeOf(ladder_.rungs); ++rung)
        if (rungRect(rung).contains(position))
            return rung;
    return -1;
}

QString LadderChart::describe(QPointF position) const {
    if (rungAt(position) < 0)
        return {};
    const Rung& rung = ladder_.rungs[rungAt(position)];
    QStringList lines{rung.name, rung.power ? Unit{ladder_.unit}.after(powerInWords(rung)) : QString(),
                      rung.remark};
    lines.removeAll(QString());
    return lines.join(u'\n');
}

Table LadderChart::table() const {
    const Unit unit{ladder_.unit};
    Table table{.columns = {{"run", tr("Name")},
                            {unit.title(QStringLiteral("mean_power")), unit.title(tr("Mean power"))},
                            {"ratio", tr("Ratio")},
                            {"remark", tr("Remark")}}};
    const Table::Cell none;
    for (const Rung& rung : ladder_.rungs)
        table.rows.push_back({rung.name, rung.power ? *rung.power : none,
                              excessOf(rung) ? 1 + *excessOf(rung) : none, rung.remark});
    return table;
}

void LadderChart::choose(int rung) {
    if (rung < 0 || rung >= sizeOf(ladder_.rungs))
        return;
    chosen_ = ladder_.rungs[rung].name;
    redraw();
    emit currentChanged();
}

void LadderChart::click(QPointF position, Qt::KeyboardModifiers /*modifiers*/) {
    choose(rungAt(position));
}

void LadderChart::keyPressEvent(QKeyEvent* event) {
    if (current() && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down))
        choose(static_cast<int>(current() - ladder_.rungs.data()) + (event->key() == Qt::Key_Up ? -1 : 1));
    else
        Chart::keyPressEvent(event);
}

} // namespace rubato::ui
