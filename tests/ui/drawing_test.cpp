#include "engine/formats/json/instance_json.h"
#include "tests/support/instances.h"
#include "tests/ui/drawing.h"
#include "tests/ui/editing_desk.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/drawing/timeline_surface.h"
#include "ui/editors/fields/sheet_model.h"
#include "ui/editors/processor_button.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QTest>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

Instance twoJobs() {
    return jobsInstance({3, 2}, {{0, 4, 4}, {5, 10, 2}});
}

Instance blank(Kind kind) {
    Instance instance = kind == Kind::Network ? Instance{} : jobsInstance({3, 3}, {});
    instance.kind = kind;
    return instance;
}

Instance triangle() {
    return {.kind = Kind::Network,
            .nodes = {{"A", "", 0, 0}, {"B", "", 10, 0}, {"C", "", 5, 4}},
            .edges = {{"e1", "A", "B"}, {"e2", "B", "C"}},
            .demands = {{"d1", "A", "C"}}};
}

std::pair<double, double> windowOf(const Job& job) {
    return {job.release, job.deadline};
}

QPointF bodyOf(const EditingDesk& desk, int job) {
    const QRectF body = desk.timeline.bodyRect(job);
    return {body.center().x(), body.bottom() - 1};
}

QPointF timeSpan(const EditingDesk& desk, double length) {
    return {length / desk.timeline.timeScale().valuePerPixel(), 0};
}

ProcessorButton& processorButton(const EditingDesk& desk, int position) {
    return *desk.editor.findChildren<ProcessorButton*>()[position];
}

/// Does what a restless user might, without looking.
class Monkey {
public:
    Monkey(EditingDesk& desk, Random& random) : desk_(desk), random_(random) {}

    void act() {
        desk_.editor.setFocus();
        switch (below(8)) {
        case 0:
            return doubleClick(*desk_.editor.chart(), point());
        case 1:
            return editTable();
        case 2:
        case 3:
            click(*desk_.editor.chart(), point(), modifiers());
            return strikeKey();
        case 4:
            return chooseTool(desk_.editor, oneOf<const char*>({"drawTool", "drawTool", "selectTool",
                                                                "edgeTool", "demandTool", "moveTool"}));
        default:
            return gesture();
        }
    }

private:
    int below(std::ptrdiff_t count) { return random_.below(static_cast<int>(count)); }

    template <class Choice>
    Choice oneOf(const std::vector<Choice>& choices) {
        return choices[below(std::ssize(choices))];
    }

    Qt::KeyboardModifiers modifiers() {
        return oneOf<Qt::KeyboardModifiers>(
            {{}, {}, {}, Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier});
    }

    /// Mostly on something that can be grabbed.
    QPointF point() {
        const Instance& instance = desk_.instance();
        if (!instance.nodes.empty() && below(4) > 0)
            return desk_.network.nodeCenter(below(std::ssize(instance.nodes)));
        if (!instance.jobs.empty() && below(4) > 0) {
            const QRectF body = desk_.timeline.bodyRect(below(std::ssize(instance.jobs)));
            return oneOf<QPointF>(
                {body.center(), body.bottomLeft(), body.topRight(), {body.center().x(), body.top()}});
        }
        return QPoint(below(desk_.editor.chart()->width()), below(desk_.editor.chart()->height()));
    }

    void gesture() {
        Chart& chart = *desk_.editor.chart();
        const Qt::KeyboardModifiers held = modifiers();
        press(chart, point(), held);
        moveTo(chart, point(), held);
        if (below(5) == 0)
            oneOf<std::function<void()>>({[this] { desk_.key(Qt::Key_Escape); },
                                          [this] { desk_.document.undoStack()->undo(); },
                                          [this] { desk_.actions.remove(); }})();
        const QPointF end = point();
        moveTo(chart, end, held);
        release(chart, end, held);
    }

