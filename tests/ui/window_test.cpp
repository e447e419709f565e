// The whole window, driven by mouse and keyboard.
#include "engine/formats/text/disk.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"
#include "tests/ui/drawing.h"
#include "tests/ui/window_rig.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/editors/instance_editor.h"
#include "ui/export/export_dialog.h"
#include "ui/export/figure_files.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/teaching/teaching.h"
#include "ui/widgets/choice_box.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/schedule_page.h"
#include "ui/window/panels/side_panel.h"
#include "ui/window/panels/solve_bar.h"
#include "ui/window/work_area.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QTableView>
#include <QTest>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;
using Button = QDialogButtonBox;

namespace {

constexpr int patience = 120'000;

/// A rig with the user's usual moves.
struct Desk : WindowRig {
    InstanceEditor& editor() const { return window().area().editor(); }
    const Instance& instance() const { return document().instance(); }
    const Solution& solution() const { return *workspace().scene().solution; }

    template <class Shown>
    Shown& chart() const {
        return *window().findChild<SchedulePage*>()->findChild<Shown*>();
    }

    void key(int key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) const {
        window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window()));
        QTest::keyClick(window().windowHandle(), static_cast<Qt::Key>(key), modifiers);
    }

    bool startBlank(Kind kind) const {
        std::vector<Answer> answers{[kind](QDialog& dialog) {
            auto* kinds = dialog.findChild<QListWidget*>();
            const QRect row = kinds->visualItemRect(kinds->item(static_cast<int>(kind)));
            QTest::mouseClick(kinds->viewport(), Qt::LeftButton, {}, row.center());
            pressing(Button::Ok)(dialog);
        }};
        if (document().isModified())
            answers.push_back(pressing(Button::Discard));
        return answering(answers, [this] { key(Qt::Key_N); }) && settle() && instance().kind == kind;
    }

    ChoiceBox& box(int position) const { return *window().findChildren<ChoiceBox*>()[position]; }

    template <class Choice>
    void choose(Choice choice) const {
        ChoiceBox& list = box(std::is_same_v<Choice, Variant> ? 0 : 1);
        list.showPopup();
        const QPoint row = list.view()->visualRect(list.model()->index(static_cast<int>(choice), 0)).center();
        QTest::mouseClick(list.view()->viewport(), Qt::LeftButton, {}, row);
        list.hidePopup();
    }

    /// Starts a search that only being stopped can end, and waits until it shows.
    bool startEndlessSolve() const {
        Random random(1);
        workspace().replace(randomIdenticalJobs(random, 120, 6),
                            {.method = Method::Exact, .epsilon = 1e-6, .timeLimit = 1e6});
        const auto* solve = window().findChild<QAbstractButton*>("solve");
        return QTest::qWaitFor([&] { return workspace().scene().solution && solve->text() == "Stop"; },
                               patience);
    }

    bool isRight() const { return settle() && check(instance(), solution()).faults.empty(); }
};

