#include "ui/charts/core/legend.h"

#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double legendRowHeight = 17;
constexpr double keyGap = 5;
constexpr double entryGap = 14;
constexpr double widestName = 220;

double keyWidth(const LegendEntry& entry, const Theme& theme) {
    if (!entry.color.isValid())
        return 0;
    return theme.px(entry.line == Qt::NoPen ? 10 : 20);
}

} // namespace

Legend::Legend(std::vector<LegendEntry> entries, double width, const Theme& theme)
    : entries_(std::move(entries)) {
    std::size_t rowStart = 0;
    const auto centreRow = [&] {
        const double slack = rooms_.empty() ? 0 : width - rooms_.back().right();
        for (; rowStart < rooms_.size(); ++rowStart)
            rooms_[rowStart].translate(slack / 2, 0);
    };
    QPointF next;
    for (const LegendEntry& entry : entries_) {
        const double name = std::min<double>(textWidth(entry.name, theme, Type::Small),
                                             entry.color.isValid() ? theme.px(widestName) : width);
        const double needed = std::min(width, keyWidth(entry, theme) + theme.px(keyGap) + name);
        if (next.x() + needed > width) {
            centreRow();
            next = {0, height()};
        }
        rooms_.emplace_back(next, QSizeF(needed, theme.px(legendRowHeight)));
        next.rx() += needed + theme.px(entryGap);
    }
    centreRow();
}

void Legend::draw(Canvas& canvas, QPointF topLeft) const {
    const Theme& theme = canvas.theme();
    for (std::size_t position = 0; const LegendEntry& entry : entries_) {
        const QRectF room = rooms_[position++].translated(topLeft);
        const double key = keyWidth(entry, theme);
        const QPointF start(room.left(), room.center().y());
        if (entry.line != Qt::NoPen)
            canvas.line(start, start + QPointF(key, 0),
                        QPen(entry.color, 2 * theme.scale, entry.line, Qt::FlatCap));
        if (entry.symbol >= 0)
            canvas.symbol(start + QPointF(key / 2, 0), entry.symbol, entry.color);
        else if (entry.line == Qt::NoPen && entry.color.isValid())
            canvas.roundedBox({start.x(), start.y() - key / 2, key, key}, entry.color);
        canvas.text(room.adjusted(key + theme.px(keyGap), 0, 0, 0), entry.name, Type::Small,
                    entry.color.isValid() ? theme.text : theme.mutedText);
    }
}

} // namespace rubato::ui
