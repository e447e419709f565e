#include "ui/export/views.h"

#include "engine/base/digits.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/power/power_chart.h"
#include "ui/charts/statistics/chance_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/export/time_bands.h"

#include <QCoreApplication>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr int mostBands = 8;
constexpr std::size_t mostClustersAbreast = 3;
constexpr double foldedWidth = 1000; ///< In the pixels of the layout, as are the next three.
constexpr double laneRoom = 19;
constexpr double laneRoomWithLevels = 34;
constexpr double axisRoom = 36;
constexpr double pageShape = 1.3;
constexpr double crowdedDetail = 1.35;
constexpr int energyDigits = 6;
constexpr int gapDigits = 2;

class Views {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Views)

public:
    Views(const Scene& scene, const std::vector<const Chart*>& shown, const FigureStyle& style)
        : scene_(scene), shown_(shown), style_(style) {}

    Figure make(View view) {
        const Instance& instance = *scene_.instance;
        const bool isNetwork = instance.kind == Kind::Network;
        const bool isReport = view == View::Report;
        if (instance.nodes.size() > 30 || scene_.pieces().size() > 80 || instance.jobs.size() > 60)
            figure_.detail = instance.nodes.size() > 300 ? crowdedDetail * 1.15 : crowdedDetail;
        else if ((instance.kind == Kind::JobShop && instance.jobs.size() > 4) || instance.demands.size() > 10)
            figure_.detail = 1.15;
        if (isReport)
            addSummary();
        const auto heading = [isReport](View part) { return isReport ? titleOf(part) : QString(); };
        const auto wants = [&](View part) { return view == part || (isReport && scene_.hasPlan()); };
        if (view == View::Instance || isReport)
            figure_.addRow(isNetwork ? chart<NetworkChart>() : chart<InstanceChart>(),
                           heading(View::Instance));
        if (isNetwork && wants(View::Routes))
            figure_.addRow(chart<RouteChart>(), heading(View::Routes));
        if (!isNetwork && wants(View::Gantt))
            addFolded<GanttChart>(heading(View::Gantt), !isReport);
        if (!isNetwork && wants(View::Speed))
            addFolded<SpeedChart>(
                isReport ? SpeedChart::titleOf(static_cast<SpeedChart&>(*chart<SpeedChart>()).quantity())
                         : QString(),
                !isReport);
        if (view == View::Power ||
            (isReport && scene_.hasPlan() && !std::ranges::all_of(powersOf(instance), &Power::isPlain)))
            addPower(heading(View::Power), !isReport);
        if (view == View::Distribution || (isReport && scene_.solution && scene_.solution->rounding))
            addDistribution(heading(View::Distribution));
        return std::move(figure_);
    }

