#include "engine/base/basics.h"
#include "engine/formats/files.h"
#include "engine/numeric/linear_program.h"
#include "engine/scheduling/nonmigratory/paper.h"
#include "engine/solve.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"

#include <QTest>

#include <numeric>

using namespace rubato;
using namespace rubato::nonmigratory;

namespace {

constexpr std::array variants{Variant::NonMigratory, Variant::Migratory, Variant::NonPreemptive};

SolveOptions asInPaper(Variant variant, int slotsPerJob, double epsilon = 0.01) {
    return {.variant = variant,
            .method = Method::Paper,
            .epsilon = epsilon,
            .samples = 300,
            .slotsPerJob = slotsPerJob};
}

bool isSound(const Instance& instance, const Solution& solution) {
    return check(instance, solution).faults.empty() && solution.notes.empty();
}

bool isWithin(double value, double expected, double error) {
    return std::abs(value - expected) <= error * expected;
}

/// The message of the refusal as bad input, or nothing.
QString refusalOf(const Instance& instance, const SolveOptions& options) {
    try {
        solve(instance, options);
    } catch (const Error& error) {
        return error.failure() == Failure::BadInput ? error.what() : "";
    }
    return {};
}

/// The compact LP as printed, for the instance of compactProgramNeedsTheAddedRow() and slots of length 1.
double valueAsPrinted() {
    LinearProgram program;
    const int wholeJob = program.addRow(1, 1);
    double pinnedJobs = 0;
    for (int processor = 0; processor < 2; ++processor) {
        pinnedJobs += 4; // One fills the processor's first slot.
        const std::array room{program.addRow(-infinity, 0), program.addRow(-infinity, 1)};
        for (const double count : {1.0, 2.0}) {
            const int counted = program.addRow(0, 0);
            program.addColumn(4 / count, 0, 1, {{wholeJob, 1}, {counted, -count}});
            for (const int row : room)
                program.addColumn(0, 0, 1, {{counted, 1}, {row, 1}});
        }
    }
    program.solve();
    return pinnedJobs + program.objective();
}

/// How far the paper's program lies above the continuous relaxation, for three nested grids.
std::vector<double> excessOfGrids(const Instance& instance, Variant variant) {
    const double limit =
        *solve(instance, {.variant = variant, .method = Method::Rounding, .epsilon = 1e-6}).relaxation;
    std::vector<double> excess;
    for (const int count : {6, 24, 96})
        excess.push_back(*solve(instance, asInPaper(variant, count)).relaxation / limit - 1);
    return excess;
}

Instance loadCase(const std::string& name) {
    return loadInstance(test::sourcePath("tests/cases/" + name + ".rubato"));
}

} // namespace

class PaperTest : public QObject {
    Q_OBJECT

private slots:
    void compactProgramNeedsTheAddedRow() {
        Instance instance = test::jobsInstance({2, 2}, {{0, 2, 2}, {0, 1, 2}, {0, 1, 2}});
        test::pin(instance, 1, 0);
        test::pin(instance, 2, 1);
        QCOMPARE(valueAsPrinted(), 10.0);
        QVERIFY(isWithin(*solve(instance, asInPaper(Variant::NonMigratory, 2)).relaxation, 12, 1e-9));
    }

    void oneOrTwoJobsAtFractionalTimesLoseNothing() {
        for (const Variant variant : {Variant::NonMigratory, Variant::NonPreemptive}) {
            const Instance one = test::jobsInstance({3}, {{0.1, 0.35, 0.5}});
            QVERIFY(isWithin(solve(one, asInPaper(variant, 0, 0.05)).energy, 2, 1e-6));
            const Instance two = test::jobsInstance({3}, {{0.1, 0.4, 0.3}, {0.4, 0.7, 0.6}});
            QVERIFY(isWithin(solve(two, asInPaper(variant, 0, 0.5)).energy, 2.7, 1e-6));
        }
    }

    void slotsThatMeetUpToRoundingDoNotCollide() {
        const Instance instance =
            test::jobsInstance({2}, {{0, 0.3, 1}, {0.1, 0.4, 1}, {0.2, 0.5, 1}, {0, 0.3, 1}, {0.2, 0.5, 1}});
        QVERIFY(isWithin(*solve(instance, asInPaper(Variant::NonMigratory, 3)).relaxation, 50, 1e-9));
    }

