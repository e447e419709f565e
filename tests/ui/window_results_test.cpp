// That none of the window's own results is lost, or shown for more than it is.
#include "engine/formats/files.h"
#include "engine/formats/json/solution_json.h"
#include "tests/support/paths.h"
#include "tests/ui/study.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/widgets/number_field.h"
#include "ui/window/panels/page_stack.h"

#include <QApplication>
#include <QSlider>
#include <QTest>

#include <sys/stat.h>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;
using Button = QDialogButtonBox;

namespace {

QString textIn(const QString& path) {
    return QString::fromStdString(readFile(path.toStdString()));
}

} // namespace

class WindowResultsTest : public QObject {
    Q_OBJECT

private slots:
    void reopensWithItsOptions() {
        const Study study;
        study.open("work.rubato", instanceText(threeJobs()));
        const SolveOptions plain = study.workspace().options();
        const SolveOptions chosen{Variant::Migratory, Method::Rounding, 2, true, 50, 4, UINT64_MAX, 1, 7};
        study.workspace().setOptions(chosen);
        QVERIFY(study.window().isWindowModified());
        QVERIFY(answering({pressing(Button::Save)}, [&] { study.trigger("detours"); }));
        study.window().opener().open(study.path("work.rubato"));
        QVERIFY(study.workspace().options() == chosen);

        study.open("plain.rubato", instanceText(jobsInstance({3}, {{0, 1, 1}})));
        study.workspace().setOptions(chosen);
        study.steps().undo();
        QVERIFY(study.workspace().options() == plain && !study.window().isWindowModified() && study.settle());
        study.trigger("save");
        QVERIFY(!textIn(study.path("plain.rubato")).contains("solve"));
        QVERIFY(!QFile::exists(study.path("plain.rubato.result.json")));
    }

    void aDragOrAHeldKeyIsOneStep() {
        const Study study;
        auto* slider = study.bar().findChild<QSlider*>();
        for (const int steps : {1, 2}) {
            QTest::mousePress(slider, Qt::LeftButton);
            for (int move = 0; move < 2; ++move)
                slider->setValue(slider->value() - 1);
            QTest::mouseRelease(slider, Qt::LeftButton);
            QCOMPARE(study.steps().count(), steps);
        }
        auto* epsilon = study.bar().findChild<NumberField*>();
        const double before = epsilon->value();
        QTest::keyPress(epsilon, Qt::Key_Up);
        QKeyEvent repeat(QEvent::KeyPress, Qt::Key_Up, {}, {}, true);
        QApplication::sendEvent(epsilon, &repeat);
        QTest::keyRelease(epsilon, Qt::Key_Up);
        QVERIFY(study.steps().count() == 3 && epsilon->value() > before && study.settle());
        study.steps().undo();
        QCOMPARE(epsilon->value(), before);
    }

    void tryingOptionsOnExamplesAndLessonsAsksNothing() {
        const Study study;
        QVERIFY(answering({}, [&] {
            study.trigger("migration");
            study.workspace().setOptions({.variant = Variant::NonPreemptive});
            for (const QString& lesson : builtInLessons()) {
                study.window().opener().open(lesson);
                QVERIFY(!study.document().isModified());
                study.workspace().setOptions({.epsilon = 0.3});
            }
            study.window().close();
        }));
    }

    void reopensWithItsResult() {
        const Study study;
        QVERIFY(study.solveForLong());
        QVERIFY(!study.document().isModified());
        QString question;
        QVERIFY(answering({pressing(Button::Cancel, &question)}, [&] { study.window().close(); }));
        QVERIFY2(question.contains("result"), qPrintable(question));
        QVERIFY(answering({pressing(Button::Cancel)},
                          [&] { study.window().opener().open(builtInLessons()[0]); }));
        study.workspace().stop();
        QVERIFY(study.settle());
        const Solution found = *study.scene().solution;
        QVERIFY(answering({pressing(Button::Save)}, [&] { study.trigger("detours"); }));

        study.window().opener().open(study.path("work.rubato"));
        QVERIFY(study.workspace().isSettled());
        QVERIFY(study.scene().solution->pieces == found.pieces);
        QCOMPARE(study.scene().solution->bestBound(), found.bestBound());
        QVERIFY(study.textOf("notes").contains("checked again"));
        const Instance& instance = study.document().instance();
        QVERIFY(check(instance, loadSolution(study.path("work.rubato.result.json").toStdString(), instance))
                    .faults.empty());
        QVERIFY(answering({}, [&] { study.window().close(); }));
    }

