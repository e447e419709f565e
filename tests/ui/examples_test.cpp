// Each example shows what its sentence says, and what File > New makes can be solved.
#include "engine/base/basics.h"
#include "engine/model/insight.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "ui/base/laws.h"
#include "ui/base/terms.h"
#include "ui/document/starters.h"
#include "ui/teaching/pages/comparison.h"
#include "ui/window/panels/result_words.h"
#include "ui/window/session/examples.h"

#include <QDir>
#include <QTest>

#include <cmath>
#include <numeric>
#include <set>

using namespace rubato;
using namespace rubato::ui;

namespace {

Instance instanceOf(const char* name) {
    return findExample(name)->load();
}

Solution shown(const char* name) {
    return solve(instanceOf(name), findExample(name)->options());
}

double energyWith(const char* name, const SolveOptions& options) {
    return solve(instanceOf(name), options).energy;
}

template <class Measure>
double sumOver(const Solution& solution, Measure measure) {
    double sum = 0;
    for (const Piece& piece : solution.pieces)
        sum += (piece.end - piece.start) * measure(piece);
    return sum;
}

double speedAt(const Solution& solution, int processor, double time) {
    for (const Piece& piece : solution.pieces)
        if (piece.processor == processor && piece.start <= time && time < piece.end)
            return piece.speed;
    return 0;
}

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void coverAllFilesAndVariants() {
        std::set<Variant> variants;
        for (const Example& example : examples()) {
            const Instance instance = example.load();
            QVERIFY2(example.isCalled(instance.name), example.name);
            const Solution solution = solve(instance, example.options());
            QVERIFY2(check(instance, solution).faults.empty(), example.name);
            variants.insert(example.variant);
        }
        QCOMPARE(variants.size(), 6U);
        QCOMPARE(QDir(":/examples").entryList().size(), std::ssize(examples()));
    }

    void aLaterDeadlineSavesEnergy() {
        Instance relaxed = instanceOf("big-and-little");
        relaxed.jobs[2].deadline += 1;
        QVERIFY(solve(relaxed).energy < 0.95 * shown("big-and-little").energy);
    }

    void theDensestStretchIsFastestAndKeptFree() {
        const Solution solution = shown("densest-first");
        const Piece top = std::ranges::max(solution.pieces, {}, &Piece::speed);
        QCOMPARE(top.job, 1);
        QCOMPARE(std::pair(top.start, top.end), std::pair(1.0, 4.0));
        for (const Piece& piece : solution.pieces)
            QVERIFY(piece.job == top.job || piece.speed < 0.7 * top.speed);
    }

    void noForesightCostsNearlyThreeTimes() {
        const Solution online = shown("no-foresight");
        const double ratio = online.energy / energyWith("no-foresight", {.method = Method::Yds});
        QVERIFY(ratio > 2.7 && ratio < 3);
        QVERIFY(speedAt(online, 0, 7.5) > 5 * speedAt(online, 0, 1));
    }

    void specialistsGoWhereTheyAreLightest() {
        constexpr auto lightest = std::to_array({0, 1, 2, 1, 0});
        for (const Piece& piece : shown("specialists").pieces)
            QCOMPARE(piece.processor, lightest[piece.job]);
    }

    void theRelaxationIsFractionalAndTheHistogramWide() {
        const Solution solution = shown("roll-of-the-dice");
        const auto isSplit = [](const Chance& it) { return it.chance > 0.1 && it.chance < 0.9; };
        QVERIFY(std::ranges::count_if(solution.insight->chances, isSplit) >= 6);
        const double optimum = energyWith("roll-of-the-dice", {.method = Method::Exact, .epsilon = 1e-4});
        QVERIFY(*solution.relaxation < 0.998 * optimum); // No whole assignment is as cheap.

        const std::vector<double>& draws = solution.rounding->energies;
        const auto [least, most] = std::ranges::minmax(draws);
        std::set<int> bars;
        for (const double energy : draws)
            bars.insert(static_cast<int>(30 * (energy - least) / (most - least)));
        QVERIFY(most > 2.5 * least && bars.size() >= 15);
        const double mean = std::reduce(draws.begin(), draws.end()) / static_cast<double>(draws.size());
        QVERIFY(mean < solution.rounding->guarantee * *solution.relaxation);
    }

    void withoutMigrationItCostsAThirdMore() {
        const double ratio = energyWith("migration", {.method = Method::Exact}) / shown("migration").energy;
        QVERIFY(std::abs(ratio - 4.0 / 3) < 0.015);
    }

    void preemptionSavesOverHalf() {
        QVERIFY(energyWith("preemption", {}) < 0.5 * shown("preemption").bestBound());
    }

    void smallExamplesAreProvenWithinEpsilon() {
        for (const char* name : {"migration", "preemption"})
            for (const Variant variant : {Variant::NonMigratory, Variant::NonPreemptive})
                QVERIFY(solve(instanceOf(name), {.variant = variant}).gap() <= 0.01);
    }

    void noFreerVariantLooksMoreExpensive() {
        const auto instance = std::make_shared<const Instance>(instanceOf("busy-day"));
        Comparison comparison;
        for (const SolveOptions& run : runsToCompare(*instance, {}, Compared::Variants))
            comparison.add(instance, solve(*instance, run));
        QCOMPARE(comparison.runs.size(), 3U);
        QVERIFY(std::ranges::is_sorted(comparison.runs, {},
                                       [](const Scene& run) { return run.solution->energy; }));
    }

