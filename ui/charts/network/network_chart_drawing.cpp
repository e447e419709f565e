// How NetworkChart draws edges, demands, nodes and their names.
#include "ui/charts/network/network_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/label_board.h"
#include "ui/charts/core/legend.h"

namespace rubato::ui {
namespace {

constexpr int crowd = 80; ///< With more nodes in view, names keep their distance and stay off the edges.
constexpr std::size_t mostNamedDemands = 8;
constexpr std::size_t mostNamedEdges = 30;
constexpr double footnoteHeight = 18;
constexpr int mostNamesToTry = 400;
constexpr int mostNodesWithRings = 250;
constexpr double widestLabel = 130;
constexpr double leastSpacingForNames =
    14; ///< Below it, a name on the edges would hide whole parts of a figure.

QSizeF labelSize(const Canvas& canvas, const QString& text) {
    const double scale = canvas.theme().scale;
    // A figure writes a name whole or not at all.
    const double widest = canvas.theme().isPrint ? infinity : widestLabel * scale;
    return {std::min(canvas.widthOf(text), widest) + 3 * scale, 11 * scale};
}

void drawNote(Canvas& canvas, LabelBoard& board, const QPolygonF& line, const QString& text,
              const QColor& frame) {
    const Theme& theme = canvas.theme();
    const QSizeF size = labelSize(canvas, text) + QSizeF(4, 3) * theme.scale;
    for (const double share : {0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86})
        if (const auto spot = board.place(pointAlong(line, share), 0, size, 1, 1)) {
            canvas.roundedBox(*spot, theme.surface,
                              frame.isValid() ? QPen(frame, 1.2) : QPen(theme.border, 0.8));
            return canvas.text(*spot, text, Type::Small, theme.text, Qt::AlignHCenter);
        }
}

/// Unmarked, two names in Arabic or Hebrew would swap sides, and the arrow between them point to the source.
QString keptInPlace(const QString& name) {
    constexpr QChar leftToRightMark(0x200e);
    const bool turns = std::ranges::any_of(name, [](QChar letter) {
        return letter.direction() == QChar::DirR || letter.direction() == QChar::DirAL;
    });
    return turns ? leftToRightMark + name + leftToRightMark : name;
}

} // namespace

void NetworkChart::drawInMap(Canvas& canvas, const std::function<void()>& draw) const {
    canvas.painter().save();
    if (!isFigure())
        canvas.painter().setClipRect(mapRect().toRect());
    else if (area_)
        canvas.setBounds(mapRect());
    draw();
    canvas.setBounds(std::nullopt);
    canvas.painter().restore();
}

void NetworkChart::draw(Canvas& canvas) const {
    std::vector<Note> notes;
    const std::vector<int> shown = shownDemands();
    for (const int demand : shown) {
        const Demand& source = scene().instance->demands[demand];
        const QString count =
            source.count == 1 ? QString() : QStringLiteral(" ×") + QString::number(source.count);
        if (map().demands[demand].isDrawable() &&
            (shown.size() <= mostNamedDemands || isSelected(Part::Demand, demand)))
            notes.push_back({demandLine(demand), displayName(source.id) + count, colorOf(demand)});
    }
    // The reader of a figure cannot hover to learn which edge is which.
    if (isFigure() && map().edges.size() <= mostNamedEdges)
        for (int edge = 0; edge < sizeOf(map().edges); ++edge)
            if (map().edges[edge].isDrawable())
                notes.push_back({edgeLine(edge), displayName(scene().instance->edges[edge].id)});
    drawInMap(canvas, [&] {
        if (!hasFewDemands())
            drawDemandEnds(canvas);
        drawEdges(canvas);
        drawDemands(canvas);
        drawNodes(canvas, notes);
    });
    if (!isFigure() && !hasFewDemands())
        canvas.text(QRect(8, height() - theme().px(footnoteHeight), width() - 16, theme().px(footnoteHeight)),
                    tr("Discs show where demands start and end. Select some in the table to see them."),
                    Type::Small, theme().mutedText);
}

void NetworkChart::drawDemandEnds(Canvas& canvas) const {
    std::vector<double> ends(map().places.size());
    for (int demand = 0; const NetworkMap::Link& link : map().demands) {
        const auto count = static_cast<double>(scene().instance->demands[demand++].count);
        if (link.isDrawable() && count > 0) {
            ends[link.from] += count;
            ends[link.to] += count;
        }
    }
    const double most = std::max(1.0, std::ranges::max(ends));
    const double widest = std::max(3 * nodeRadius(), 6 * theme().scale);
    for (int node = 0; node < sizeOf(ends); ++node)
        if (ends[node] > 0) // The area that shows around the node is what counts.
            canvas.disc(nodeCenter(node), std::hypot(nodeRadius(), widest * std::sqrt(ends[node] / most)),
                        withAlpha(theme().accent, 0.35));
    canvas.remark([&] {
        return tr("The %L1 demands are added up: the disc around a node grows with those that start or end "
                  "there, up to %2.")
            .arg(map().demands.size())
            .arg(formatNumber(most, 7));
    });
}

std::vector<LegendEntry> NetworkChart::legend() const {
    return demandKeys(Qt::DashLine, [this](int demand) { return crosses(demandLine(demand), mapRect()); });
}

std::vector<LegendEntry> NetworkChart::demandKeys(Qt::PenStyle line,
                                                  const std::function<bool(int)>& isDrawn) const {
    std::vector<LegendEntry> entries;
    for (const int demand : shownDemands()) {
        const NetworkMap::Link& link = map().demands[demand];
        const Demand& source = scene().instance->demands[demand];
        if (!link.isDrawable() || !isDrawn(demand))
            continue;
        const QString id = map().demands.size() <= mostNamedDemands
                               ? keptInPlace(displayName(source.id)) + QStringLiteral(": ")
                               : QString();
        const QString trip =
            id + keptInPlace(nodeName(link.from)) + QStringLiteral(" → ") + keptInPlace(nodeName(link.to));
        entries.push_back(
            {source.count == 1 ? trip : trip + QStringLiteral(" ×") + QString::number(source.count),
             colorOf(demand), line});
    }
    if (sizeOf(entries) > Theme::distinctJobColors)
        entries.push_back({tr("Some colours serve two demands.")});
    return entries;
}

void NetworkChart::drawArrival(Canvas& canvas, const QPolygonF& line, double length,
                               const QColor& color) const {
    const QPolygonF outside = shortened(line, nodeRadius() + 0.5);
    const QPolygonF shaft = shortened(outside, length);
    if (!shaft.isEmpty())
        canvas.arrowHead(outside.last(), outside.last() - shaft.last(), length, color);
}

void NetworkChart::drawEdges(Canvas& canvas) const {
    const double head = std::clamp(spacing() / 7, 4.0, 9 * theme().scale);
    for (int edge = 0; edge < sizeOf(map().edges); ++edge) {
        const QPolygonF line = edgeLine(edge);
        if (!isInView(line))
            continue;
        QPen pen = flatPen(theme().faint, edgeWidth(edge));
        if (isFaulty(Part::Edge, edge))
            pen = flatPen(theme().danger, pen.widthF() + 1, Qt::DotLine);
        if (isSelected(Part::Edge, edge))
            canvas.polyline(line, QPen(withAlpha(theme().accent, 0.4), pen.widthF() + 6));
        canvas.polyline(line, pen);
        if (scene().instance->directed)
            drawArrival(canvas, line, head, pen.color());
    }
}

void NetworkChart::drawDemands(Canvas& canvas) const {
    const std::vector<int> emphasis = emphasised(Part::Demand);
    const double scale = theme().scale;
    for (const int demand : shownDemands()) {
        const QPolygonF line = demandLine(demand);
        if (!isInView(line))
            continue;
        const bool faulty = isFaulty(Part::Demand, demand);
        const QColor color = faulty ? theme().danger : fillOf(demand, emphasis);
        if (isSelected(Part::Demand, demand))
            canvas.polyline(line, QPen(withAlpha(theme().accent, 0.25), 7 * scale));
        const QPen pen =
            theme().keyPen(color, (faulty ? 2.6 : 1.5) * scale, faulty ? Qt::DotLine : Qt::DashLine);
        canvas.polyline(shortened(line, nodeRadius() + 5 * scale), pen);
        drawArrival(canvas, line, (isFigure() ? std::clamp(spacing() / 3, 6.0, 9.0) : 9) * scale,
                    pen.color());
    }
}

void NetworkChart::drawNodes(Canvas& canvas, const std::vector<Note>& notes) const {
    const double radius = nodeRadius();
    const QRectF seen = isFigure() ? mapRect() : mapRect().adjusted(-radius, -radius, radius, radius);
    const bool hasFootnote = !isFigure() && !hasFewDemands();
    LabelBoard board(mapRect().adjusted(0, 0, 0, hasFootnote ? -theme().px(footnoteHeight) : 0));
    std::vector<int> nodes;
    for (const int node : map().byImportance)
        if (const QPointF center = nodeCenter(node); seen.contains(center)) {
            nodes.push_back(node);
            // A cross leaves the corners free, so a name can stand close enough to show whose it is.
            for (const QPointF arm : {QPointF(radius, 0.7 * radius), QPointF(0.7 * radius, radius)})
                board.block({center - arm, center + arm});
        }
    if (nodes.size() < map().places.size())
        canvas.remark(
            [&] { return tr("Nodes shown: %L1 of %L2.").arg(nodes.size()).arg(map().places.size()); });
    if (map().hasClosedGaps)
        canvas.remark([] { return tr("An empty stretch of the map is shortened."); });
    drawDiscs(canvas, nodes);
    for (const Note& note : notes)
        if (note.color.isValid())
            drawNote(canvas, board, note.line, note.text, note.color);
    if (!namesFitInside())
        drawNames(canvas, board, nodes);
    for (const Note& note : notes)
        if (!note.color.isValid())
            drawNote(canvas, board, note.line, note.text, note.color);
}

void NetworkChart::drawDiscs(Canvas& canvas, const std::vector<int>& nodes) const {
    const double radius = nodeRadius();
    const bool named = namesFitInside();
    const bool rings = radius >= 2.5 && (named || sizeOf(nodes) <= mostNodesWithRings);
    for (const int node : nodes) {
        const QPointF center = nodeCenter(node);
        const bool faulty = isFaulty(Part::Node, node);
        const bool chosen = isSelected(Part::Node, node);
        if (chosen || faulty)
            canvas.disc(center, radius + 4, withAlpha(faulty ? theme().danger : theme().accent, 0.35));
        const QColor ink = faulty ? theme().danger : chosen ? theme().accent : theme().text;
        if (rings)
            canvas.disc(center, radius, theme().surface,
                        QPen(ink, (chosen || faulty ? 2 : 1.1) * theme().scale));
        else
            canvas.disc(center, std::min(radius, 3.0), faulty || chosen ? ink : theme().mutedText);
        if (named)
            canvas.text(atLeast({center, center}, 3 * radius), nodeName(node), Type::Small, ink,
                        Qt::AlignHCenter);
    }
}

void NetworkChart::drawNames(Canvas& canvas, LabelBoard& board, const std::vector<int>& nodes) const {
    for (int edge = 0; edge < sizeOf(map().edges); ++edge)
        if (const QPolygonF line = edgeLine(edge); isInView(line)) {
            board.discourage(line);
            if (const double half = edgeWidth(edge) / 2; half > 2)
                for (const double side : {-half, half})
                    board.discourage(offsetLine(line, side));
        }
    std::vector<int> first = selected(Part::Node);
    for (const int demand : hasEmphasis(Part::Demand) ? emphasised(Part::Demand) : shownDemands())
        if (demand < sizeOf(map().demands))
            first.insert(first.end(), {map().demands[demand].from, map().demands[demand].to});
    std::ranges::sort(first);
    std::vector<int> order = nodes;
    const auto isFirst = [&first](int node) { return std::ranges::binary_search(first, node); };
    std::ranges::stable_partition(order, isFirst);
    order.resize(std::min(sizeOf(order), mostNamesToTry));

    const bool crowded = sizeOf(nodes) > crowd;
    int named = 0;
    for (const int node : order) {
        const bool optional = crowded && (!isFirst(node) || (isFigure() && spacing() < leastSpacingForNames));
        named += drawName(canvas, board, node, optional) ? 1 : 0;
    }
    if (named < sizeOf(nodes))
        canvas.remark([&] { return tr("Nodes named: %L1 of %L2.").arg(named).arg(nodes.size()); });
}

bool NetworkChart::drawName(Canvas& canvas, LabelBoard& board, int node, bool optional) const {
    const QString name = nodeName(node);
    const QPointF center = nodeCenter(node);
    const double radius = nodeRadius();
    // The reader of a figure cannot hover to learn whose name it is.
    const auto misleads = [&](const QRectF& spot) {
        const QRectF near = spot.adjusted(-radius - 3, -radius - 3, radius + 3, radius + 3);
        for (int other = 0; isFigure() && other < sizeOf(map().places); ++other)
            if (other != node && near.contains(nodeCenter(other)))
                return true;
        return false;
    };
    const auto tryAt = [&](double leader, double tolerance) {
        const std::optional<QRectF> spot = board.place(
            center, radius + leader, labelSize(canvas, name), tolerance, optional ? 11 * theme().scale : 0,
            leader > 0 ? std::function<bool(const QRectF&)>() : misleads);
        if (!spot)
            return false;
        if (const QPointF end = clampedTo({center, QSizeF(0, 0)}, *spot).topLeft(); leader > 0)
            canvas.polyline(QPolygonF({center + unit(end - center) * radius, end}), QPen(theme().text, 0.6));
        canvas.tag(*spot, name);
        return true;
    };
    if (optional || !isFigure())
        return tryAt(0, optional ? 0.06 : 1);
    return tryAt(0, 0.25) || tryAt(10, 0.1) || tryAt(20, 0.1) || tryAt(0, 1) || tryAt(10, 1) ||
           tryAt(20, 1) || tryAt(32, 1);
}

} // namespace rubato::ui
