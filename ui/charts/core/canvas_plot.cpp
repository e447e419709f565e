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

void setUp(QCPAxis& target, const Axis& axis, double pixels, const Theme& theme) {
    const bool horizontal = target.orientation() == Qt::Horizontal;
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticksOf(axis, pixels, horizontal, theme))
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
    const QMargins margins = panel.margins + QMargins(0, 1, 0, -1);
    QCPAxisRect& area = *plot_->axisRect();
    area.setAutoMargins(panel.marginsGrow ? QCP::msAll : QCP::msNone);
    area.setMinimumMargins(margins);
    area.setMargins(margins);
    const QSize inner = panel.size.shrunkBy(margins);
    setUp(*plot_->xAxis, panel.x, inner.width(), theme_);
    setUp(*plot_->yAxis, panel.y, inner.height(), theme_);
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
    const Frame frame{rect,
                      {panel.x.range, {rect.left(), rect.right()}},
                      {panel.y.range, {rect.bottom(), rect.top()}},
                      panel.x.log,
                      panel.y.log};
    // QCustomPlot leaves out a label that would cross the right edge. It can move in a little instead.
    if (const QVector<QString> labels = plot_->xAxis->tickVectorLabels();
        panel.x.labelled && labels.size() >= 2) {
        const QVector<double> values = plot_->xAxis->tickVector();
        const double half = widthOf(labels.last(), Type::Small) / 2;
        const double taken = frame.xOf(values[values.size() - 2]) + half + theme_.px(6);
        const double line = QFontMetricsF(theme_.font(Type::Small)).height();
        if (const double x = frame.xOf(values.last()); x <= rect.right() &&
                                                       x + half > panel.size.width() + 0.5 &&
                                                       panel.size.width() - 2 * half >= taken)
            text({0, rect.bottom() + theme_.px(5), 1.0 * panel.size.width(), line}, labels.last(),
                 Type::Small, theme_.mutedText, Qt::AlignRight);
    }
    return frame;
}

void Canvas::symbol(QPointF center, int symbol, const QColor& color) {
    const QCPScatterStyle style = scatterStyle(symbol, color, theme_);
    style.applyTo(plotPainter_.get(), QPen(color));
    style.drawShape(plotPainter_.get(), center);
}

} // namespace rubato::ui
