// Chips, levels, units and groups in the whole window.
#include "engine/formats/chips.h"
#include "engine/formats/text/disk.h"
#include "tests/ui/drawing.h"
#include "tests/ui/window_rig.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/time_extent.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/power/power_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/edits/edit_items.h"
#include "ui/editors/drawing/edit_actions.h"
#include "ui/editors/fields/instance_table.h"
#include "ui/editors/fields/problem_list.h"
#include "ui/editors/fields/selection_panel.h"
#include "ui/editors/instance_editor.h"
#include "ui/export/figure_files.h"
#include "ui/export/views.h"
#include "ui/teaching/lessons/lesson_facts.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/pages/compare_page.h"
#include "ui/teaching/pages/play_page.h"
#include "ui/teaching/pages/sweep_page.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/side_panel.h"
#include "ui/window/work_area.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>
#include <QTest>
#include <QUndoStack>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

/// Each job takes 4 ms at a mean speed of 2: half at "slow" and half at "fast", for 20 µJ.
Instance twoCores() {
    const std::vector<Level> levels{{1, 1, "slow"}, {2, 7, "medium"}, {3, 9, "fast"}};
    return {.processors = {{.id = "core1", .levels = levels}, {.id = "core2", .levels = levels}},
            .jobs = {{.id = "a", .deadline = 4, .work = 8, .group = "video"},
                     {.id = "b", .deadline = 4, .work = 8, .group = "video"}},
            .units = {"ms", "mW"}};
}

Scene solved(const Instance& instance, const SolveOptions& options = {}) {
    return {std::make_shared<Instance>(instance), std::make_shared<Solution>(solve(instance, options))};
}

QString svgOf(const Scene& scene, View view) {
    return QString::fromUtf8(renderSvg(Page(figureOf(scene, view)))).replace(QChar::Nbsp, u' ');
}

struct Bench : WindowRig {
    explicit Bench(const Instance& opened = twoCores(), const SolveOptions& options = {}) {
        workspace().replace(opened, options);
        settle();
    }

    const Instance& instance() const { return document().instance(); }
    int steps() const { return document().undoStack()->index(); }
    QString energy() const { return textOf("energy").replace(QChar::Nbsp, u' '); }
    InstanceChart& drawing() const { return window().area().editor().timelineChart(); }

    template <class Part>
    Part& part() const {
        return *window().findChild<Part*>();
    }

    template <class Page>
    Page& turnTo() const {
        window().area().pages().showView(part<Page>().objectName());
        [[maybe_unused]] const bool isCurrent =
            QTest::qWaitFor([this] { return part<Page>().isCurrent(); }, 60'000);
        return part<Page>();
    }

    /// Drawn, so that it knows where its levels are.
    PowerChart& powerChart() const {
        window().area().pages().showView("power");
        QCoreApplication::processEvents();
        part<PowerChart>().grab();
        return part<PowerChart>();
    }

    /// Null if Selection does not show it.
    template <class Input = QLineEdit>
    Input* field(const char* key) const {
        QCoreApplication::processEvents();
        Input* input = part<SelectionPanel>().widget()->findChild<Input*>(key);
        return input && input->isVisible() ? input : nullptr;
    }

    void type(const char* key, const QString& text) const {
        QLineEdit* input = field(key);
        QVERIFY2(input, key);
        input->selectAll();
        QTest::keyClicks(input, text);
        QTest::keyClick(input, Qt::Key_Return);
    }

    void key(Qt::Key struck) const { QTest::keyClick(window().windowHandle(), struck); }

    bool says(const QString& words) const {
        QCoreApplication::processEvents();
        return std::ranges::any_of(window().findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && label->text().contains(words);
        });
    }
};

} // namespace

class PowerTest : public QObject {
    Q_OBJECT

private slots:
    void aLabelShowsTheWholeLaw() {
        QLocale::setDefault(QLocale::English);
        QCOMPARE(lawOf({.alpha = 2, .coefficient = 1.5}), "1.5·s²");
        QCOMPARE(notationAsHtml(lawOf({.alpha = 2.5})), "s<sup>2.5</sup>");
        QCOMPARE(lawOf({.coefficient = 900, .staticPower = 120, .maxSpeed = 1}), "120 + 900·s³, s ≤ 1");
        QCOMPARE(lawOf(twoCores().processors[0]), "3 levels, s ≤ 3");
        const Instance heavy{.processors = {{"big", 2, 1.5}}, .jobs = {{"a", 0, 2, 4}}};
        QVERIFY(svgOf(solved(heavy), View::Gantt).contains(">1.5·s² · energy 12<"));
        QVERIFY(svgOf(solved(heavy), View::Speed).contains(">1.5·s²<"));
    }

