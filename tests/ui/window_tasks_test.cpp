// Periodic tasks and their plans in the window.
#include "tests/ui/study.h"
#include "ui/document/clipboard.h"
#include "ui/document/edit_fields.h"
#include "ui/document/edits/edit_items.h"
#include "ui/export/views.h"
#include "ui/teaching/pages/compare_page.h"
#include "ui/widgets/notation_label.h"
#include "ui/window/panels/page_stack.h"

#include <QMimeData>
#include <QTableWidget>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

/// The tasks fill 80 % of one core at the lower level: 8 + 0.2 + 2 = 10.2 mW.
Instance twoTasks() {
    const std::vector<Level> levels{{.speed = 0.5, .power = 10, .idle = 1, .shared = 2, .khz = 500'000},
                                    {.speed = 1, .power = 40, .idle = 2, .shared = 4, .khz = 1'000'000}};
    return {.processors = {{.id = "A", .levels = levels, .clock = "c", .cpu = 0},
                           {.id = "B", .levels = levels, .clock = "c", .cpu = 1}},
            .jobs = {{.id = "gps", .deadline = 5, .work = 1, .period = 5},
                     {.id = "log", .deadline = 20, .work = 4, .period = 20}},
            .units = {"ms", "mW"},
            .horizon = 20,
            .maxLoad = 0.95,
            .chip = {"pair"}};
}

void setField(Document& document, Sheet sheet, std::string_view key, SheetRow row, const FieldValue& value) {
    QCOMPARE(editField(document, fieldOf(sheet, Kind::Jobs, key), {row}, value), "");
}

} // namespace

class WindowTasksTest : public QObject {
    Q_OBJECT

private slots:
    void showsAPlanByItsMeanPower() {
        const Study study;
        study.open("work.rubato", instanceText(twoTasks()));
        QVERIFY(study.settle() && study.scene().isPartitioned());
        QCOMPARE(study.textOf("whose"), "Mean power");
        QCOMPARE(study.textOf("energy").simplified(), "10.2 mW");
        QVERIFY(study.textOf("verdict").contains("No scheduler at all could go below"));
        QTRY_COMPARE(study.textOf("notes"), "Running 8, idle 0.2, shared 2.");
        QCOMPARE(sumOf(study.scene().pieces(), [](const Piece& it) { return it.end - it.start; }), 16.0);
        QVERIFY(check(twoTasks(), {.energy = 160, .pieces = study.scene().pieces()}).faults.empty());

        // A later repetition stands for its task.
        GanttChart& gantt = study.gantt();
        const std::vector<Piece>& pieces = study.scene().pieces();
        const auto later = std::ranges::find(pieces, 4, &Piece::job) - pieces.begin();
        QTest::mouseClick(&gantt, Qt::LeftButton, {},
                          gantt.pieceRect(static_cast<int>(later)).center().toPoint());
        QCOMPARE(study.workspace().selection().indices(Part::Job), std::vector{0});

        study.workspace().setOptions({.variant = Variant::Migratory});
        QVERIFY(study.settle());
        QCOMPARE(study.textOf("whose"), "Ideal energy");
        QTRY_COMPARE(study.textOf("notes").simplified(), "Mean power 8 mW.");
        QCOMPARE(study.window().findChild<NotationLabel*>("arithmetic")->text().count(u'+'),
                 3); // The four repetitions of gps.
    }

    void everyPageAndFigureTakesTasks() {
        const Study study;
        for (const Variant variant : {Variant::Partitioned, Variant::NonMigratory}) {
            study.workspace().replace(twoTasks(), {.variant = variant, .seed = 2});
            QVERIFY(study.settle());
            for (TeachingPage* page : study.window().findChildren<TeachingPage*>()) {
                study.window().area().pages().showView(page->objectName());
                QTRY_VERIFY_WITH_TIMEOUT(page->isCurrent(), patience);
                QCOMPARE(page->explanation().isEmpty(), page->objectName() != "challenge");
                study.window().grab();
            }
            for (const FigureChoice& choice : study.window().area().figures().first)
                QVERIFY(!choice.pages().empty());
            QCOMPARE(figureOf(study.scene(), View::Gantt).caption.contains("the ideal"),
                     variant != Variant::Partitioned);
        }
    }

    void comparesPlans() {
        const Study study;
        study.workspace().replace(twoTasks());
        study.window().area().pages().showView("compare");
        auto* page = study.window().findChild<ComparePage*>();
        page->showTopic("methods");
        QTRY_VERIFY_WITH_TIMEOUT(page->isCurrent(), patience);
        const auto* table = page->findChild<QTableWidget*>();
        QStringList rows;
        for (int row = 0; row < table->rowCount(); ++row)
            rows << table->item(row, 0)->text() + u' ' + table->item(row, 1)->text();
        QCOMPARE(table->horizontalHeaderItem(1)->text(), "Mean power (mW)");
        QCOMPARE(rows.first(), "Best 10.2");
        QVERIFY(rows.contains("Greedy 11.2") && rows.contains("Race to idle 23.2") &&
                rows.filter("EAS").size() == 1);
    }

