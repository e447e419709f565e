#include "engine/run/guidance.h"
#include "engine/solve.h"
#include "tests/support/instances.h"
#include "ui/arithmetic/draw_account.h"
#include "ui/arithmetic/program.h"
#include "ui/base/notation.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/statistics/rounding_view.h"
#include "ui/widgets/statement_list.h"

#include <QPushButton>
#include <QSignalSpy>
#include <QTest>

#include <cmath>
#include <map>
#include <numeric>
#include <set>

using namespace rubato;
using namespace rubato::ui;

namespace {

Scene solvedScene(const Instance& instance, const SolveOptions& options = {.method = Method::Rounding}) {
    return {std::make_shared<Instance>(instance), std::make_shared<Solution>(solve(instance, options))};
}

/// As many unit jobs as processors.
Instance unitJobs(int count, double alpha) {
    return test::jobsInstance(std::vector<double>(count, alpha),
                              std::vector<std::array<double, 3>>(count, {0, 1, 1}));
}

/// Three demands on two parallel edges.
Instance twoEdges() {
    return {.kind = Kind::Network,
            .nodes = {{"A"}, {"B"}},
            .edges = {{"upper", "A", "B", 2}, {"lower", "A", "B", 2}},
            .demands = {{"d", "A", "B", 3}}};
}

QString textOf(const Statements& statements) {
    QStringList lines;
    for (const Statement& statement : statements)
        lines << spelledOut(statement.formula + u' ' + statement.words).trimmed();
    return lines.join(u'\n');
}

QString legendOf(const Scene& scene) {
    HistogramChart chart;
    chart.resize(300, 300);
    chart.setScene(scene);
    QStringList names;
    for (const LegendEntry& entry : chart.legend())
        names << entry.name;
    return names.join(u'\n');
}

/// Each variant that rounds by each of its programs, and on real processors.
std::vector<Scene> smallScenes(int seed) {
    Random random(seed);
    const Instance jobs = test::randomUnrelatedJobs(random, 3, 2);
    const Instance shop = test::randomJobShop(random, 3, 2);
    const Instance network = test::randomNetwork(random, 4, 3, seed % 2 == 0);
    std::vector<Scene> scenes;
    for (const Method method : {Method::Rounding, Method::Paper, Method::Best}) {
        for (const Variant variant : {Variant::NonMigratory, Variant::NonPreemptive})
            scenes.push_back(
                solvedScene(jobs, {.variant = variant, .method = method, .samples = 20, .slotsPerJob = 12}));
        scenes.push_back(solvedScene(shop, {.method = method, .epsilon = 0.2, .samples = 20}));
        scenes.push_back(solvedScene(network, {.method = method, .samples = 20}));
    }
    Instance real = jobs;
    test::useRealPowers(real, random, {1e3, 1e3}, true);
    scenes.push_back(solvedScene(real));
    scenes.push_back(solvedScene(test::randomIdenticalJobs(random, 4, 1)));
    return scenes;
}

} // namespace

class RoundingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }

    void twoJobsCollideOrNot() {
        const Scene scene = solvedScene(unitJobs(2, 3));
        QVERIFY(std::abs(*scene.solution->insight->expectation - 5) < 1e-9);
        RoundingView view;
        view.resize(1000, 360);
        view.setScene(scene);
        view.show();
        QVERIFY(QTest::qWaitForWindowActive(&view));
        const QString program = textOf(view.findChild<StatementList*>("program")->statements());
        QVERIFY2(program.startsWith("The relaxation: value 2\n"), qPrintable(program));
        QVERIFY2(program.contains("0.5 · ((0.5 · 1)/0.5)³ = 0.5 J2 on P1"), qPrintable(program));
        QVERIFY(program.contains("0.5 + 0.5 ≤ 1 The time of P2, 0 to 1"));

        std::set<QString> seen;
        for (int press = 1; press <= 4; ++press) {
            QTest::keyClick(&view, Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
            const QString account = textOf(view.findChild<StatementList*>("account")->statements());
            QVERIFY2(account.startsWith(QString("Fresh draw %1: ").arg(press)), qPrintable(account));
            const bool collides =
                account.contains("energy 8, or 4 × the relaxation's 2\nCollisions: 1 (J1, J2 drew");
            QVERIFY(collides || account.contains("energy 2, or 1 × the relaxation's 2\nCollisions: 0 ("));
            QCOMPARE(view.visibleCharts().back()->scene().step->highlights.size(), collides ? 1U : 0U);
            seen.insert(account.section(": ", -1));
        }
        QCOMPARE(seen, (std::set<QString>{"1 · ((1 + 1)/1)³ = 8", "1 · (1/1)³ + 1 · (1/1)³ = 2"}));
        QCOMPARE(view.histogram()->scene(), scene);

        view.setScene(solvedScene(unitJobs(2, 3), {.variant = Variant::Migratory}));
        QVERIFY(!view.findChild<QPushButton*>("drawAgain")->isVisible());
        QVERIFY(view.findChild<StatementList*>("program")->isVisible());
    }

    void freshDrawsGoOnWhereTheHistogramEnds() {
        for (const Instance& instance : {unitJobs(6, 3), twoEdges()}) {
            const Solution few = solve(instance, {.method = Method::Rounding, .samples = 10});
            const Solution more = solve(instance, {.method = Method::Rounding, .samples = 30});
            for (int draw = 0; draw < 30; ++draw)
                QCOMPARE(few.insight->redraw(draw).energy, more.rounding->energies[draw]);
        }
    }

    void collisionsAreWhereDrawnPiecesOverlap() {
        for (int seed = 1; seed <= 4; ++seed) {
            for (const Scene& scene : smallScenes(seed)) {
                QCOMPARE(scene.canRedraw(), scene.instance->processors.size() != 1);
                if (!scene.canRedraw())
                    continue;
                const Sample sample = scene.solution->insight->redraw(5000);
                for (const Piece& one : sample.drawn.pieces) {
                    const auto overlaps = [&](const Piece& other) {
                        return other.job != one.job && other.processor == one.processor &&
                               other.start < one.end && one.start < other.end;
                    };
                    const auto names = [&](const Collision& it) {
                        return it.span.processor == one.processor && it.span.start < one.end &&
                               one.start < it.span.end && std::ranges::binary_search(it.items, one.job);
                    };
                    if (std::ranges::any_of(sample.drawn.pieces, overlaps))
                        QVERIFY(std::ranges::any_of(sample.collisions, names));
                }
                std::map<int, int> loads;
                for (const Route& route : sample.drawn.routes)
                    for (const int edge : route.edges)
                        loads[edge] += route.count;
                QCOMPARE(std::ssize(scene.withDraw(sample, false).step->markedEdges),
                         std::ranges::count_if(loads, [](const auto& load) { return load.second > 1; }));
            }
        }
    }

    /// They are shown only if they add up to the program's value.
    void theFractionalStepHoldsAllWorkInAFewBars() {
        for (int seed = 1; seed <= 3; ++seed) {
            Random random(seed);
            const Instance shop = test::randomJobShop(random, 3, 2);
            const Solution solution =
                solve(shop, {.method = Method::Rounding, .samples = 20}, {}, {.recordSteps = true});
            const Step& step = solution.insight->steps.front();
            double work = 0;
            for (std::size_t bar = 0; const Piece& piece : step.plan.pieces)
                work += step.pieceChances[bar++] * piece.speed * (piece.end - piece.start);
            QVERIFY(std::abs(work / test::totalWork(shop) - 1) < 1e-2);
            QVERIFY(step.plan.pieces.size() < 100 && step.focus.empty());
        }
    }

    void smallProgramsShowTheirTerms() {
        for (int seed = 1; seed <= 4; ++seed)
            for (const Scene& scene : smallScenes(seed))
                QVERIFY2(textOf(programOf(scene)).contains("term by term"),
                         qPrintable(textOf(programOf(scene))));
    }

    void eachMethodShowsItsOwnProgram() {
        const QString lines = textOf(programOf(solvedScene(twoEdges())));
        QVERIFY2(lines.contains("value 5\n") && lines.contains("straight line"), qPrintable(lines));
        const QString paper =
            textOf(programOf(solvedScene(twoEdges(), {.method = Method::Paper, .epsilon = 1e-6})));
        QVERIFY2(paper.contains("value 4.5\n") && paper.contains("max("), qPrintable(paper));
        QVERIFY(textOf(programOf(solvedScene(unitJobs(2, 3), {.method = Method::Paper, .slotsPerJob = 4})))
                    .contains("Slots in a window: 4"));
        QVERIFY(textOf(programOf(solvedScene(unitJobs(2, 3), {.variant = Variant::Migratory})))
                    .contains("one processor at a time"));
        QVERIFY(programOf(solvedScene(unitJobs(2, 3), {.method = Method::Greedy})).empty());
        const QString large = textOf(programOf(solvedScene(unitJobs(20, 3))));
        QVERIFY(large.contains("Chances above 0: 400") && !large.contains("term by term"));
    }

    void aDrawOverATopSpeedHasNoEnergy() {
        Instance instance = unitJobs(2, 3);
        for (Processor& processor : instance.processors)
            processor.maxSpeed = 1.5;
        const Scene scene = solvedScene(instance);
        int overloaded = 0;
        for (int draw = 1000; draw < 1020; ++draw) {
            const Sample sample = scene.solution->insight->redraw(draw);
            QCOMPARE(textOf(accountOf(scene, sample, "It")).contains("exceeds a top speed"),
                     !sample.collisions.empty());
            overloaded += !sample.fits;
        }
        QVERIFY(overloaded > 0);
        QVERIFY(!scene.solution->insight->expectation);
    }

    void theGuaranteeBoundsTheExpectationAndNotTheSampleMean() {
        const Scene scene = solvedScene(unitJobs(60, 10), {.method = Method::Rounding, .seed = 4});
        const Rounding& rounding = *scene.solution->rounding;
        const double limit = rounding.guarantee * *scene.solution->relaxation;
        const double mean = std::reduce(rounding.energies.begin(), rounding.energies.end()) / 1000;
        QCOMPARE(std::round(1000 * mean / limit), 1065.0);
        // The number of jobs on a processor is binomial.
        double expectation = 0;
        double chance = std::pow(59.0 / 60, 60);
        for (int jobs = 0; jobs <= 60; ++jobs) {
            expectation += 60 * chance * std::pow(jobs, 10);
            chance *= (60.0 - jobs) / (jobs + 1) / 59;
        }
        QVERIFY(expectation < limit);
        QVERIFY(legendOf(scene).contains("Only the expectation must stay below"));
        QVERIFY(!legendOf(solvedScene(unitJobs(2, 3))).contains("Only the expectation"));
    }

    void clickingABarShowsSuchADraw() {
        RoundingView view;
        view.resize(1000, 360);
        const Scene scene = solvedScene(test::jobsInstance({3, 3}, {{0, 1, 1}, {0, 1, 1}, {0, 1, 1}}),
                                        {.method = Method::Rounding});
        view.setScene(scene);
        view.grab();
        const QSignalSpy picked(view.histogram(), &HistogramChart::drawPicked);
        const std::vector<QRectF> bars = view.histogram()->barRects();
        QCOMPARE(bars.size(), 2U);
        QTest::mouseClick(view.histogram(), Qt::LeftButton, {}, bars.back().center().toPoint());
        QCOMPARE(picked.size(), 1);
        QCOMPARE(std::round(scene.solution->rounding->energies[picked[0][0].toInt()]), 27.0);
        const std::vector<Piece>& drawn = view.visibleCharts().back()->scene().pieces();
        QVERIFY(!drawn.empty());
        QVERIFY(std::ranges::all_of(
            drawn, [&](const Piece& piece) { return piece.processor == drawn[0].processor; }));
    }
};

QTEST_MAIN(RoundingTest)
#include "rounding_test.moc"