    void aChipIsOneUndoStep() {
        const Instance plain{.processors = {{"P"}}, .jobs = {{"a", 0, 100, 1}}, .units = {"ms"}};
        const Bench bench(plain);
        bench.trigger("rk3399");
        QVERIFY(bench.settle());
        QCOMPARE(bench.instance().processors.size(), 6U);
        // At the critical speed of an A53: 41 mW for 1800 * 1024 / (600 * 485) ms.
        QVERIFY2(bench.energy().startsWith("259.") && bench.energy().endsWith(" µJ"),
                 qPrintable(bench.energy()));
        QCOMPARE(bench.steps(), 1);
        bench.document().undoStack()->undo();
        QVERIFY(bench.instance() == plain);
    }

    void aChipComesFromAFileOrIsRefused() {
        const Bench bench;
        writeFile(bench.path("chip.csv").toStdString(), "core,count,speed,power\nM4,3,50,2\nM4,3,100,6\n");
        QVERIFY(answering({choosePath(bench.path("chip.csv"))}, [&] { bench.trigger("chipFile"); }));
        QCOMPARE(bench.instance().processors.size(), 3U);
        QCOMPARE(lawOf(bench.instance().processors[2]), "2 levels, s ≤ 1");

        bench.document().edit("Forbid", [](Instance& it) { it.jobs[0].on = {{it.processors[0].id, true}}; });
        QString said;
        QVERIFY(answering({pressing(QDialogButtonBox::Yes), pressing(QDialogButtonBox::Cancel, &said)},
                          [&] { bench.trigger("rk3588"); }));
        QVERIFY2(said.contains("will lose its pin"), qPrintable(said));
        QCOMPARE(bench.steps(), 2);

        bench.document().edit("Allow", [](Instance& it) { it.jobs[0].on.clear(); });
        QVERIFY(answering({pressing(QDialogButtonBox::Yes, &said)}, [&] { bench.trigger("rk3588"); }));
        QVERIFY2(said.contains("cannot be compared"), qPrintable(said));
        QCOMPARE(bench.instance().chip.measuredOn, "rk3588");
    }

    void theImportPreviewOffersChips() {
        const Bench bench;
        writeFile(bench.path("tasks.csv").toStdString(),
                  "task,period (ms),wcet (ms)\nloop,100,4\nlog,200,2\n");
        const Answer pickChip = [](QDialog& dialog) {
            auto* list = dialog.findChild<QComboBox*>("chip");
            if (!QTest::qWaitFor([&] { return list->isVisible(); }))
                return dialog.reject();
            QTest::keyClick(list, Qt::Key_Down);
            pressing(QDialogButtonBox::Ok)(dialog);
        };
        QVERIFY(answering({pickChip}, [&] { bench.window().opener().open(bench.path("tasks.csv")); }));
        QVERIFY(bench.settle());
        QVERIFY(bench.instance().processors == builtInChips().front().processors);
        // An A53 at 600 MHz is best, but the level below is within epsilon of it.
        QVERIFY2(bench.energy() == "12.98 mW" || bench.energy() == "13.04 mW", qPrintable(bench.energy()));
    }

    void theScheduleFollowsADraggedLevel() {
        const Bench bench;
        QCOMPARE(bench.energy(), "40 µJ");
        PowerChart& chart = bench.powerChart();
        QVERIFY(chart.describe(chart.toPixel({2, 7})).contains("Never worth using"));
        QVERIFY(chart.describe(chart.toPixel({1, 1})).contains("critical speed"));
        const QPointF lower = chart.toPixel({2, 3}) + QPointF(2, 0); // No hand goes straight down.
        press(chart, chart.toPixel({2, 7}));
        moveTo(chart, lower);
        QTRY_COMPARE(bench.energy(), "24 µJ");
        release(chart, lower);
        for (const Processor& core : bench.instance().processors)
            QVERIFY((core.levels[1] == Level{2, 3, "medium"}));
        QCOMPARE(bench.steps(), 1);
        bench.document().undoStack()->undo();
        QVERIFY(bench.instance() == twoCores());
    }