    void keepsTasksAndResultsThroughEditsAndFiles() {
        const Study study;
        for (const SolveOptions& options : {SolveOptions{.variant = Variant::Migratory}, SolveOptions{}}) {
            study.openSolved(twoTasks(), options);
            QVERIFY(study.workspace().source() == Result::Source::Stored && !study.scene().pieces().empty());
        }
        study.document().edit("Work", [](Instance& edited) { edited.jobs[0].work = 2; });
        QVERIFY(study.settle());
        study.steps().undo();
        QVERIFY(study.document().instance() == twoTasks());
        study.trigger("save");
        QCOMPARE(readFile(study.path("work.rubato").toStdString()), instanceText(twoTasks()));
    }

    void judgesOtherProgramsAnswers() {
        const Study study;
        study.open("work.rubato", instanceText(twoTasks()));
        study.open("plan", R"({"placements": [{"job": "gps", "processor": "A", "speed": 0.5},
                                              {"job": "log", "processor": "B", "speed": 0.5}]})");
        QCOMPARE(study.textOf("energy").simplified(), "11.2 mW");
        study.open("plan", R"({"placements": [{"job": "gps", "processor": "A", "speed": 0.7},
                                              {"job": "what", "processor": "B", "speed": 0.5}]})");
        QCOMPARE(study.textOf("energy"), "Not valid");
        study.window().grab();
        study.open("pieces.csv", "job,processor,start,end,speed\ngps#3,A,10,12,0.5\n");
        QVERIFY(study.scene().isForeign && study.scene().pieces().size() == 1);
        QCOMPARE(study.scene().faults().size(), 4U);
    }

    void drawsAPlanThatRepeatsTooOften() {
        Instance instance = twoTasks();
        instance.horizon = 1e9;
        const Study study;
        study.workspace().replace(instance);
        QVERIFY(study.settle() && sizeOf(study.scene().instance->jobs) <= mostRepetitionsOnScreen);
        QCOMPARE(study.textOf("energy").simplified(), "10.2 mW");
        QVERIFY(figureOf(study.scene(), View::Gantt).caption.contains("Only the repetitions before"));
    }

    void theHorizonFollowsThePeriodsUntilItIsSet() {
        Document document(threeJobs());
        const Field horizon = fieldOf(Sheet::Whole, Kind::Jobs, "horizon");
        QVERIFY(!horizon.isOffered(Sheet::Whole, document.instance()));
        setField(document, Sheet::Jobs, "period", {0}, 4.0);
        QVERIFY(document.instance().horizon == 4 && horizon.isOffered(Sheet::Whole, document.instance()));
        setField(document, Sheet::Jobs, "period", {0}, {});
        QVERIFY(document.instance() == threeJobs());
        setField(document, Sheet::Jobs, "period", {0}, 4.0);
        setField(document, Sheet::Jobs, "period", {1}, 6.0);
        QVERIFY(document.instance().horizon == 12);
        setField(document, Sheet::Whole, "horizon", {}, 30.0);
        setField(document, Sheet::Jobs, "period", {2}, 7.0);
        QVERIFY(document.instance().horizon == 30);
    }

    void editsKeepClocksValid() {
        Document document(twoTasks());
        setField(document, Sheet::Levels, "power", {1, 0}, 12.0);
        QCOMPARE(document.instance().processors[0].levels[0].power, 12.0);
        document.edit("Add", [](Instance& edited) { addProcessor(edited); });
        QVERIFY(document.instance().processors[2].clock == "c" && !document.instance().processors[2].cpu);

        const std::unique_ptr<QMimeData> copied(toMimeData(extract(twoTasks(), {{Part::Processor, 0}})));
        const std::unique_ptr<QMimeData> task(toMimeData(extract(twoTasks(), {{Part::Job, 0}})));
        std::vector<std::string> notes;
        for (const QMimeData* data : {copied.get(), task.get()})
            document.edit("Paste", [&](Instance& edited) { insert(edited, fromMimeData(*data, notes), {}); });
        QVERIFY(document.instance().processors[3].clock.empty() && document.instance().jobs[2].period == 5);
        QVERIFY(document.problems().faults.empty());
        setField(document, Sheet::Processors, "levels", {1}, false);
        QVERIFY(document.problems().faults.empty() && document.instance().processors[0].levels.empty());
    }
};

QTEST_MAIN(WindowTasksTest)
#include "window_tasks_test.moc"