    void strikeKey() {
        if (below(3) == 0)
            return desk_.key(
                oneOf<Qt::Key>({Qt::Key_C, Qt::Key_X, Qt::Key_V, Qt::Key_V, Qt::Key_D, Qt::Key_Z}),
                Qt::ControlModifier);
        if (below(2) == 0)
            return desk_.key(
                oneOf<Qt::Key>({Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down, Qt::Key_PageDown}),
                modifiers());
        desk_.key(oneOf<Qt::Key>({Qt::Key_N, Qt::Key_O, Qt::Key_X, Qt::Key_E, Qt::Key_D, Qt::Key_R, Qt::Key_L,
                                  Qt::Key_0, Qt::Key_1, Qt::Key_2, Qt::Key_Delete}));
    }

    void editTable() {
        desk_.table.showSheet(oneOf(SheetModel::sheetsOf(desk_.instance().kind)));
        QTableView& grid = desk_.grid();
        grid.setFocus();
        if (grid.model()->rowCount() == 0 || below(5) == 0)
            return desk_.key(Qt::Key_Insert);
        grid.setCurrentIndex(
            grid.model()->index(below(grid.model()->rowCount()), below(grid.model()->columnCount())));
        if (below(6) == 0)
            return desk_.key(Qt::Key_Delete);
        if (grid.currentIndex().flags().testFlag(Qt::ItemIsUserCheckable))
            return desk_.key(Qt::Key_Space);
        desk_.enter(oneOf<QString>({"2", "1.5", "-3", "0", "1e9", "1,234", "P1", "<b>%1"}));
        desk_.key(Qt::Key_Escape);
    }

