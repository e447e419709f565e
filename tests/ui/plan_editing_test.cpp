// Drawing tasks, pinning them, and the ladders, in the real window.
#include "engine/formats/reading.h"
#include "engine/model/tasks.h"
#include "tests/support/paths.h"
#include "tests/ui/drawing.h"
#include "tests/ui/study.h"
#include "ui/charts/plan/ladder_chart.h"
#include "ui/charts/plan/plan_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/edit_fields.h"
#include "ui/document/edits/edit_pins.h"
#include "ui/editors/instance_editor.h"
#include "ui/editors/processor_button.h"
#include "ui/teaching/pages/compare_page.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/plan_page.h"

#include <QApplication>
#include <QMenu>
#include <QTabWidget>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

/// Both fill 80 % of A at the lower level, which draws 10.2 mW. The task log is pinned to A.
struct Board : Study {
    Board() {
        open("work.rubato", readFile(sourcePath("tests/samples/two-tasks.rubato")));
        settle();
    }

    PlanChart& plan() const { return window().findChild<PlanPage*>()->chart(); }
    double power() const { return settle() ? scene().repetitions->account.meanPower() : -1; }

    QString ladder(const char* topic) const {
        auto* page = window().findChild<ComparePage*>();
        window().area().pages().showView("compare");
        page->showTopic(topic);
        QStringList rungs;
        if (QTest::qWaitFor([page] { return page->isCurrent(); }, patience))
            for (const Rung& rung : page->findChild<LadderChart*>()->ladder().rungs)
                rungs << rung.name + u' ' + (rung.power ? QString::number(*rung.power, 'g', 3) : rung.remark);
        return rungs.join(", ");
    }
};

} // namespace

class PlanEditingTest : public QObject {
    Q_OBJECT

private slots:
    void aDragPinsATaskAndSolvesAgain() {
        const Board board;
        QCOMPARE(board.window().area().pages().currentView(), "plan");
        PlanChart& plan = board.plan();
        QCOMPARE(plan.taskRect(0).width() / plan.rowRect(0).width(), 0.4);
        drag(plan, plan.taskRect(0).center(), plan.rowRect(1).center());
        QCOMPARE(board.power(), 11.2);
        QVERIFY(plan.coreOf(0) == 1 && board.steps().count() == 1);
        QTest::keyClick(&plan, Qt::Key_Up);
        QCOMPARE(board.power(), 10.2);
        QCOMPARE(nameOfPin(board.document().instance(), 0), "A");
        drag(plan, plan.taskRect(0).center(), plan.frequencyRect(0).center());
        QCOMPARE(nameOfPin(board.document().instance(), 0), "Any core");
    }

    void aFrequencyCanBePinnedAndReleased() {
        const Board board;
        click(board.plan(), board.plan().frequencyRect(0).center());
        auto* menu = board.plan().findChild<QMenu*>();
        QCOMPARE(menu->actions().last()->text(), "1000 MHz");
        menu->actions().last()->trigger();
        menu->close();
        QCOMPARE(board.power(), 0.4 * 40 + 0.6 * 2 + 4);
        QVERIFY(board.click("Release All Pins"));
        QCOMPARE(board.power(), 10.2);
        QVERIFY(!hasPins(board.document().instance()));
    }

    void aPinKeepsRunTimesAndOpensNoCoreWithoutOne() {
        const Instance tasks =
            readInstance("task,period (ms),wcet A55 (ms),wcet A76 (ms)\na,10,3,1\n", {.chip = "tensor-g1"})
                .instance;
        Document document(tasks);
        QCOMPARE(nameOfPin(tasks, 0), "Any A55, Any A76");
        for (const char* pin : {"Any X1", "A76-2"})
            editField(document, fieldOf(Sheet::Jobs, Kind::Jobs, "pin"), {{0}}, std::string(pin));
        QCOMPARE(document.undoStack()->count(), 1);
        Instance saved = readInstance(instanceText(document.instance())).instance;
        QCOMPARE(solve(saved).placements[0].processor, 5);
        releasePins(saved);
        for (const Processor& core : tasks.processors) {
            const JobTerms before = termsOn(tasks.jobs[0], core.id);
            const JobTerms after = termsOn(saved.jobs[0], core.id);
            QVERIFY(before.forbidden == after.forbidden && before.work == after.work);
        }
    }

