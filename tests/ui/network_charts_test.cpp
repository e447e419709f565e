#include "tests/support/instances.h"
#include "ui/base/geometry.h"
#include "ui/base/selection.h"
#include "ui/charts/core/label_board.h"
#include "ui/charts/network/network_layout.h"
#include "ui/charts/network/route_chart.h"

#include <QTest>

#include <cmath>

using namespace rubato;
using namespace rubato::ui;

namespace {

/// Without places.
Instance gridNetwork(int columns, int rows) {
    Instance instance{.kind = Kind::Network};
    const auto link = [&instance](int from, int to) {
        instance.edges.push_back(
            {"e" + std::to_string(instance.edges.size()), std::to_string(from), std::to_string(to)});
    };
    for (int node = 0; node < columns * rows; ++node) {
        instance.nodes.push_back({std::to_string(node)});
        if (node % columns > 0)
            link(node - 1, node);
        if (node >= columns)
            link(node - columns, node);
    }
    return instance;
}

/// Two ways from A to B, and a detour through C.
Instance triangle() {
    return {.kind = Kind::Network,
            .nodes = {{"A", "", 0, 0}, {"B", "", 4, 0}, {"C", "", 2, 2}},
            .edges = {{"ab", "A", "B", 2}, {"ba", "B", "A", 2}, {"ac", "A", "C", 2}, {"cb", "C", "B", 3, 2}},
            .demands = {{"d1", "A", "B", 2}, {"d2", "B", "A"}}};
}

double closestPair(const std::vector<QPointF>& places) {
    double closest = INFINITY;
    for (std::size_t second = 0; second < places.size(); ++second)
        for (std::size_t first = 0; first < second; ++first)
            closest = std::min(closest, lengthOf(places[first] - places[second]));
    return closest;
}

} // namespace

class NetworkChartsTest : public QObject {
    Q_OBJECT

private slots:
    void aGridIsLaidOutAsOne() {
        const Instance instance = gridNetwork(7, 4);
        const std::vector<QPointF> places = layOutNodes(instance);
        const double closest = closestPair(places);
        for (const Edge& edge : instance.edges)
            QVERIFY(lengthOf(places[std::stoi(edge.from)] - places[std::stoi(edge.to)]) < 1.5 * closest);
        QCOMPARE(layOutNodes(instance), places);
    }

    void givenPlacesStayAndTheOthersFitIn() {
        Instance instance = gridNetwork(5, 5);
        for (const int corner : {0, 4, 20, 24}) {
            const auto [row, column] = std::div(corner, 5);
            instance.nodes[corner].x = 10 + column;
            instance.nodes[corner].y = 50 + row;
        }
        instance.nodes.push_back({"alone"});
        const std::vector<QPointF> places = layOutNodes(instance);
        QCOMPARE(places[24], QPointF(14, 54));
        QVERIFY(lengthOf(places[12] - QPointF(12, 52)) < 0.2);
        QVERIFY(lengthOf(places.back() - places[12]) < 6);
        QVERIFY(closestPair(places) > 0.5);
    }

