#include "ui/export/views.h"

#include "engine/base/digits.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/plan/plan_chart.h"
#include "ui/charts/power/power_chart.h"
#include "ui/charts/statistics/chance_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/charts/timeline/work_chart.h"
#include "ui/export/sheets/sheets.h"
#include "ui/export/steps/playback.h"
#include "ui/export/steps/step_figures.h"

#include <QCoreApplication>

#include <cmath>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr std::size_t mostClustersAbreast = 3;
constexpr std::size_t mostSpeedsOnASheet = 6;

constexpr int energyDigits = 6;
constexpr int gapDigits = 2;

class Views {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Views)

public:
    Views(const Scene& scene, std::vector<const Chart*> shown) : scene_(scene), shown_(std::move(shown)) {}

    Figure drawing() {
        addDrawing({});
        return std::move(figure_);
    }

    Figure answer() {
        figure_.caption = !scene_.faults().empty() ? faultsInWords()
                          : scene_.solution        ? summary()
                                                   : QString();
        if (scene_.instance->kind == Kind::Network) {
            figure_.addRow(chart<RouteChart>());
        } else {
            // On one processor the speeds tell all that the Gantt chart would.
            if (scene_.instance->processors.size() > 1)
                figure_.addRow(chart<GanttChart>());
            if (scene_.instance->processors.size() <= mostSpeedsOnASheet)
                figure_.addRow(chart<SpeedChart>());
        }
        return std::move(figure_);
    }

    Figure make(View view) {
        const Instance& instance = *scene_.instance;
        const bool isNetwork = instance.kind == Kind::Network;
        const bool isReport = view == View::Report;
        figure_.isReport = isReport;
        figure_.firstChartSuffices = true;
        // After a comma, a name says what to know about the data, such as that its demands are random.
        if (isReport || instance.name.find(", ") != std::string::npos)
            figure_.title = displayName(instance.name);
        if (!scene_.faults().empty() && view != View::Instance)
            figure_.caption = faultsInWords();
        else if (view == View::Plan)
            figure_.caption = stopInWords(scene_);
        else if (scene_.solution && view != View::Instance)
            figure_.caption = isReport                 ? summary()
                              : scene_.isPartitioned() ? meanPowerInWords(scene_) + u' ' + caveatsOf(scene_)
                                                       : caveatsOf(scene_);
        const auto heading = [isReport](View part) { return isReport ? titleOf(part) : QString(); };
        const auto wants = [&](View part) { return view == part || (isReport && scene_.hasAnswer()); };
        if (view == View::Instance || isReport) {
            addDrawing(heading(View::Instance));
            addStatement(figure_, scene_);
        }
        if (scene_.isPartitioned() && wants(View::Plan))
            figure_.addRow(chart<PlanChart>(), heading(View::Plan));
        if (isNetwork && wants(View::Routes))
            figure_.addRow(chart<RouteChart>(), heading(View::Routes));
        if (!isNetwork && wants(View::Gantt))
            figure_.addRow(chart<GanttChart>(), heading(View::Gantt), true);
        if (!isNetwork && wants(View::Speed)) {
            std::unique_ptr<Chart> speeds = chart<SpeedChart>();
            const QString title = SpeedChart::titleOf(static_cast<SpeedChart&>(*speeds).quantity());
            figure_.addRow(std::move(speeds), isReport ? title : QString(), true);
        }
        if (view == View::Power ||
            (isReport && scene_.hasAnswer() && !std::ranges::all_of(powersOf(instance), &Power::isPlain)))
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

    void addDrawing(const QString& heading) {
        const Instance& instance = *scene_.source();
        std::unique_ptr<Chart> drawing =
            instance.kind == Kind::Network ? chart<NetworkChart>() : chart<InstanceChart>();
        if (scene_.repetitions)
            drawing->setScene({scene_.source()});
        figure_.addRow(std::move(drawing), heading);
        if (instance.jobs.size() > InstanceChart::mostJobsWithBodies && !scene_.repetitions)
            figure_.addRow(chart<WorkChart>());
    }

    bool showsFewChains() const {
        return scene_.instance->kind == Kind::JobShop && scene_.instance->jobs.size() <= 6;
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
        if (mayMagnify)
            figure_.setTable(all->table());
        figure_.addRow(std::move(all), heading);
        const std::vector<std::vector<int>> clusters = clustersOf(*scene_.instance);
        if (!mayMagnify || clusters.size() < 2 || clusters.size() > mostClustersAbreast ||
            !hasLevels(*scene_.instance))
            return;
        Figure::Row row;
        for (const std::vector<int>& cluster : clusters)
            row.cells.push_back({chartOf(cluster.front()), nameOfCluster(*scene_.instance, cluster)});
        figure_.append(std::move(row));
    }

    void addDistribution(const QString& heading) {
        const std::unique_ptr<Chart> histogram = chart<HistogramChart>();
        const std::unique_ptr<Chart> chances = chart<ChanceChart>();
        if (heading.isEmpty())
            figure_.setTable(histogram->table());
        const bool hasChances = chances->message().isEmpty();
        if (hasChances && scene_.instance->kind != Kind::Network)
            return figure_.addRow({histogram.get(), chances.get()}, {heading});
        figure_.addRow({histogram.get()}, {heading});
        if (hasChances) // The names of paths need the whole width.
            figure_.addRow({chances.get()});
    }

    QString faultsInWords() const {
        return tr("This is no valid solution. Faults: %L1. The first: %2")
            .arg(scene_.faults().size())
            .arg(asSentence(scene_.faults().front().text()));
    }

    QString summary() const {
        const Solution& solution = *scene_.solution;
        const double gap = solution.gap();
        const Unit unit = energyUnit(*scene_.instance, solution.energy);
        const QString energy = unit.format(solution.energy, energyDigits);
        QStringList sentences{
            scene_.isForeign
                ? tr("%1, from a solution file.").arg(titleOf(solution.variant))
                : tr("%1, method: %2.").arg(titleOf(solution.variant), titleOf(solution.method))};
        if (scene_.isPartitioned())
            return (sentences << meanPowerInWords(scene_) << boundsOfPlan(scene_, solution)
                              << caveatsOf(scene_))
                .join(u' ');
        if (gap <= negligibleGap)
            sentences << tr("Energy %1, which is optimal.").arg(energy);
        else if (gap <= std::pow(10, -energyDigits))
            sentences << tr("Energy %1, which is optimal to within a millionth.").arg(energy);
        else if (!std::isfinite(gap))
            sentences << tr("Energy %1; no bound is proven.").arg(energy);
        else
            sentences << tr("Energy %1; no solution costs less than %2. The proven gap is %3.")
                             .arg(energy, unit.formatBound(solution.bestBound(), energyDigits),
                                  formatPercent(roundedUp(gap, gapDigits)));
        if (solution.searchBound)
            sentences << tr("The bound comes from a search.");
        sentences << meanPowerInWords(scene_) << caveatsOf(scene_);
        sentences.removeAll(QString());
        return sentences.join(u' ');
    }

    const Scene& scene_;
    std::vector<const Chart*> shown_;

    Figure figure_;
};

} // namespace

