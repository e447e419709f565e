// How long the real window takes from an edit, in the middle of a drag, to charts repainted with its
// solution. Prints the median milliseconds of each case as JSON.
#include "engine/model/names.h"
#include "ui/charts/core/chart.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/document/starters.h"
#include "ui/window/main_window.h"
#include "ui/window/work_area.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>

using namespace rubato;
using namespace rubato::ui;

namespace {

constexpr int seeds = 3;
constexpr int editsPerSeed = 21;

struct Case {
    Variant variant;
    int items;
    int resources;
    bool hasLevels = false;
};

constexpr auto cases = std::to_array<Case>({{Variant::NonMigratory, 20, 4},
                                            {Variant::Migratory, 20, 4},
                                            {Variant::NonPreemptive, 20, 4},
                                            {Variant::JobShop, 4, 4},
                                            {Variant::Routing, 20, 25},
                                            {Variant::NonMigratory, 20, 4, true},
                                            {Variant::Migratory, 20, 4, true},
                                            {Variant::NonPreemptive, 20, 4, true},
                                            {Variant::JobShop, 4, 4, true},
                                            {Variant::Partitioned, 10, 0}});

/// Remembers which instance each chart had when it was last painted.
class PaintWatch : public QObject {
public:
    explicit PaintWatch(std::vector<Chart*> charts) : charts_(std::move(charts)) {
        std::erase_if(charts_, [](const Chart* chart) { return !chart->scene().instance; });
        for (Chart* chart : charts_)
            chart->installEventFilter(this);
    }

    bool allShow(const Snapshot& snapshot) const {
        return std::ranges::all_of(charts_, [&](Chart* chart) { return painted_.value(chart) == snapshot; });
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Paint)
            painted_[watched] = static_cast<Chart*>(watched)->scene().source();
        return false;
    }

private:
    std::vector<Chart*> charts_;
    QHash<const QObject*, Snapshot> painted_;
};

void waitUntil(const Workspace& workspace, const std::function<bool()>& done) {
    const QDeadlineTimer patience(std::chrono::minutes(1));
    for (QCoreApplication::processEvents(); !done(); QCoreApplication::processEvents()) {
        if (workspace.failure())
            throw Error(Failure::BadInput, workspace.failure().faults);
        if (patience.hasExpired())
            throw Error(Failure::WrongSolution, "the charts never showed the edit");
        std::this_thread::sleep_for(std::chrono::microseconds(100));
    }
}

void dragTo(Instance& instance, int step) {
    const double distance = 0.25 * step;
    switch (instance.kind) {
    case Kind::Jobs:
        if (instance.horizon) { // Most periods give a long hyperperiod, and so the most repetitions to draw.
            setPeriod(instance.jobs[0], *instance.jobs[0].period + distance);
            break;
        }
        instance.jobs[instance.jobs.size() / 2].release -= distance;
        instance.jobs[instance.jobs.size() / 2].deadline -= distance;
        break;
    case Kind::JobShop:
        instance.jobs[1].operations[1].work += distance;
        break;
    case Kind::Network:
        instance.demands[0].to = instance.nodes[step % instance.nodes.size()].id;
        instance.demands[0].count = 2;
        break;
    }
}

/// Six levels on each processor's curve, with static power, up to twice the highest speed that is needed.
Instance instanceFor(const Case& measured, int seed) {
    if (measured.variant == Variant::Partitioned)
        return generatedTasks(builtInChips().at(seed % 3), measured.items, 40, seed);
    Instance instance = generatedInstance(kindOf(measured.variant), measured.items, measured.resources, seed);
    if (!measured.hasLevels)
        return instance;
    const double needed =
        std::ranges::max(solve(instance, {.variant = measured.variant}).pieces, {}, &Piece::speed).speed;
    for (Processor& processor : instance.processors)
        for (const double share : {0.2, 0.4, 0.6, 0.9, 1.3, 2.0})
            processor.levels.push_back({share * needed, std::pow(share * needed, processor.alpha) +
                                                            std::pow(needed / 4, processor.alpha)});
    return instance;
}

double medianMilliseconds(MainWindow& window, const Case& measured) {
    Workspace& workspace = window.session().workspace;
    Document& document = workspace.document();
    std::vector<double> times;
    for (int seed = 1; seed <= seeds; ++seed) {
        workspace.replace(instanceFor(measured, seed), {.variant = measured.variant});
        waitUntil(workspace, [&] { return workspace.isSettled(); });
        const PaintWatch watch(window.area().visibleCharts());
        document.beginGesture(QStringLiteral("Drag"));
        for (int step = 1; step <= editsPerSeed; ++step) {
            QElapsedTimer clock;
            clock.start();
            document.preview([step](Instance& edited) { dragTo(edited, step); });
            waitUntil(workspace, [&] { return !workspace.isStale() && watch.allShow(document.snapshot()); });
            times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
            const Scene& scene = workspace.scene();
            if (const Verdict verdict = check(*scene.source(), *scene.solution); !verdict.faults.empty())
                throw Error(Failure::WrongSolution, verdict.faults);
        }
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

} // namespace

int main(int count, char** words) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(count, words);
    const QTemporaryDir home;
    MainWindow window({home.filePath("settings.ini"), home.filePath("recovery")});
    window.showNormal();
    window.resize(1280, 720);

    QJsonObject medians;
    try {
        for (const Case& measured : cases)
            medians[QString::fromStdString(std::string(nameOf(measured.variant)) +
                                           (measured.hasLevels ? " on levels" : "") + ", median ms")] =
                std::round(10 * medianMilliseconds(window, measured)) / 10;
    } catch (const Error& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    std::fputs(QJsonDocument(medians).toJson().constData(), stdout);
}
