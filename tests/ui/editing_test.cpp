#include "engine/model/limits.h"
#include "tests/support/instances.h"
#include "tests/ui/drawing.h"
#include "tests/ui/editing_desk.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_patch.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/fields/sheet_model.h"
#include "ui/widgets/number_field.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QListWidget>
#include <QMimeData>
#include <QSignalSpy>
#include <QTest>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

Instance threeJobs() {
    Instance instance = jobsInstance({3, 2}, {{0, 4, 4}, {5, 10, 2}, {1, 3, 1}});
    instance.jobs[0].on = {{.processor = "P2", .work = 9, .unknownKeys = {{"why", R"("cache")"}}}};
    instance.jobs[0].unknownKeys = {{"owner", R"("lab")"}};
    return instance;
}

Instance path() {
    return {.kind = Kind::Network,
            .nodes = {{"A", "", 0, 0}, {"B", "", 10, 0}, {"C", "", 5, 4}},
            .edges = {{"e1", "A", "B"}, {"e2", "B", "C"}},
            .demands = {{"d1", "A", "C"}}};
}

Instance largest() {
    return jobsInstance({3}, std::vector(limits::items, std::array<double, 3>{0, 1, 1}));
}

void focusCell(EditingDesk& desk, int row, int column) {
    desk.grid().setFocus();
    desk.grid().setCurrentIndex(desk.grid().model()->index(row, column));
}

template <class Widget>
Widget* inPanel(const EditingDesk& desk, const QString& accessibleName) {
    for (Widget* widget : desk.panel.widget()->findChildren<Widget*>())
        if (widget->accessibleName() == accessibleName)
            return widget;
    return nullptr;
}