QString titleOf(View view) {
    return QStringList{Views::tr("Instance"),       Views::tr("Gantt chart"),    Views::tr("Speed"),
                       Views::tr("Power"),          Views::tr("Routes"),         Views::tr("Rounding"),
                       Views::tr("Report"),         Views::tr("Steps"),          Views::tr("Playback"),
                       Views::tr("Exercise sheet"), Views::tr("Solution sheet"), Views::tr("Plan")}
        .at(static_cast<int>(view));
}

std::vector<View> viewsOf(Kind kind, bool withPlan) {
    if (kind == Kind::Network)
        return {View::Instance, View::Routes, View::Distribution, View::Report,
                View::Steps,    View::Play,   View::Exercise,     View::Worked};
    std::vector views{View::Instance, View::Gantt, View::Speed, View::Power,    View::Distribution,
                      View::Report,   View::Steps, View::Play,  View::Exercise, View::Worked};
    if (withPlan)
        views.insert(views.begin() + 1, View::Plan);
    return views;
}

Need needOf(View view, Kind kind) {
    // A routing has no time, so its playback is that of its steps.
    if (view == View::Steps || (view == View::Play && kind == Kind::Network))
        return Need::Steps;
    return view == View::Instance || view == View::Exercise ? Need::Instance : Need::Solution;
}

Figure figureOf(const Scene& scene, View view, const std::vector<const Chart*>& shown) {
    return figuresOf(scene, view, shown).front();
}

std::vector<Figure> figuresOf(const Scene& scene, View view, const std::vector<const Chart*>& shown) {
    const bool isNetwork = scene.instance->kind == Kind::Network;
    if (view == View::Play && !isNetwork) {
        const Playback playback(scene);
        return {playback.figureAt(std::midpoint(playback.span().from, playback.span().to))};
    }
    if (view == View::Steps || view == View::Play)
        return scene.steps().empty() ? figuresOf(scene, isNetwork ? View::Routes : View::Gantt)
                                     : StepFigures(scene).figures();
    if (const Scene problem{.instance = scene.instance,
                            .repetitions = scene.isPartitioned() ? nullptr : scene.repetitions};
        view == View::Exercise)
        return {exerciseSheet(problem, Views(problem, {}).drawing())};
    if (view == View::Worked)
        return {workedSheet(scene, Views(scene, {}).answer())};
    return {Views(scene, shown).make(view)};
}

} // namespace rubato::ui
