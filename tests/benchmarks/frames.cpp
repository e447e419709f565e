// Frames a second while zooming and panning large results in a 1280x720 window. Usage: frames [NETWORK]
#include "engine/base/random.h"
#include "engine/formats/files.h"
#include "engine/solve.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QVBoxLayout>
#include <QWheelEvent>

#include <cmath>
#include <iostream>

using namespace rubato;
using namespace rubato::ui;

namespace {

constexpr int pieceCount = 100'000;
constexpr int demandCount = 1000;
constexpr QSize windowSize(1280, 720);

/// One piece for each job, back to back. Drawing does not care that no solver made it.
Scene largeSchedule(int processors) {
    Random random(1);
    Instance instance;
    Solution solution;
    for (int processor = 0; processor < processors; ++processor)
        instance.processors.push_back({"P" + std::to_string(processor + 1)});
    std::vector<double> clock(processors);
    for (int job = 0; job < pieceCount; ++job) {
        const int processor = job % processors;
        const double start = clock[processor];
        const double end = clock[processor] += random.between(0.2, 2);
        const double speed = random.between(0.5, 2);
        instance.jobs.push_back({"J" + std::to_string(job + 1), start, end + 3, speed * (end - start)});
        solution.pieces.push_back({job, -1, processor, start, end, speed});
    }
    return {std::make_shared<Instance>(std::move(instance)), std::make_shared<Solution>(std::move(solution))};
}

/// As many nodes and edges as Kdl, the largest network of the Internet Topology Zoo.
Instance generatedNetwork() {
    constexpr int nodes = 754;
    constexpr int edges = 899;
    constexpr int columns = 34;
    Random random(1);
    Instance instance{.kind = Kind::Network};
    const auto name = [](int node) { return "Town " + std::to_string(node); };
    const auto link = [&](int from, int to) {
        instance.edges.push_back({"e" + std::to_string(instance.edges.size()), name(from), name(to)});
    };
    for (int node = 0; node < nodes; ++node) {
        const auto [row, column] = std::div(node, columns);
        instance.nodes.push_back(
            {name(node), {}, column + random.between(0, 0.7), row + random.between(0, 0.7)});
        if (node > 0)
            link(node, row == 0 || (column > 0 && random.below(2) == 0) ? node - 1 : node - columns);
    }
    while (std::ssize(instance.edges) < edges) {
        const int node = random.below(nodes - columns);
        link(node, node + columns);
    }
    for (int demand = 0; demand < demandCount; ++demand)
        instance.demands.push_back(
            {"d" + std::to_string(demand), name(random.below(nodes)), name(random.below(nodes))});
    return instance;
}

/// Turns the wheel in and out over the chart, panning on the way, and paints the window after each move.
double measure(QWidget& window, Chart& chart) {
    constexpr int notches = 30;
    constexpr int frames = 4 * notches;
    window.resize(windowSize);
    window.show();
    QApplication::processEvents();
    const QPointF middle = QRectF(chart.rect()).center();
    QElapsedTimer total;
    total.start();
    for (int frame = 0; frame < frames; ++frame) {
        const QPoint turn =
            frame % 2 == 0 ? QPoint(0, frame < frames / 2 ? 60 : -60) : QPoint(frame % 8 < 4 ? 40 : -40, 0);
        QWheelEvent wheel(middle, middle, {}, turn, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&chart, &wheel);
        window.repaint();
    }
    return std::round(frames * 1e9 / static_cast<double>(total.nsecsElapsed()));
}

/// The instance, the Gantt chart and the speeds on one time axis, as in the main window.
double measureSchedule(int processors) {
    const Scene scene = largeSchedule(processors);
    TimeView view;
    QWidget window;
    auto* layout = new QVBoxLayout(&window);
    const std::vector<TimeChart*> charts{new InstanceChart, new GanttChart, new SpeedChart};
    for (TimeChart* chart : charts) {
        chart->setTimeView(&view);
        chart->setScene(scene);
        layout->addWidget(chart);
    }
    return measure(window, *charts[1]);
}

double measureNetwork(const Instance& instance) {
    RouteChart chart;
    chart.setScene({std::make_shared<Instance>(instance),
                    std::make_shared<Solution>(solve(instance, {.method = Method::Greedy}))});
    return measure(chart, chart);
}

} // namespace

int main(int count, char** words) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(count, words);
    try {
        const Instance network =
            count > 1 ? loadInstance(words[1], {.demands = demandCount}) : generatedNetwork();
        const QString networkName = QStringLiteral("1,000 demands on %1 nodes").arg(network.nodes.size());
        const QJsonObject results{{"100,000 pieces on 8 processors", measureSchedule(8)},
                                  {"100,000 pieces on 1,024 processors", measureSchedule(1024)},
                                  {networkName, measureNetwork(network)}};
        std::cout << QJsonDocument(results).toJson().toStdString();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