    void readsTheFrozenResult() {
        const Study study;
        study.window().opener().open(QString::fromStdString(sourcePath("tests/frozen/result-1.rubato")));
        QVERIFY(study.workspace().isSettled() && study.workspace().source() == Result::Source::Stored);
        QVERIFY(study.scene().solution->rounding && study.scene().solution->seconds > 1);
        study.workspace().setOptions({.method = Method::Greedy, .epsilon = 0.001, .samples = 5, .seed = 7});
        QVERIFY(study.workspace().isSettled() && study.workspace().source() == Result::Source::Earlier);
    }

    void theSealsOfEachVersionHold() {
        const Instance instance = loadInstance(sourcePath("tests/frozen/result-1.rubato"));
        const auto read = [&](const std::string& name) {
            return ResultFile(QString::fromStdString(sourcePath("tests/frozen/" + name))).read(instance);
        };
        const std::vector<Result> old = read("exact-1");
        QVERIFY(old.at(0).solution->lowerBound < 171 && old.at(0).solution->searchBound > 175);
        const std::vector<Result> standIn = read("stand-in-2");
        QVERIFY(standIn.at(0).solution->method == Method::Greedy &&
                standIn.at(0).question.options.method == Method::Paper);
        const ResultFile online(QString::fromStdString(sourcePath("tests/frozen/online-1.rubato")));
        QCOMPARE(online.read(loadInstance(sourcePath("tests/frozen/online-1.rubato"))).size(), 5U);
    }

    void aBadResultFileNeverStopsTheInstance() {
        const Study study;
        study.openSolved(threeJobs());
        const QString path = study.path("work.rubato.result.json");
        const QString sound = textIn(path);
        const auto solvesAfresh = [&](bool complains) {
            study.window().opener().open(study.path("work.rubato"));
            return !study.scene().solution && study.hasNotice(Topic::StoredResult) == complains &&
                   study.settle();
        };
        for (const QString& damaged :
             {sound.left(200), QString("[]"), QString(sound).replace(R"("speed": 1)", R"("speed": 2)"),
              QString(sound).replace(R"("seconds": 100)", R"("seconds": 101)"),
              QString(sound).replace(R"("job": "J1")", R"("job": "J9")"),
              QString(sound).replace(R"("version": 2)", R"("version": 3)")}) {
            QVERIFY(damaged != sound);
            writeFile(path.toStdString(), damaged.toStdString());
            QVERIFY2(solvesAfresh(true), qPrintable(damaged));
        }
        QVERIFY(QFile::resize(path, qint64{65} << 20) && solvesAfresh(true));
        QVERIFY(QFile::remove(path) && mkfifo(qPrintable(path), 0600) == 0 && solvesAfresh(false));
        QVERIFY(QFile::remove(path));

        writeFile(path.toStdString(), sound.toStdString());
        Instance looser = threeJobs();
        looser.jobs[0].deadline = 3; // The old schedule is still valid.
        study.write("work.rubato", instanceText(looser));
        QVERIFY(solvesAfresh(false));
        ResultFile(study.path("work.rubato")).write(looser, {});
        QVERIFY(!QFile::exists(path));
    }

    void aLookAtAnotherMethodDoesNotCostTheResult() {
        const Study study;
        study.openSolved(threeJobs(), {.samples = 9});
        study.workspace().setOptions({.method = Method::Greedy});
        QVERIFY(study.settle());
        study.document().edit("Rename", [](Instance& edited) { edited.jobs[0].id = "first"; });
        study.trigger("save");
        study.window().opener().open(study.path("work.rubato"));
        QVERIFY(study.settle() && study.scene().solution->method == Method::Greedy);
        study.workspace().setOptions({.samples = 9});
        QVERIFY(study.workspace().isSettled() && study.scene().solution->seconds == 100);
    }

    void theResultsOfAllMethodsAreSaved() {
        const Study study;
        const Result slower = resultFor(threeJobs(), {.variant = Variant::Migratory}, 200);
        study.workspace().replace(threeJobs(), {}, {resultFor(threeJobs(), {}), slower});
        QVERIFY(answering({choosePath(study.path("both.rubato"))}, [&] { study.trigger("save"); }));
        study.window().opener().open(study.path("both.rubato"));
        QVERIFY(study.workspace().isSettled() && study.scene().solution->seconds == 100);
        study.workspace().setOptions({.variant = Variant::Migratory});
        QVERIFY(study.workspace().isSettled() && study.scene().solution->pieces == slower.solution->pieces);
        QCOMPARE(study.scene().solution->seconds, 200.0);
    }

    void aSolveCutShortKeepsTheEarlierDraws() {
        const Result full = resultFor(threeJobs(), {.method = Method::Rounding});
        Solution hasty = *full.solution;
        hasty.energy *= 2;
        hasty.rounding.reset();
        const Result kept = Result{full.question, std::make_shared<Solution>(hasty)}.improvedBy(full);
        QVERIFY(kept.solution->rounding && kept.solution->rounding == full.solution->rounding);
    }

