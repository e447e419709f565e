// The window calls each thing what it is, and gives away no more than it shows.
#include "engine/formats/files.h"
#include "tests/support/paths.h"
#include "tests/ui/printed.h"
#include "tests/ui/study.h"
#include "ui/teaching/lessons/lesson_draft.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/pages/step_page.h"
#include "ui/teaching/teaching.h"
#include "ui/window/panels/page_stack.h"

#include <QAction>
#include <QCheckBox>
#include <QLabel>
#include <QTest>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

struct Desk : Study {
    using Study::open;

    void open(Instance instance, const SolveOptions& options = {}) const {
        storeOptions(instance, options);
        open("work.rubato", instanceText(instance));
    }

    template <class Page>
    Page& turnTo() const {
        auto* page = window().findChild<Page*>();
        window().area().pages().showView(page->objectName());
        if (!QTest::qWaitFor([page] { return page->isCurrent(); }, patience))
            qFatal("the page does not solve");
        return *page;
    }
};

} // namespace

class WindowLabelsTest : public QObject {
    Q_OBJECT

private slots:
    void offersToMendAKey() {
        const Desk desk;
        desk.open("work.rubato", R"({"format": "rubato-instance", "version": 1, "kind": "jobs",
                      "processors": [{"id": "P", "alpha": 3, "max_speed": 2}],
                      "jobs": [{"id": "J", "release": 0, "deadline": 1, "work": 1}]})");
        QVERIFY(!desk.settle() && !desk.workspace().scene().solution);
        QTRY_VERIFY(desk.textOf("verdict").contains("max_speed"));
        QVERIFY(desk.click("Use as “max_speed”") && desk.settle());
        QCOMPARE(desk.document().instance().processors[0].maxSpeed, 2);
        QVERIFY(!desk.click("Ignore It"));
        desk.document().undoStack()->undo();
        QVERIFY(desk.click("Ignore It") && desk.settle());
        QVERIFY((desk.document().instance().processors[0] ==
                 Processor{.id = "P", .unknownKeys = {{"unused_max_speed", "2"}}}));
    }

    void doesNotSaveAChipOverTheProcessors() {
        const Desk desk;
        const QString path = desk.write("work.rubato", instanceText(threeJobs(2)));
        desk.window().opener().openAtOnce(path, {.chip = "rk3399"});
        QVERIFY(desk.document().instance().processors.size() == 6 &&
                desk.session().file.savePath().isEmpty());
        QString report;
        QVERIFY(answering({pressing(QDialogButtonBox::Ok, &report)},
                          [&] { desk.window().opener().openAtOnce(path, {.slack = 3}); }));
        QVERIFY2(report.contains("does not apply"), qPrintable(report));
    }

    void aFileIsMeasuredAgainstWhatIsKnown() {
        const Desk desk;
        desk.open(threeJobs(2), {.method = Method::Greedy});
        desk.open("best.csv", "job,processor,start,end,speed\nJ1,P1,0,1,2\nJ2,P1,1,2,2\nJ3,P2,0,2,1\n");
        QTRY_VERIFY_WITH_TIMEOUT(desk.textOf("verdict").startsWith("Proven"), patience);
        desk.turnTo<ChallengePage>();
        QCOMPARE(desk.textOf("whose"), "The file's energy");
        desk.open("poor.csv", "job,processor,start,end,speed\nJ1,P1,0,1,2\nJ2,P1,1,2,2\nJ3,P2,0,1,2\n");
        QVERIFY2(desk.textOf("verdict").endsWith("% above the best known answer, 18"),
                 qPrintable(desk.textOf("verdict")));
    }

    void soIsABaseline() {
        const Desk desk;
        const Instance drone = loadInstance(sourcePath("tests/samples/drone-2.rubato"));
        desk.open(drone, {.method = Method::Race});
        QTRY_VERIFY_WITH_TIMEOUT(desk.textOf("verdict").contains("best known answer"), patience);
        const Solution& shown = *desk.workspace().scene().solution;
        QVERIFY(shown.method == Method::Race && shown.bestBound() >= solve(drone).bestBound());
        QVERIFY(check(drone, shown).faults.empty());
    }

    void aStandInIsNamedAndGivesWayToTheMethodItself() {
        const Desk desk;
        const Instance instance = jobsInstance({3}, {{0, 2, 4}, {0, 8, 4}, {4, 6, 3}});
        desk.open(instance, {.method = Method::Bkp, .timeLimit = 0});
        QVERIFY(desk.settle());
        QCOMPARE(desk.textOf("whose"), "Energy by AVR, not by BKP");
        desk.workspace().setOptions({.method = Method::Bkp});
        desk.workspace().solve();
        QVERIFY(desk.settle());
        QCOMPARE(desk.textOf("whose"), "Energy");
        QCOMPARE(desk.workspace().scene().solution->energy, solve(instance, {.method = Method::Bkp}).energy);
    }

    void aProofOfOptimalityIsNotWithdrawn() {
        const Desk desk;
        bool isProven = false;
        int proofs = 0;
        int withdrawals = 0;
        const QObject guard;
        connect(&desk.workspace(), &Workspace::sceneChanged, &guard, [&] {
            if (desk.workspace().isStale())
                return;
            const bool wasProven = std::exchange(isProven, desk.workspace().scene().solution->gap() <= 1e-9);
            proofs += isProven && !wasProven ? 1 : 0;
            withdrawals += wasProven && !isProven ? 1 : 0;
        });
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            isProven = false;
            desk.document().edit("Draw", [&](Instance& edited) {
                edited =
                    seed % 2 == 0 ? randomIdenticalJobs(random, 4, 2) : randomUnrelatedJobs(random, 5, 2);
                edited.solve.variant = seed % 4 < 2 ? Variant::NonPreemptive : Variant::NonMigratory;
            });
            QVERIFY(QTest::qWaitFor([&] { return desk.workspace().isSettled(); }, patience));
        }
        QVERIFY(proofs > 0);
        QCOMPARE(withdrawals, 0);
    }

    void anotherMethodsStepsAreAnnounced() {
        const Desk desk;
        desk.open(threeJobs(2), {.method = Method::Paper, .slotsPerJob = 4});
        const auto announces = [&] {
            return std::ranges::any_of(
                desk.turnTo<StepPage>().findChildren<QLabel*>(), [](const QLabel* label) {
                    return label->text().startsWith("These are the steps of the method Best, not of Paper.");
                });
        };
        QVERIFY(announces());
        desk.workspace().setOptions({});
        QVERIFY(!announces());
    }

    void aPresentationFollowsTheNewFilesTime() {
        const Desk desk;
        desk.window().area().teaching().presentAction()->setChecked(true);
        desk.turnTo<StepPage>();
        desk.window().area().pages().showView("rounding");
        desk.open(jobsInstance({3, 3}, {{500, 700, 2}, {600, 900, 2}}));
        QVERIFY(desk.settle());
        for (const char* view : {"schedule", "rounding", "schedule"}) {
            desk.window().area().pages().showView(view);
            QVERIFY((desk.workspace().timeView().extent() == Range{500, 900}));
        }
    }

    void aHiddenAnswerIsNotExported() {
        const Desk desk;
        desk.open(threeJobs(2));
        const auto& page = desk.turnTo<ChallengePage>();
        const auto exported = [&] { return Printed(Page(page.figures().at(0).pages().front())); };
        QVERIFY(exported().says("By hand") && !exported().says("Solver"));
        page.findChild<QCheckBox*>()->setChecked(true);
        QVERIFY(exported().says("Solver: 18"));
    }

    void aLessonHoldsNoUnknownKeys() {
        const QString file = QString::fromStdString(
            LessonDraft{.title = "Mine"}.fileText(loadInstance(sourcePath("tests/frozen/jobs-1.rubato"))));
        QVERIFY(file.contains("scan"));
        for (const char* key : {"vendor", "tags", "cold cache", "serial"})
            QVERIFY2(!file.contains(key), key);
    }

    void recoveryCopiesArePrivate() {
        const Desk desk;
        RecoveryCopy::create(desk.path("copies"))->write(threeJobs(2), {}, {});
        QVERIFY(!QFile::permissions(desk.path("copies")).testAnyFlags(QFile::ExeGroup | QFile::ExeOther));
    }
};

QTEST_MAIN(WindowLabelsTest)
#include "window_labels_test.moc"