private:
    template <class Wanted>
    std::unique_ptr<Chart> chart() const {
        const auto model = std::ranges::find_if(shown_, [](const Chart* each) {
            return each && each->metaObject() == &Wanted::staticMetaObject;
        });
        std::unique_ptr<Chart> copy =
            model == shown_.end() ? Wanted().copyForFigure() : (*model)->copyForFigure();
        copy->setScene(scene_);
        if (auto* timed = qobject_cast<TimeChart*>(copy.get()))
            timed->setTimeCursor(std::nullopt);
        if (auto* gantt = qobject_cast<GanttChart*>(copy.get()); gantt && showsFewChains())
            gantt->setAllArrows(true);
        return copy;
    }

    int bandsThatFit(double lane) const {
        const double shape =
            style_.height > 0 ? static_cast<double>(style_.height) / style_.width : pageShape;
        const double band = axisRoom + lane * static_cast<double>(scene_.instance->processors.size());
        return std::clamp(static_cast<int>(shape * foldedWidth / band), 1, mostBands);
    }

    bool showsFewChains() const {
        return scene_.instance->kind == Kind::JobShop && scene_.instance->jobs.size() <= 6;
    }

    template <class Wanted>
    void addFolded(const QString& heading, bool mayFold) {
        const bool namesLevels = std::is_same_v<Wanted, SpeedChart> && hasLevels(*scene_.instance);
        const std::vector<Range> bands =
            timeBands(scene_.pieces(), foldedWidth,
                      mayFold ? bandsThatFit(namesLevels ? laneRoomWithLevels : laneRoom) : 1);
        if (bands.empty())
            return figure_.addRow(chart<Wanted>(), heading);
        figure_.detail = crowdedDetail;
        for (const Range& band : bands) {
            std::unique_ptr<Chart> part = chart<Wanted>();
            static_cast<TimeChart&>(*part).showBand(band, &band == bands.data());
            figure_.addRow(std::move(part));
        }
    }

    /// Beside big cores the levels of little ones run together, so each cluster also gets axes of its own.
    void addPower(const QString& heading, bool mayMagnify) {
        const auto chartOf = [this](int processor) {
            PowerChart power;
            power.setProcessor(processor);
            power.setScene(scene_);
            return power.copyForFigure();
        };
        std::unique_ptr<Chart> all = chartOf(-1);
        if (mayMagnify) {
            figure_.detail = 1.15;
            figure_.setTable(all->table());
        }
        figure_.addRow(std::move(all), heading);
        const std::vector<std::vector<int>> clusters = clustersOf(*scene_.instance);
        if (!mayMagnify || clusters.size() < 2 || clusters.size() > mostClustersAbreast ||
            !hasLevels(*scene_.instance))
            return;
        std::vector<std::unique_ptr<Chart>> owned;
        std::vector<const Chart*> row;
        std::vector<QString> names;
        for (const std::vector<int>& cluster : clusters) {
            row.push_back(owned.emplace_back(chartOf(cluster.front())).get());
            names.push_back(nameOfCluster(*scene_.instance, cluster));
        }
        figure_.addRow(row, names);
    }

    void addDistribution(const QString& heading) {
        const std::unique_ptr<Chart> histogram = chart<HistogramChart>();
        const std::unique_ptr<Chart> chances = chart<ChanceChart>();
        if (heading.isEmpty()) {
            figure_.detail = chances->message().isEmpty() ? 1.15 : 1;
            figure_.setTable(histogram->table());
        }
        if (chances->message().isEmpty())
            figure_.addRow({histogram.get(), chances.get()}, {heading});
        else
            figure_.addRow({histogram.get()}, {heading});
    }

    void addSummary() {
        figure_.detail = std::max(figure_.detail, 1.15);
        figure_.title = displayName(scene_.instance->name);
        if (!scene_.solution)
            return;
        const Solution& solution = *scene_.solution;
        const double gap = solution.gap();
        const bool isOptimal = gap <= negligibleGap;
        const Unit unit = energyUnit(*scene_.instance, solution.energy);
        const double bound = isOptimal ? solution.energy * unit.factor
                                       : roundedDown(solution.bestBound() * unit.factor, energyDigits);
        figure_.caption = tr("%1, method: %2. Energy %3; no solution costs less than %4.")
                              .arg(titleOf(solution.variant), titleOf(solution.method),
                                   unit.format(solution.energy, energyDigits),
                                   unit.after(formatNumber(bound, energyDigits)));
        if (!isOptimal && std::isfinite(gap))
            figure_.caption +=
                u' ' + tr("The proven gap is %1.").arg(formatPercent(roundedUp(gap, gapDigits)));
        if (solution.searchBound)
            figure_.caption += u' ' + tr("The bound comes from a search.");
    }

    const Scene& scene_;
    const std::vector<const Chart*>& shown_;
    FigureStyle style_;
    Figure figure_;
};

} // namespace

QString titleOf(View view) {
    return QStringList{Views::tr("Instance"), Views::tr("Gantt chart"), Views::tr("Speed"),
                       Views::tr("Power"),    Views::tr("Routes"),      Views::tr("Rounding"),
                       Views::tr("Report")}
        .at(static_cast<int>(view));
}

std::vector<View> viewsOf(Kind kind) {
    if (kind == Kind::Network)
        return {View::Instance, View::Routes, View::Distribution, View::Report};
    return {View::Instance, View::Gantt, View::Speed, View::Power, View::Distribution, View::Report};
}

Figure figureOf(const Scene& scene, View view, const std::vector<const Chart*>& shown,
                const FigureStyle& style) {
    return Views(scene, shown, style).make(view);
}

} // namespace rubato::ui
