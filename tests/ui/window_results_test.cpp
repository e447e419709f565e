// That no result is lost, and that none is shown for more than it is.
#include "engine/formats/files.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"
#include "tests/ui/window_rig.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/document/result_file.h"
#include "ui/export/figure_files.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/number_field.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/schedule_page.h"
#include "ui/window/panels/solve_bar.h"
#include "ui/window/work_area.h"

#include <QApplication>
#include <QListWidget>
#include <QSlider>
#include <QTest>
#include <QUndoStack>

#include <sys/stat.h>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;
using Button = QDialogButtonBox;

namespace {

constexpr int patience = 120'000;

Instance threeJobs() {
    return jobsInstance({3, 3}, {{0, 2, 1}, {0, 2, 1}, {0, 2, 1}});
}

Result resultFor(const Instance& instance, SolveOptions options, double seconds = 100) {
    Solution solution = solve(instance, options);
    solution.seconds = seconds;
    options.variant = solution.variant;
    return {{digestOfProblem(instance), options}, std::make_shared<Solution>(std::move(solution)), true};
}

QString textIn(const QString& path) {
    return QString::fromStdString(readFile(path.toStdString()));
}

struct Study : WindowRig {
    using WindowRig::WindowRig;

    const Scene& scene() const { return workspace().scene(); }
    QUndoStack& steps() const { return *document().undoStack(); }
    SolveBar& bar() const { return window().area().solveBar(); }
    ChoiceBox& methods() const { return *bar().findChildren<ChoiceBox*>()[1]; }
    GanttChart& gantt() const { return *window().findChild<SchedulePage*>()->findChild<GanttChart*>(); }
    bool hasNotice(Topic topic) const { return session().notices.all().contains(topic); }

    QString write(const QString& name, const std::string& bytes) const {
        writeFile(path(name).toStdString(), bytes);
        return path(name);
    }

    void open(const QString& name, const std::string& bytes) const {
        window().opener().open(write(name, bytes));
    }

    /// As if solving had taken long.
    void openSolved(const Instance& instance, const SolveOptions& options = {}) const {
        Instance stored = instance;
        storeOptions(stored, options);
        ResultFile(write("work.rubato", instanceText(stored))).write(stored, {resultFor(instance, options)});
        window().opener().open(path("work.rubato"));
    }

    /// A search that only being stopped can end.
    bool solveForLong() const {
        Random random(1);
        Instance instance = randomIdenticalJobs(random, 120, 6);
        storeOptions(instance, {.method = Method::Exact, .epsilon = 1e-6, .timeLimit = 1e6});
        open("work.rubato", instanceText(instance));
        return QTest::qWaitFor([this] { return workspace().hasUnsavedResult(); }, patience);
    }

    bool shows(const std::shared_ptr<const Solution>& solution) const {
        return workspace().isSettled() && scene().solution == solution &&
               scene().instance == document().snapshot() && !gantt().isDimmed();
    }
};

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

    void aBetterSolutionFileIsNotForgotten() {
        const Study study;
        const Instance instance = jobsInstance({3}, {{0, 4, 4}, {1, 2, 1}});
        study.workspace().replace(instance, {.method = Method::Avr});
        study.open("best.json", solutionText(instance, solve(instance, {})));
        QVERIFY(study.click("Solve") && study.settle());
        QTRY_VERIFY(study.textOf("verdict").contains("above the best known answer"));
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
            QVERIFY(showsTheirs() && study.steps().index() == 1);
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