    void randomNetworksGetDistinctPlaces() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            Instance instance = test::randomNetwork(random, 2 + seed, 1);
            for (Node& node : instance.nodes)
                node.x = node.y = std::nullopt;
            QVERIFY(closestPair(layOutNodes(instance)) > 1);
        }
    }

    void labelsNeverOverlap() {
        Random random(1);
        const QRectF area(0, 0, 400, 300);
        LabelBoard board(area);
        std::vector<QRectF> placed;
        for (int label = 0; label < 500; ++label)
            if (const auto spot = board.place({random.between(0, 400), random.between(0, 300)}, 4,
                                              {random.between(10, 70), 11}, 1, 0)) {
                QVERIFY(area.contains(*spot));
                QVERIFY(std::ranges::none_of(
                    placed, [&spot](const QRectF& other) { return other.intersects(*spot); }));
                placed.push_back(*spot);
            }
        QVERIFY(placed.size() > 60);
    }

    void everythingCanBeHit() {
        NetworkChart chart;
        chart.resize(800, 500);
        chart.setScene({std::make_shared<Instance>(triangle())});
        QVERIFY(chart.nodeCenter(2).y() < chart.nodeCenter(0).y());
        QVERIFY(lengthOf(chart.toPlace(chart.nodeCenter(2)) - QPointF(2, 2)) < 1e-9);
        QCOMPARE(chart.nodeAt(chart.nodeCenter(1) + QPointF(4, 0)), 1);
        for (int edge = 0; edge < 4; ++edge)
            QVERIFY(chart.hitTest(pointAlong(chart.edgeLine(edge), 0.5)).place == (Place{Part::Edge, edge}));
        for (int demand = 0; demand < 2; ++demand)
            QVERIFY(chart.hitTest(pointAlong(chart.demandLine(demand), 0.5)).place ==
                    (Place{Part::Demand, demand}));
        QCOMPARE(chart.itemsIn(chart.rect()).size(), 9U);
    }

    void nodesAndEdgesKeepClearOfOtherNodes() {
        Instance instance = triangle();
        instance.nodes.push_back({"on the way", "", 1, 1});
        instance.nodes.push_back({"on top", "", 4, 0});
        NetworkChart chart;
        chart.resize(800, 500);
        chart.setScene({std::make_shared<Instance>(instance)});
        QVERIFY(distanceTo(chart.edgeLine(2), chart.nodeCenter(3)) > chart.nodeRadius());
        QVERIFY(lengthOf(chart.nodeCenter(4) - chart.nodeCenter(1)) > 2 * chart.nodeRadius());
    }

    void edgesThatBendStayInTheFigure() {
        Instance instance{.kind = Kind::Network, .edges = {{"long", "0", "8"}}};
        for (int node = 0; node < 9; ++node)
            instance.nodes.push_back({std::to_string(node), "", node, 0.01 * (node % 2)});
        NetworkChart chart;
        chart.resize(1600, 70);
        chart.setScene({std::make_shared<Instance>(instance)});
        QVERIFY(chart.edgeLine(0).size() > 2);
        QVERIFY(QRectF(chart.rect()).contains(chart.edgeLine(0).boundingRect()));
    }

    void aGestureLeavesTheViewAlone() {
        Instance instance = triangle();
        NetworkChart chart;
        chart.resize(800, 500);
        chart.setScene({std::make_shared<Instance>(instance)});
        const QPointF before = chart.nodeCenter(0);
        chart.holdView(true);
        instance.nodes[2].y = 1;
        instance.edges.push_back({"broken", "A", "nowhere"});
        chart.setScene({std::make_shared<Instance>(instance)});
        chart.holdView(false);
        chart.grab();
        QCOMPARE(chart.nodeCenter(0), before);
        QVERIFY(chart.edgeLine(4).isEmpty());
        chart.fit();
        QVERIFY(chart.nodeCenter(0) != before);
    }

    void routesGiveLoadsAndCanBeIsolated() {
        const Solution solution{.variant = Variant::Routing, .routes = {{0, {2, 3}, 2}, {1, {3, 2}, 1}}};
        Selection selection;
        RouteChart chart;
        chart.resize(800, 500);
        chart.setSelection(&selection);
        chart.setScene({std::make_shared<Instance>(triangle()), std::make_shared<Solution>(solution)});
        QCOMPARE(get<double>(chart.table().rows[3][3]), 3.0);
        QCOMPARE(get<double>(chart.table().rows[3][4]), 54.0);
        const QImage all = chart.grab().toImage();
        const QPoint onStrands = pointAlong(chart.edgeLine(2), 0.5).toPoint();
        QVERIFY(chart.describe(onStrands).contains("Load 3, energy 9"));
        QTest::mouseClick(&chart, Qt::LeftButton, {}, onStrands);
        QCOMPARE(selection.indices(Part::Demand), std::vector{0});
        QVERIFY(chart.grab().toImage() != all);
    }

    void aStepShowsFractionalLoads() {
        RouteChart chart;
        const Step step{.paths = {{.item = 0, .edges = {0}, .chance = 0.75},
                                  {.item = 0, .edges = {2, 3}, .chance = 0.25}}};
        chart.setScene(Scene{std::make_shared<Instance>(triangle())}.withStep(step));
        QCOMPARE(get<double>(chart.table().rows[0][3]), 1.5);
        QCOMPARE(get<double>(chart.table().rows[2][3]), 0.5);
    }
};

QTEST_MAIN(NetworkChartsTest)
#include "network_charts_test.moc"