    void allCoresSpeedUpForTheRush() {
        const Solution solution = shown("busy-day");
        const double rush = std::ranges::max(solution.pieces, {}, [&](const Piece& piece) {
                                double slowest = piece.speed;
                                for (int core = 0; core < 4; ++core)
                                    slowest = std::min(slowest, speedAt(solution, core, piece.start));
                                return slowest;
                            }).start;
        for (int core = 0; core < 4; ++core)
            QVERIFY(speedAt(solution, core, rush) > 1.25 * speedAt(solution, core, 1));
    }

    void onlyTheCameraNeedsTheBigCore() {
        const Instance drone = instanceOf("drone");
        const Solution solution = shown("drone");
        QCOMPARE(solution.placements.size(), 7);
        for (const auto& [task, core, speed] : solution.placements)
            QCOMPARE(drone.processors[core].clock == "A72", drone.jobs[task].id == "camera");
    }

    void theWorkshopFillsItsDay() {
        const Solution solution = shown("workshop");
        QVERIFY(std::ranges::min(solution.pieces, {}, &Piece::start).start < 0.01);
        QVERIFY(std::ranges::max(solution.pieces, {}, &Piece::end).end > 11.99);
    }

    void theKilnHardlyRestsAndUsesMostEnergy() {
        const Solution solution = shown("bottleneck");
        const auto inKiln = [](const Piece& piece) { return piece.processor == 1 ? 1.0 : 0.0; };
        QVERIFY(sumOver(solution, inKiln) > 0.9 * 14);
        QVERIFY(sumOver(solution, [&](const Piece& it) { return inKiln(it) * std::pow(it.speed, 3); }) >
                0.7 * solution.energy);
    }

    void detoursPay() {
        const Solution solution = shown("detours");
        std::set<std::vector<int>> roads;
        for (const Route& route : solution.routes)
            roads.insert(route.edges);
        QCOMPARE(roads.size(), 3U);
        QVERIFY(energyWith("detours", {.method = Method::ShortestPath}) > 1.7 * solution.energy);
    }

    void theBackboneSavesOverAQuarter() {
        const double share =
            shown("backbone").energy / energyWith("backbone", {.method = Method::ShortestPath});
        QVERIFY2(share < 0.75, qPrintable(QString::number(share)));
    }

    void theWayBackIsLonger() {
        std::vector<std::size_t> lengths(3);
        for (const Route& route : shown("one-way").routes)
            lengths[route.demand] = route.edges.size();
        QVERIFY(lengths[1] >= 3 * lengths[0]);
    }

    void thePapersMethodWorksWithTheSlotsOffered() {
        for (const Example& example : examples()) {
            const Instance instance = example.load();
            if (!std::ranges::all_of(powersOf(instance), &Power::isPlain))
                continue; // The paper knows no other law.
            const Solution solution =
                solve(instance, {.variant = example.variant,
                                 .method = Method::Paper,
                                 .slotsPerJob = workableSlots(instance, example.variant)});
            QVERIFY2(solution.stop == Stop::Gap || solution.stop == Stop::Done, example.name);
        }
    }

    void generatedTasksHaveTheirLoad() {
        const Chip chip = builtInChips().front();
        const double capacity = 4 * 4602 / 12351.34 + 2;
        // Four tasks can barely reach 97 %, so that hardly any draw will do.
        for (const auto& [count, percent] : {std::pair{1, 20.0}, {4, 97.3}, {40, 60.0}, {5000, 25.0}}) {
            const Instance tasks = generatedTasks(chip, count, percent, 7);
            QVERIFY(validate(tasks).empty() && tasks == generatedTasks(chip, count, percent, 7));
            const std::vector<double> loads =
                listOf(tasks.jobs, [](const Job& task) { return task.work / *task.period; });
            QVERIFY(sizeOf(loads) == count && std::ranges::max(loads) <= 0.85);
            QVERIFY(std::abs(sumOf(loads) / capacity * 100 / percent - 1) < 1e-3);
        }
        QVERIFY_THROWS_EXCEPTION(Error, generatedTasks(chip, 4, 98, 1));
    }

    void newInstancesAreValidAndFeasible() {
        for (const Kind kind : {Kind::Jobs, Kind::JobShop, Kind::Network}) {
            QCOMPARE(solve(blankInstance(kind)).energy, 0.0);
            for (int size = 2; size < 40; ++size) {
                const Instance instance = generatedInstance(kind, 41 - size, size, size);
                QVERIFY(validate(instance).empty() && findImpossible(instance).empty());
                QVERIFY(instance == generatedInstance(kind, 41 - size, size, size));
            }
        }
    }

    void theGapIsNeverUnderstated() {
        QVERIFY(ResultWords::gap(0.03001).contains("3.1"));
        QVERIFY(ResultWords::gap(0.03).contains("3.0"));
        QVERIFY(ResultWords::gap(1.51).contains("2.6 times"));
        QVERIFY(ResultWords::gap(1.01e-5).startsWith("At most 0.0011"));
        QVERIFY(ResultWords::gap(1e-8).contains("within a millionth"));
        QVERIFY(ResultWords::gap(0).startsWith("Proven"));
        QVERIFY(ResultWords::gap(std::numeric_limits<double>::infinity()).startsWith("Nothing"));
    }
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"
