// How RouteChart draws loads, strands and their scales.
#include "ui/charts/network/route_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"

#include <set>

namespace rubato::ui {
namespace {

constexpr int mostEdgesWithNumbers = 40;
constexpr double shortestEdgeWithNumber = 36;
constexpr int mostChancesWritten = 24;
constexpr double sureChance = 0.995;
constexpr double rim = 1.1;
constexpr int rampSteps = 32;

/// A chevron in the middle of an edge whose end is hidden by strands.
void drawDirection(Canvas& canvas, const QPolygonF& line) {
    const QPointF middle = pointAlong(line, 0.5);
    const QPointF ahead = unit(line.last() - line.first()) * 2.2 * canvas.theme().scale;
    const QPointF side = QPointF(ahead.y(), -ahead.x()) * 1.6;
    const QPolygonF chevron({middle - ahead + side, middle + ahead, middle - ahead - side});
    canvas.polyline(chevron, QPen(canvas.theme().surface, 3.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    canvas.polyline(chevron, QPen(canvas.theme().text, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

/// Such a step shows what is left of one demand's flow, which has no energy of its own.
bool followsOneFlow(const Scene& scene) {
    return scene.step && !scene.step->edgeFlows.empty() && !scene.step->focus.empty();
}

} // namespace

QColor RouteChart::colorOf(double energy) const {
    // Energy grows faster than load; its root keeps the lighter edges apart.
    const double share = peaks().energy > 0 ? std::min(1.0, std::sqrt(energy / peaks().energy)) : 0;
    if (followsOneFlow(scene()))
        return theme().faint;
    // Beside strands, hue belongs to the demands.
    if (hasEmphasis(Part::Demand))
        return mixed(theme().border, theme().faint, share);
    return showsAllStrands() ? mixed(theme().border, theme().text, share * share) : theme().heat(share);
}

std::vector<LegendEntry> RouteChart::legend() const {
    if (!message().isEmpty())
        return {};
    std::set<int> drawn;
    for (const Strand& strand : strands())
        if (crosses(strand.line, mapRect()))
            drawn.insert(strand.demand);
    std::vector<LegendEntry> entries =
        demandKeys(Qt::SolidLine, [&drawn](int demand) { return drawn.contains(demand); });
    if (showsAllStrands())
        entries.push_back({tr("An edge's rim darkens with its energy.")});
    else if (drawn.empty() && map().demands.size() > 1 && !followsOneFlow(scene()))
        entries.push_back(
            {tr("The routes of the %L1 demands are added up on each edge.").arg(map().demands.size())});
    return entries;
}

void RouteChart::draw(Canvas& canvas) const {
    drawInMap(canvas, [&] { drawRoutes(canvas); });
    if (peaks().size > 0 && !followsOneFlow(scene()) && !roomForScales().isNull())
        drawScales(canvas);
}

void RouteChart::drawRoutes(Canvas& canvas) const {
    drawLoads(canvas);
    const std::vector<int> emphasis = emphasised(Part::Demand);
    std::vector<Note> notes;
    for (const Strand& strand : strands()) {
        drawStrand(canvas, strand, emphasis);
        if (strand.chance && (*strand.chance < sureChance || !emphasis.empty()))
            notes.push_back({strand.line, formatPercent(*strand.chance), colorOf(strand.demand)});
    }
    if (scene().instance->directed && showsAllStrands())
        for (int edge = 0; edge < sizeOf(map().edges); ++edge)
            if (traffic().load[edge] > 0)
                drawDirection(canvas, edgeLine(edge));
    if (sizeOf(notes) > mostChancesWritten)
        notes.clear();
    if (!showsAllStrands() && (emphasis.empty() || followsOneFlow(scene())) &&
        sizeOf(map().edges) <= mostEdgesWithNumbers && (!isFigure() || spacing() >= shortestEdgeWithNumber))
        for (int edge = 0; edge < sizeOf(map().edges); ++edge)
            if (traffic().load[edge] > 0)
                notes.push_back({edgeLine(edge), formatNumber(traffic().load[edge], 2)});
    drawFaults(canvas);
    drawNodes(canvas, notes);
}

void RouteChart::drawFaults(Canvas& canvas) const {
    const QPen pen = flatPen(theme().danger, 2.6 * theme().scale, Qt::DotLine);
    for (int demand = 0; demand < sizeOf(map().demands) && !scene().faults().empty(); ++demand) {
        if (!isFaulty(Part::Demand, demand))
            continue;
        // Its routes may be missing or lead anywhere, so it is the demand itself that is drawn.
        canvas.polyline(demandLine(demand), pen);
        drawArrival(canvas, demandLine(demand), 9 * theme().scale, pen.color());
        canvas.remark([] { return tr("A dotted arrow is a demand with a fault."); });
    }
}

void RouteChart::drawLoads(Canvas& canvas) const {
    const QColor idle = mixed(theme().border, theme().faint, 0.3);
    if (scene().step)
        for (const int edge : scene().step->markedEdges)
            canvas.polyline(edgeLine(edge),
                            QPen(withAlpha(theme().danger, 0.45),
                                 widthOf(traffic().load[edge]) + theme().px(8), Qt::SolidLine, Qt::RoundCap));
    for (const int edge : traffic().byLoad) {
        const QPolygonF line = edgeLine(edge);
        if (!isInView(line))
            continue;
        const double load = traffic().load[edge];
        const double width = widthOf(load);
        const QColor color = load > 0 ? colorOf(traffic().energy[edge]) : idle;
        if (isSelected(Part::Edge, edge))
            canvas.polyline(line, QPen(theme().accent, width + 4, Qt::SolidLine, Qt::RoundCap));
        canvas.polyline(line, QPen(color, width, Qt::SolidLine, width > 4 ? Qt::RoundCap : Qt::FlatCap));
        if (scene().instance->directed && spacing() > 20 && (load == 0 || !showsAllStrands()))
            drawArrival(canvas, line, 6 + 1.25 * width, color);
        // Only a rim remains around the strands, so that they show on the page's own colour.
        if (load > 0 && showsAllStrands())
            canvas.polyline(
                line, QPen(theme().surface, width - 2 * rim * theme().scale, Qt::SolidLine, Qt::RoundCap));
    }
}

void RouteChart::drawStrand(Canvas& canvas, const Strand& strand, const std::vector<int>& emphasis) const {
    const QColor color = fillOf(strand.demand, emphasis);
    const bool stands = std::ranges::binary_search(emphasis, strand.demand);
    const double width = std::max(strand.width * 0.8, stands ? 2.2 : 1.0);
    const double head = std::max(8 * theme().scale, 2.3 * std::min(width, 6.0));
    const QPolygonF outside = shortened(strand.line, nodeRadius() / 2 + 0.5);
    const QPolygonF shaft = shortened(outside, 0.8 * head);
    if (stands)
        canvas.polyline(shaft, QPen(theme().surface, width + 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    QPen pen = theme().keyPen(color, width);
    if (strand.chance && *strand.chance < sureChance)
        pen.setDashPattern({7 / width, 3 / width});
    canvas.polyline(shaft, pen);
    if (!shaft.isEmpty())
        canvas.arrowHead(outside.last(), outside.last() - shaft.last(), head, pen.color());
}

std::vector<double> RouteChart::loadsOnScale() const {
    std::vector<double> loads{roundStepBelow(peaks().size)};
    for (const double share : {0.3, 0.06})
        if (const double load = std::max(roundStep(share * loads.front()), traffic().isFractional ? 0 : 1.0);
            load < loads.back())
            loads.push_back(load);
    return loads;
}

// The scales run along a strip: from left to right below a figure, and downward beside the map on screen.
void RouteChart::drawScales(Canvas& canvas) const {
    const bool isUpright = !isFigure();
    const double line = theme().px(13);
    const double keyLength = theme().px(16);
    const double length = isUpright ? height() : width();
    const double middle = (isUpright ? mapRect().right() : mapRect().bottom()) + keyLength;
    const auto roomFor = [&](const QString& text) { return isUpright ? line + 2 : canvas.widthOf(text) + 6; };
    const auto pointAt = [&](double along, double across) {
        return isUpright ? QPointF(across, along) : QPointF(along, across);
    };
    const auto box = [&](double from, double size, double thickness) {
        return QRectF(pointAt(from, middle - thickness / 2), pointAt(from + size, middle + thickness / 2));
    };
    const auto write = [&](double center, const QString& text) {
        const double room = roomFor(text);
        if (isUpright)
            canvas.text({middle + keyLength, center - room / 2, width() - middle - keyLength, room}, text,
                        Type::Small, theme().mutedText);
        else
            canvas.text({center - room / 2, height() - line, room, line}, text, Type::Small,
                        theme().mutedText, Qt::AlignHCenter);
    };

    const Unit unit = energyUnit(*scene().instance, peaks().energy);
    const QString energyName = unit.title(tr("Energy"));
    std::vector<double> loads = loadsOnScale();
    const double pitch = std::max(keyLength + 6, roomFor(formatNumber(loads.front())));
    while (isUpright && loads.size() > 1 && length < theme().px(94 + 36 * sizeOf(loads)))
        loads.pop_back();
    const double beforeRamp = isUpright ? line / 2 : 0; // For half of its first number.
    const double fixed =
        roomFor(tr("Load")) + pitch * sizeOf(loads) + keyLength + roomFor(energyName) + beforeRamp;
    const double ramp =
        std::clamp(length - fixed - keyLength, keyLength, (isUpright ? 110 : 200) * theme().scale);
    double at = (length - fixed - ramp) / 2;
    const auto writeName = [&](const QString& name) {
        QRectF room = box(at, roomFor(name), line);
        if (isUpright)
            room.setRight(width());
        canvas.text(room, name, Type::Small, theme().text);
        at += roomFor(name);
    };

    writeName(tr("Load"));
    for (auto load = loads.rbegin(); load != loads.rend(); ++load, at += pitch) {
        canvas.fill(box(at + (pitch - keyLength) / 2, keyLength, widthOf(*load)), theme().faint);
        write(at + pitch / 2, formatNumber(*load));
    }
    at += keyLength;
    writeName(energyName);
    at += beforeRamp;
    for (int step = 0; step < rampSteps; ++step) {
        const double root = (step + 0.5) / rampSteps;
        const double from = ramp * step / rampSteps;
        canvas.fill(box(at + from, ramp - from, 8), colorOf(root * root * peaks().energy));
    }
    const double top = roundStepBelow(peaks().energy);
    double taken = infinity;
    for (const double energy : {top, roundStep(top / 5), roundStep(top / 30), 0.0}) {
        const QString text = formatNumber(energy * unit.factor);
        const double half = roomFor(text) / 2;
        const double center = at + ramp * (energy > 0 ? std::sqrt(energy / peaks().energy) : 0);
        if (energy > 0 && (center + half > taken || center - half < at + (isUpright ? half : 4)))
            continue;
        canvas.line(pointAt(center, middle + 4), pointAt(center, middle + 8), QPen(theme().faint));
        write(std::min(center, length - half), text);
        taken = center - half;
    }
}

} // namespace rubato::ui
