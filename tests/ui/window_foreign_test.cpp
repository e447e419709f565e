// Other programs' solutions in the window.
#include "engine/formats/json/solution_json.h"
#include "tests/ui/study.h"
#include "ui/export/figure_files.h"
#include "ui/window/panels/page_stack.h"

#include <QListWidget>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;
using Button = QDialogButtonBox;

class WindowForeignTest : public QObject {
    Q_OBJECT

private slots:
    void aBetterSolutionFileIsNotForgotten() {
        const Study study;
        const Instance instance = jobsInstance({3}, {{0, 4, 4}, {1, 2, 1}});
        study.workspace().replace(instance, {.method = Method::Avr});
        study.open("best.json", solutionText(instance, solve(instance, {})));
        QVERIFY(study.click("Solve") && study.settle());
        QTRY_VERIFY(study.textOf("verdict").contains("above the best known answer"));
    }

    void showsAnotherProgramsSolutionAsSuch() {
        const Study study;
        study.open("work.rubato", instanceText(threeJobs()));
        study.workspace().setOptions({.variant = Variant::Migratory});
        QVERIFY(study.settle());
        study.trigger("save");
        const auto own = study.scene().solution;
        const std::string table = renderCsv({study.gantt().table()}).toStdString();
        for (const std::string& bytes : {table, solutionText(threeJobs(), *own)}) {
            QVERIFY(answering({}, [&] { study.open("theirs", bytes); }));
            const auto showsTheirs = [&] {
                return study.scene().isForeign && study.scene().faults().empty() &&
                       study.shows(study.scene().solution) && study.scene().pieces() == own->pieces;
            };
            QVERIFY(showsTheirs() && study.steps().index() == 1 && !study.document().isModified());
            QCOMPARE(study.scene().solution->lowerBound, own->lowerBound);
            QCOMPARE(study.methods().currentIndex(), -1);
            QVERIFY(!study.window().saver().saveSolution());
            study.document().edit("Work", [](Instance& edited) { edited.jobs[0].work = 2; });
            QVERIFY(study.settle() && !study.scene().isForeign);
            study.steps().undo();
            QVERIFY(showsTheirs());
        }
        QVERIFY(study.click("Solve") && study.settle() && !study.scene().isForeign);
        QCOMPARE(study.methods().currentIndex(), static_cast<int>(Method::Best));

        study.trigger("workshop");
        QString report;
        QVERIFY(answering({pressing(Button::Ok, &report)},
                          [&] { study.window().opener().open(study.path("theirs")); }));
        QVERIFY2(report.contains("its own instance"), qPrintable(report));
    }

    void drawsAFaultySolutionButNotAsAnAnswer() {
        const Study study;
        const auto paintsEveryPage = [&] {
            for (const char* view : {"play", "power", "rounding", "schedule"}) {
                study.window().area().pages().showView(view);
                study.window().grab();
            }
            return study.textOf("energy") == "Not valid";
        };
        study.open("work.rubato", instanceText(threeJobs()));
        study.open("late.csv",
                   "job,processor,start,end,speed\nJ1,P1,0,2,0.5\nJ2,P2,0,2,0.5\nJ3,P2,2,4,0.5\n");
        QCOMPARE(study.gantt().scene().pieces().size(), 3U);
        auto* faults = study.window().findChild<QListWidget*>("faults");
        QVERIFY(paintsEveryPage() && faults->isVisible() && faults->count() == 1);
        QVERIFY(faults->item(0)->text().contains("outside its window"));
        emit faults->itemClicked(faults->item(0));
        QVERIFY(study.workspace().selection().touches(Part::Job, 2));

        study.open("wild.csv", "job,processor,start,end,speed\nJ1,P1,-1e308,1e308,1\nJ2,P1,0,1e-300,1e60\n"
                               "J3,P2,0,2,1e-320\nJ3,P2,1,0,-1\nJ4,P1,0,1,1\nJ1,P1,0,2,1e300\n");
        QVERIFY(paintsEveryPage());
        Solution priced = solve(threeJobs(), {.method = Method::Greedy});
        priced.certificate = {.timePrices = {{0, -1, -1e307, 1e307, 1e308}, {1, -1, 0, 1e-300, 1e308}}};
        priced.lowerBound = 0;
        QVERIFY(study.click("Price of time"));
        study.open("priced.json", solutionText(threeJobs(), priced));
        QVERIFY(!paintsEveryPage() && study.scene().solution->bestBound() <= priced.energy);

        study.trigger("detours");
        const Instance& network = study.document().instance();
        study.open(
            "wild.json",
            solutionText(network, {.variant = Variant::Routing,
                                   .routes = {{0, {2, 0, 0, 1}, INT_MAX}, {0, {}, -1}, {0, {2}, INT_MAX}},
                                   .certificate = {CertificateType::EdgePrices}}));
        QVERIFY(paintsEveryPage());
    }

    void aFileIsJudgedByTheWindowsVariant() {
        const Study study;
        study.open("work.rubato", instanceText(threeJobs(2)));
        study.open("moves.csv",
                   "job,processor,start,end,speed\nJ1,P1,0,1,2\nJ2,P1,1,2,1\nJ2,P2,0,1,1\nJ3,P2,1,2,2\n");
        QCOMPARE(study.textOf("energy"), "Not valid");
    }
};

QTEST_MAIN(WindowForeignTest)
#include "window_foreign_test.moc"
