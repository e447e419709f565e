// The part of Canvas that needs QCustomPlot.
#include "ui/charts/core/canvas.h"

#include "ui/charts/core/ticks.h"

#include <qcustomplot.h>

namespace rubato::ui {
namespace {

constexpr double symbolSize = 6.5;

QCPScatterStyle scatterStyle(int symbol, const QColor& color, const Theme& theme) {
    constexpr std::array shapes = {QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                   QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond,
                                   QCPScatterStyle::ssTriangleInverted};
    const bool hollow = symbol / shapes.size() % 2 == 1;
    return {shapes[symbol % shapes.size()], QPen(color), hollow ? theme.surface : color,
            symbolSize * theme.scale};
}

void setUp(QCPAxis& target, const Axis& axis, const std::vector<Tick>& ticks, double pixels,
           const Theme& theme) {
    const bool horizontal = target.orientation() == Qt::Horizontal;
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks)
        ticker->addTick(tick.value, tick.label);
    target.setTicker(ticker);
    target.setNumberFormat(QStringLiteral("g")); // Otherwise a name such as "1e5" is set as a power.
    target.setScaleType(QCPAxis::stLinear);
    if (axis.log) {
        target.setRange(std::pow(10.0, axis.range.from), std::pow(10.0, axis.range.to));
        target.setScaleType(QCPAxis::stLogarithmic);
    } else {
        target.setRange(axis.range.from, axis.range.to);
    }

