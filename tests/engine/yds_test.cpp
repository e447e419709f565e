#include "engine/model/insight.h"
#include "engine/run/guidance.h"
#include "engine/scheduling/common/yds.h"
#include "tests/support/awkward.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

#include <QTest>

#include <set>

using namespace rubato;

namespace {

/// YDS as in the textbook: take out the densest interval, close the gap, repeat.
double peeledEnergy(std::vector<Window> windows, double alpha) {
    double energy = 0;
    while (!windows.empty()) {
        double density = 0;
        double start = 0;
        double end = 0;
        for (const Window& first : windows) {
            for (const Window& last : windows) {
                double work = 0;
                for (const Window& inner : windows)
                    work +=
                        first.release <= inner.release && inner.deadline <= last.deadline ? inner.weight : 0;
                if (work > 0 && work / (last.deadline - first.release) > density)
                    std::tie(density, start, end) =
                        std::tuple(work / (last.deadline - first.release), first.release, last.deadline);
            }
        }
        energy += (end - start) * std::pow(density, alpha);
        std::erase_if(windows,
                      [&](const Window& inner) { return start <= inner.release && inner.deadline <= end; });
        for (Window& window : windows)
            for (double* time : {&window.release, &window.deadline})
                *time = *time >= end ? *time - (end - start) : std::min(*time, start);
    }
    return energy;
}

Instance knownJobs() {
    return test::jobsInstance({3}, {{0, 2, 4}, {0, 8, 4}, {4, 6, 3}});
}

} // namespace

class YdsTest : public QObject {
    Q_OBJECT

private slots:
    void knownValueInBothVariants() {
        for (const Variant variant : {Variant::NonMigratory, Variant::Migratory}) {
            const Solution solution = solve(knownJobs(), {.variant = variant});
            QCOMPARE(solution.energy, 107.0 / 4);
            QCOMPARE(solution.lowerBound, 107.0 / 4);
            QCOMPARE(solution.pieces.size(), 4U);
        }
    }

    void stepsGoFromTheDensestIntervalDown() {
        const Solution solution = solve(knownJobs(), {.method = Method::Yds}, {}, {.recordSteps = true});
        const std::vector<Step>& steps = solution.insight->steps;
        QCOMPARE(steps.size(), 5U);
        QCOMPARE(steps[1].focus, std::vector{0});
        QCOMPARE(steps[2].focus, std::vector{2});
        QCOMPARE(steps[3].focus, std::vector{1});
        QVERIFY(steps[2].caption.find("speed 1.5") != std::string::npos);
    }

    void aStepSaysHowARealProcessorComesToItsEnergy() {
        Instance instance = test::jobsInstance({3}, {{0, 10, 2}, {1, 2, 3}});
        const auto says = [&instance](int step, const char* words) {
            const Solution solution = solve(instance, {.method = Method::Yds}, {}, {.recordSteps = true});
            return solution.insight->steps[step].caption.find(words) != std::string::npos;
        };
        instance.processors[0].staticPower = 2;
        QVERIFY(says(1, "1 × 29. Energy so far: 29."));
        QVERIFY(says(2, "critical speed 1,") && says(2, "2 × 3. Energy so far: 35."));
        instance.processors[0] = {.id = "P1", .levels = {{2, 4}, {4, 20}}};
        QVERIFY(says(1, "levels 2 and 4") && says(1, "0.5 × 4 + 0.5 × 20. Energy so far: 12."));
    }

    void aStepListsTheIntervalsThatCompeted() {
        // Counts unit cells, so it shares nothing with the recording.
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            Instance instance = test::jobsInstance({3}, {});
            for (int job = 0; job < 1 + seed % 9; ++job) {
                const double release = random.below(12);
                instance.jobs.push_back({"J" + std::to_string(job), release, release + 1 + random.below(8),
                                         1.0 + random.below(6)});
            }
            const Solution solution = solve(instance, {.method = Method::Yds}, {}, {.recordSteps = true});
            std::set<double> free;
            for (int cell = 0; cell < 20; ++cell)
                free.insert(cell);
            std::vector<Job> left = instance.jobs;
            const auto weigh = [&](double start, double end) {
                Density density{
                    start, end, 0,
                    static_cast<double>(std::distance(free.lower_bound(start), free.lower_bound(end)))};
                for (const Job& job : left)
                    if (*free.lower_bound(job.release) >= start &&
                        *std::prev(free.lower_bound(job.deadline)) < end)
                        density.work += job.work;
                return density;
            };
            const std::vector<Step>& steps = solution.insight->steps;
            for (const Step& step : std::span(steps).subspan(1, steps.size() - 2)) {
                double densest = 0;
                for (const double start : free)
                    for (auto last = free.find(start); last != free.end(); ++last)
                        densest = std::max(densest, weigh(start, *last + 1).value());
                QVERIFY(step.densities.front().isDensest);
                QVERIFY(std::ranges::is_sorted(step.densities, std::greater(), &Density::value));
                for (const Density& density : step.densities) {
                    QCOMPARE(density.work, weigh(density.start, density.end).work);
                    QCOMPARE(density.freeTime, weigh(density.start, density.end).freeTime);
                    QCOMPARE(density.isDensest, density.value() == densest);
                }
                for (const int job : step.focus) {
                    const Job& done = instance.jobs[job];
                    free.erase(free.lower_bound(done.release), free.lower_bound(done.deadline));
                    std::erase_if(left, [&done](const Job& other) { return other.id == done.id; });
                }
            }
            QVERIFY(left.empty());
        }
    }

    void agreesWithPeeling() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            std::vector<Window> windows(1 + random.below(14));
            for (Window& window : windows) {
                const double release = random.below(20);
                window = {release, release + 1 + random.below(12), 1.0 + random.below(9)};
            }
            QCOMPARE(ydsEnergy(windows, Power(2.5)), peeledEnergy(windows, 2.5));
        }
    }

    void provesItselfOnAwkwardNumbers() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            Instance instance = test::randomIdenticalJobs(random, 1 + random.below(30), 1);
            test::makeAwkward(instance, random);
            const Solution solution =
                solve(instance, {.variant = seed % 2 == 0 ? Variant::Migratory : Variant::NonMigratory,
                                 .method = Method::Yds});
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            // However small, a job takes one tick of a double from a window of length 1 or more.
            const double tick = std::abs(instance.jobs[0].release) * 0x1p-52;
            const double unavoidable =
                tick * instance.processors[0].alpha * static_cast<double>(instance.jobs.size());
            QVERIFY2(solution.gap() <= 1e-9 + unavoidable,
                     qPrintable(QString("seed %1: gap %2").arg(seed).arg(solution.gap())));
        }
    }

    void agreeableWindowsNeedNoPreemption() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            std::vector<std::array<double, 3>> jobs{{0, 3, 2}};
            while (jobs.size() < 8) {
                const double release = jobs.back()[0] + random.below(3);
                jobs.push_back({release, std::max(release + 1, jobs.back()[1] + random.below(3)),
                                1.0 + random.below(9)});
            }
            const Instance instance = test::jobsInstance({3}, jobs);
            const Solution preemptive = solve(instance, {.method = Method::Yds});
            QCOMPARE(preemptive.pieces.size(), jobs.size());
            QVERIFY(solve(instance, {.variant = Variant::NonPreemptive, .epsilon = 1e-6}).energy <=
                    preemptive.energy * (1 + 1e-6));
        }
    }
};

QTEST_APPLESS_MAIN(YdsTest)
#include "yds_test.moc"