    void speedsGoBelowThePapersLowest() {
        Instance instance = test::jobsInstance({2, 2}, {{0, 1, 1}});
        instance.jobs[0].on = {{.processor = "P2", .release = 1, .deadline = 2, .work = 10}};
        const Solution solution = solve(instance, asInPaper(Variant::Migratory, 0, 1e-6));
        QVERIFY(isWithin(solution.energy, 100.0 / 101, 1e-6));
        QCOMPARE(solution.pieces.back().processor, 1);
        QVERIFY(isWithin(solution.pieces.back().speed, 10.0 / 101, 0.02));
    }

    void workAtAlphaOneCostsItsWeight() {
        // The other job leaves no time to spare, and a quarter of the first is cheaper on the second
        // processor.
        Instance instance = test::jobsInstance({1, 2}, {{0, 1, 2}, {0, 1, 3}});
        test::pin(instance, 1, 0);
        const Solution solution = solve(instance, asInPaper(Variant::Migratory, 0, 1e-5));
        QVERIFY(isSound(instance, solution));
        QCOMPARE(solution.stop, Stop::Gap);
        QVERIFY(isWithin(solution.energy, 3 + 1.5 + 0.25, 1e-5));
        QVERIFY(solution.certificate.workPrices.front().price <= 2);
    }

    void aSliverSurvivesLargeTimes() {
        const Solution far = solve(test::jobsInstance({1, 2}, {{1.7e9, 1.7e9 + 0.25, 5}}),
                                   asInPaper(Variant::Migratory, 0, 1e-5));
        QVERIFY(isWithin(far.energy, 5 - 0.25 / 4, 1e-5));
    }

    void aTinyJobDoesNotStallTheColumns() {
        Instance instance = test::jobsInstance({3, 3}, {{-49.9, -40.9, 1e3},
                                                        {-49.9, -40.9, 1e6},
                                                        {-46.3, -37.3, 1},
                                                        {-48.3, -45.3, 1},
                                                        {-50.3, -41.3, 1e6},
                                                        {-50.3, -49.3, 1e-6}});
        for (const double coefficient : {1.0, 2.5}) {
            instance.processors[1].coefficient = coefficient;
            QCOMPARE(solve(instance, asInPaper(Variant::Migratory, 0, 1e-5)).stop, Stop::Gap);
        }
    }

    void aNearlySingularBasisIsNotTrusted() {
        Instance instance =
            test::jobsInstance({10, 2}, {{3, 6, 1e-6}, {0.5, 3.5, 1e6}, {3, 6, 1e6}, {4, 6, 1e-3}});
        test::pin(instance, 0, 0);
        test::pin(instance, 3, 1);
        instance.jobs[1].on = {{.processor = "P1", .release = 6, .deadline = 15, .work = 1e3}};
        const Solution solution = solve(instance, asInPaper(Variant::Migratory, 0, 1e-6));
        QVERIFY(check(instance, solution).faults.empty());
        for (const std::string& note : solution.notes)
            QVERIFY2(note.ends_with("stalled short of epsilon."), note.c_str());
        QCOMPARE(solution.stop, Stop::Gap);
    }

    void emptyStretchesAndWindowsAreDropped() {
        // The second job is released at the first cut, and the last cut is at the last deadline.
        const Instance instance = test::jobsInstance({2}, {{0, 2, 2}, {2, 3, 2}, {3, 4, 1}});
        for (const Method method : {Method::Paper, Method::Rounding}) {
            SolveOptions options = asInPaper(Variant::NonPreemptive, 4);
            options.method = method;
            const Solution solution = solve(instance, options);
            QVERIFY(isSound(instance, solution));
            QCOMPARE(solution.energy, 2.0 + 4.0 + 1.0);
        }
    }

    void slotSetsHaveTheGivenChances() {
        const std::vector<double> chances{0.5, 1, 0, 0.25, 0.75, 0.3, 0.2};
        std::vector<double> taken(chances.size(), 0);
        for (const SlotSet& set : decomposeIntoSlotSets(chances)) {
            QCOMPARE(sizeOf(set.taken), 3);
            for (const int slot : set.taken)
                taken[slot] += set.chance;
        }
        for (int slot = 0; slot < sizeOf(chances); ++slot)
            QCOMPARE(taken[slot], chances[slot]);
    }

    void finerSlotsApproachTheContinuousRelaxation() {
        const Instance instance = test::jobsInstance({2, 3}, {{0, 7, 5}, {1, 4, 4}, {2, 5, 3}, {3, 10, 6}});
        const std::vector<double> excess = excessOfGrids(instance, Variant::NonMigratory);
        QVERIFY(excess[0] > excess[1] && excess[1] > excess[2]);
        QVERIFY(excess[2] > -2e-6 && excess[2] < 0.01);
    }