    void aRepetitionStretchesThePeriod() {
        const Board board;
        InstanceEditor& editor = board.window().area().editor();
        InstanceChart& drawing = editor.timelineChart();
        drag(drawing, inRow(editor, 0, 12), inRow(editor, 0, 14)); // Two periods grow by 1 each.
        const auto gps = [&] { return board.document().instance().jobs[0]; };
        QVERIFY(gps().period == 6 && gps().deadline == 6);
        drag(drawing, inRow(editor, 0, 6) + QPointF(0, 8), inRow(editor, 0, 4));
        QVERIFY(gps().period == 6 && gps().deadline == 4);
        drag(drawing, drawing.periodRect(0).center(), inRow(editor, 0, 8));
        QVERIFY(gps().period == 8 && gps().deadline == 4);
        QVERIFY(fieldOf(Sheet::Jobs, Kind::Jobs, "load").read(board.document().instance(), {0}) ==
                FieldValue(0.125));
    }

    void theStripHasAButtonForEachClock() {
        const Board board;
        board.document().edit("Unpin", releasePins);
        QVERIFY(answering({pressing(QDialogButtonBox::Yes)}, [&] { board.trigger("rk3588"); }));
        const auto buttons = [&] {
            QList<ProcessorButton*> all = board.window().findChildren<ProcessorButton*>();
            all.removeIf([](const QWidget* button) { return !button->isVisible(); });
            return all;
        };
        QCOMPARE(buttons().size(), 3);
        QCOMPARE(buttons()[2]->accessibleName(), "Processor A76b ×2, power 1200–2400 MHz");
        buttons()[0]->click();
        QVERIFY(buttons()[1]->accessibleName().contains("A55-2"));
    }

    void theLadderHoldsEveryScheduler() {
        const Board board;
        board.document().edit("Unpin", releasePins);
        QCOMPARE(board.ladder("schedulers"),
                 "Race to idle 23.2, Linux EAS (model) 11.2, Greedy 11.2, Best plan 10.2, "
                 "Ideal timetable 8, Bound, any scheduler 8");
        board.open("plan", R"({"placements": [{"job": "gps", "processor": "A", "speed": 1},
                                              {"job": "log", "processor": "A", "speed": 1}]})");
        QVERIFY(board.ladder("schedulers").contains("23.2, Opened plan 21.2, Linux"));
    }

    void chipsAreComparedOnTheSameWork() {
        const Board board;
        const std::string table = "task,period (ms),wcet (ms)\na,10,1\nb,20,7\n";
        board.workspace().replace(readInstance(table).instance);
        const QString ladder = board.ladder("chips");
        for (const Chip& chip : builtInChips()) {
            const Instance tasks = readInstance(table, {.chip = chip.name, .measuredOn = "rk3399"}).instance;
            const QString rung =
                QString::fromStdString(chip.title) + u' ' + QString::number(solve(tasks).energy / 20, 'g', 3);
            QVERIFY2(ladder.contains(rung), qPrintable(ladder));
        }
    }

    void theFormsHoldStillWhateverTheResult() {
        const Board board;
        const auto top = [&] {
            QTest::qWait(20);
            return board.window().findChild<QTabWidget*>("sideTabs")->y();
        };
        const int before = top();
        for (const double work : {2.0, 30.0, -1.0, 0.0, 1.0}) {
            board.document().edit("Work", [work](Instance& edited) { edited.jobs[0].work = work; });
            QCOMPARE(top(), before);
            board.settle();
            QCOMPARE(top(), before);
        }
    }
};

QTEST_MAIN(PlanEditingTest)
#include "plan_editing_test.moc"