    EditingDesk& desk_;
    Random& random_;
};

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates)); }

    void drawsJobsInEitherDirection() {
        EditingDesk desk(blank(Kind::Jobs));
        drawJob(desk.editor, 1.03, 3.98);
        drawJob(desk.editor, 8, 2);
        QCOMPARE(desk.instance().jobs.size(), 2U);
        QCOMPARE(windowOf(desk.instance().jobs[0]), std::pair(1.0, 4.0));
        QCOMPARE(windowOf(desk.instance().jobs[1]), std::pair(2.0, 8.0));
        QVERIFY(desk.instance().jobs[0].work > 0);
        QVERIFY(desk.document.problems().faults.empty());
        QCOMPARE(desk.steps(), 2);
        desk.key(Qt::Key_Z, Qt::ControlModifier);
        desk.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(desk.instance() == blank(Kind::Jobs));
    }

    void dragsEveryHandle() {
        EditingDesk desk(twoJobs());
        const auto job = [&] { return desk.instance().jobs[0]; };
        drag(desk.timeline, inRow(desk.editor, 0, 4), inRow(desk.editor, 0, 6));
        QCOMPARE(windowOf(job()), std::pair(0.0, 6.0));
        drag(desk.timeline, inRow(desk.editor, 0, 0), inRow(desk.editor, 0, 1));
        QCOMPARE(windowOf(job()), std::pair(1.0, 6.0));
        drag(desk.timeline, bodyOf(desk, 0), bodyOf(desk, 0) + timeSpan(desk, 2));
        QCOMPARE(windowOf(job()), std::pair(3.0, 8.0));
        QCOMPARE(job().work, 4.0);

        const QRectF body = desk.timeline.bodyRect(0);
        drag(desk.timeline, {body.center().x(), body.top()}, body.center());
        QCOMPARE(job().work, 2.0);
        QCOMPARE(desk.steps(), 4);

        drag(desk.timeline, inRow(desk.editor, 0, 8), inRow(desk.editor, 0, 1));
        QVERIFY(job().deadline > job().release);
    }

    void theViewFollowsADragPastItsEdge() {
        EditingDesk desk(twoJobs());
        const QPointF beyond = inRow(desk.editor, 1, 14);
        press(desk.timeline, inRow(desk.editor, 1, 10));
        for (int move = 0; move < 2; ++move) {
            moveTo(desk.timeline, beyond);
            QCOMPARE(desk.instance().jobs[1].deadline, 14.0);
            QVERIFY(desk.timeView.range().contains(14));
        }
        desk.key(Qt::Key_Escape);
        QVERIFY(desk.timeView.isFitted() && !desk.timeView.range().contains(11));
    }

    void altFreesFromTheGrid() {
        EditingDesk desk(twoJobs());
        drag(desk.timeline, inRow(desk.editor, 0, 4), inRow(desk.editor, 0, 6.07), Qt::AltModifier);
        QVERIFY(desk.instance().jobs[0].deadline == 6.07);
    }

    void everyMoveShowsAndEscapeAborts() {
        EditingDesk desk(twoJobs());
        const QSignalSpy changes(&desk.document, &Document::changed);
        press(desk.timeline, inRow(desk.editor, 0, 4));
        for (const double time : {5.0, 6.0, 7.0}) {
            moveTo(desk.timeline, inRow(desk.editor, 0, time));
            QCOMPARE(desk.instance().jobs[0].deadline, time);
        }
        QCOMPARE(changes.count(), 3);
        desk.key(Qt::Key_Escape);
        moveTo(desk.timeline, inRow(desk.editor, 0, 8));
        release(desk.timeline, inRow(desk.editor, 0, 8));
        QVERIFY(desk.instance() == twoJobs());
        QCOMPARE(desk.steps(), 0);
        QVERIFY(!desk.document.isModified());
    }

    void anotherFileEndsTheDrag() {
        EditingDesk desk(twoJobs());
        press(desk.timeline, inRow(desk.editor, 1, 5));
        moveTo(desk.timeline, inRow(desk.editor, 1, 3));
        desk.document.replace(triangle());
        moveTo(desk.timeline, {300, 50});
        release(desk.timeline, {300, 50});
        QVERIFY(desk.instance() == triangle());
        QCOMPARE(desk.editor.chart(), &desk.network);
        QVERIFY(!desk.document.inGesture());
    }

    void aRubberBandSelectsWhatThenMovesTogether() {
        EditingDesk desk(twoJobs());
        drag(desk.timeline, inRow(desk.editor, 2, 9), inRow(desk.editor, 0, 2), Qt::ShiftModifier);
        QCOMPARE(desk.selected().size(), 2U);
        drag(desk.timeline, bodyOf(desk, 1), bodyOf(desk, 1) + timeSpan(desk, -1));
        QCOMPARE(windowOf(desk.instance().jobs[0]), std::pair(-1.0, 3.0));
        QCOMPARE(windowOf(desk.instance().jobs[1]), std::pair(4.0, 9.0));
        desk.key(Qt::Key_Delete);
        QVERIFY(desk.instance().jobs.empty());
        desk.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.selected().size(), 2U);
    }

    void aPickedProcessorTakesTheEdits() {
        EditingDesk desk(twoJobs());
        click(processorButton(desk, 1), {12, 12});
        drag(desk.timeline, inRow(desk.editor, 0, 4), inRow(desk.editor, 0, 3));
        QCOMPARE(desk.instance().jobs[0].deadline, 4.0);
        QVERIFY((desk.instance().jobs[0].on == std::vector<Override>{{.processor = "P2", .deadline = 3}}));
        drag(desk.timeline, inRow(desk.editor, 0, 3), inRow(desk.editor, 0, 4));
        QVERIFY(desk.instance() == twoJobs());

        desk.key(Qt::Key_X);
        QVERIFY(isForbidden(desk.instance(), 0, 1));
        drag(desk.timeline, inRow(desk.editor, 0, 6), inRow(desk.editor, 0, 9));
        QVERIFY((desk.instance().jobs[0].on ==
                 std::vector<Override>{{.processor = "P2", .release = 6, .deadline = 9}}));

        drawJob(desk.editor, 1, 2);
        QVERIFY(isForbidden(desk.instance(), 2, 0) && !isForbidden(desk.instance(), 2, 1));
    }

    void processorsAndNamesAreEditedInPlace() {
        EditingDesk desk(twoJobs());
        click(processorButton(desk, 0), processorButton(desk, 0).lawRect().center());
        desk.enter("2.5");
        QCOMPARE(desk.instance().processors[0].alpha, 2.5);
        doubleClick(processorButton(desk, 1), {12, 12});
        desk.enter("little");
        QCOMPARE(desk.instance().processors[1].id, "little");
        doubleClick(desk.timeline, desk.timeline.labelRect(1).center());
        desk.enter("render");
        QCOMPARE(desk.instance().jobs[1].id, "render");
        desk.key(Qt::Key_F2);
        desk.key(Qt::Key_Q);
        desk.key(Qt::Key_Escape);
        QCOMPARE(desk.steps(), 3);

        processorButton(desk, 1).setFocus();
        desk.key(Qt::Key_Delete);
        QCOMPARE(desk.instance().processors.size(), 1U);
        QCOMPARE(desk.instance().jobs.size(), 2U);
    }

    void keysDoWhatTheMouseDoes() {
        EditingDesk desk(twoJobs());
        desk.key(Qt::Key_PageDown);
        for (const Qt::KeyboardModifier modifier :
             {Qt::NoModifier, Qt::ShiftModifier, Qt::ShiftModifier, Qt::ControlModifier})
            desk.key(Qt::Key_Right, modifier);
        QVERIFY(windowOf(desk.instance().jobs[0]) == std::pair(0.4, 4.6));
        desk.key(Qt::Key_Up, Qt::ShiftModifier);
        QVERIFY(desk.instance().jobs[0].work > 4);
        desk.key(Qt::Key_N);
        QCOMPARE(desk.instance().jobs.size(), 3U);
        QCOMPARE(desk.steps(), 6);
    }

    void aHeldKeyIsOneStep() {
        EditingDesk desk(twoJobs());
        desk.key(Qt::Key_PageDown);
        for (const bool repeat : {false, true, true})
            QTest::simulateEvent(&desk.timeline, true, Qt::Key_Right, {}, {}, repeat);
        QTest::keyRelease(&desk.timeline, Qt::Key_Right);
        QVERIFY(windowOf(desk.instance().jobs[0]) == std::pair(0.6, 4.6));
        QCOMPARE(desk.steps(), 1);
    }

    void drawsAJobShop() {
        EditingDesk desk(blank(Kind::JobShop));
        const auto operations = [&] { return desk.instance().jobs[0].operations; };
        drawJob(desk.editor, 0, 10);
        drawOperation(desk.editor, 0);
        QCOMPARE(operations().size(), 2U);
        QCOMPARE(operations()[1].processor, "P2");

        const QRectF second = desk.timeline.operationRect(0, 1);
        const double halfMore = operations()[1].work / 2 / desk.timeline.workPerPixel(0, 1);
        const QPointF edge(second.right(), second.center().y());
        press(desk.timeline, edge);
        moveTo(desk.timeline, edge + QPointF(halfMore, 0));
        QCOMPARE(desk.timeline.operationRect(0, 1).right(), edge.x() + halfMore);
        release(desk.timeline, edge + QPointF(halfMore, 0));
        QCOMPARE(operations()[1].work, 1.5 * operations()[0].work);
        drag(desk.timeline, desk.timeline.operationRect(0, 1).center(), inRow(desk.editor, 0, 0.5));
        QCOMPARE(operations()[0].processor, "P2");

        const QRectF own = desk.timeline.operationWindowRect(0, 0);
        const QPointF ownDeadline(own.right(), own.center().y());
        drag(desk.timeline, ownDeadline, ownDeadline + timeSpan(desk, -4));
        QVERIFY(operations()[0].deadline == 6.0);
        QCOMPARE(desk.instance().jobs[0].deadline, 10.0);

        desk.key(Qt::Key_1);
        desk.key(Qt::Key_X);
        QCOMPARE(operations()[0].processor, "P1");
        QCOMPARE(desk.steps(), 6);

        // The window moves in time, and the chain stays where it is.
        const QRectF chain = desk.timeline.bodyRect(0);
        const QPointF line = desk.timeline.windowRect(0).center();
        drag(desk.timeline, line, line + timeSpan(desk, 1));
        QCOMPARE(desk.instance().jobs[0].release, 1.0);
        QCOMPARE(desk.timeline.bodyRect(0), chain);

        const QPointF plus = desk.editor.findChild<TimelineSurface*>()->appendHandle(0).center();
        press(desk.timeline, plus);
        moveTo(desk.timeline, plus + timeSpan(desk, 1));
        QCOMPARE(operations().size(), 3U);
        desk.key(Qt::Key_Escape);
        QCOMPARE(operations().size(), 2U);
        desk.document.undoStack()->setIndex(0);
        QVERIFY(desk.instance() == blank(Kind::JobShop));
    }

    void drawsANetwork() {
        EditingDesk desk(blank(Kind::Network));
        drawNode(desk.editor, 0.2, 0.3);
        const QPointF first = desk.network.nodeCenter(0);
        QVERIFY(std::abs(first.x() - 0.2 * desk.network.width()) < 15);
        drawNode(desk.editor, 0.5, 0.7);
        drawNode(desk.editor, 0.8, 0.3);
        drawEdge(desk.editor, 0, 1);
        drawEdge(desk.editor, 1, 2);
        drawDemand(desk.editor, 0, 2);
        QCOMPARE(desk.network.nodeCenter(0), first);
        QVERIFY(desk.instance().edges == triangle().edges && desk.instance().demands == triangle().demands);
        QCOMPARE(desk.steps(), 6);

        drag(desk.network, first, first + QPointF(0, 90));
        press(desk.network, first);
        moveTo(desk.network, desk.network.nodeCenter(1));
        QCOMPARE(desk.instance().demands.size(), 2U);
        desk.key(Qt::Key_Escape);
        QCOMPARE(desk.instance().demands.size(), 1U);
        QCOMPARE(desk.steps(), 6);
        desk.document.undoStack()->setIndex(0);
        QVERIFY(desk.instance() == blank(Kind::Network));
    }

    void movingANodeLeavesTheLaidOutOnesWhereTheyAre() {
        Instance unplaced = triangle();
        for (Node& node : unplaced.nodes)
            node.x = node.y = std::nullopt;
        EditingDesk desk(unplaced);
        const QPointF other = desk.network.nodeCenter(0);
        const QPointF target = desk.network.nodeCenter(1) + QPointF(40, 30);
        chooseTool(desk.editor, "moveTool");
        drag(desk.network, desk.network.nodeCenter(1), target, Qt::AltModifier);
        QVERIFY(QLineF(desk.network.nodeCenter(1), target).length() < 2);
        QVERIFY(QLineF(desk.network.nodeCenter(0), other).length() < 2);
        desk.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(desk.instance() == unplaced);
    }

    void keysEditANetwork() {
        EditingDesk desk(triangle());
        desk.key(Qt::Key_PageDown);
        desk.key(Qt::Key_Up);
        QVERIFY(*desk.instance().nodes[0].y > 0);
        desk.key(Qt::Key_E);
        desk.key(Qt::Key_R);
        desk.key(Qt::Key_Return);
        desk.enter("2");
        QVERIFY((desk.instance().edges.back() == Edge{"e3", "C", "A", 2}));
        click(desk.network, desk.network.nodeCenter(2));
        desk.key(Qt::Key_Delete);
        QCOMPARE(desk.instance().edges.size(), 1U);
        QVERIFY(desk.instance().demands.empty());
    }

    void undoingRandomEditsRestoresTheFile() {
        for (int seed = 0; seed < 9; ++seed) {
            Random random(seed);
            Instance opened = seed % 3 == 0   ? randomUnrelatedJobs(random, 5, 3)
                              : seed % 3 == 1 ? randomJobShop(random, 4, 3)
                                              : randomNetwork(random, 6, 3);
            opened.unknownKeys = {{"note", "1"}};
            EditingDesk desk(opened);
            const QAbstractItemModelTester tester(desk.grid().model());
            if (seed >= 6) {
                desk.grid().sortByColumn(1, Qt::DescendingOrder);
                desk.table.focusFilter();
                desk.enter("1");
            }
            Monkey monkey(desk, random);
            for (int action = 0; action < 150; ++action) {
                monkey.act();
                if (action % 10 == 0)
                    desk.window.repaint();
            }
            desk.editor.setFocus();
            const Instance reached = desk.instance();
            const int steps = desk.steps();
            QVERIFY2(steps > 20, qPrintable(QString("seed %1 made %2 steps").arg(seed).arg(steps)));
            QCOMPARE(reached.unknownKeys, opened.unknownKeys);
            desk.document.undoStack()->setIndex(0);
            QCOMPARE(instanceText(desk.instance()), instanceText(opened));
            QVERIFY(!desk.document.isModified());
            desk.document.undoStack()->setIndex(steps);
            QVERIFY(desk.instance() == reached);
        }
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"
