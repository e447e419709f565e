#include "ui/charts/core/legend.h"

#include "engine/base/basics.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/short_names.h"

#include <numeric>

namespace rubato::ui {
namespace {

constexpr double legendRowHeight = 15;
constexpr double keyGap = 5;
constexpr double entryGap = 12;
constexpr double lineKey = 18;
constexpr int mostKeysInOneColumn = 8;

double keyWidth(const LegendEntry& entry, const Theme& theme) {
    return theme.px(entry.line != Qt::NoPen ? lineKey : theme.isGrey ? 16 : 10);
}

} // namespace

Legend::Legend(const std::vector<LegendEntry>& entries, double width, const Theme& theme) {
    QStringList names;
    QStringList remarks;
    for (const LegendEntry& entry : entries) {
        (entry.isRemark() ? remarks : names) << entry.name;
        if (!entry.isRemark())
            keys_.push_back(entry);
    }
    names = shortenedApart(names, width - theme.px(lineKey + keyGap), theme);
    for (int position = 0; LegendEntry & key : keys_)
        key.name = names[position++];
    remarks_ = remarks.join(u' ');
    const double top = placeKeys(width, theme) + (keys_.empty() || remarks.isEmpty() ? 0 : theme.px(3));
    remarksRoom_ = {0, top, width, paragraphHeight(remarks_, width, theme, Type::Small)};
}

/// Returns their height.
double Legend::placeKeys(double width, const Theme& theme) {
    const auto widthOf = [&theme](const LegendEntry& key) {
        return keyWidth(key, theme) + theme.px(keyGap) + textWidth(key.name, theme);
    };
    // Rather than make one long column, the keys that are too wide for two take a row each, at the end.
    const double half = (width - theme.px(entryGap)) / 2;
    const auto isNarrow = [&](const LegendEntry& key) { return widthOf(key) <= half; };
    const bool setsApart = sizeOf(keys_) > mostKeysInOneColumn && std::ranges::count_if(keys_, isNarrow) > 1;
    const int inGrid =
        setsApart ? static_cast<int>(std::ranges::stable_partition(keys_, isNarrow).begin() - keys_.begin())
                  : sizeOf(keys_);
    std::vector<double> needed(keys_.size());
    std::ranges::transform(keys_, needed.begin(), widthOf);
    const double line = theme.px(legendRowHeight);
    for (int rows = 1; rows <= inGrid; ++rows) {
        const int columns = (inGrid + rows - 1) / rows;
        std::vector<double> edges(columns + 1);
        for (int key = 0; key < inGrid; ++key)
            edges[key % columns + 1] = std::max(edges[key % columns + 1], needed[key] + theme.px(entryGap));
        std::partial_sum(edges.begin(), edges.end(), edges.begin());
        const double slack = width - std::max(edges.back() - theme.px(entryGap), std::ranges::max(needed));
        if (slack < 0 && columns > 1)
            continue;
        for (int key = 0; key < sizeOf(keys_); ++key) {
            const int column = key < inGrid ? key % columns : 0;
            const double top = key == 0 ? 0 : rooms_.back().top() + (column == 0 ? line : 0);
            rooms_.emplace_back(edges[column] + slack / 2, top, needed[key], line);
        }
        return rooms_.back().bottom();
    }
    return 0;
}

void Legend::draw(Canvas& canvas, QPointF topLeft) const {
    const Theme& theme = canvas.theme();
    for (std::size_t position = 0; const LegendEntry& entry : keys_) {
        const QRectF room = rooms_[position++].translated(topLeft);
        const double key = keyWidth(entry, theme);
        const QPointF start(room.left(), room.center().y());
        if (entry.line != Qt::NoPen)
            canvas.line(start, start + QPointF(key, 0),
                        theme.keyPen(entry.color, 1.8 * theme.scale, entry.line));
        if (entry.symbol >= 0) {
            canvas.symbol(start + QPointF(key / 2, 0), entry.symbol, theme.inkOf(entry.color));
        } else if (entry.line == Qt::NoPen) {
            const QRectF box(start.x(), start.y() - 5 * theme.scale, key, 10 * theme.scale);
            canvas.roundedBox(box, entry.color);
            canvas.texture(box, entry.color);
        }
        canvas.text(room.adjusted(key + theme.px(keyGap), 0, 0, 0), entry.name, Type::Small, theme.text);
    }
    if (!remarks_.isEmpty())
        canvas.paragraph(remarksRoom_.translated(topLeft).adjusted(0, 0, 0, theme.px(4)), remarks_,
                         Type::Small, theme.mutedText, Qt::AlignHCenter | Qt::AlignTop);
}

} // namespace rubato::ui