    void levelsAreEditedByKeyboard() {
        const Bench bench;
        bench.powerChart().setFocus();
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_Down, Qt::Key_Right})
            bench.key(key);
        const Level moved = bench.instance().processors[1].levels[1];
        QVERIFY(moved.speed > 2 && moved.speed < 2.1 && moved.power < 7 && moved.power > 6.5);
        QCOMPARE(bench.steps(), 2);
        bench.key(Qt::Key_Delete);
        bench.key(Qt::Key_N);
        for (const Processor& core : bench.instance().processors)
            QVERIFY((core.levels == std::vector<Level>{{1, 1, "slow"}, {2, 5}, {3, 9, "fast"}}));

        bench.type("label", "new");
        bench.type("speed", "3");
        QCOMPARE(bench.instance().processors[1].levels[1].label, "new");
        const Place fault = bench.document().problems().faults.front().place;
        QCOMPARE(fault.level, 2);
        bench.document().reveal(fault);
        QVERIFY(bench.field("speed")->toolTip().contains("level 2 has the speed 3 too"));
        QCOMPARE(bench.part<InstanceTable>().findChild<QTableView*>()->currentIndex().data(), "⚠ 3");
    }

    void aLawIsTypedAndSwitched() {
        const Bench bench({.processors = {{"P"}}, .jobs = {{"a", 0, 8, 2}}});
        bench.document().selection().select({Part::Processor, 0});
        bench.type("static", "2");
        bench.type("max_speed", "2");
        QVERIFY(bench.settle());
        QCOMPARE(bench.energy(), "6");
        const Processor formula = bench.instance().processors[0];

        bench.field<QCheckBox>("levels")->click();
        QVERIFY((bench.instance().processors[0].levels ==
                 std::vector<Level>{{0.5, 2.125}, {1, 3}, {1.5, 5.375}, {2, 10}}));
        QVERIFY(!bench.field("alpha") && !bench.field("static"));
        QVERIFY(bench.click("Edit the Levels"));
        QCOMPARE(bench.window().area().pages().currentView(), "power");
        bench.field<QCheckBox>("levels")->click();
        QVERIFY(bench.instance().processors[0] == formula);

        bench.document().selection().clear();
        bench.type("time", "s");
        bench.type("power", "kW");
        QVERIFY(bench.settle());
        QCOMPARE(bench.energy(), "6 kJ");
    }

    void editsKeepTheNewFields() {
        Instance rich = twoCores();
        rich.solve = {.variant = Variant::Migratory, .epsilon = 0.001};
        const Bench bench(rich);
        bench.document().selection().select({Part::Job, 0});
        bench.type("color", "#123456");
        bench.type("group", "audio");
        bench.part<EditActions>().copy();
        bench.part<EditActions>().paste();
        QCOMPARE(bench.instance().jobs[2].color, "#123456");
        QCOMPARE(bench.instance().jobs[2].group, "audio");
        bench.document().edit("Add", [](Instance& instance) { addProcessor(instance); });
        QVERIFY(bench.instance().processors[2].levels == rich.processors[0].levels);

        std::unique_ptr<RecoveryCopy> copy = RecoveryCopy::create(bench.path("copies"));
        bench.workspace().setOptions({.variant = Variant::NonPreemptive, .epsilon = 0.001});
        const Snapshot edited = bench.document().snapshot();
        copy->write(*edited, {});
        bench.document().undoStack()->setIndex(0);
        QVERIFY(bench.instance() == rich);
        bench.session().recovery.restore(copy);
        QVERIFY(bench.instance() == *edited);
        QCOMPARE(bench.workspace().variant(), Variant::NonPreemptive);
        QCOMPARE(bench.workspace().options().epsilon, 0.001);
    }

    void aFileOpensWithItsOptions() {
        const Bench bench;
        Instance stored = twoCores();
        stored.solve = {.variant = Variant::Migratory, .method = Method::Race};
        saveInstance(bench.path("race.rubato").toStdString(), stored);
        bench.window().opener().open(bench.path("race.rubato"));
        QVERIFY(bench.settle());
        QCOMPARE(bench.workspace().variant(), Variant::Migratory);
        QCOMPARE(bench.energy(), "48 µJ");

        stored.solve.epsilon = -1;
        saveInstance(bench.path("wrong.rubato").toStdString(), stored);
        bench.window().opener().open(bench.path("wrong.rubato"));
        QVERIFY(!bench.settle());
        bench.field<QCheckBox>("solve")->click();
        QVERIFY(bench.settle());
        QCOMPARE(bench.energy(), "40 µJ");
    }

    void openingTellsOfRenamedKeys() {
        const Bench bench;
        writeFile(bench.path("old.rubato").toStdString(),
                  R"({"format": "rubato-instance", "version": 1, "kind": "jobs",
            "processors": [{"id": "P", "alpha": 3, "static": 5}], "jobs": []})");
        bench.window().opener().open(bench.path("old.rubato"));
        QVERIFY(bench.session().notices.all().at(Topic::Opening).text.contains("static"));
        bench.type("time", "ms");
        bench.trigger("save");
        const Processor saved = loadInstance(bench.path("old.rubato").toStdString()).processors[0];
        QCOMPARE(saved.staticPower, 0.0);
        QVERIFY((saved.unknownKeys == UnknownKeys{{"static_v1", "5"}}));
    }

    void anOverloadIsMarkedInTheMiddleOfADrag() {
        const Bench bench;
        InstanceChart& drawing = bench.drawing();
        const QPointF early = inRow(bench.window().area().editor(), 1, 2);
        press(drawing, inRow(bench.window().area().editor(), 1, 4));
        moveTo(drawing, early);
        QTRY_VERIFY(drawing.overload());
        QVERIFY(std::ranges::count(drawing.overload()->jobs, 1) == 1);
        QCOMPARE(std::pair(drawing.overload()->start, drawing.overload()->end), std::pair(0.0, 2.0));
        QTRY_COMPARE(bench.energy(), "Too slow");
        QVERIFY(bench.says("Proven impossible") && bench.says("faster"));
        QCOMPARE(bench.part<ProblemList>().count(), 1);
        release(drawing, early);
        QVERIFY(!bench.settle());
        bench.document().selection().clear();
        QVERIFY(bench.click("Show the Cause"));
        QVERIFY(bench.document().selection().contains({Part::Job, 1}));

        bench.document().undoStack()->undo();
        QVERIFY(bench.settle());
        QVERIFY(!drawing.overload());
        QCOMPARE(bench.part<ProblemList>().count(), 0);
    }

    void aMissIsNotCalledImpossible() {
        // AVR needs speed 3.5 from time 2 on, where YDS needs 2.5 throughout.
        Instance tight = twoCores();
        tight.processors.pop_back();
        tight.jobs = {{"a", 0, 4, 6}, {"b", 2, 4, 4}};
        const Bench bench(tight, {.method = Method::Avr});
        QTRY_COMPARE(bench.energy(), "None found");
        QVERIFY(bench.says("Not proven impossible") && bench.drawing().overload());

        bench.part<ComparePage>().showTopic("online-rules");
        const auto* table = bench.turnTo<ComparePage>().findChild<QTableWidget*>();
        QCOMPARE(table->rowCount(), 4);
        QCOMPARE(table->item(0, 1)->text(), "28");
        QCOMPARE(table->item(3, table->columnCount() - 1)->text(), "too slow");
    }

    void theTeachingPagesReadLevels() {
        const Bench bench;
        QCOMPARE(bench.turnTo<PlayPage>().playback().tallyAt(4).energy, 40.0);
        QCOMPARE(bench.turnTo<SweepPage>().findChild<QComboBox*>()->currentText(), "Accuracy ε");
        bench.part<ComparePage>().showTopic("methods");
        const auto* table = bench.turnTo<ComparePage>().findChild<QTableWidget*>();
        QCOMPARE(table->horizontalHeaderItem(1)->text(), "Energy (µJ)");
        QCOMPARE(table->item(table->rowCount() - 1, 1)->text(), "48");

        QComboBox* second = bench.turnTo<ChallengePage>().findChildren<QComboBox*>().last();
        QVERIFY(bench.says("That is the optimum!"));
        QTest::keyClick(second, Qt::Key_Up);
        QVERIFY(bench.says("faster for its jobs"));

        Facts facts(bench.document().snapshot(), {}, {}, {});
        QVERIFY(std::isnan(facts.valueOf({"alpha"})));
        QCOMPARE(facts.valueOf({"top"}), 3.0);
        QCOMPARE(facts.valueOf({"cost", {"a"}}), 20.0);
    }

    void figuresNameLevelsUnitsAndGroups() {
        const Scene scene = solved(twoCores());
        const QString speeds = svgOf(scene, View::Speed);
        for (const char* text : {">slow<", ">fast<", ">Top speed<", ">Time (ms)<"})
            QVERIFY2(speeds.contains(text), text);
        QCOMPARE(speeds.count(">video<"), 1);
        const QString power = svgOf(scene, View::Power);
        for (const char* text :
             {">core ×2: 3 levels, s ≤ 3<", ">Never worth using<", ">Critical speed<", ">Power (mW)<"})
            QVERIFY2(power.contains(text), text);
        QVERIFY(svgOf(scene, View::Report).contains("Energy 40 µJ"));

        const Table table = figureOf(scene, View::Power).tables().front();
        using Row = std::vector<Table::Cell>;
        QVERIFY((table.rows[1] == Row{QString("core ×2"), QString("medium"), 2.0, 7.0, 5.0, 0.0}));
        QCOMPARE(std::get<double>(table.rows[2].back()), 4.0);
    }

    void aGroupSharesAColourUnlessAJobHasItsOwn() {
        Instance instance = twoCores();
        instance.jobs.push_back({"c", 4, 8, 1});
        instance.jobs.push_back({.id = "d", .release = 4, .deadline = 8, .work = 1, .color = "#123456"});
        GanttChart chart;
        chart.setScene(solved(instance));
        const Theme theme = Theme::light();
        QVERIFY((chart.legend() == std::vector<LegendEntry>{{"video", theme.jobColor(0)},
                                                            {"c", theme.jobColor(1)},
                                                            {"d", QColor(0x123456)}}));
    }

    void ofManyGroupsTheLargestKeepTheirColours() {
        Instance instance{.processors = {{"P"}}};
        for (int job = 0; job < 32; ++job)
            instance.jobs.push_back(
                {.id = std::to_string(job), .work = 1, .group = "g" + std::to_string(std::min(job, 29))});
        GanttChart chart;
        chart.setScene(solved(instance));
        const std::vector<LegendEntry> legend = chart.legend();
        QCOMPARE(legend.size(), 21U);
        QVERIFY((legend[19] == LegendEntry{"g29", Theme::light().jobColor(0)}));
        QCOMPARE(legend.back().name, "Other groups: 10");
        QCOMPARE(std::ranges::count(legend, legend.back().color, &LegendEntry::color), 1);
    }

    void theHistogramCountsOverloadedDraws() {
        Scene scene = solved(twoCores());
        Solution solution = *scene.solution;
        solution.relaxation = 40;
        solution.rounding = Rounding{infinity, {40, 44}, 3};
        scene.solution = std::make_shared<Solution>(solution);
        const QString some = svgOf(scene, View::Distribution);
        QVERIFY(some.contains("3 of 5") && some.contains(">42 µJ<") && !some.contains("Guarantee"));

        solution.relaxation.reset();
        solution.rounding = Rounding{infinity, {}, 5};
        HistogramChart chart;
        chart.setScene({scene.instance, std::make_shared<Solution>(solution)});
        QVERIFY(chart.message().startsWith("Every draw overloaded") && chart.message().endsWith("5"));
    }

    void oneFarDeadlineDoesNotEmptyTheView() {
        Instance periodic{.processors = {{"P"}}, .jobs = {{"rare", 0, 10'000, 1}}};
        for (int job = 0; job < 200; ++job)
            periodic.jobs.push_back({std::to_string(job), 5.0 * job, 5.0 * job + 5, 1});
        QVERIFY((busyExtentOf({std::make_shared<Instance>(periodic)}) == Range{0, 995}));
        QCOMPARE(busyExtentOf(solved(periodic)).to,
                 10'000.0); // Without static power the job takes all its time.
    }
};

QTEST_MAIN(PowerTest)
#include "power_test.moc"
