#include "ui/charts/timeline/work_chart.h"

#include "engine/base/basics.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/excerpt.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/core/schedule_index.h"

namespace rubato::ui {
namespace {

constexpr double stepWidth = 2;
constexpr int mostSteps = 1000;

/// Adds to each step the share of `work` that falls into it. The window is counted in steps.
void spread(double work, Range window, std::vector<double>& steps) {
    const double count = sizeOf(steps);
    for (int step = static_cast<int>(std::clamp(window.from, 0.0, count)); step < count && step <= window.to;
         ++step)
        steps[step] += window.length() > 0
                           ? work * (std::min(window.to, step + 1.0) - std::max<double>(window.from, step)) /
                                 window.length()
                           : work;
}

} // namespace

WorkChart::WorkChart(QWidget* parent) : TimeChart(tr("Work over time"), parent) {}

std::unique_ptr<Chart> WorkChart::twin() const {
    return std::make_unique<WorkChart>();
}

void WorkChart::showExcerpt(const Excerpt& excerpt) {
    jobs_ = excerpt.jobs;
    TimeChart::showExcerpt(excerpt);
}

std::vector<LegendEntry> WorkChart::legend() const {
    return {{tr("Below, the work of all is spread over their windows and added up.")}};
}

TimeChart::LaneHeights WorkChart::laneHeights() const {
    return {.least = 40, .natural = 100, .most = 200};
}

QString WorkChart::laneAxisName() const {
    return tr("Work per time");
}

void WorkChart::sceneChanged() {
    TimeChart::sceneChanged();
    if (!scene().instance)
        return;
    const std::vector<double> tops = layers(mostSteps / 4).back().tops;
    tickRoom_ = qCeil(textWidth(formatNumber(roundStep(std::ranges::max(tops) / 5)), theme())) + 6;
}

std::vector<WorkChart::Layer> WorkChart::layers(int steps) const {
    const Scale inSteps{timeView().range(), {0, 1.0 * steps}};
    const QColor plain = mixed(theme().mutedText, theme().surface, 0.3);
    std::vector<Layer> all{{plain, std::vector<double>(steps)}};
    for (int index = -1; const Job& job : scene().instance->jobs) {
        if (++index; !jobs_.empty() && !std::ranges::binary_search(jobs_, index))
            continue;
        const QColor color = job.group.empty() ? plain : colorOf(index);
        auto layer = std::ranges::find(all, color, &Layer::color);
        if (layer == all.end())
            layer = sizeOf(all) > Theme::distinctJobColors
                        ? all.begin()
                        : all.insert(layer, {color, std::vector<double>(steps)});
        const JobTerms terms = ownTerms(job);
        spread(terms.work / inSteps.valuePerPixel(),
               {inSteps.toPixel(terms.window.from), inSteps.toPixel(terms.window.to)}, layer->tops);
    }
    for (int layer = 1; layer < sizeOf(all); ++layer)
        for (int step = 0; step < steps; ++step)
            all[layer].tops[step] += all[layer - 1].tops[step];
    return all;
}

void WorkChart::drawLanes(Canvas& canvas, const std::vector<int>& /*lanes*/) const {
    const QRect plot = plotRect().toRect();
    const int steps = std::clamp(static_cast<int>(plot.width() / stepWidth), 1, mostSteps);
    const std::vector<Layer> all = layers(steps);
    std::vector<std::pair<double, double>> totals;
    totals.reserve(steps);
    for (const double total : all.back().tops)
        totals.emplace_back(total, 0);
    const Range values = Range{0, 1.05 * scaleTop(totals, 3 * tolerableSpike)}.drawable();
    const Frame frame =
        canvas.plot({.size = size(), .area = plot, .x = Axis::bare(), .y = {.range = {0, values.to}}});
    const auto xOf = [&](double step) { return frame.rect.left() + step * frame.rect.width() / steps; };
    for (auto layer = all.rbegin(); layer != all.rend(); ++layer) {
        QPolygonF outline({frame.rect.bottomRight(), frame.rect.bottomLeft()});
        for (int step = 0; step < steps; ++step) {
            const double y = frame.yOf(std::min(layer->tops[step], values.to));
            outline << QPointF(xOf(step), y) << QPointF(xOf(step + 1), y);
        }
        canvas.polygon(outline, layer->color);
    }
    for (int step = 0; step < steps; ++step)
        if (totals[step].first > values.to) {
            canvas.arrowHead({xOf(step + 0.5), frame.rect.top() - 5}, {0, -1}, 5, theme().text);
            canvas.remark([&] {
                return tr("Work marked by an arrowhead runs off the scale, up to %1.")
                    .arg(formatNumber(std::ranges::max(totals).first, 3));
            });
        }
}

} // namespace rubato::ui
