#include "ui/charts/statistics/rounding_view.h"

#include "ui/base/units.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/statistics/chance_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

namespace rubato::ui {

RoundingView::RoundingView(QWidget* parent)
    : QWidget(parent), histogram_(new HistogramChart), chances_(new ChanceChart), gantt_(new GanttChart),
      routes_(new RouteChart), side_(new QWidget), drawHeader_(new QWidget), drawTitle_(new QLabel),
      pages_(new QStackedWidget) {
    auto* back = new QPushButton(tr("Back to the chances"));
    back->setToolTip(tr("Show each job's or demand's chances again."));
    drawTitle_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* header = new QHBoxLayout(drawHeader_);
    header->setContentsMargins(8, 4, 8, 0);
    header->addWidget(drawTitle_, 1);
    header->addWidget(back);

    pages_->addWidget(chances_);
    pages_->addWidget(gantt_);
    pages_->addWidget(routes_);
    QBoxLayout* column = tightColumn(side_);
    column->addWidget(drawHeader_);
    column->addWidget(pages_, 1);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(histogram_, 11);
    row->addWidget(side_, 9);

    connect(histogram_, &HistogramChart::drawPicked, this, &RoundingView::showDraw);
    connect(back, &QPushButton::clicked, this, &RoundingView::showChances);
    showChances();
}

std::vector<Chart*> RoundingView::charts() const {
    return {histogram_, chances_, gantt_, routes_};
}

std::vector<Chart*> RoundingView::visibleCharts() const {
    if (side_->isHidden())
        return {histogram_};
    return {histogram_, qobject_cast<Chart*>(pages_->currentWidget())};
}

void RoundingView::setScene(const Scene& scene) {
    histogram_->setScene(scene);
    chances_->setScene(scene);
    showChances();
}

void RoundingView::setTheme(const Theme& theme) {
    for (Chart* chart : charts())
        chart->setTheme(theme);
    drawTitle_->setFont(theme.font(Type::Strong));
}

void RoundingView::setSelection(Selection* selection) {
    for (Chart* chart : charts())
        chart->setSelection(selection);
}

void RoundingView::setDimmed(bool dimmed) {
    for (Chart* chart : charts())
        chart->setDimmed(dimmed);
}

void RoundingView::showDraw(int draw) {
    const Scene& scene = histogram_->scene();
    Chart* chart = gantt_;
    if (scene.instance->kind == Kind::Network)
        chart = routes_;
    chart->setScene(scene.withDraw(draw));
    pages_->setCurrentWidget(chart);
    drawTitle_->setText(tr("Draw %1: energy %2")
                            .arg(draw + 1)
                            .arg(formatEnergy(*scene.instance, scene.solution->rounding->energies[draw], 5)));
    drawHeader_->show();
    side_->show();
}

void RoundingView::showChances() {
    histogram_->clearPick();
    pages_->setCurrentWidget(chances_);
    drawHeader_->hide();
    side_->setVisible(chances_->message().isEmpty());
}

} // namespace rubato::ui
