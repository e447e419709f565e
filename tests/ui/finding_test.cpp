// Getting about in a large instance: finding, sorting, filtering, and scrolling to the selection.
#include "engine/model/limits.h"
#include "tests/support/instances.h"
#include "tests/ui/drawing.h"
#include "tests/ui/editing_desk.h"
#include "tests/ui/window_rig.h"
#include "ui/document/starters.h"
#include "ui/editors/fields/sheet_model.h"
#include "ui/window/work_area.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

constexpr int workColumn = 3;

Instance namedJobs() {
    return {.processors = {{"P1"}, {"J1-core"}},
            .jobs = {{.id = "J10", .work = 9, .group = "night shift"},
                     {.id = "j9", .work = 100},
                     {.id = "Éclair", .work = 20, .group = "day"},
                     {.id = "J1", .work = 0.5}}};
}

/// One after the other, so that no two are in view together once zoomed.
Instance jobsInARow(int count) {
    std::vector<std::array<double, 3>> jobs(count);
    for (int job = 0; job < count; ++job)
        jobs[job] = {10.0 * job, 10.0 * job + 5, 1.0 + job * 7919 % 1000};
    return jobsInstance({3}, jobs);
}

/// The desk, with its table under Qt's model tester.
struct TableDesk : EditingDesk {
    using EditingDesk::EditingDesk;

    QString column(int column = 0) const {
        QStringList cells;
        for (int row = 0; row < grid().model()->rowCount(); ++row)
            cells << grid().model()->index(row, column).data(Qt::EditRole).toString();
        return cells.join(u' ');
    }

    void clickTitle(int column) const {
        const QHeaderView* header = grid().horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column) + header->sectionSize(column) / 2, 8});
    }

    void filter(const QString& text) {
        table.focusFilter();
        key(Qt::Key_Backspace);
        enter(text);
    }

    void goTo(int row, int column) const {
        grid().setFocus();
        grid().selectionModel()->setCurrentIndex(grid().model()->index(row, column),
                                                 QItemSelectionModel::ClearAndSelect |
                                                     QItemSelectionModel::Rows);
    }

    QAbstractItemModelTester tester{grid().model()};
};

bool isInView(const InstanceChart& chart, int job) {
    return chart.plotRect().contains(chart.windowRect(job).center());
}

} // namespace

class FindingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates)); }

    void sortsNumbersAsNumbersAndNamesNaturally() {
        TableDesk desk(namedJobs());
        desk.document.selection().select({Part::Job, 1});
        for (const char* names : {"Éclair J1 j9 J10", "J10 j9 J1 Éclair", "J10 j9 Éclair J1"}) {
            desk.clickTitle(0);
            QCOMPARE(desk.column(), names);
            QCOMPARE(desk.grid().selectionModel()->selectedRows().value(0).data().toString(), "j9");
        }
        desk.clickTitle(workColumn);
        QCOMPARE(desk.column(workColumn), "0.5 9 20 100");
        desk.goTo(0, workColumn + 4); // The group, after the three columns of tasks.
        desk.key(Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(desk.column(), "J10 Éclair j9 J1");
        QVERIFY(desk.instance() == namedJobs() && desk.steps() == 0);
    }

    void filtersByWordsAndComparisons() {
        TableDesk desk(namedJobs());
        for (const auto& [filter, names] : {std::pair{"j1", "J10 J1"},
                                            {"eclair", "Éclair"},
                                            {"\"t s\"", "J10"},
                                            {"100", "j9"},
                                            {"Work >= 9 j", "J10 j9"},
                                            {"name=j1", "J1"},
                                            {"work<>9", "j9 Éclair J1"},
                                            {"(", ""},
                                            {"work >", "J10 j9 Éclair J1"}}) {
            desk.filter(filter);
            QCOMPARE(desk.column(), names);
        }
        desk.filter("j");
        QCOMPARE(desk.table.findChild<QLabel*>("rowCount")->text(), "3 of 4");
        desk.table.showSheet(Sheet::Processors);
        QCOMPARE(desk.column(), "P1 J1-core");
        desk.table.showSheet(Sheet::Jobs);
        QCOMPARE(desk.column(), "J10 j9 J1");
        desk.document.replace(namedJobs());
        QCOMPARE(desk.column(), "J10 j9 Éclair J1");
        desk.filter("day");
        desk.table.focusFilter();
        desk.key(Qt::Key_Escape);
        QVERIFY(desk.grid().hasFocus() && desk.grid().model()->rowCount() == 4);
    }

    void editsHitTheRowsThatAreShown() {
        TableDesk desk(namedJobs());
        desk.clickTitle(workColumn);
        desk.actions.selectAll();
        desk.filter("j");
        QCOMPARE(desk.selected().size(), 3U);

        desk.goTo(0, workColumn);
        QVERIFY(desk.selected() == std::vector<Item>({{Part::Job, 3}}));
        desk.enter("50");
        QCOMPARE(desk.instance().jobs[3].work, 50.0);
        QCOMPARE(desk.column(), "J10 J1 j9");
        QGuiApplication::clipboard()->setText("500");
        desk.key(Qt::Key_V, Qt::ControlModifier); // The current cell has moved with its row.
        desk.enter({});
        QCOMPARE(desk.instance().jobs[3].work, 500.0);

        desk.goTo(0, 0);
        desk.enter("other");
        QCOMPARE(desk.column(), "other j9 J1");
        desk.key(Qt::Key_Down, Qt::ShiftModifier);
        desk.key(Qt::Key_Delete);
        QCOMPARE(desk.column(), "J1");
        QVERIFY(desk.instance().jobs.size() == 2 && desk.instance().jobs[0].id == "Éclair");
        while (desk.steps() > 0)
            desk.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(desk.instance() == namedJobs());
        QCOMPARE(desk.column(), "J1 J10 j9");
    }

    void aFilterNeverHidesWhatIsSelected() {
        TableDesk desk(namedJobs());
        desk.filter("day");
        desk.document.selection().select({Part::Job, 1});
        QCOMPARE(desk.column(), "j9 Éclair");
        desk.key(Qt::Key_Insert);
        QCOMPARE(desk.grid().currentIndex().data().toString().toStdString(), desk.instance().jobs.at(4).id);
    }

    void removesTheRightRowsWithinAJob() {
        Instance instance = namedJobs();
        instance.jobs[1].on = {{.processor = "P1", .work = 7}, {.processor = "J1-core", .work = 3}};
        instance.jobs[2].on = {{.processor = "P1", .work = 5}};
        TableDesk desk(instance);
        desk.table.showSheet(Sheet::Overrides);
        desk.grid().sortByColumn(5, Qt::AscendingOrder);
        desk.filter("work <> 5");
        desk.key(Qt::Key_A, Qt::ControlModifier);
        desk.key(Qt::Key_Delete);
        QVERIFY(desk.instance().jobs[1].on.empty() && desk.instance().jobs[2].on.size() == 1);
        desk.document.reveal({Part::Job, 2, -1, 0, -1, "work"});
        QCOMPARE(desk.grid().currentIndex().data().toString(), "5");
    }

    void arrangesTheLargestInstance() {
        Document document(jobsInARow(limits::items));
        InstanceTable table(document);
        table.show();
        auto* grid = table.findChild<QTableView*>();
        std::vector<Item> half;
        half.reserve(limits::items / 2);
        for (int job = 0; job < limits::items; job += 2)
            half.push_back({Part::Job, job});
        document.selection().set(half);
        grid->sortByColumn(workColumn, Qt::DescendingOrder);
        QCOMPARE(grid->model()->index(0, workColumn).data().toString(), "1000");
        grid->sortByColumn(0, Qt::DescendingOrder);
        QCOMPARE(grid->model()->index(0, 0).data().toString(), "J100000");
        QVERIFY(document.selection().items() == half);

        QTest::mouseClick(grid->viewport(), Qt::LeftButton, Qt::ControlModifier, {5, 5});
        QCOMPARE(document.selection().items().size(), half.size() + 1);
        grid->scrollToBottom();
        const QRect last = grid->visualRect(grid->model()->index(limits::items - 1, 0));
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, Qt::ShiftModifier, last.center());
        QCOMPARE(std::ssize(document.selection().items()), limits::items);
    }

    void theDrawingScrollsToWhatIsSelectedElsewhere() {
        EditingDesk desk(jobsInARow(200));
        desk.timeline.zoom(desk.timeline.plotRect().topLeft(), 20, 20);
        QVERIFY(!isInView(desk.timeline, 150));
        desk.grid().setCurrentIndex(desk.grid().model()->index(150, 0));
        QVERIFY(isInView(desk.timeline, 150));

        const QRectF before = desk.timeline.windowRect(150);
        desk.actions.selectAll();
        QCOMPARE(desk.timeline.windowRect(150), before);
        desk.document.selection().clear();
        desk.document.selection().set({{Part::Job, 20}, {Part::Job, 21}});
        QVERIFY(isInView(desk.timeline, 20));

        desk.document.replace(generatedInstance(Kind::Network, 5, 100, 1));
        desk.network.zoom(desk.network.nodeCenter(0), 8, 8);
        QVERIFY(!desk.network.rect().contains(desk.network.nodeCenter(99).toPoint()));
        desk.document.selection().select({Part::Node, 99});
        QVERIFY(desk.network.rect().contains(desk.network.nodeCenter(99).toPoint()));
    }

    void theDrawingHoldsStillUnderTheMouse() {
        EditingDesk desk(jobsInstance({3}, std::vector(40, std::array<double, 3>{0, 4, 4})));
        const QRectF plot = desk.timeline.plotRect();
        const int job = desk.timeline.laneAt(plot.bottom());
        desk.timeline.pan({0, plot.bottom() - desk.timeline.laneRect(job + 1).center().y()});
        const QRectF halfHidden = desk.timeline.laneRect(job + 1);
        for (const Qt::KeyboardModifier modifier : {Qt::NoModifier, Qt::ControlModifier}) {
            desk.document.selection().clear();
            click(desk.timeline, {plot.center().x(), plot.bottom() - 1}, modifier);
            QVERIFY(desk.document.selection().contains({Part::Job, job + 1}));
            QCOMPARE(desk.timeline.laneRect(job + 1), halfHidden);
        }
    }

    void findsByName() {
        const WindowRig rig;
        rig.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window()));
        rig.workspace().setLive(false);
        const auto key = [&](Qt::Key struck, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(rig.window().windowHandle(), struck, modifiers);
        };
        const auto find = [&](const QString& name) {
            key(Qt::Key_F, Qt::ControlModifier);
            for (const QChar letter : name) {
                QTest::keyClick(rig.window().windowHandle(), letter.toLatin1());
                QApplication::processEvents();
            }
            return rig.textOf("matchCount");
        };
        const auto selects = [&](Part part, int index) {
            return rig.document().selection().items() == std::vector<Item>{{part, index}};
        };
        rig.document().replace(namedJobs());
        QCOMPARE(find("j1"), "1 of 3");
        QVERIFY(selects(Part::Job, 3));
        key(Qt::Key_Return, Qt::ShiftModifier);
        QVERIFY(selects(Part::Processor, 1));
        key(Qt::Key_F3);
        key(Qt::Key_Return);
        QVERIFY(selects(Part::Job, 0));
        rig.document().edit("Rename", [](Instance& instance) { instance.jobs[3].id = "other"; });
        QCOMPARE(rig.textOf("matchCount"), "1 of 2");
        key(Qt::Key_Return, Qt::AltModifier);
        QCOMPARE(rig.document().selection().items().size(), 2U);
        QCOMPARE(find("absent"), "No match");
        key(Qt::Key_Return);

        rig.document().replace({.kind = Kind::Network,
                                .nodes = {{"n1"}, {"n2", "Kraków"}},
                                .demands = {{"to krakow", "n1", "n2"}}});
        QCOMPARE(find("krakow"), "1 of 2");
        QVERIFY(selects(Part::Node, 1));
        key(Qt::Key_Escape);

        rig.document().replace(generatedInstance(Kind::Network, 1, 2000, 1));
        QCOMPARE(find("N1000"), "1 of 1");
        const NetworkChart& map = rig.window().area().editor().networkChart();
        QVERIFY(map.rect().contains(map.nodeCenter(999).toPoint()));
        QVERIFY(QLineF(map.nodeCenter(999), map.nodeCenter(1000)).length() > 20);
        key(Qt::Key_Escape);

        rig.document().replace(jobsInARow(3000));
        QCOMPARE(find("J2345"), "1 of 1");
        const InstanceChart& chart = rig.window().area().editor().timelineChart();
        QVERIFY(isInView(chart, 2344) && chart.windowRect(2344).width() >= Chart::grabSize &&
                chart.laneRect(2344).height() > 10);
        key(Qt::Key_Escape);
        QVERIFY(chart.hasFocus());
    }
};

QTEST_MAIN(FindingTest)
#include "finding_test.moc"
