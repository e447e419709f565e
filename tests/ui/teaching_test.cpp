#include "tests/support/instances.h"
#include "tests/ui/classroom.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/export/figure_files.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/pages/compare_page.h"
#include "ui/teaching/pages/play_page.h"
#include "ui/teaching/pages/step_page.h"
#include "ui/teaching/pages/sweep_page.h"
#include "ui/widgets/number_field.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>
#include <QToolButton>

using namespace rubato;
using namespace rubato::ui;
using test::Classroom;

namespace {

Instance knownInstance() {
    return test::jobsInstance({3}, {{0, 2, 4}, {0, 8, 4}, {4, 6, 3}});
}

Instance threeOnTwo() {
    return test::jobsInstance({3, 3}, {{0, 4, 4}, {0, 4, 4}, {0, 4, 4}});
}

Instance lessonInstance(int number) {
    return *loadLesson(builtInLessons()[number - 1]).instance;
}

bool says(const QWidget& page, const QString& words) {
    return std::ranges::any_of(page.findChildren<QLabel*>(), [&](const QLabel* label) {
        return label->isVisible() && label->text().contains(words);
    });
}

} // namespace

class TeachingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English)); }

    void stepsForwardAndBack() {
        Classroom room;
        room.workspace.replace(knownInstance());
        auto& page = room.turnTo<StepPage>();
        QCOMPARE(room.control<QComboBox>("Algorithm")->currentText(), "YDS");
        QVERIFY(!room.control<QToolButton>("Back")->isEnabled());
        QTest::mouseClick(room.control<QToolButton>("Forward"), Qt::LeftButton);
        QTest::keyClick(&room.window, Qt::Key_Right, Qt::AltModifier);
        QTest::mouseClick(room.control<QToolButton>("Back"), Qt::LeftButton);
        QVERIFY(says(page, "Step 2 of"));
        room.edit([](Instance& instance) { instance.jobs[0].work = 5; });
        QCOMPARE(page.currentStep(), 1);

        const QByteArray pdf =
            renderPdf(pagesOf(room.teaching->figures().back().pages(), {}, FigureFormat::Pdf));
        QCOMPARE(pdf.count("/Type /Page\n"), page.stepCount());
    }

    void keepsAStepKeyFromTheChartsAtTheFirstStep() {
        Classroom room;
        room.workspace.replace(threeOnTwo());
        auto& page = room.turnTo<StepPage>();
        QTest::keyClick(page.findChild<GanttChart*>(), Qt::Key_Left, Qt::AltModifier);
        QVERIFY(room.workspace.timeView().isFitted());
    }

    void hasStepsForEveryAlgorithm() {
        Classroom room;
        for (const Instance& instance :
             {knownInstance(), threeOnTwo(), lessonInstance(8), lessonInstance(9)}) {
            room.workspace.replace(instance);
            auto& page = room.turnTo<StepPage>();
            auto* algorithms = room.control<QComboBox>("Algorithm");
            for (int entry = 0; entry < algorithms->count(); ++entry) {
                algorithms->setCurrentIndex(entry);
                room.settle();
                const bool needsOne = entry < 4 && instance == threeOnTwo();
                QVERIFY2(needsOne ? page.explanation().contains("one processor")
                                  : page.explanation().isEmpty() && page.stepCount() > 1,
                         qPrintable(algorithms->currentText() + ' ' + page.explanation()));
            }
        }
    }

    void playsASchedule() {
        Classroom room;
        std::optional<double> cursor;
        connect(room.teaching, &Teaching::timeCursorChanged,
                [&](std::optional<double> time) { cursor = time; });
        room.workspace.replace(knownInstance());
        auto& page = room.turnTo<PlayPage>();
        page.advance(+1);
        QCOMPARE(cursor, 2.0);
        QVERIFY(says(page, "work left 7") && says(page, "energy 16 of 26.75"));
        QTest::mouseClick(room.control<QToolButton>("Play"), Qt::LeftButton);
        QTRY_VERIFY(page.time() > 2);
        room.tabs->setCurrentIndex(0);
        QVERIFY(!page.isPlaying() && !cursor);
    }

    void comparesOnlineRulesWithYds() {
        Classroom room;
        room.workspace.replace(knownInstance());
        auto& page = room.turnTo<ComparePage>();
        page.showTopic("online-rules");
        room.settle();
        const std::vector<Table::Cell> avr = page.comparison().table().rows.at(2);
        QCOMPARE(std::get<double>(avr[1]), 191.0 / 4);
        QCOMPARE(std::get<double>(avr[2]), 191.0 / 107);
        QCOMPARE(std::get<double>(avr[3]), 108.0);
        QVERIFY(renderSvg(Page(room.teaching->figures().front().pages().front())).contains("47.75"));

        room.workspace.replace(threeOnTwo());
        room.settle();
        QCOMPARE(page.comparison().compared, Compared::Methods);
    }

    void showsThePickedRowWhereNotAllChartsFit() {
        Classroom room;
        room.workspace.replace(lessonInstance(9));
        auto& page = room.turnTo<ComparePage>();
        QVERIFY(says(page, "Best") && says(page, "Shortest path") && !says(page, "Exact"));
        page.findChild<QTableWidget*>()->setCurrentCell(1, 0);
        QVERIFY(says(page, "Best") && says(page, "Exact") && !says(page, "Shortest path"));
    }

    void sweepsTheRangeThatIsTyped() {
        Classroom room;
        room.workspace.replace(knownInstance());
        auto& page = room.turnTo<SweepPage>();
        auto* last = room.control<NumberField>("Last value");
        last->selectAll();
        QTest::keyClicks(last, "3\r");
        room.settle();
        QCOMPARE(page.rows().front().energy, 11.0);
        QCOMPARE(page.rows().back().energy, 26.75);
    }

    void letsJobsBeDraggedBetweenProcessors() {
        Classroom room;
        room.workspace.replace(threeOnTwo());
        auto& page = room.turnTo<ChallengePage>();
        QVERIFY(says(page, "above the optimum of 36"));
        auto* gantt = page.findChild<GanttChart*>();
        const QPoint target = gantt->laneRect(1).center().toPoint();
        QTest::mousePress(gantt, Qt::LeftButton, {}, gantt->pieceRect(0).center().toPoint());
        QTest::mouseRelease(gantt, Qt::LeftButton, {}, target);
        QVERIFY(says(page, "That is the optimum"));
        room.edit([](Instance& instance) { instance.name = "The choices survive an edit"; });
        QCOMPARE(page.attempt()->energy(), 36.0);
        QTest::mouseClick(room.control<QPushButton>("Reset"), Qt::LeftButton);
        QCOMPARE(page.attempt()->energy(), 108.0);
    }

    void letsDemandsBeSentOverAnEdge() {
        Classroom room;
        room.workspace.replace(lessonInstance(9));
        auto& page = room.turnTo<ChallengePage>();
        auto* routes = page.findChild<RouteChart*>();
        QTest::mouseClick(routes, Qt::LeftButton, {}, routes->edgeLine(3).boundingRect().center().toPoint());
        QCOMPARE(page.attempt()->pick(0), (Attempt::Pick{2, 3, 4}));

        for (QLabel* label : page.findChildren<QLabel*>())
            if (label->text() == "voice")
                QTest::mouseClick(label, Qt::LeftButton);
        QVERIFY(says(page, "send “voice”"));
    }

    void explainsWhatCannotBeShown() {
        Classroom room;
        Instance invalid = threeOnTwo();
        invalid.jobs[0].deadline = -1;
        room.workspace.replace(invalid);
        for (QWidget* widget : room.teaching->pages()) {
            room.tabs->setCurrentWidget(widget);
            room.settle();
            QVERIFY(!qobject_cast<TeachingPage*>(widget)->explanation().isEmpty());
            QVERIFY(room.teaching->figures().empty());
        }
    }

    void survivesAnyDocumentOnAnyPage() {
        Classroom room;
        Random random(3);
        for (QWidget* widget : room.teaching->pages()) {
            room.tabs->setCurrentWidget(widget);
            for (const Instance& instance :
                 {test::randomUnrelatedJobs(random, 4, 3), test::randomNetwork(random, 5, 3), Instance{},
                  test::jobsInstance({2, 3}, {{0, 1, 0}}), test::randomJobShop(random, 1, 2),
                  Instance{.kind = Kind::Network}}) {
                room.workspace.replace(instance);
                room.settle();
                auto* page = qobject_cast<TeachingPage*>(widget);
                page->advance(+1);
                room.settle();
                QCOMPARE(page->figures().empty(), !page->explanation().isEmpty());
                for (const FigureChoice& choice : page->figures())
                    QVERIFY(!renderImage(Page(choice.pages().front(), {.width = 400})).isNull());
            }
        }
    }

    void solvesOnlyWhatIsSeenAndCanStop() {
        Classroom room;
        Random random(4);
        room.workspace.replace(knownInstance());
        room.settle();
        auto* page = room.window.findChild<SweepPage*>();
        QVERIFY(page->rows().empty());

        room.workspace.replace(test::randomJobShop(random, 30, 10), {.epsilon = 1e-6});
        room.workspace.stop();
        room.tabs->setCurrentWidget(page);
        QTRY_VERIFY(room.control<QPushButton>("Stop"));
        QTest::mouseClick(room.control<QPushButton>("Stop"), Qt::LeftButton);
        room.settle();
        QVERIFY(page->rows().size() < 13 && room.control<QPushButton>("Solve Again"));
    }

    void waitsForSolveWithoutLive() {
        Classroom room;
        room.workspace.replace(knownInstance());
        auto& page = room.turnTo<ComparePage>();
        room.workspace.setLive(false);
        room.workspace.document().edit("Edit", [](Instance& instance) { instance.jobs.resize(1); });
        QVERIFY(!page.isCurrent());
        room.workspace.solve();
        room.settle();
        QCOMPARE(page.comparison().runs.front().solution->energy, 16.0);
    }

    void presentsWithTheArrowKeys() {
        Classroom room;
        room.workspace.replace(knownInstance());
        QTest::keyClick(&room.window, Qt::Key_F5);
        QVERIFY(room.window.isFullScreen());
        QTest::keyClick(&room.window, Qt::Key_Right);
        QCOMPARE(room.requestedView, "steps");
        auto& page = room.turnTo<StepPage>();
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_PageDown, Qt::Key_Left})
            QTest::keyClick(&room.window, key);
        QCOMPARE(page.currentStep(), 1);
        QTest::keyClick(&room.window, Qt::Key_Escape);
        QVERIFY(!room.window.isFullScreen() && !room.teaching->presentAction()->isChecked());
    }
};

QTEST_MAIN(TeachingTest)
#include "teaching_test.moc"
