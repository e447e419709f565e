#include "engine/formats/files.h"
#include "engine/model/insight.h"
#include "engine/numeric/linear_program.h"
#include "engine/proof/checker.h"
#include "engine/routing/baselines.h"
#include "engine/routing/rounding/binomial.h"
#include "engine/routing/rounding/expectation.h"
#include "engine/run/guidance.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <numeric>

using namespace rubato;
using namespace rubato::routing;

namespace {

constexpr std::array allMethods{Method::Best,  Method::Rounding, Method::Paper,
                                Method::Exact, Method::Greedy,   Method::ShortestPath};

/// Nodes are letters; "ab" is an edge or a demand from a to b.
Instance network(const std::vector<std::string>& edges, const std::vector<std::string>& demands,
                 double alpha = 2) {
    Instance instance{.kind = Kind::Network};
    for (char node = 'a'; node <= 'h'; ++node)
        instance.nodes.push_back({std::string(1, node)});
    for (const std::string& ends : edges)
        instance.edges.push_back({std::to_string(instance.edges.size()), {ends[0]}, {ends[1]}, alpha});
    for (const std::string& ends : demands)
        instance.demands.push_back({std::to_string(instance.demands.size()), {ends[0]}, {ends[1]}});
    return instance;
}

bool isSound(const Instance& instance, const Solution& solution) {
    return check(instance, solution).faults.empty() && solution.notes.empty();
}

bool isNear(double value, double expected, double tolerance = 1e-9) {
    return std::abs(value - expected) <= tolerance * expected;
}

/// Tries every simple path for every copy of every demand.
double optimumByEnumeration(const Instance& instance) {
    const NetworkProblem problem(instance);
    std::vector<NetworkProblem::Trip> trips;
    for (int demand = 0; demand < problem.demandCount(); ++demand)
        trips.insert(trips.end(), problem.demand(demand).count, problem.demand(demand));
    trips.emplace_back();
    std::vector<int> loads(problem.edgeCount());
    double best = infinity;
    const std::function<void(int, int, unsigned, double)> walk = [&](int trip, int node, unsigned visited,
                                                                     double energy) {
        if (energy >= best)
            return;
        if (trip + 1 == sizeOf(trips)) {
            best = energy;
            return;
        }
        if (node == trips[trip].target)
            return walk(trip + 1, trips[trip + 1].source, 0, energy);
        for (const auto [head, edge] : problem.arcsFrom(node)) {
            if ((visited >> head & 1U) != 0)
                continue;
            const int load = ++loads[edge];
            walk(trip, head, visited | 1U << node,
                 energy + problem.edge(edge).cost(load) - problem.edge(edge).cost(load - 1));
            --loads[edge];
        }
    };
    walk(0, trips.front().source, 0, 0);
    return best;
}

/// Opposite corners of a square: half of each demand each way loads every edge once, but paths must meet.
Instance crossedSquare() {
    return network({"ab", "bc", "cd", "da"}, {"ac", "bd"});
}

} // namespace

