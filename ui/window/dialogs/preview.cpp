#include "ui/window/dialogs/preview.h"

#include "ui/charts/network/route_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"

#include <QBoxLayout>

namespace rubato::ui {
namespace {

Chart* chartFor(const Scene& scene) {
    if (!scene.instance)
        return nullptr;
    if (scene.instance->kind == Kind::Network)
        return scene.solution ? new RouteChart : new NetworkChart;
    if (!scene.solution)
        return new InstanceChart;
    return new SpeedChart;
}

} // namespace

Preview::Preview(const Theme& theme, QWidget* parent) : QFrame(parent), theme_(theme) {
    setProperty("role", "popover");
    setMinimumSize(360, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    (new QVBoxLayout(this))->setContentsMargins(4, 4, 4, 4);
}

void Preview::showScene(const Scene& scene, bool asHistogram) {
    Chart* chart = asHistogram ? new HistogramChart : chartFor(scene);
    delete std::exchange(chart_, chart);
    if (!chart)
        return;
    chart->setTheme(theme_);
    chart->setScene(scene);
    if (auto* speeds = qobject_cast<SpeedChart*>(chart))
        speeds->timeView().setGutter(
            std::max(TimeView::usualGutter, qRound(speeds->naturalGutter() / theme_.scale)));
    chart->setFocusPolicy(Qt::NoFocus);
    layout()->addWidget(chart);
}

} // namespace rubato::ui
