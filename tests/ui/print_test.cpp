// Figures are complete and true at any size.
#include "engine/solve.h"
#include "engine/solve/relaxation_gap.h"
#include "tests/support/instances.h"
#include "tests/ui/printed.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/base/selection.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/schedule_index.h"
#include "ui/charts/core/short_names.h"
#include "ui/charts/core/ticks.h"
#include "ui/charts/statistics/path_names.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/export/figure_files.h"
#include "ui/export/views.h"

#include <QTest>

#include <cmath>

using namespace rubato;
using namespace rubato::ui;
using rubato::test::oneColumn;
using rubato::test::Printed;

namespace {

Scene solved(const Instance& instance, Method method = Method::Rounding) {
    return {std::make_shared<Instance>(instance),
            std::make_shared<Solution>(solve(instance, {.method = method, .samples = 50}))};
}

/// Short jobs, one after another.
Instance shortJobs(int jobs) {
    Instance instance{.processors = {{"P1"}, {"P2"}}};
    instance.jobs.reserve(jobs);
    for (int job = 0; job < jobs; ++job)
        instance.jobs.push_back({"j" + std::to_string(job), 1.0 * job, job + 2.0, 1.0 + job % 3});
    return instance;
}

/// Two rings with an ocean between them.
Instance continents(int nodesOnEach, int demands) {
    Instance instance{.kind = Kind::Network};
    const auto name = [](int node) { return "city " + std::to_string(node); };
    for (int node = 0; node < 2 * nodesOnEach; ++node) {
        const double angle = 2 * M_PI * node / nodesOnEach;
        const int first = node < nodesOnEach ? 0 : nodesOnEach;
        instance.nodes.push_back(
            {.id = name(node), .x = std::cos(angle) + (first > 0 ? 9 : 0), .y = std::sin(angle)});
        instance.edges.push_back(
            {"e" + std::to_string(node), name(node), name(first + (node + 1) % nodesOnEach)});
    }
    instance.edges.push_back({"cable", name(0), name(nodesOnEach)});
    instance.demands.reserve(demands);
    for (int demand = 0; demand < demands; ++demand)
        instance.demands.push_back({"d" + std::to_string(demand), name(7 * demand % (2 * nodesOnEach)),
                                    name((7 * demand + 3) % (2 * nodesOnEach))});
    return instance;
}

bool hasInkNear(const QImage& image, QPointF point) {
    for (int down = -2; down <= 2; ++down)
        if (qGray(image.pixel(point.toPoint() + QPoint(0, down))) < 215)
            return true;
    return false;
}

} // namespace

class PrintTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void atOneColumnNothingIsCutOrTooSmall() {
        Random random(5);
        for (const Instance& instance :
             {test::randomUnrelatedJobs(random, 30, 12), test::randomJobShop(random, 4, 3),
              continents(10, 20), shortJobs(150)}) {
            const Scene scene = solved(instance);
            for (const View view : viewsOf(instance.kind)) {
                const Printed printed(scene, view);
                QVERIFY(printed.smallestPoints >= 7 && printed.smallestPoints <= 8);
                QCOMPARE(printed.texts.filter("…"), QStringList());
            }
        }
    }

    void aShopShowsEveryOperationsWorkAndOwnTimes() {
        const Instance shop{
            .kind = Kind::JobShop,
            .processors = {{"saw"}, {"lathe"}},
            .jobs = {{.id = "leg", .deadline = 12, .operations = {{"saw", 5000}, {"lathe", 0.25, 7.5}}},
                     {.id = "top", .release = 8, .deadline = 8.5, .operations = {{"lathe", 0}, {"saw", 3}}}}};
        const Printed printed({std::make_shared<Instance>(shop)}, View::Instance);
        for (const char* words :
             {"saw: 5000", "lathe: 0.25", "lathe: 0 ", "saw: 3", "lathe from 7.5", "not on the time axis"})
            QVERIFY2(printed.says(words), words);
    }

    void overridesAreDrawnOrSaidToBeLeftOut() {
        Instance instance = test::jobsInstance({3, 3, 3, 3}, {{0, 4, 2}, {1, 5, 7}});
        instance.jobs[1].on = {{.processor = "P2", .release = 6, .deadline = 9, .work = 3},
                               {.processor = "P3", .forbidden = true},
                               {.processor = "P4", .work = 7}};
        const Printed few({std::make_shared<Instance>(instance)}, View::Instance);
        for (const char* words : {"any processor: work 2", "P1, P4: work 7", "P2: work 3", "not on P3"})
            QVERIFY2(few.says(words), words);
        QVERIFY(!few.says("*"));

        const std::unique_ptr<Chart> chart = InstanceChart().copyForFigure();
        chart->setScene({std::make_shared<Instance>(instance)});
        chart->resize(400, 200);
        const auto& rows = static_cast<const InstanceChart&>(*chart);
        QCOMPARE(rows.laneRect(1).height(), 3 * rows.laneRect(0).height());
        QCOMPARE(rows.hitTest(rows.laneRect(1).bottomRight() - QPointF(9, 3)).place.index, 1);

        instance.jobs.resize(20, instance.jobs[1]);
        const Printed many({std::make_shared<Instance>(instance)}, View::Instance);
        QVERIFY(many.says("J2 *") && many.says("only its default"));
    }

    void everyOneOfManyJobsIsDrawn() {
        for (const int largest : {1501, 1502, 1503, 1504, 2985}) {
            Instance instance = shortJobs(3000);
            instance.jobs[largest].release = 0;
            InstanceChart chart;
            chart.resize(700, 400);
            chart.setScene({std::make_shared<Instance>(instance)});
            const QPointF inWindow(chart.timeScale().toPixel(730), chart.laneRect(largest).center().y());
            QVERIFY(hasInkNear(chart.grab().toImage(), inWindow));

            Selection selection;
            chart.setSelection(&selection);
            selection.select({Part::Job, largest});
            QCOMPARE(chart.grab().toImage().pixelColor(inWindow.toPoint()), chart.theme().text);
        }
        const Printed printed({std::make_shared<Instance>(shortJobs(3000))}, View::Instance);
        QVERIFY(printed.says("Each of the 3000 jobs is a line") && printed.says("Work per time"));
        QVERIFY(printed.says("One row in 200 is named."));
    }

    void everyOneOfManyProcessorsIsDrawn() {
        Instance instance{.jobs = {{"only", 0, 1, 1}}};
        instance.processors.resize(1000);
        for (const int busy : {500, 501, 502, 503}) {
            GanttChart chart;
            chart.resize(700, 200);
            chart.setScene({std::make_shared<Instance>(instance),
                            std::make_shared<Solution>(Solution{.pieces = {{0, -1, busy, 0, 1, 1}}})});
            QVERIFY(hasInkNear(chart.grab().toImage(),
                               {chart.timeScale().toPixel(0.33), chart.laneRect(busy).center().y()}));
        }
    }

    void whatIsMergedOrCutIsSaid() {
        QVERIFY(
            Printed(solved(shortJobs(7000), Method::Greedy), View::Gantt).says("too short to tell apart"));
        QVERIFY(!Printed(solved(shortJobs(10)), View::Gantt).says("too short to tell apart"));
        const Printed network({std::make_shared<Instance>(continents(100, 200))}, View::Instance);
        QVERIFY(network.says("The 200 demands are added up") && network.says("of 200."));
        QVERIFY(network.says("An empty stretch of the map is shortened."));
        Instance periodic = shortJobs(200);
        periodic.jobs[0].deadline = 50'000;
        QVERIFY(Printed({std::make_shared<Instance>(periodic)}, View::Instance).says("the last until 50000"));
    }

    void aLegendListsWhatIsDrawn() {
        QSet<bool> outcomes;
        for (const int nodes : {8, 20, 40}) {
            const Figure figure = figureOf(solved(continents(nodes, 20)), View::Routes);
            for (const QSize size :
                 {QSize(500, 0), {803, 0}, {803, 500}, {803, 1000}, {1600, 0}, {1600, 700}}) {
                FigureStyle style{.width = size.width(), .height = size.height(), .isPhysical = true};
                const Page page(figure, style);
                const bool isListed = Printed(page).says("city 0 → city 3");
                // Once as its key, and otherwise as the strand.
                const auto uses =
                    renderSvg(page).count("stroke=\"" + Theme::print().jobColor(0).name().toLatin1());
                QCOMPARE(uses >= 2, isListed);
                QCOMPARE(uses == 0, !isListed);
                outcomes << isListed;
            }
        }
        QCOMPARE(outcomes.size(), 2);
    }

    void anExcerptShowsOnlyItsPart() {
        const Scene scene = solved(shortJobs(12));
        FigureStyle style = oneColumn;
        style.excerpt = {.from = 4.5, .to = 6.5, .processors = {1}};
        const Printed printed(scene, View::Gantt, style);
        QVERIFY(printed.texts.contains("P2") && !printed.texts.contains("P1"));
        QVERIFY(printed.says("Processors shown: 1 of 2.") && printed.says("runs from 0 to 13."));
        for (int job = 0; job < 12; ++job) {
            const bool runs = std::ranges::any_of(scene.pieces(), [job](const Piece& piece) {
                return piece.job == job && piece.processor == 1 && piece.start < 6.5 && piece.end > 4.5;
            });
            QCOMPARE(printed.texts.contains(QString("j%1").arg(job)), runs);
        }
        QVERIFY(Printed(scene, View::Instance, style).says("Jobs shown: 4 of 12."));

        style.excerpt = {.area = QRectF(-1, -1, 2, 2)};
        const Printed half({std::make_shared<Instance>(continents(6, 0))}, View::Instance, style);
        QVERIFY(half.says("Nodes shown: 6 of 12.") && !half.says("city 7"));
        QCOMPARE(partsWithin(QPolygonF({{-4, 1}, {4, 1}, {4, 9}}), {0, 0, 2, 2}),
                 {QPolygonF({QPointF(0, 1), QPointF(2, 1)})});
    }

    void theTitleTheLegendAndFoldingAreOptions() {
        Instance instance = shortJobs(60);
        instance.jobs.push_back({"late", 70, 1e6, 1});
        const Figure figure = figureOf(solved(instance, Method::Greedy), View::Gantt);
        QVERIFY(Printed(Page(figure)).texts.count("P1") > 1);
        QCOMPARE(Printed(Page(figure, {.fold = false})).texts.count("P1"), 1);
        const Page bare(figure, {.legend = false, .title = "My <title>"});
        QVERIFY(Printed(bare).says("My <title>") && !Printed(bare).says("band"));
        QCOMPARE(bare.unsaid().filter("band").size(), 1);
    }

    void aLowFigureKeepsItsFirstChart() {
        const Page low(figureOf(solved(continents(6, 12)), View::Distribution),
                       {.width = 803, .height = 500, .isPhysical = true});
        QVERIFY(Printed(low).says("Energy of a draw") && !Printed(low).says("Share (%)"));
        QCOMPARE(low.unsaid().filter("only for the upper chart").size(), 1);
    }

    void greyHasNoColourAndTellsJobsApart() {
        Instance instance = shortJobs(8);
        instance.jobs[0].color = "#ff0000";
        for (const Scene& scene : {solved(instance), solved(continents(6, 5))})
            QVERIFY(renderImage(Page(figureOf(scene, View::Report), {.grey = true})).allGray());
        QVERIFY(Printed(solved(instance), View::Gantt).inks.contains("#ff0000"));
        const Theme theme = Theme::print(true);
        QSet<std::pair<int, int>> looks;
        for (int job = 0; job < Theme::distinctJobColors; ++job)
            looks << std::pair(theme.jobColor(job).red() / 32, theme.hatchingOf(theme.jobColor(job)));
        QCOMPARE(looks.size(), Theme::distinctJobColors);
    }

    void aSpikeDoesNotFlattenTheOthers() {
        QCOMPARE(scaleTop({{1, 5}, {2, 5}, {500, 5}}), 4.0);
        QCOMPARE(scaleTop({{1, 5}, {2, 5}, {9, 5}}), 9.0);
        QCOMPARE(scaleTop({{1, 5}, {1, 5}, {1, 5}, {1, 5}, {1, 5}, {1, 5}, {2, 5}, {9, 5}}), 4.0);
        QCOMPARE(scaleTop({{1, 5}, {1, 5}, {50, 5}, {50, 5}, {50, 5}}), 50.0);

        Instance instance = shortJobs(6);
        instance.jobs[3].deadline = instance.jobs[3].release + 0.01;
        InstanceChart chart;
        chart.setScene({std::make_shared<Instance>(instance)});
        QVERIFY(chart.bodyRect(2).height() > 0.4 * chart.windowRect(2).height());
        QVERIFY(chart.windowRect(3).contains(chart.bodyRect(3)));
        QCOMPARE(chart.workAtHeight(3, chart.bodyRect(3).top()), 1.0);
        QVERIFY(Printed(chart.scene(), View::Instance).texts.contains("×33"));
        const Printed speeds(solved(instance), View::Speed);
        QVERIFY(speeds.texts.contains("100") && speeds.says("runs off the scale"));
    }

    void aVeryShortPieceShows() {
        Instance instance{.processors = {{"P"}},
                          .jobs = {{"a", 0, 6, 3}, {"blip", 6, 6.001, 5}, {"b", 6.001, 12, 3}}};
        instance.jobs[1].color = "#ff0000";
        const QImage image = renderImage(Page(figureOf(solved(instance), View::Gantt), {.legend = false}));
        int red = 0;
        for (int x = 0; x < image.width(); ++x)
            red += image.pixelColor(x, 60) == Qt::red ? 1 : 0;
        QVERIFY(red >= 2);
        QVERIFY(Printed(solved(instance), View::Gantt).says("drawn wider"));
    }

    void aJobOfItsOwnColourLeavesItsGroupInTheLegend() {
        Instance instance = shortJobs(3);
        for (Job& job : instance.jobs)
            job.group = "video";
        instance.jobs[1].color = "#ff0000";
        const Printed printed({std::make_shared<Instance>(instance)}, View::Instance);
        QCOMPARE(printed.texts.count("video"), 1);
        QCOMPARE(printed.texts.count("j1"), 2);
    }

    void aReportFitsA4() {
        Random random(2);
        const Figure report =
            figureOf(solved(test::randomUnrelatedJobs(random, 40, 30), Method::Greedy), View::Report);
        const std::vector<Page> pages = pagesOf({report}, {}, FigureFormat::Pdf);
        QVERIFY(pages.size() > 1);
        QCOMPARE(renderPdf(pages).count("/MediaBox [0 0 595.000000 842.000000]"), std::ssize(pages));
        int headings = 0;
        for (const Page& page : pages) {
            const QImage sheet = renderImage(page, 0.25);
            const QImage foot = sheet.copy(0, sheet.height() - 45, sheet.width(), 45); // Of a margin of 2 cm.
            QImage blank = foot;
            blank.fill(Qt::white);
            QCOMPARE(foot, blank);
            headings += static_cast<int>(Printed(page).texts.count("Gantt chart"));
        }
        QCOMPARE(headings, 1);
    }

    void shortenedNamesStayDistinct() {
        QCOMPARE(withoutCommonEnds({"segment-107.mp4", "segment-117.mp4"}), (QStringList{"…107…", "…117…"}));
        QCOMPARE(shortenedApart({"east-rack1-node1-core0", "east-rack2-node1-core0", "east-rack1-node1-core1",
                                 "west-rack1-node1-core0"},
                                70, Theme::print(), Type::Body)[1],
                 "e-r2-n1-c0");
        const QString wide(30, u'w');
        for (const QStringList& names :
             {QStringList{wide + "1" + wide, wide + "2" + wide},
              {"a" + wide + "1" + wide, "a" + wide + "2" + wide, "b" + wide + "1" + wide + "x", "b"}}) {
            QStringList shown = shortenedApart(names, 70, Theme::print(), Type::Body);
            for (const QString& name : shown)
                QVERIFY(textWidth(name, Theme::print(), Type::Body) <= 70);
            QCOMPARE(shown.removeDuplicates(), 0);
        }
    }

    void aShortAxisKeepsRoundTicks() {
        Random random(9);
        for (int round = 0; round < 300; ++round) {
            const double from = std::pow(10, 9 * random.unit());
            const Axis axis{.range = {from, from + std::pow(10, 6 * random.unit())}};
            const std::vector<Tick> ticks = ticksOf(axis, 260, true, Theme::print());
            QVERIFY(ticks.size() >= 2);
            const double step = roundStepBelow(axis.range.length() / 10);
            QVERIFY(std::abs(std::remainder(ticks[0].value / step, 0.5)) < 1e-3);
            QVERIFY(ticksOf(axis, 45, false, Theme::print()).size() >= 2);
        }
        QCOMPARE(formatToResolution(1.7e9 + 50, 50), "1700000050");
    }

    void boundsRoundDownAndAHighRelaxationSaysWhy() {
        QCOMPARE(formatBound(330.998, 5), "330.99");
        QCOMPARE(formatBound(663415.75), "663415");
        QCOMPARE(formatBound(0.1 + 0.2), "0.3");
        Scene scene = solved(shortJobs(4));
        Solution solution = *scene.solution;
        solution.energy = 100;
        solution.lowerBound = 99.9999;
        solution.relaxation = 101;
        scene.solution = std::make_shared<Solution>(solution);
        const Printed printed(scene, View::Distribution);
        QVERIFY(printed.says("99.999") && printed.says("above the answer: solved only to epsilon."));
        solution.variant = Variant::JobShop;
        QCOMPARE(whyRelaxationIsAbove(solution), "on a grid of time");
        solution.variant = Variant::NonPreemptive;
        QCOMPARE(whyRelaxationIsAbove(solution), "with each job held to a stretch");
        solution.relaxation = 100;
        QCOMPARE(whyRelaxationIsAbove(solution), "");
    }

    void pathsAreNamedByTheirNodes() {
        const Instance instance{.kind = Kind::Network,
                                .nodes = {{"a"}, {.id = "b", .label = "Bonn"}, {"c"}, {"d"}},
                                .edges = {{"ab", "a", "b"},
                                          {"db", "d", "b"},
                                          {"ad", "a", "d"},
                                          {"ad2", "d", "a"},
                                          {"bc", "b", "c"},
                                          {"cd", "c", "d"}},
                                .demands = {{"trip", "a", "d"}}};
        const std::array<Chance, 4> paths{
            {{.edges = {0, 1}}, {.edges = {0, 4, 5}}, {.edges = {2}}, {.edges = {3}}}};
        const PathNames names(instance, std::array{paths.data(), &paths[1], &paths[2], &paths[3]});
        QCOMPARE(names.whole(1), "a → Bonn → c → d");
        QCOMPARE(names.whole(3), "a → d (ad2)");
        QCOMPARE((QStringList{names.brief(0), names.brief(1), names.brief(2)}),
                 (QStringList{"via Bonn", "via c", "direct (ad)"}));
    }

    void aFaultySolutionIsMarked() {
        Scene scene = solved(shortJobs(4));
        Solution solution = *scene.solution;
        solution.pieces.front().end += 30;
        scene.solution = std::make_shared<Solution>(solution);
        scene.solutionFaults = std::make_shared<std::vector<Fault>>(check(*scene.instance, solution).faults);
        for (const View view : {View::Gantt, View::Speed, View::Report}) {
            const Printed printed(scene, view);
            QVERIFY(printed.says("This is no valid solution.") && !printed.says("gap"));
            QVERIFY(printed.inks.contains(Theme::print().danger.name()) && printed.texts.contains("30"));
        }
    }
};

QTEST_MAIN(PrintTest)
#include "print_test.moc"