class RoutingTest : public QObject {
    Q_OBJECT

private slots:
    void everyMethodBracketsTheOptimum() {
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const Instance instance = test::randomNetwork(random, 3 + seed % 4, 1 + seed % 5, seed % 3 == 0);
            const double optimum = optimumByEnumeration(instance);
            for (const Method method : allMethods) {
                const Solution solution = solve(instance, {.method = method, .epsilon = 1e-6, .samples = 20});
                QVERIFY2(isSound(instance, solution), qPrintable(QString::number(seed)));
                QVERIFY(solution.bestBound() <= optimum * (1 + 1e-9));
                QVERIFY(solution.energy >= optimum * (1 - 1e-9));
                if (method == Method::Exact)
                    QCOMPARE(solution.stop, Stop::Gap);
                if (solution.relaxation && optimum > 0) {
                    QVERIFY(*solution.relaxation <= solution.certificate.bound * (1 + 1e-6));
                    QVERIFY(*solution.insight->expectation <=
                            *solution.relaxation * solution.rounding->guarantee * (1 + 1e-9));
                }
            }
        }
    }

    void exactClosesAGapThatNoPricesCan() {
        Instance instance = crossedSquare();
        for (const auto& [count, optimum] : {std::pair(1, 6.0), std::pair(3, 38.0)}) {
            instance.demands[0].count = instance.demands[1].count = count;
            const Solution solution = solve(instance, {.method = Method::Exact, .epsilon = 1e-6});
            QCOMPARE(solution.energy, optimum);
            QVERIFY(isNear(solution.bestBound(), optimum, 1e-6));
            QVERIFY(isNear(solution.certificate.bound, 4.0 * count * count, 1e-6));
        }
    }

    void casesReachTheirOptima() {
        QFile file(QString::fromStdString(test::sourcePath("tests/cases/expected.json")));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonObject expected = QJsonDocument::fromJson(file.readAll()).object();
        int cases = 0;
        for (const QString& name : expected.keys()) {
            const QJsonArray bracket = expected[name]["routing"].toArray();
            if (bracket.isEmpty())
                continue;
            ++cases;
            const Instance instance =
                loadInstance(test::sourcePath("tests/cases/" + name.toStdString() + ".rubato"));
            const double optimum = bracket[1].toDouble();
            QVERIFY(isNear(solve(instance, {.epsilon = 1e-4}).energy, optimum, 1e-3));
            const Solution exact = solve(instance, {.method = Method::Exact, .epsilon = 1e-4});
            QCOMPARE(exact.stop, Stop::Gap);
            QVERIFY(exact.bestBound() <= optimum * (1 + 1e-9));
        }
        QCOMPARE(cases, 5);
    }

    void baselinesDifferInWhetherTheySeeTheLoad() {
        const Instance instance = network({"ab", "ac", "cb"}, {"ab", "ba", "ab"}, 3);
        QCOMPARE(solve(instance, {.method = Method::ShortestPath}).energy, 27.0);
        const Solution greedy = solve(instance, {.method = Method::Greedy});
        QCOMPARE(greedy.energy, 10.0);
        QVERIFY(isNear(greedy.lowerBound, 10, 0.01));
    }

    void theSimpleCertificateProvesWhatItClaims() {
        const Instance instance = loadInstance(test::sourcePath("tests/cases/mesh-100x50-1.rubato"));
        const Traffic traffic(std::make_shared<NetworkProblem>(instance));
        Certificate certificate;
        const double bound =
            checkPrices(*simpleBound(traffic, greedyRouting(traffic, {}), {}), certificate).value;
        QVERIFY(isNear(bound, checkPrices(traffic.network(), certificate).value));
        QVERIFY(bound > solve(instance).energy / 2);
    }

    void paperCountsNetFlow() {
        // From a to b costs 10. Two cheap cycles give the paper's rows a unit out of a and a unit into b.
        Instance instance = network({"ab", "ac", "ca", "bd", "db"}, {"ab"});
        instance.directed = true;
        instance.edges[0].coefficient = 10;

        LinearProgram asPrinted;
        for (const Edge& edge : instance.edges)
            asPrinted.addColumn(edge.coefficient, 0, 1);
        asPrinted.addRow(1, 1, {{0, 1}, {1, 1}});  // Out of the source.
        asPrinted.addRow(1, 1, {{0, 1}, {4, 1}});  // Into the target.
        asPrinted.addRow(0, 0, {{1, 1}, {2, -1}}); // Through c.
        asPrinted.addRow(0, 0, {{3, 1}, {4, -1}}); // Through d.
        QCOMPARE(asPrinted.solve(), LinearProgram::Status::Optimal);
        QCOMPARE(asPrinted.objective(), 4.0);
        QCOMPARE(asPrinted.value(0), 0.0);

        const Solution solution = solve(instance, {.method = Method::Paper});
        QCOMPARE(*solution.relaxation, 10.0);
        QCOMPARE(solution.routes.front().edges, std::vector{0});
    }

    void paperIsLooserOnlyBetweenWholeLoads() {
        Instance instance = network({"ab", "ab"}, {"ab"});
        const auto relaxation = [&](Method method, int count) {
            instance.demands[0].count = count;
            return *solve(instance, {.method = method, .epsilon = 1e-6}).relaxation;
        };
        QVERIFY(isNear(relaxation(Method::Paper, 3), 4.5, 1e-6));
        QVERIFY(isNear(relaxation(Method::Rounding, 3), 5, 1e-6));
        QVERIFY(isNear(relaxation(Method::Paper, 4), 8, 1e-6));
        QVERIFY(isNear(relaxation(Method::Rounding, 4), 8, 1e-6));
    }

    void paperRefusesWhatCannotFit() {
        Random random(1);
        const Instance instance = test::randomNetwork(random, 400, 400);
        QVERIFY_THROWS_EXCEPTION(Error, solve(instance, {.method = Method::Paper}));
    }

    void hardNumbersSolve() {
        for (int seed = 0; seed < 48; ++seed) {
            Random random(seed);
            Instance instance = test::randomNetwork(random, 7, 5, seed % 2 == 0);
            instance.bandwidth = random.pick<double>({1e-6, 1, 1e6});
            const double spread = seed % 4 < 2 ? 0 : 6;
            for (Edge& edge : instance.edges) {
                edge.alpha = random.pick<double>({1, 1.001, 2, 10});
                edge.coefficient = std::pow(10, random.between(-spread, spread));
            }
            if (seed % 3 == 0)
                instance.demands[0].count = 999'000;
            for (const Method method : {Method::Best, Method::Rounding, Method::Greedy}) {
                const Solution solution = solve(instance, {.method = method, .samples = 20});
                QVERIFY2(isSound(instance, solution), qPrintable(QString::number(seed)));
                QVERIFY(!solution.relaxation || *solution.relaxation <= solution.lowerBound * 1.01);
            }
            const Solution paper = solve(instance, {.method = Method::Paper, .samples = 20});
            QVERIFY2(isSound(instance, paper), qPrintable(QString::number(seed)));
        }
    }

    void anEdgeWhoseCostOverflowsIsAvoided() {
        Instance instance = network({"ab", "ac", "cb"}, {"ab", "ab"}, 1);
        instance.bandwidth = 1e40;
        instance.edges[0].alpha = 10;
        for (const Method method : allMethods)
            QCOMPARE(solve(instance, {.method = method}).energy, 4e40);
    }

    void demandsThatGoNowhereCostNothing() {
        for (const Instance& instance : {network({}, {"aa"}), network({"ab", "bb"}, {"bb", "aa"})}) {
            for (const Method method : allMethods) {
                const Solution solution = solve(instance, {.method = method});
                QVERIFY(isSound(instance, solution));
                QCOMPARE(solution.energy, 0.0);
            }
        }
    }

    void binomialDrawsHaveTheRightMoments() {
        constexpr int draws = 20'000;
        Random random(1);
        for (const int flips : {5, 33, 1'000'000}) {
            const double mean = 0.3 * flips;
            const double variance = 0.7 * mean;
            double sum = 0;
            double squares = 0;
            for (int draw = 0; draw < draws; ++draw) {
                const double deviation = drawBinomial(random, flips, 0.3) - mean;
                sum += deviation;
                squares += deviation * deviation;
            }
            QVERIFY(std::abs(sum) < 4 * std::sqrt(variance * draws));
            QVERIFY(isNear(squares / draws, variance, 0.05));
        }
    }

    void theMeanIsExactForLightAndHeavyLoads() {
        for (const double alpha : {1.62, 3.0, 9.5}) {
            for (const int count : {1, 7, 2000}) {
                Instance instance = network({"ab", "ab"}, {"ab"}, alpha);
                instance.demands[0].count = count;
                double expected = 0;
                for (int taken = 0; taken <= count; ++taken) {
                    const int rest = count - taken;
                    const double ways =
                        std::lgamma(count + 1) - std::lgamma(taken + 1) - std::lgamma(rest + 1);
                    expected += std::exp(ways + taken * std::log(0.2) + rest * std::log(0.8)) *
                                (std::pow(taken, alpha) + std::pow(rest, alpha));
                }
                const Traffic traffic(std::make_shared<NetworkProblem>(instance));
                QVERIFY(
                    isNear(*meanEnergy(traffic, {{{{0}, 0.2 * count}, {{1}, 0.8 * count}}}, {}), expected));
            }
        }
    }

    void conditionalExpectationsBeatTheMean() {
        Random random(3);
        for (int trial = 0; trial < 200; ++trial) {
            Instance instance = crossedSquare();
            for (Edge& edge : instance.edges)
                edge = {edge.id, edge.from, edge.to, random.between(1, 5), random.between(1, 3)};
            const std::array counts{1 + random.below(4), 1 + random.below(4)};
            instance.demands[0].count = counts[0];
            instance.demands[1].count = counts[1];
            const Traffic traffic(std::make_shared<NetworkProblem>(instance));
            const std::array flows{random.between(0, counts[0]), random.between(0, counts[1])};
            const Flow flow{{{{0, 1}, flows[0]}, {{3, 2}, counts[0] - flows[0]}},
                            {{{1, 2}, flows[1]}, {{0, 3}, counts[1] - flows[1]}}};
            const Flow routing = *drawBelowMean(traffic, flow, {});
            QCOMPARE(routing[0][0].flow + routing[0][1].flow, 1.0 * counts[0]);
            QCOMPARE(routing[1][0].flow + routing[1][1].flow, 1.0 * counts[1]);
            QVERIFY(traffic.valueOf(routing) <= *meanEnergy(traffic, flow, {}) * (1 + 1e-12));
        }
    }

    void drawsFollowTheirChancesAndCanBeMadeAgain() {
        const Instance instance = loadInstance(test::sourcePath("tests/cases/grid-30x25-2.rubato"));
        Solution solution = solve(instance, {.method = Method::Rounding, .samples = 5000});
        const std::vector<double> energies = solution.rounding->energies;
        QCOMPARE(solution.energy, std::ranges::min(energies));
        QVERIFY(isNear(std::reduce(energies.begin(), energies.end()) / 5000, *solution.insight->expectation,
                       2e-3));
        QVERIFY(solution.insight->chances.size() > instance.demands.size());
        for (const Chance& chance : solution.insight->chances)
            QVERIFY(std::abs(chance.drawn - chance.chance) < 0.03);
        solution.routes = solution.insight->redraw(17).merged.routes;
        solution.energy = energies[17];
        QVERIFY(isSound(instance, solution));
    }

    void stepsTakeAFlowApart() {
        const Solution solution = solve(crossedSquare(), {.epsilon = 1e-6}, {}, {.recordSteps = true});
        const std::vector<Step>& steps = solution.insight->steps;
        QCOMPARE(sizeOf(steps), 7);
        for (const double flow : steps[0].edgeFlows)
            QVERIFY(isNear(flow, 1, 1e-3));
        QCOMPARE(sizeOf(steps[3].paths), 2);
        QCOMPARE(steps[3].edgeFlows, std::vector(4, 0.0));
        QCOMPARE(steps.back().plan.routes, solution.routes);
    }

    void theThreadCountChangesNothing() {
        Random random(4);
        const Instance instance = test::randomNetwork(random, 90, 120);
        const Solution one = solve(instance, {.epsilon = 0.003, .threads = 1});
        const Solution three = solve(instance, {.epsilon = 0.003, .threads = 3});
        QCOMPARE(one.routes, three.routes);
        QVERIFY(one.certificate == three.certificate);
        QVERIFY(one.rounding == three.rounding);
    }

    void aCancelledRunStillRoutesEverything() {
        std::stop_source source;
        source.request_stop();
        Random random(5);
        Instance oneWay = network({"ab", "cb", "bd", "ed", "be"}, {"ad", "ce", "ed", "cb", "hh"});
        oneWay.directed = true;
        for (const Instance& instance :
             {test::randomNetwork(random, 30, 40), test::randomNetwork(random, 30, 40, true), oneWay}) {
            for (const Method method : allMethods) {
                const Solution solution = solve(instance, {.method = method}, {.cancel = source.get_token()});
                QVERIFY(isSound(instance, solution));
                QCOMPARE(solution.stop, Stop::Cancelled);
            }
        }
    }

    void aWarmStartKeepsGoodRoutesAndIgnoresStaleOnes() {
        const Instance instance = network({"ab", "bd", "ac", "cd"}, {"da"});
        const auto routeAfter = [&](const std::vector<Route>& hint) {
            const auto before = std::make_shared<Solution>(Solution{.routes = hint});
            return solve(instance, {}, {}, {.warmStart = before, .hurry = true}).routes.front().edges;
        };
        QCOMPARE(routeAfter({{0, {1, 0}}}), (std::vector{1, 0}));
        QCOMPARE(routeAfter({{0, {3, 2}, 5}}), (std::vector{3, 2}));
        QCOMPARE(routeAfter({{7, {0}}, {0, {99}}, {0, {1}}, {0, {0, 1}}, {0, {3, 3, 3, 2}}}), routeAfter({}));
    }
};

QTEST_APPLESS_MAIN(RoutingTest)
#include "routing_test.moc"