    void recoversOptionsAndALongResult() {
        const QTemporaryDir home;
        Study first(home.path());
        QVERIFY(first.solveForLong());
        first.workspace().stop();
        QVERIFY(first.settle());
        const double energy = first.scene().solution->energy;
        SolveOptions options = first.workspace().options();
        options.timeLimit = 77;
        first.workspace().setOptions(options);
        QTRY_COMPARE_WITH_TIMEOUT(QDir(home.filePath("recovery")).entryList({"*.result.json"}).size(), 1,
                                  patience);
        first.destroy();

        const Study second(home.path());
        QVERIFY(second.click("Restore"));
        QVERIFY(second.workspace().options() == options && second.workspace().isSettled());
        QCOMPARE(second.scene().solution->energy, energy);
        second.trigger("save");
        QVERIFY(QDir(home.filePath("recovery")).isEmpty() &&
                QFile::exists(home.filePath("work.rubato.result.json")));
    }

    void anEditOfTheLooksKeepsTheResult() {
        const Study study;
        Random random(2);
        for (const Instance& instance : {threeJobs(), randomNetwork(random, 6, 3)}) {
            study.openSolved(instance);
            const auto kept = study.scene().solution;
            study.workspace().setLive(instance.kind == Kind::Network);
            study.window().area().pages().showView("play");
            study.document().edit("Looks", [](Instance& edited) {
                edited.name = "another";
                edited.units.time = "h";
                edited.solve.timeLimit = 5;
                for (Processor& processor : edited.processors)
                    processor.id += "'";
                for (Job& job : edited.jobs)
                    job = {job.id + "'", job.release, job.deadline, job.work, {}, {}, "group", "#123"};
                for (Node& node : edited.nodes)
                    node = {node.id + "'", "label", 1, 1};
                for (Edge& edge : edited.edges)
                    edge = {edge.id + "'", edge.from + "'", edge.to + "'", edge.alpha, edge.coefficient};
                for (Demand& demand : edited.demands)
                    demand = {demand.id + "'", demand.from + "'", demand.to + "'", demand.count};
            });
            QVERIFY(kept && study.shows(kept));
            QVERIFY(std::ranges::none_of(study.window().area().visibleCharts(), &Chart::isDimmed));
            study.trigger("save");
            study.window().opener().open(study.path("work.rubato"));
            QVERIFY(study.workspace().isSettled());
        }
    }

    void everyNumberCountsTowardsTheProblem() {
        Random random(3);
        Instance jobs = threeJobs();
        jobs.jobs[0].on = {{"P1", false, 0, 2, 1}};
        jobs.processors[1].levels = {{1, 1}};
        const Instance shop = randomJobShop(random, 2, 2);
        const Instance network = randomNetwork(random, 4, 2);
        QSet<QByteArray> digests;
        for (const auto& [instance, changes] :
             std::vector<std::pair<Instance, std::vector<Document::Change>>>{
                 {jobs,
                  {[](Instance&) {}, [](Instance& to) { to.jobs[1].release = 1; },
                   [](Instance& to) { to.jobs[1].deadline = 1; }, [](Instance& to) { to.jobs[1].work = 2; },
                   [](Instance& to) { to.jobs[0].on[0].processor = "P2"; },
                   [](Instance& to) { to.jobs[0].on[0].forbidden = true; },
                   [](Instance& to) { to.jobs[0].on[0].release.reset(); },
                   [](Instance& to) { to.jobs[0].on[0].deadline = 3; },
                   [](Instance& to) { to.jobs[0].on[0].work = 3; },
                   [](Instance& to) { to.processors[0].alpha = 2; },
                   [](Instance& to) { to.processors[0].coefficient = 2; },
                   [](Instance& to) { to.processors[0].staticPower = 2; },
                   [](Instance& to) { to.processors[0].maxSpeed = 2; },
                   [](Instance& to) { to.processors[1].levels[0].speed = 2; },
                   [](Instance& to) { to.processors[1].levels[0].power = 2; }}},
                 {shop,
                  {[](Instance&) {}, [](Instance& to) { to.jobs[0].operations[0].work += 1; },
                   [](Instance& to) { to.jobs[0].operations[0].release = -7; },
                   [](Instance& to) { to.jobs[0].operations[0].deadline = 777; },
                   [](Instance& to) { std::swap(to.processors[0].id, to.processors[1].id); }}},
                 {network,
                  {[](Instance&) {}, [](Instance& to) { to.directed = true; },
                   [](Instance& to) { to.bandwidth += 1; }, [](Instance& to) { to.edges[0].alpha += 1; },
                   [](Instance& to) { to.edges[0].coefficient += 1; },
                   [](Instance& to) { std::swap(to.nodes[0].id, to.nodes[1].id); },
                   [](Instance& to) { to.demands[0].count += 1; }}}}) {
            for (const Document::Change& change : changes) {
                Instance changed = instance;
                change(changed);
                QVERIFY2(!digests.contains(digestOfProblem(changed)), instanceText(changed).c_str());
                digests << digestOfProblem(changed);
            }
        }
    }

