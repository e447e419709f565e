#include "engine/solve.h"
#include "tests/support/instances.h"
#include "ui/base/numbers.h"
#include "ui/base/selection.h"
#include "ui/charts/statistics/convergence_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"

#include <QTest>

#include <cmath>

using namespace rubato;
using namespace rubato::ui;

namespace {

Scene unsolved(const Instance& instance) {
    return {std::make_shared<Instance>(instance)};
}

Scene solvedScene(const Instance& instance, const SolveOptions& options = {}) {
    return {std::make_shared<Instance>(instance), std::make_shared<Solution>(solve(instance, options))};
}

/// YDS costs 107/4 on it.
Instance threeJobs() {
    return test::jobsInstance({3}, {{0, 2, 4}, {0, 8, 4}, {4, 6, 3}});
}

void prepare(Chart& chart, const Scene& scene) {
    chart.resize(900, 300);
    chart.setScene(scene);
}

QColor colorAt(Chart& chart, QPointF position) {
    return chart.grab().toImage().pixelColor((position * chart.devicePixelRatio()).toPoint());
}

} // namespace

class TimeChartsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale(QLocale::English)); }

    void numbersReadWell() {
        QCOMPARE(formatNumber(110.14), "110.1");
        QCOMPARE(formatNumber(123456.7), "123,457");
        QCOMPARE(formatNumber(-1.5e9), "−1.5×10⁹");
        QCOMPARE(formatNumber(2e-7), "2×10⁻⁷");
        QCOMPARE(formatToResolution(1.7e9 + 2.5, 0.5), "1,700,000,002.5");
        QCOMPARE(formatToResolution(0.30000000000000004, 0.1), "0.3");
        QCOMPARE(formatPercent(0.0304), "3.0 %");
        QVERIFY(!plainToolTip("<b>job</b>").contains("<b>"));
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(formatNumber(12345.678, 6), "12.345,7");
    }

    void zoomKeepsTheTimeUnderTheMouse() {
        GanttChart chart;
        prepare(chart, solvedScene(threeJobs()));
        const Range whole = chart.timeView().range();
        const double time = chart.timeScale().toValue(600);
        chart.zoom({600, 100}, 3, 1);
        QVERIFY(std::abs(chart.timeScale().toPixel(time) - 600) < 1e-9);
        QCOMPARE(chart.timeView().range().length(), whole.length() / 3);
        QTest::keyClick(&chart, Qt::Key_Right);
        QVERIFY(chart.timeScale().toValue(600) > time);
        for (int press = 0; press < 400; ++press)
            QTest::keyClick(&chart, Qt::Key_Plus);
        QVERIFY(chart.timeView().range().isDrawable());
        QTest::keyClick(&chart, Qt::Key_F);
        QVERIFY(chart.timeView().range() == whole);
    }

    void stackedChartsLineUpToThePixel() {
        const Scene scene = solvedScene(test::jobsInstance({3}, {{0, 2, 2}, {5, 7, 2}}));
        TimeView view;
        GanttChart gantt;
        SpeedChart speed;
        InstanceChart jobs;
        for (TimeChart* chart : std::vector<TimeChart*>{&jobs, &gantt, &speed}) {
            chart->setTimeView(&view);
            prepare(*chart, scene);
        }
        gantt.zoom({500, 50}, 1.3, 1);
        const double x = jobs.windowRect(1).left();
        const QColor fill = Theme::light().jobColor(1);
        for (const auto& [chart, y] :
             std::vector<std::pair<Chart*, double>>{{&jobs, jobs.bodyRect(1).center().y()},
                                                    {&gantt, gantt.laneRect(0).center().y()},
                                                    {&speed, 200}}) {
            QCOMPARE(colorAt(*chart, {x + 2, y}), fill);
            QVERIFY(colorAt(*chart, {x - 2, y}) != fill);
        }
    }

    void areaIsWork() {
        InstanceChart chart;
        prepare(chart, unsolved(threeJobs()));
        const auto area = [&chart](int job) {
            return chart.bodyRect(job).width() * chart.bodyRect(job).height();
        };
        QCOMPARE(area(0), area(1));
        QCOMPARE(area(2) / area(0), 0.75);
        QCOMPARE(chart.workAtHeight(2, chart.bodyRect(2).top()), 3.0);
    }

    void everyHandleCanBeGrabbed() {
        InstanceChart chart;
        prepare(chart, unsolved(test::jobsInstance({3}, {{0, 1000, 1000}, {500, 500.001, 0.001}})));
        const QRectF body = chart.bodyRect(0);
        QCOMPARE(chart.hitTest(body.center()).zone, Zone::Body);
        QCOMPARE(chart.hitTest({body.center().x(), body.top()}).zone, Zone::Work);
        QCOMPARE(chart.hitTest({body.left() + 3, body.center().y()}).zone, Zone::Release);
        QCOMPARE(chart.hitTest({body.right() + 3, body.center().y()}).zone, Zone::Deadline);
        QCOMPARE(chart.hitTest({body.right() + 7, body.center().y()}).zone, Zone::Deadline);
        QCOMPARE(chart.hitTest({body.right() + 10, body.center().y()}).zone, Zone::None);
        const QPointF tiny = chart.bodyRect(1).center();
        QCOMPARE(chart.hitTest(tiny + QPointF(3, 0)).zone, Zone::Body);
        QCOMPARE(chart.hitTest(tiny - QPointF(7, 0)).zone, Zone::Release);
        QCOMPARE(chart.hitTest(tiny + QPointF(7, 0)).zone, Zone::Deadline);
        QVERIFY(!chart.hitTest(tiny + QPointF(30, 0)));
    }

    void aHeldViewDoesNotMove() {
        InstanceChart chart;
        Instance instance = threeJobs();
        prepare(chart, unsolved(instance));
        const QRectF before = chart.bodyRect(0);
        chart.holdView(true);
        instance.jobs.push_back({"late", 0, 50, 900});
        chart.setScene(unsolved(instance));
        QCOMPARE(chart.bodyRect(0), before);
        chart.holdView(false);
        QVERIFY(chart.plotRect().contains(chart.bodyRect(3)));
    }

    void invalidInstancesAreDrawn() {
        Random random(1);
        for (Instance instance : {threeJobs(), test::randomJobShop(random, 3, 2)}) {
            instance.jobs[0].deadline = -5;
            instance.jobs[1].release = std::nan("");
            instance.jobs[1].deadline = 1e308;
            instance.jobs[2].work = -1;
            instance.processors.clear();
            InstanceChart chart;
            prepare(chart, unsolved(instance));
            const QImage unmarked = chart.grab().toImage();
            chart.setFaults({{.place = {Part::Job, 0}}});
            QVERIFY(chart.grab().toImage() != unmarked);
        }
    }

    void aClickSelectsEverywhere() {
        const Scene scene = solvedScene(threeJobs());
        Selection selection;
        GanttChart gantt;
        SpeedChart speed;
        for (Chart* chart : std::vector<Chart*>{&gantt, &speed}) {
            chart->setSelection(&selection);
            prepare(*chart, scene);
        }
        const QImage before = speed.grab().toImage();
        QTest::mouseClick(&gantt, Qt::LeftButton, {}, gantt.pieceRect(0).center().toPoint());
        QCOMPARE(selection.indices(Part::Job), std::vector{scene.pieces()[0].job});
        QVERIFY(speed.grab().toImage() != before);
        QVERIFY(gantt.describe(gantt.pieceRect(0).center()).contains("Speed 2, work 4"));
    }

    void cumulativeEnergyEndsAtTheAnswer() {
        const Scene scene = solvedScene(threeJobs());
        SpeedChart chart;
        chart.setQuantity(Quantity::Energy);
        prepare(chart, scene);
        QCOMPARE(get<double>(chart.table().rows.back()[3]), scene.solution->energy);
    }

    void overlappingPiecesShareTheirLane() {
        const Step step{.plan = {{{0, -1, 0, 0, 2, 2}, {1, -1, 0, 1, 5, 1}, {2, -1, 0, 5, 6, 3}}}};
        GanttChart gantt;
        prepare(gantt, unsolved(threeJobs()).withStep(step));
        QVERIFY(!gantt.pieceRect(0).intersects(gantt.pieceRect(1)));
        QVERIFY(gantt.pieceRect(2).height() > 1.9 * gantt.pieceRect(0).height());
        QCOMPARE(gantt.hitTest(gantt.pieceRect(1).center()).place.index, 1);
    }

    void equalizedChartsShareAScale() {
        GanttChart slow;
        GanttChart fast;
        prepare(slow, solvedScene(test::jobsInstance({3}, {{0, 1, 1}})));
        prepare(fast, solvedScene(test::jobsInstance({3}, {{0, 1, 4}})));
        slow.setHeightFromSpeed(true);
        fast.setHeightFromSpeed(true);
        Chart::equalize({&slow, &fast});
        QCOMPARE(4 * slow.pieceRect(0).height(), fast.pieceRect(0).height());
    }

    void emptyChartsSayWhy() {
        HistogramChart histogram;
        histogram.setScene(solvedScene(threeJobs(), {.variant = Variant::Migratory}));
        QVERIFY(histogram.message().contains("draws nothing"));
        GanttChart gantt;
        QVERIFY(gantt.message().contains("no schedule"));
        gantt.setScene(solvedScene(test::jobsInstance({3}, {})));
        QVERIFY(gantt.message().contains("no work"));
    }

    void convergenceLeavesOutWhatIsUnknown() {
        ConvergenceChart chart;
        chart.add({0.1, INFINITY, 0});
        QVERIFY(!chart.message().isEmpty());
        chart.add({0.2, 12, 9});
        chart.add({0.3, 11, 10});
        QCOMPARE(chart.table().rows.size(), 2U);
        QCOMPARE(get<double>(chart.table().rows[1][2]), 10.0);
    }
};

QTEST_MAIN(TimeChartsTest)
#include "time_charts_test.moc"