    void finerContiguousSlotsApproachItOrStayAbove() {
        const Instance agreeable = test::jobsInstance({3}, {{0, 7, 5}, {1, 8, 4}, {2, 11, 3}, {9, 14, 6}});
        const std::vector<double> excess = excessOfGrids(agreeable, Variant::NonPreemptive);
        QVERIFY(excess[0] > excess[1] && excess[1] > excess[2]);
        QVERIFY(excess[2] > -2e-6 && excess[2] < 0.01);
        // Where jobs split their chances, unbroken runs are a real restriction.
        for (const double each : excessOfGrids(loadCase("nested-7x1-1"), Variant::NonPreemptive))
            QVERIFY(each > -2e-6);
    }

    void finerSpeedsApproachTheContinuousOptimum() {
        const Instance instance = loadCase("unrelated-7x3-1");
        const double optimum = solve(instance, {.variant = Variant::Migratory, .epsilon = 1e-6}).energy;
        for (const double epsilon : {0.3, 1e-2, 1e-4, 1e-6}) {
            const Solution solution = solve(instance, asInPaper(Variant::Migratory, 0, epsilon));
            QCOMPARE(solution.stop, Stop::Gap);
            QVERIFY(isWithin(solution.energy, optimum, epsilon) &&
                    isWithin(solution.lowerBound, optimum, epsilon));
        }
    }

    void anAdditiveEpsilonIsInUnitsOfEnergy() {
        SolveOptions options = asInPaper(Variant::Migratory, 0, 0.05);
        options.additive = true;
        const Solution solution = solve(loadCase("identical-10x3-1"), options);
        QVERIFY(solution.energy > 3000 && solution.energy - solution.lowerBound <= 0.05);
    }

    void meanDrawsKeepTheGuarantee() {
        Random random(1);
        for (int trial = 0; trial < 60; ++trial) {
            const int jobs = 1 + random.below(5);
            const Instance instance = test::randomUnrelatedJobs(random, jobs, 1 + random.below(3));
            const Solution solution = solve(instance, asInPaper(variants[trial % 3], 6));
            QVERIFY(isSound(instance, solution));
            if (solution.variant == Variant::Migratory) {
                QCOMPARE(solution.stop, Stop::Gap);
            } else if (solution.energy > 0) {
                const std::vector<double>& draws = solution.rounding->energies;
                QVERIFY(std::accumulate(draws.begin(), draws.end(), 0.0) / sizeOf(draws) <=
                        solution.rounding->guarantee * *solution.relaxation * (1 + 1e-9));
            }
        }
    }

    void survivesHardNumbers() {
        for (const double origin : {-3.0, 1.7e9}) {
            for (const std::vector<double>& alphas :
                 {std::vector{10.0}, {1.0}, {1.001, 10.0}, {10.0, 1.0, 3.0}}) {
                const Instance instance = test::jobsInstance(alphas, {{origin, origin + 4, 1e6},
                                                                      {origin + 1, origin + 3, 1e-6},
                                                                      {origin + 4, origin + 5, 1},
                                                                      {origin, origin + 5, 0}});
                for (const Variant variant : variants) {
                    const Solution solution = solve(instance, asInPaper(variant, 8));
                    QVERIFY(isSound(instance, solution));
                    QVERIFY(variant != Variant::Migratory || solution.stop == Stop::Gap);
                }
            }
        }
    }

    void tooManySlotsAreRefusedWithTheMostThatFit() {
        const Instance instance = loadCase("unrelated-7x3-1");
        for (const Variant variant : {Variant::NonMigratory, Variant::NonPreemptive}) {
            const QString refusal = refusalOf(instance, asInPaper(variant, 0));
            QVERIFY2(refusal.contains("34300 slots") && refusal.contains("variables"), qPrintable(refusal));
            const int largest = refusal.section("--slots ", -1).chopped(1).toInt();
            QVERIFY(!refusalOf(instance, asInPaper(variant, largest + 1)).isEmpty());
            SolveOptions fitting = asInPaper(variant, largest);
            fitting.timeLimit = 0.05;
            QVERIFY(check(instance, solve(instance, fitting)).faults.empty());
        }
    }

    void tooFewSlotsAreBadInput() {
        const Instance instance = test::jobsInstance({2}, {{0, 1, 1}, {0, 1, 1}, {0, 1, 1}});
        for (const Variant variant : {Variant::NonMigratory, Variant::NonPreemptive}) {
            QVERIFY(refusalOf(instance, asInPaper(variant, 2)).contains("Use more slots"));
            QCOMPARE(solve(instance, asInPaper(variant, 3)).energy, 9.0);
        }
    }
};

QTEST_APPLESS_MAIN(PaperTest)
#include "paper_test.moc"