void fillIn(EditingDesk& desk, const QString& accessibleName, const QString& text) {
    auto* field = inPanel<QLineEdit>(desk, accessibleName);
    QVERIFY(field);
    field->setFocus();
    field->clear();
    desk.enter(text);
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates)); }

    void numbersAreNeverMisread() {
        const QLocale english;
        const QLocale german(QLocale::German);
        QVERIFY(readNumber(" 1.5 ", english) == 1.5 && readNumber("1.234", english) == 1.234);
        QVERIFY(readNumber("1,5", german) == 1.5 && readNumber("1.5", german) == 1.5);
        QVERIFY(readNumber("1,234", german) == 1.234 && readNumber("0.125", german) == 0.125);
        QVERIFY(readNumber("−2e3", german) == -2000.0);
        QVERIFY(!readNumber("1.234", german));
        for (const char* text : {"1,234", "1,5", "", "two", "1.2.3", "inf", "nan", "1e999", "3 4"})
            QVERIFY2(!readNumber(text, english), text);
        for (const QLocale& locale :
             {english, german, QLocale(QLocale::French), QLocale(QLocale::Arabic, QLocale::Egypt)})
            for (const double value : {0.0, 0.1 + 0.2, 1.234, -1234.5, 1700000000.25, 1e-9, 1e300})
                QVERIFY(readNumber(editableNumber(value, locale), locale) == value);
    }

    void aNumberFieldKeepsItsValueAgainstBadText() {
        NumberField field;
        field.setRange(1, 10);
        field.setValue(3);
        const QSignalSpy edits(&field, &NumberField::valueEdited);
        for (const char* text : {"11", "x", "2,5", " "}) {
            field.selectAll();
            QTest::keyClicks(&field, text);
            QVERIFY(!field.commit());
        }
        QTest::keyClick(&field, Qt::Key_Escape);
        QCOMPARE(field.text(), "3");
        QCOMPARE(edits.count(), 0);
        QTest::keyClick(&field, Qt::Key_Up);
        QVERIFY(field.value() == 3.1);
    }

    void sumsAndSnapsStayShort() {
        QVERIFY(tidySum(0.1, 0.2) == 0.3 && tidySum(10.3, -10) == 0.3);
        QVERIFY(snapTo(0.61, 0.2) == 0.6 && snapTo(1700000000.31, 0.1) == 1700000000.3);
    }

    void anUndoStepKeepsOnlyWhatDiffers() {
        const Instance before = largest();
        Instance after = before;
        after.jobs[10].work = 2;
        removeItems(after, {{Part::Job, 0}, {Part::Job, limits::items - 2}});
        const Patch patch(before, after);
        QCOMPARE(patch.size(), 4U);
        QVERIFY(patch.rebuild(Patch::Side::Before, after) == before);
        QVERIFY(patch.rebuild(Patch::Side::After, before) == after);
    }

    void snapshotsStayAndTheSelectionFollows() {
        Document document(threeJobs());
        const Snapshot first = document.snapshot();
        document.selection().select({Part::Job, 2});
        document.edit("nothing", [](Instance&) {});
        QVERIFY(!document.isModified());
        document.edit("remove", [](Instance& instance) { removeItems(instance, {{Part::Job, 0}}); });
        QVERIFY(*first == threeJobs() && document.isModified());
        QVERIFY(document.selection().contains({Part::Job, 1}));
        document.undoStack()->undo();
        QVERIFY(document.selection().contains({Part::Job, 2}) && !document.isModified());
    }

    void referencesFollowRenamingAndRemoval() {
        Instance jobs = threeJobs();
        rename(jobs, Part::Processor, 1, "little");
        QCOMPARE(jobs.jobs[0].on[0].processor, "little");
        removeItems(jobs, {{Part::Processor, 1}});
        QVERIFY(jobs.jobs[0].on.empty());

        Instance network = path();
        rename(network, Part::Node, 2, "Z");
        QVERIFY(network.edges[1].to == "Z" && network.demands[0].to == "Z");
        network.nodes.push_back({"A"});
        rename(network, Part::Node, 3, "twin");
        QCOMPARE(network.edges[0].from, "A");
    }

    void everySheetIsASoundModel() {
        Random random(1);
        for (const Instance& instance : {threeJobs(), randomJobShop(random, 3, 3), path()}) {
            EditingDesk desk(instance);
            const QAbstractItemModelTester tester(desk.grid().model());
            for (const Sheet sheet : SheetModel::sheetsOf(instance.kind)) {
                desk.table.showSheet(sheet);
                desk.grid().setFocus();
                const int rows = desk.grid().model()->rowCount();
                desk.key(Qt::Key_Insert);
                QCOMPARE(desk.grid().model()->rowCount(), sheet == Sheet::Whole ? 1 : rows + 1);
                desk.key(Qt::Key_Delete);
                QVERIFY(desk.instance() == instance);
            }
        }
    }

    void theTableEditsByKeyboard() {
        QLocale::setDefault(QLocale::German);
        EditingDesk desk(threeJobs());
        focusCell(desk, 0, 3);
        QVERIFY(desk.document.selection().contains({Part::Job, 0}));
        desk.enter("2,5");
        desk.key(Qt::Key_Left);
        desk.enter("4.5");
        Instance expected = threeJobs();
        expected.jobs[0].work = 2.5;
        expected.jobs[0].deadline = 4.5;
        QVERIFY(desk.instance() == expected);

        desk.enter("1.234");
        desk.key(Qt::Key_Escape);
        desk.key(Qt::Key_7);
        desk.key(Qt::Key_Escape);
        focusCell(desk, 0, 0);
        desk.enter("J2");
        QVERIFY(desk.instance() == expected);
        QCOMPARE(desk.steps(), 2);

        QGuiApplication::clipboard()->setText("0,5\n");
        focusCell(desk, 2, 1);
        desk.key(Qt::Key_V, Qt::ControlModifier);
        desk.enter({});
        QCOMPARE(desk.instance().jobs[2].release, 0.5);

        desk.table.showSheet(Sheet::Overrides);
        focusCell(desk, 0, 2);
        desk.key(Qt::Key_Space);
        QVERIFY(isForbidden(desk.instance(), 0, 1));
    }

    void theTableHoldsTheLargestInstance() {
        Document document(largest());
        InstanceTable table(document);
        table.show();
        auto* grid = table.findChild<QTableView*>();
        grid->selectAll();
        QCOMPARE(std::ssize(document.selection().items()), limits::items);
        QVERIFY(grid->model()->setData(grid->model()->index(limits::items - 1, 3), "7"));
        QCOMPARE(document.instance().jobs.back().work, 7.0);

        EditActions actions(document, nullptr);
        const QSignalSpy messages(&actions, &EditActions::message);
        document.selection().select({Part::Job, 0});
        actions.duplicate();
        QCOMPARE(std::ssize(document.instance().jobs), limits::items);
        QVERIFY(messages.first().first().toString().contains("limit"));
    }

    void thePanelEditsAllThatIsSelected() {
        EditingDesk desk(threeJobs());
        desk.document.selection().set({{Part::Job, 1}, {Part::Job, 2}});
        QCOMPARE(inPanel<QLineEdit>(desk, "Work")->placeholderText(), "mixed");
        fillIn(desk, "Work", "5");
        fillIn(desk, "Work on P1", "6");
        inPanel<QCheckBox>(desk, "Allowed on P2")->click();
        for (const int job : {1, 2}) {
            QCOMPARE(desk.instance().jobs[job].work, 5.0);
            QCOMPARE(timingOf(desk.instance(), {Part::Job, job}, 0).work, 6.0);
            QVERIFY(isForbidden(desk.instance(), job, 1));
        }
        inPanel<QCheckBox>(desk, "Allowed on P2")->click();
        fillIn(desk, "Work on P1", "");
        QVERIFY(desk.instance().jobs[1].on.empty());
        QCOMPARE(desk.steps(), 5);

        desk.document.replace(path());
        fillIn(desk, "Bandwidth", "0.5");
        inPanel<QCheckBox>(desk, "Directed")->click();
        QVERIFY(desk.instance().bandwidth == 0.5 && desk.instance().directed);

        desk.document.selection().select({Part::Edge, 0});
        inPanel<QWidget>(desk, "To")->setFocus();
        desk.key(Qt::Key_Down);
        fillIn(desk, "Name", "link");
        QVERIFY((desk.instance().edges[0] == Edge{"link", "A", "C"}));
        desk.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.instance().edges[0].id, "e1");
    }

    void aProblemLeadsToItsCause() {
        EditingDesk desk(threeJobs());
        focusCell(desk, 1, 2);
        desk.enter("2");
        QCOMPARE(desk.instance().jobs[1].deadline, 2.0);
        QCOMPARE(desk.problems.count(), 1);
        QVERIFY(desk.grid().currentIndex().data(Qt::ToolTipRole).toString().contains("must be after"));

        focusCell(desk, 0, 0);
        auto* list = desk.problems.findChild<QListWidget*>();
        click(*list->viewport(), list->visualItemRect(list->item(0)).center());
        QCOMPARE(desk.grid().currentIndex(), desk.grid().model()->index(1, 2));
        QTRY_VERIFY(inPanel<QLineEdit>(desk, "Deadline")->hasFocus());
        desk.enter("12");
        QCOMPARE(desk.instance().jobs[1].deadline, 12.0);
        QCOMPARE(desk.problems.count(), 0);

        desk.document.edit("forbid",
                           [](Instance& instance) { instance.jobs[2].on = {{"P1", true}, {"P2", true}}; });
        QVERIFY(desk.document.problems().impossible);
        QVERIFY(list->item(0)->text().contains("J3"));
    }

    void jobsTravelToAnotherWindowWithAllTheyHave() {
        Document source(threeJobs());
        source.selection().select({Part::Job, 0});
        EditActions(source, nullptr).cut();
        QCOMPARE(source.instance().jobs.size(), 2U);
        QVERIFY(QGuiApplication::clipboard()->text().contains("J1\t"));

        Document target(jobsInstance({3}, {{0, 1, 1}}));
        EditActions(target, nullptr).paste();
        const Job& pasted = target.instance().jobs.back();
        QCOMPARE(pasted.id, "J2");
        QCOMPARE(pasted.unknownKeys.at(0).json, R"("lab")");
        QCOMPARE(pasted.on.at(0).unknownKeys.at(0).json, R"("cache")");
        QVERIFY(target.instance().processors == threeJobs().processors);
    }

    void cellsArePastedOrRefusedWithAReason() {
        Document document(threeJobs());
        EditActions actions(document, nullptr);
        const QSignalSpy messages(&actions, &EditActions::message);
        QGuiApplication::clipboard()->setText("Name\tArrival\tDue\tSize\r\nmix\t1\t2,5\t3\r\n");
        actions.paste();
        QVERIFY((document.instance().jobs.back() == Job{"mix", 1, 2.5, 3}));
        QCOMPARE(document.instance().processors.size(), 2U);

        QGuiApplication::clipboard()->setText("id\tprocessor\trelease\tdeadline\twork\nsolo\tP2\t0\t1\t1\n");
        actions.paste();
        QVERIFY(isForbidden(document.instance(), 4, 0) && !isForbidden(document.instance(), 4, 1));

        QGuiApplication::clipboard()->setText("release\tdeadline\twork\n0\tsoon\t1\n");
        actions.paste();
        QVERIFY(messages.last().first().toString().contains("soon"));
        document.replace(path());
        QGuiApplication::clipboard()->setText("release\tdeadline\twork\n0\t1\t1\n");
        actions.paste();
        QVERIFY(messages.last().first().toString().contains("holds jobs"));
        QVERIFY(!document.isModified());
    }

    void duplicatesKeepTheirLinks() {
        Document document(path());
        EditActions actions(document, nullptr);
        document.selection().set({{Part::Node, 0}, {Part::Node, 1}, {Part::Edge, 1}});
        actions.duplicate();
        QVERIFY((document.instance().edges.at(2) == Edge{"e3", "D", "E"}));
        QVERIFY((document.instance().edges.at(3) == Edge{"e4", "E", "C"}));
        QVERIFY(document.instance().nodes[3].x != document.instance().nodes[0].x);

        Random random(2);
        document.replace(randomJobShop(random, 2, 3));
        const std::vector<Operation> before = document.instance().jobs[1].operations;
        document.selection().select({Part::Job, 1, 0});
        actions.duplicate();
        QCOMPARE(document.instance().jobs[1].operations.size(), before.size() + 1);
        QVERIFY(document.instance().jobs[1].operations[1] == before[0]);
    }
};

QTEST_MAIN(EditingTest)
#include "editing_test.moc"