    void undoingBringsTheResultBack() {
        const Study study;
        study.openSolved(threeJobs());
        const auto kept = study.scene().solution;
        for (const bool live : {true, false}) {
            study.workspace().setLive(live);
            for (const Document::Change& change : std::vector<Document::Change>{
                     [](Instance& edited) { edited.jobs[0].work = 2; },
                     [](Instance& edited) { edited.jobs[0].id = "J2"; },
                     [](Instance& edited) { edited.solve.variant = Variant::Migratory; }}) {
                study.document().edit("Change", change);
                QVERIFY(!study.shows(kept));
                study.settle();
                study.steps().undo();
                QVERIFY(study.shows(kept));
            }
        }
    }

    void solvingAgainNeverShowsWorse() {
        const Study study;
        Random random(4);
        const Instance instance = randomUnrelatedJobs(random, 12, 3);
        const SolveOptions hasty{.method = Method::Rounding, .epsilon = 0.5, .samples = 1, .timeLimit = 0};
        study.openSolved(instance, {.method = Method::Rounding, .epsilon = 1e-3});
        const Solution good = *study.scene().solution;
        const Solution poor = solve(instance, hasty);
        QVERIFY(poor.energy > good.energy && poor.bestBound() < good.bestBound());
        int worse = 0;
        connect(&study.workspace(), &Workspace::sceneChanged, &study.window(), [&] {
            const Solution& shown = *study.scene().solution;
            worse += shown.energy > good.energy || shown.bestBound() < good.bestBound() ||
                     !check(instance, shown).faults.empty();
        });
        study.workspace().solve();
        study.workspace().stop();
        QVERIFY(study.settle());
        study.workspace().setOptions(hasty);
        QVERIFY(study.settle());
        QCOMPARE(worse, 0);
        QVERIFY(study.textOf("notes").contains("earlier solve") && !study.workspace().hasUnsavedResult());
    }

    void undoingKeepsWhatWasFoundSince() {
        const Study study;
        Random random(4);
        study.openSolved(randomUnrelatedJobs(random, 12, 3),
                         {.method = Method::Rounding, .epsilon = 0.5, .samples = 1, .timeLimit = 0});
        const Solution poor = *study.scene().solution;
        study.workspace().setOptions({.method = Method::Rounding, .epsilon = 1e-3});
        QVERIFY(study.settle());
        const Solution good = *study.scene().solution;
        QVERIFY(good.energy < poor.energy && good.bestBound() > poor.bestBound());
        study.steps().undo();
        QVERIFY(study.workspace().isSettled() && study.scene().solution->pieces == good.pieces);
        QCOMPARE(study.scene().solution->bestBound(), good.bestBound());
    }

    void memoryKeepsWhatTookLongest() {
        KnownResults known;
        const Result slow = resultFor(threeJobs(), {});
        known.add(slow);
        Result quick = resultFor(threeJobs(), {}, 0.01);
        for (int edit = 0; edit < 1000; ++edit) {
            quick.question.problem = QByteArray::number(edit);
            known.add(quick);
        }
        QVERIFY(known.find(slow.question) && !known.allFor("998").empty() && known.allFor("900").empty());
    }

    void roundsTheBoundDownUnlessItIsTheEnergy() {
        const Study study;
        study.openSolved(jobsInstance({2}, {{0, 1.5, 1}}));
        QCOMPARE(study.textOf("energy"), "0.6667");
        QCOMPARE(study.textOf("bound"), "0.6667");
        study.openSolved(jobsInstance({2}, {{0, 1.5, 1}}), {.method = Method::Bkp});
        QCOMPARE(study.textOf("bound"), "0.6666");
    }

    void saysWhyTheRelaxationIsAbove() {
        const Study study;
        Result result = resultFor(threeJobs(), {});
        Solution above = *result.solution;
        above.relaxation = 1.005 * above.energy;
        result.solution = std::make_shared<Solution>(above);
        study.workspace().replace(threeJobs(), {}, {result});
        QVERIFY(study.textOf("notes").contains("above the answer: solved only to epsilon"));
    }
};

QTEST_MAIN(WindowResultsTest)
#include "window_results_test.moc"
