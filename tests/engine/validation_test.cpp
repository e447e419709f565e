#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "tests/support/instances.h"

#include <QTest>

#include <cmath>
#include <set>

using namespace rubato;

namespace {

std::vector<Place> placesOf(const std::vector<Fault>& faults) {
    std::vector<Place> places;
    places.reserve(faults.size());
    for (const Fault& fault : faults)
        places.push_back(fault.place);
    return places;
}

bool reaches(const Instance& network, const std::string& from, const std::string& to) {
    std::set reached{from};
    for (std::size_t before = 0; before != reached.size();) {
        before = reached.size();
        for (const Edge& edge : network.edges) {
            if (reached.contains(edge.from))
                reached.insert(edge.to);
            if (!network.directed && reached.contains(edge.to))
                reached.insert(edge.from);
        }
    }
    return reached.contains(to);
}

} // namespace

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void listsEveryFaultWithItsPlace() {
        Instance instance = test::jobsInstance({3, 11}, {{0, 4, -1}, {2, 2, 1}, {0, INFINITY, 1}, {0, 4, 1}});
        instance.jobs[2].id = "J1";
        instance.jobs[3].on = {{.processor = "P2", .release = 4}, {.processor = "P9"}};
        const std::vector<Fault> faults = validate(instance);
        const std::vector<Place> expected{
            {Part::Processor, 1, -1, -1, -1, "alpha"}, {Part::Job, 0, -1, -1, -1, "work"},
            {Part::Job, 1, -1, -1, -1, "deadline"},    {Part::Job, 2, -1, -1, -1, "id"},
            {Part::Job, 2, -1, -1, -1, "deadline"},    {Part::Job, 3, -1, 1, -1, "release"},
            {Part::Job, 3, -1, -1, -1, "on"}};
        QVERIFY(placesOf(faults) == expected);
        QCOMPARE(faults[5].where, R"(job "J4" on processor "P2")");
    }

    void findsFaultsInNetworks() {
        const Instance network{.kind = Kind::Network,
                               .bandwidth = 0,
                               .nodes = {{""}, {"A"}},
                               .edges = {{"e", "A", "B", 2, -1}},
                               .demands = {{"d", "A", "A", 0}}};
        const std::vector<Place> expected{{.key = "bandwidth"},
                                          {Part::Node, 0, -1, -1, -1, "id"},
                                          {Part::Edge, 0, -1, -1, -1, "to"},
                                          {Part::Edge, 0, -1, -1, -1, "coefficient"},
                                          {Part::Demand, 0, -1, -1, -1, "count"}};
        QVERIFY(placesOf(validate(network)) == expected);
    }

    void allowsALimitButNotOneMore() {
        Instance network{.kind = Kind::Network, .nodes = {{"A"}}, .demands = {{"d", "A", "A", 1'000'000}}};
        QVERIFY(validate(network).empty());
        network.demands.push_back({"e", "A", "A"});
        QVERIFY(validate(network).at(0).cause.find("1,000,000") != std::string::npos);
        QVERIFY(validate(test::jobsInstance(std::vector(1024, 3.0), {})).empty());
        QCOMPARE(validate(test::jobsInstance(std::vector(1025, 3.0), {})).size(), 1U);
    }

    void namesAJobThatIsForbiddenEverywhere() {
        Instance instance = test::jobsInstance({2, 3}, {{0, 1, 1}, {0, 1, 1}});
        test::pin(instance, 1, 0);
        QVERIFY(findImpossible(instance).empty());
        instance.jobs[1].on.push_back({.processor = "P1", .forbidden = true});
        QCOMPARE(findImpossible(instance).at(0).where, R"(job "J2")");
    }

    void onlyOperationsWithWorkNeedTime() {
        Instance shop{.kind = Kind::JobShop, .processors = {{"M"}}, .jobs = {{"J", 0, 9}}};
        std::vector<Operation>& chain = shop.jobs[0].operations;
        chain = {{"M", 1, 5}, {"M", 1}, {"M", 1, {}, 5}};
        QCOMPARE(findImpossible(shop).at(0).place.operation, 2);
        for (const int emptied : {0, 2}) {
            chain[emptied].work = 0;
            QVERIFY(findImpossible(shop).empty());
            chain[emptied].work = 1;
        }
    }

    void findsExactlyTheUnreachableTargets() {
        Random random(5);
        for (int round = 0; round < 8; ++round) {
            Instance network{.kind = Kind::Network, .directed = round % 2 == 0};
            for (int node = 0; node < 80; ++node)
                network.nodes.push_back({std::to_string(node)});
            for (int edge = 0; edge < 40 + 10 * round; ++edge)
                network.edges.push_back({"", random.pick(network.nodes).id, random.pick(network.nodes).id});
            std::vector<Place> expected;
            for (int index = 0; index < 20; ++index) {
                network.demands.push_back({"", random.pick(network.nodes).id, random.pick(network.nodes).id});
                if (!reaches(network, network.demands.back().from, network.demands.back().to))
                    expected.push_back({Part::Demand, index, -1, -1, -1, "to"});
            }
            QVERIFY(placesOf(findImpossible(network)) == expected);
        }
    }

    void saysWhichMethodsApply() {
        const Instance one = test::jobsInstance({3}, {});
        const Instance shop{.kind = Kind::JobShop};
        QVERIFY(whyNot(one, Variant::Migratory, Method::Oa).empty());
        QVERIFY(whyNot(shop, Variant::JobShop, Method::Greedy).empty());
        QVERIFY(!whyNot(one, Variant::NonPreemptive, Method::Yds).empty());
        QVERIFY(!whyNot(test::jobsInstance({3, 3}, {}), Variant::Migratory, Method::Avr).empty());
        QVERIFY(!whyNot(one, Variant::Migratory, Method::ShortestPath).empty());
        QVERIFY(!whyNot(one, Variant::Routing, Method::Best).empty());
        QVERIFY(whyNot(shop, Variant::JobShop, Method::Exact).empty());
        QVERIFY(!whyNot(shop, Variant::JobShop, Method::Yds).empty());
    }

    void checksOptions() {
        QVERIFY(
            validate(SolveOptions{.variant = Variant::Migratory, .epsilon = 5, .additive = true}).empty());
        QCOMPARE(validate(SolveOptions{.epsilon = 1, .samples = 1'000'001, .timeLimit = -1}).size(), 3U);
    }
};

QTEST_APPLESS_MAIN(ValidationTest)
#include "validation_test.moc"
