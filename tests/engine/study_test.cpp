#include "engine/study/attempt.h"
#include "engine/study/compare.h"
#include "engine/study/detour.h"
#include "engine/study/sweep.h"
#include "tests/support/instances.h"

#include <QTest>

#include <set>

using namespace rubato;

namespace {

Instance threeOnTwo() {
    return test::jobsInstance({3, 3}, {{0, 4, 4}, {0, 4, 4}, {0, 4, 4}});
}

Instance threeOnTwoWithLevels() {
    Instance instance = threeOnTwo();
    for (Processor& processor : instance.processors)
        processor.levels = {{1, 1}, {2, 6}};
    return instance;
}

std::vector<Method> methodsOf(const std::vector<SolveOptions>& runs) {
    std::vector<Method> methods(runs.size());
    std::ranges::transform(runs, methods.begin(), &SolveOptions::method);
    return methods;
}

/// Of the attempt as a solution; without prices, its certificate proves 0.
Verdict verdictOn(const Instance& instance, const Attempt& attempt) {
    Solution solution{
        .energy = attempt.energy(), .pieces = attempt.plan().pieces, .routes = attempt.plan().routes};
    if (instance.kind == Kind::Network) {
        solution.variant = Variant::Routing;
        solution.certificate.type = CertificateType::EdgePrices;
    }
    return check(instance, solution);
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void sweepsAlpha() {
        const auto rows =
            sweep(threeOnTwo(), {.method = Method::Rounding}, Swept::Alpha, std::array{2.0, 3.0});
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(rows[0].energy, 20.0);
        QCOMPARE(rows[1].energy, 36.0);
        QCOMPARE(*rows[1].guarantee, 5.0);
        QVERIFY(*rows[1].meanDraw > 36 && *rows[1].meanDraw < *rows[1].guaranteedEnergy);
        QCOMPARE(sweepCells(Swept::Alpha, rows[0]).size(), sweepHeader(Swept::Alpha).size());
    }

    void sweepsEpsilonAndSeed() {
        const auto rows =
            sweep(threeOnTwo(), {.variant = Variant::Migratory}, Swept::Epsilon, std::array{0.5, 1e-5});
        QCOMPARE(*rows[0].guarantee, 1.5);
        QVERIFY(rows[1].energy <= 27 * (1 + 1e-5) && rows[1].energy <= *rows[1].guaranteedEnergy);
        const auto seeds =
            sweep(threeOnTwo(), {.method = Method::Rounding}, Swept::Seed, std::array{1.0, 1e5, 1.0});
        QVERIFY(seeds[0].meanDraw != seeds[1].meanDraw && seeds[0].meanDraw == seeds[2].meanDraw);
        QCOMPARE(sweepCells(Swept::Seed, seeds[1]).front(), "100000");
    }

    void refusesBadValuesBeforeSolving() {
        int solved = 0;
        for (const auto& [swept, values] : {std::pair{Swept::Alpha, std::array{2.0, 0.5}},
                                            {Swept::Epsilon, {0.1, 1}},
                                            {Swept::Seed, {1, 1.5}},
                                            {Swept::Processors, {1, 0}},
                                            {Swept::Slack, {1, 0}},
                                            {Swept::Method, {0, static_cast<int>(Method::Yds)}}})
            QVERIFY_THROWS_EXCEPTION(Error,
                                     sweep(threeOnTwo(), {}, swept, values, {}, [&](auto&) { ++solved; }));
        QCOMPARE(solved, 0);
    }

    void sweepsOnlyTheAlphasThatExist() {
        Instance instance = threeOnTwoWithLevels();
        QVERIFY(!whyNot(instance, Swept::Alpha).empty() && whyNot(instance, Swept::Seed).empty());
        QVERIFY_THROWS_EXCEPTION(Error, sweep(instance, {}, Swept::Alpha, std::array{2.0}));

        instance.processors[1] = {.id = "formula", .staticPower = 1};
        int solved = 0;
        QVERIFY_THROWS_EXCEPTION(
            Error, sweep(instance, {}, Swept::Alpha, std::array{2.0, 1.0}, {}, [&](auto&) { ++solved; }));
        QCOMPARE(solved, 0);
        // At alpha 2, two jobs on the formula cost 4 * (1 + 2^2), and at alpha 3 two on the levels 4 * 6.
        const auto rows = sweep(instance, {.epsilon = 1e-4}, Swept::Alpha, std::array{2.0, 3.0});
        QVERIFY(std::abs(rows[0].energy - 24) < 1e-5 && std::abs(rows[1].energy - 32) < 1e-5);
        QVERIFY(noteOn(instance, Swept::Alpha).find("stay as they are") != std::string::npos);
        QVERIFY(rows[0].meanDraw && !rows[0].guarantee && !rows[0].guaranteedEnergy);
    }

    void sweepsUnequalProcessors() {
        Instance instance = test::jobsInstance({3, 3}, {{0, 1, 2}, {0, 1, 2}, {0, 1, 2}});
        QCOMPARE(noteOn(instance, Swept::Processors), "");
        instance.processors[1].id = "P3"; // What a third would be called.
        for (Job& job : instance.jobs)
            job.on = {{.processor = "P3", .work = 1}};
        QVERIFY(!noteOn(instance, Swept::Processors).empty());
        // All on the first; one there and two on the second; each alone on a copy of the second.
        const auto rows =
            sweep(instance, {.method = Method::Exact}, Swept::Processors, std::array{1.0, 2.0, 4.0});
        for (const auto& [row, energy] : {std::pair{0, 216.0}, {1, 16}, {2, 3}})
            QVERIFY2(std::abs(rows[row].energy - energy) < 1e-6,
                     qPrintable(QString::number(rows[row].energy)));
    }

    void sweepsTheSlackOfEveryWindow() {
        Instance instance = test::jobsInstance({3, 3}, {{1, 2, 4}, {0, 5, 0}});
        instance.jobs[0].on = {{.processor = instance.processors[1].id, .release = 20, .work = 1}};
        // On the second processor, work 1 in a window of 2.
        QVERIFY(std::abs(solveAt(instance, {}, Swept::Slack, 2).energy - 0.25) < 1e-9);

        instance.kind = Kind::JobShop;
        instance.jobs = {
            {.id = "chain", .operations = {{instance.processors[0].id, 1}, {instance.processors[1].id, 3}}}};
        QVERIFY(std::abs(solveAt(instance, {.epsilon = 1e-6}, Swept::Slack, 2).energy - 1) < 1e-4);
        QVERIFY(!whyNot(instance, Swept::Processors).empty());
        instance.jobs[0].operations[0].deadline = 0.5;
        QVERIFY_THROWS_EXCEPTION(Error, solveAt(instance, {}, Swept::Slack, 2));
    }

    void comparesWhatIsTooSlow() {
        Instance instance = threeOnTwoWithLevels();
        QCOMPARE(runsToCompare(instance, {}, Compared::Methods).back().method, Method::Race);
        for (Processor& processor : instance.processors)
            processor.levels = {{1.5, 2}};
        const std::vector<SolveOptions> runs = runsToCompare(instance, {}, Compared::Variants);
        QVERIFY(std::abs(solveToCompare(instance, runs[0]).solution.value().energy - 16) < 1e-5);
        const ComparedRun unmoved = solveToCompare(instance, runs[1]);
        QVERIFY(!unmoved.solution && unmoved.reason.find("faster") != std::string::npos);
    }

    void holdsAnAttemptToTheLevels() {
        Instance instance = threeOnTwoWithLevels();
        instance.jobs[0].work = 2;
        Attempt attempt(instance);
        QCOMPARE(attempt.pick(1), Attempt::Pick{0});
        QCOMPARE(attempt.pick(2), Attempt::Pick{1});
        QCOMPARE(attempt.energy(), 4 * 3.5 + 4);
        QCOMPARE(attempt.whyTooSlow(), "");
        QVERIFY(verdictOn(instance, attempt).faults.empty());
        QVERIFY(attempt.choose(2, {0}) && std::isinf(attempt.energy()));
        QVERIFY(attempt.whyTooSlow().find("25 % faster") != std::string::npos);
    }

    void endsASweepWhenCancelled() {
        const std::stop_source stop;
        const auto rows = sweep(threeOnTwo(), {}, Swept::Alpha, std::array{2.0, 3.0, 4.0}, stop.get_token(),
                                [&](const SweepRow&) { stop.request_stop(); });
        QCOMPARE(rows.size(), 1U);
    }

    void comparesWhatApplies() {
        Random random(1);
        const Instance alone = test::jobsInstance({3}, {{0, 1, 1}});
        QCOMPARE(runsToCompare(threeOnTwo(), {}, Compared::Variants).size(), 3U);
        QCOMPARE(runsToCompare(alone, {}, Compared::Variants).size(), 2U);
        QVERIFY(runsToCompare(threeOnTwo(), {}, Compared::OnlineRules).empty());
        QCOMPARE(methodsOf(runsToCompare(alone, {}, Compared::OnlineRules)),
                 (std::vector{Method::Yds, Method::Oa, Method::Avr, Method::Bkp}));
        QCOMPARE(methodsOf(runsToCompare(test::randomJobShop(random, 2, 2), {}, Compared::Methods)),
                 (std::vector{Method::Best, Method::Exact, Method::Rounding, Method::Greedy}));
        QCOMPARE(runsToCompare(test::randomNetwork(random, 5, 3), {}, Compared::Methods).back().method,
                 Method::ShortestPath);
    }

    void handsPlansOnlyToFreerVariantsAndBetterMethods() {
        const Instance instance = threeOnTwo();
        const auto solved = [&](Variant variant, Method method) {
            return solve(instance, {.variant = variant, .method = method});
        };
        const Solution unbroken = solved(Variant::NonPreemptive, Method::Best);
        Solution poor = solved(Variant::Migratory, Method::Greedy);
        poor.pieces = Attempt(instance).plan().pieces;
        poor.energy = 108;
        const Solution mended = withCheaperAnswer(instance, poor, unbroken).value();
        QCOMPARE(mended.energy, unbroken.energy);
        QCOMPARE(mended.variant, Variant::Migratory);
        QVERIFY(check(instance, mended).faults.empty());

        const Solution best = solved(Variant::Migratory, Method::Best);
        QVERIFY(best.energy < unbroken.energy && !withCheaperAnswer(instance, unbroken, best));
        QVERIFY(!withCheaperAnswer(instance, poor, best));
        poor.method = Method::Exact;
        QVERIFY(withCheaperAnswer(instance, poor, best));
    }

    void pricesAnAssignment() {
        Instance instance = threeOnTwo();
        Attempt attempt(instance);
        QCOMPARE(attempt.energy(), 108.0);
        QVERIFY(attempt.choose(1, {1}) && attempt.choose(2, {1}) && !attempt.choose(0, {2}));
        QCOMPARE(attempt.energy(), 36.0);

        test::pin(instance, 2, 0);
        Attempt afterEdit(instance);
        afterEdit.adopt(attempt);
        QCOMPARE(afterEdit.pick(1), Attempt::Pick{1});
        QCOMPARE(afterEdit.pick(2), Attempt::Pick{0});
        QVERIFY(verdictOn(instance, afterEdit).faults.empty());
    }

    void keepsEveryDetourAPath() {
        Random random(2);
        int detours = 0;
        for (int round = 0; round < 60; ++round) {
            const Instance instance = test::randomNetwork(random, 7, 3, round % 2 == 0);
            Attempt attempt(instance);
            for (int edge = 0; edge < std::ssize(instance.edges); ++edge) {
                const int turn = edge % attempt.turnCount();
                if (!attempt.reroute(turn, edge))
                    continue;
                ++detours;
                const std::vector<int> nodes = attempt.nodesOf(turn, attempt.pick(turn));
                QCOMPARE(std::set(nodes.begin(), nodes.end()).size(), nodes.size());
                QCOMPARE(std::ranges::count(attempt.pick(turn), edge), 1);
                QVERIFY(verdictOn(instance, attempt).faults.empty());
            }
        }
        QVERIFY(detours > 200);
    }

    void buildsAnyPathEdgeByEdge() {
        Instance square{
            .kind = Kind::Network, .nodes = {{"A"}, {"B"}, {"C"}, {"D"}}, .demands = {{"d", "A", "D"}}};
        for (const std::string id : {"AB", "BC", "CD", "AC", "BD", "AD"})
            square.edges.push_back({id, id.substr(0, 1), id.substr(1)});
        const NetworkProblem network(square);
        HandPath path = fewestHops(network, 0);
        QCOMPARE(path, HandPath{5});
        const HandPath zigzag{3, 1, 4};
        for (const int edge : zigzag)
            path = detourOver(network, 0, path, edge).value();
        QCOMPARE(path, zigzag);
    }
};

QTEST_GUILESS_MAIN(StudyTest)
#include "study_test.moc"