    // With any other cap, SVG gets a dot even for a tick that has no length and no pen.
    const QPen rule(theme.faint, 1, horizontal && axis.labelled ? Qt::SolidLine : Qt::NoPen, Qt::FlatCap);
    target.setBasePen(rule);
    target.setTickPen(rule);
    target.setTickLength(0, horizontal ? theme.px(3) : 0);
    target.setSubTicks(false);
    target.setTickLabels(axis.labelled);
    target.setTickLabelFont(theme.font(Type::Small));
    target.setTickLabelColor(theme.mutedText);
    target.setTickLabelPadding(theme.px(horizontal ? 2 : 5));
    const QFont nameFont = theme.font(Type::Small);
    target.setLabel(QFontMetricsF(nameFont).elidedText(axis.unit.title(axis.name), Qt::ElideRight, pixels));
    target.setLabelFont(nameFont);
    target.setLabelColor(theme.text);
    target.setLabelPadding(theme.px(horizontal ? 3 : 6));
    target.setPadding(theme.px(4));
    target.grid()->setVisible(axis.grid);
    target.grid()->setPen(QPen(theme.grid));
    target.grid()->setZeroLinePen(Qt::NoPen);
}

QMargins marginsOf(const Panel& panel) {
    if (!panel.area)
        return panel.margins;
    const QRect& area = *panel.area;
    return {area.left(), area.top(), panel.size.width() - area.right() - 1,
            panel.size.height() - area.bottom() - 1};
}

/// QCustomPlot leaves out a label that would cross the right edge. With room beside it, it can move in
/// instead.
QString takeOverhangingLabel(std::vector<Tick>& ticks, const Panel& panel, double pixels,
                             const Theme& theme) {
    if (ticks.size() < 2 || !panel.x.labelled)
        return {};
    const double right = panel.size.width() - marginsOf(panel).right();
    const Frame frame{.x = {panel.x.range, {right - pixels, right}}, .logX = panel.x.log};
    const double width = textWidth(ticks.back().label, theme);
    const bool overhangs = frame.xOf(ticks.back().value) + width / 2 > panel.size.width() - 3;
    const bool hasRoom =
        frame.xOf(ticks[ticks.size() - 2].value) + 1.5 * width + theme.px(6) <= panel.size.width();
    return overhangs && hasRoom ? std::exchange(ticks.back().label, {}) : QString();
}

void addBars(QCustomPlot& plot, const Bars& bars, Range across) {
    auto* plottable = new QCPBars(plot.xAxis, plot.yAxis); // The plot owns it.
    for (const QPointF top : bars.tops)
        plottable->addData(top.x(), top.y());
    plottable->setWidthType(QCPBars::wtAxisRectRatio);
    plottable->setWidth(bars.width / across.length());
    plottable->setBaseValue(plot.yAxis->scaleType() == QCPAxis::stLinear ? 0 : plot.yAxis->range().lower);
    plottable->setPen(Qt::NoPen);
    plottable->setBrush(bars.fill);
    plottable->setAntialiasedFill(false);
}

void addCurve(QCustomPlot& plot, const Curve& curve, const Theme& theme) {
    QVector<QCPGraphData> data;
    data.reserve(std::ssize(curve.points));
    for (const QPointF point : curve.points)
        data.append({point.x(), point.y()});
    QCPGraph* graph = plot.addGraph();
    graph->data()->set(data, true);
    graph->setPen(curve.pen);
    graph->setLineStyle(curve.steps ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
    if (curve.symbol >= 0)
        graph->setScatterStyle(scatterStyle(curve.symbol, curve.pen.color(), theme));
}

} // namespace

Canvas::Canvas(QPaintDevice* device, const Theme& theme)
    : theme_(theme), plotPainter_(std::make_shared<QCPPainter>(device)), painter_(*plotPainter_) {
    // On screen too: it keeps QCustomPlot from rounding and shifting what must line up with our own drawing.
    plotPainter_->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter_.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter_.setLayoutDirection(Qt::LeftToRight);
}

Frame Canvas::plot(const Panel& panel) {
    if (!plot_) {
        plot_ = std::make_shared<QCustomPlot>();
        plot_->setBackground(QBrush(Qt::NoBrush));
        plot_->setAutoAddPlottableToLegend(false);
    }
    // QCustomPlot's y axis starts on the last row of pixels, ours below it.
    const QMargins margins = marginsOf(panel) + QMargins(0, 1, 0, -1);
    QCPAxisRect& area = *plot_->axisRect();
    area.setAutoMargins(panel.area ? QCP::msNone : QCP::msAll);
    area.setMinimumMargins(margins);
    area.setMargins(margins);
    const QSize inner = panel.size.shrunkBy(margins);
    std::vector<Tick> across = ticksOf(panel.x, inner.width(), true, theme_);
    const QString overhanging = takeOverhangingLabel(across, panel, inner.width(), theme_);
    setUp(*plot_->xAxis, panel.x, across, inner.width(), theme_);
    setUp(*plot_->yAxis, panel.y, ticksOf(panel.y, inner.height(), false, theme_), inner.height(), theme_);
    plot_->clearPlottables();
    for (const Bars& bars : panel.bars)
        addBars(*plot_, bars, panel.x.range);
    for (const Curve& curve : panel.curves)
        addCurve(*plot_, curve, theme_);

    plotPainter_->save();
    // QCPPainter tracks this hint by itself, and takes it to be off.
    painter_.setRenderHint(QPainter::Antialiasing, false);
    plot_->toPainter(plotPainter_.get(), panel.size.width(), panel.size.height());
    plotPainter_->restore();

    const QRectF rect = area.rect().translated(0, -1);
    if (!overhanging.isEmpty())
        text({0, rect.bottom() + theme_.px(5), 1.0 * panel.size.width(), face(Type::Small).metrics.height()},
             overhanging, Type::Small, theme_.mutedText, Qt::AlignRight);
    return {rect,
            {panel.x.range, {rect.left(), rect.right()}},
            {panel.y.range, {rect.bottom(), rect.top()}},
            panel.x.log,
            panel.y.log};
}

void Canvas::symbol(QPointF center, int symbol, const QColor& color) {
    const QCPScatterStyle style = scatterStyle(symbol, color, theme_);
    style.applyTo(plotPainter_.get(), QPen(color));
    style.drawShape(plotPainter_.get(), center);
}

} // namespace rubato::ui