void collectShortcuts(const QList<QAction*>& actions, QStringList& first, QStringList& all) {
    for (const QAction* action : actions) {
        if (action->menu())
            collectShortcuts(action->menu()->actions(), first, all);
        if (!action->shortcut().isEmpty())
            first << action->shortcut().toString();
        for (const QKeySequence& keys : action->shortcuts())
            all << keys.toString();
    }
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void opensOnASolvedExampleThatFitsASmallScreen() {
        const Desk desk;
        QVERIFY(desk.isRight());
        QVERIFY(!desk.chart<GanttChart>().scene().pieces().empty());
        QCOMPARE(desk.textOf("energy").left(4), QString::number(desk.solution().energy).left(4));
        QVERIFY(desk.textOf("verdict").contains("least possible"));
        QVERIFY(!desk.window().isWindowModified());
        QCOMPARE(desk.window().size(), QSize(1280, 720));
        QCOMPARE(desk.window().minimumSizeHint().expandedTo({960, 540}), QSize(960, 540));

        const auto xOf = [&](const TimeChart& chart) {
            return chart.mapTo(&desk.window(), QPointF(chart.timeScale().toPixel(5), 0)).x();
        };
        QCOMPARE(xOf(desk.chart<GanttChart>()), xOf(desk.editor().timelineChart()));
        QCOMPARE(xOf(desk.chart<SpeedChart>()), xOf(desk.editor().timelineChart()));
    }

    void drawsThreeJobsSolvesAndUndoes() {
        const Desk desk;
        QVERIFY(desk.startBlank(Kind::Jobs));
        QVERIFY(desk.click("Live"));
        drawJob(desk.editor(), 1, 5);
        drawJob(desk.editor(), 2, 7);
        drawJob(desk.editor(), 3, 6);
        QCOMPARE(desk.instance().jobs.size(), 3U);
        QVERIFY(!desk.settle() && desk.chart<GanttChart>().isDimmed());

        QVERIFY(desk.click("Solve"));
        QVERIFY(desk.isRight() && !desk.chart<GanttChart>().isDimmed());
        const double energyOfThree = desk.solution().energy;
        desk.key(Qt::Key_Z);
        QCOMPARE(desk.instance().jobs.size(), 2U);
        desk.key(Qt::Key_L);
        QVERIFY(desk.isRight());
        QVERIFY(desk.solution().energy > 0 && desk.solution().energy < energyOfThree);
    }

    void chartsFollowADragAndEndOnTheFullAnswer() {
        const Desk desk;
        QVERIFY(desk.settle());
        InstanceChart& drawing = desk.editor().timelineChart();
        const QRectF window = drawing.windowRect(0);
        press(drawing, {window.right(), window.center().y()});
        for (const double deadline : {5.0, 6.0, 3.0}) {
            moveTo(drawing, inRow(desk.editor(), 0, deadline));
            QTRY_COMPARE_WITH_TIMEOUT(desk.chart<GanttChart>().scene().instance->jobs[0].deadline, deadline,
                                      patience);
            QVERIFY(desk.document().inGesture() && !desk.workspace().isSettled());
        }
        release(drawing, inRow(desk.editor(), 0, 3));
        QVERIFY(desk.isRight());
        QVERIFY(desk.solution().pieces == solve(desk.instance(), desk.workspace().options()).pieces);
    }

    void takesAnEditDuringASolve() {
        const Desk desk;
        QVERIFY(desk.startEndlessSolve());
        const Snapshot before = desk.document().snapshot();
        InstanceChart& drawing = desk.editor().timelineChart();
        const QPointF body = drawing.bodyRect(1).center();
        drag(drawing, body, body + QPointF(60, 0));
        QVERIFY(desk.instance() != *before);
        QTRY_VERIFY_WITH_TIMEOUT(!desk.workspace().isStale(), patience);
        desk.key(Qt::Key_Period);
        QVERIFY(desk.isRight());
    }

    void stopKeepsTheBest() {
        const Desk desk;
        QVERIFY(desk.startEndlessSolve());
        const double soFar = desk.solution().energy;
        QVERIFY(desk.click("Stop"));
        QVERIFY(desk.isRight());
        QVERIFY(desk.solution().energy <= soFar);
        QTRY_VERIFY(desk.textOf("notes").startsWith("Stopped"));
    }

    void closesDuringASolve() {
        Desk desk;
        QVERIFY(desk.startEndlessSolve());
        desk.key(Qt::Key_Q);
        QVERIFY(!desk.window().isVisible());
        desk.destroy();
        QCoreApplication::processEvents();
    }

    void exportsTheChartThatIsShown() {
        const Desk desk;
        QVERIFY(desk.settle());
        const QString path = desk.path("figure.svg");
        const Answer save = [&](QDialog& dialog) {
            static_cast<ExportDialog&>(dialog).saveTo(path);
            dialog.accept();
        };
        QVERIFY(answering({save}, [&] { desk.click("Export"); }));
        const std::string figure = readFile(path.toStdString());
        QVERIFY(figure.find(">decode<") != std::string::npos && figure.find(">little<") != std::string::npos);
    }

    void anOutdatedResultIsExportedWithAWarning() {
        const Desk desk;
        QVERIFY(desk.settle());
        QCOMPARE(desk.window().area().figures().first[1].warning, "");
        desk.workspace().setLive(false);
        desk.document().edit("Add", [](Instance& instance) { instance.jobs.push_back({"newest", 0, 1, 1}); });
        const std::vector<FigureChoice> choices = desk.window().area().figures().first;
        QVERIFY(choices[1].warning.contains("out of date"));
        QCOMPARE(choices[0].warning, "");
        QVERIFY(renderCsv(choices[0].pages().front().tables()).contains("newest"));
    }

    void drawsAJobShopAndANetworkAcrossAChangeOfFile() {
        const Desk desk;
        QVERIFY(desk.startBlank(Kind::JobShop));
        drawJob(desk.editor(), 1, 8);
        drawOperation(desk.editor(), 0);
        drawJob(desk.editor(), 2, 7);
        drawOperation(desk.editor(), 1);
        QVERIFY(desk.isRight());
        QCOMPARE(desk.solution().variant, Variant::JobShop);
        const double withFour = desk.solution().energy;
        desk.key(Qt::Key_Z);
        QCOMPARE(desk.instance().jobs[1].operations.size(), 1U);
        QVERIFY(desk.isRight() && desk.solution().energy < withFour);

        QVERIFY(desk.startBlank(Kind::Network));
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edits below replace the original.
        const Instance blank = desk.instance();
        drawNode(desk.editor(), 0.2, 0.5);
        drawNode(desk.editor(), 0.5, 0.3);
        drawNode(desk.editor(), 0.8, 0.5);
        drawEdge(desk.editor(), 0, 1);
        drawEdge(desk.editor(), 1, 2);
        drawDemand(desk.editor(), 0, 2);
        QVERIFY(desk.isRight() && desk.chart<RouteChart>().isVisible());
        QCOMPARE(desk.chart<RouteChart>().scene().routes().at(0).edges, (std::vector{0, 1}));
        for (int undo = 0; undo < 10; ++undo) // More than were made: none may reach the job shop.
            desk.key(Qt::Key_Z);
        QVERIFY(desk.instance() == blank && desk.isRight());
    }

    void undoesAChangeOfVariant() {
        const Desk desk;
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edits below replace the original.
        const Instance before = desk.instance();
        drawJob(desk.editor(), 1, 6);
        desk.choose(Variant::NonPreemptive);
        QVERIFY(desk.isRight());
        QCOMPARE(desk.solution().variant, Variant::NonPreemptive);
        desk.key(Qt::Key_Z);
        QVERIFY(desk.instance().jobs.size() == before.jobs.size() + 1 && desk.isRight());
        QCOMPARE(desk.solution().variant, Variant::NonMigratory);
        QCOMPARE(desk.box(0).currentIndex(), static_cast<int>(Variant::NonMigratory));
        desk.key(Qt::Key_Z);
        QVERIFY(desk.instance() == before && desk.isRight());
    }

    void disablesWhatDoesNotApplyWithTheReason() {
        const Desk desk;
        const int online = static_cast<int>(Method::Avr);
        QVERIFY(!desk.box(0).isAvailable(static_cast<int>(Variant::Routing)) &&
                !desk.box(1).isAvailable(online));
        QVERIFY(desk.box(1).itemData(online, Qt::ToolTipRole).toString().contains("one processor"));
        desk.choose(Method::Paper);
        QVERIFY(desk.isRight());
        QCOMPARE(desk.solution().method, Method::Paper);
        desk.trigger("densest-first");
        QVERIFY(desk.box(1).isAvailable(online));
    }

    void anImpossibleInstanceNamesItsJob() {
        const Desk desk;
        QVERIFY(desk.settle());
        desk.document().edit("Forbid", [](Instance& edited) {
            for (const Processor& processor : edited.processors)
                edited.jobs[2].on.push_back({.processor = processor.id, .forbidden = true});
        });
        QVERIFY(!desk.settle());
        QTRY_VERIFY(desk.textOf("verdict").contains("render"));
        QVERIFY(desk.chart<GanttChart>().isDimmed());
        QVERIFY(desk.click("Show the Cause"));
        QVERIFY(desk.workspace().selection().touches(Part::Job, 2));
        desk.key(Qt::Key_Z);
        QVERIFY(desk.isRight());
    }

    void showsTheNumbersOfEveryPage() {
        const Desk desk;
        QVERIFY(desk.settle());
        int rows = 0;
        const Answer count = [&](QDialog& dialog) {
            rows = dialog.findChild<QTableView*>()->model()->rowCount();
            dialog.reject();
        };
        QVERIFY(answering({count}, [&] { desk.key(Qt::Key_T); }));
        QCOMPARE(rows, std::ssize(desk.solution().pieces));
        for (int page = 0; page < desk.window().area().pages().pages().size(); ++page) {
            desk.key(Qt::Key_1 + page);
            QTRY_VERIFY_WITH_TIMEOUT(desk.window().area().visibleCharts().size() > 1, patience);
            QVERIFY(answering({count}, [&] { desk.key(Qt::Key_T); }));
        }
    }

    void changesLanguageAndThemeAroundTheSameWork() {
        const Desk desk;
        desk.window().opener().open(builtInLessons().front());
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edits below replace the original.
        const Instance lesson = desk.instance();
        desk.document().edit("Work", [](Instance& edited) { edited.jobs[0].work += 0.5; });
        desk.trigger("darkTheme");
        desk.trigger("de");
        QTRY_COMPARE(QLocale().language(), QLocale::German);
        QVERIFY(desk.isRight() && desk.window().area().teaching().hasLesson());
        QVERIFY(desk.chart<GanttChart>().theme().isDark);
        QCOMPARE(desk.window().area().solveBar().findChild<QLineEdit*>()->text(), "0,01");
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Abbrechen");
        desk.key(Qt::Key_Z);
        QVERIFY(desk.instance() == lesson);
    }

    void presentsInLargeTypeWithItsShortcuts() {
        const Desk desk;
        desk.key(Qt::Key_F5, {});
        QVERIFY(desk.workspace().theme().scale > 1.2 && !desk.window().menuBar()->isVisible());
        desk.key(Qt::Key_2);
        QCOMPARE(desk.window().area().pages().currentView(), "rounding");
        desk.key(Qt::Key_Escape, {});
        QVERIFY(desk.workspace().theme().scale == 1 && desk.editor().isVisible());
    }

    void eachShortcutIsUniqueAndInTheManual() {
        const Desk desk;
        QStringList first;
        QStringList all;
        collectShortcuts(desk.window().menuBar()->actions(), first, all);
        QCOMPARE(all.removeDuplicates(), 0);
        const QString manual = QString::fromStdString(readFile(sourcePath("docs/shortcuts.md")));
        for (const QString& keys : first)
            QVERIFY2(manual.contains(u'`' + keys + u'`'), qPrintable(keys));
        QVERIFY(answering({pressing(Button::Close)}, [&] { desk.key(Qt::Key_Slash); }));
    }

    void everyControlHasANameAndTabReachesEveryPart() {
        const Desk desk;
        QVERIFY(desk.settle());
        QSet<const QWidget*> reached;
        for (int step = 0; step < 80; ++step) {
            desk.key(Qt::Key_Tab, {});
            const QWidget* control = QApplication::focusWidget();
            const auto* button = qobject_cast<const QAbstractButton*>(control);
            QVERIFY2(!control->accessibleName().isEmpty() || (button && !button->text().isEmpty()),
                     control->metaObject()->className());
            reached << control;
        }
        QVERIFY(reached.contains(&desk.box(0)) && reached.contains(desk.editor().chart()));
        QVERIFY(reached.contains(&desk.chart<SpeedChart>()));
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
