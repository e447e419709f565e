#include "tests/support/instances.h"
#include "ui/document/background_solver.h"

#include <QTest>

#include <latch>

using namespace rubato;
using namespace rubato::ui;

namespace {

constexpr int patience = 120'000;
using Context = BackgroundWorker::Job;

std::shared_ptr<const Instance> jobs(int count, std::uint64_t seed = 1) {
    Random random(seed);
    return std::make_shared<const Instance>(test::randomUnrelatedJobs(random, count, 4));
}

/// A search that only being stopped can end.
SolveRequest endless() {
    Random random(1);
    return {std::make_shared<const Instance>(test::randomIdenticalJobs(random, 120, 6)),
            {.method = Method::Exact, .epsilon = 1e-6, .timeLimit = 1e6}};
}

void waitForCancel(const Context& job) {
    while (!job.cancel.stop_requested())
        std::this_thread::yield();
}

struct Listener {
    explicit Listener(BackgroundSolver& solver) {
        QObject::connect(&solver, &BackgroundSolver::improved,
                         [this](const auto& it) { improved.push_back(it); });
        QObject::connect(&solver, &BackgroundSolver::finished,
                         [this](const auto& it) { finished.push_back(it); });
        QObject::connect(&solver, &BackgroundSolver::failed, [this](const auto& it) { faults = it.faults; });
        QObject::connect(&solver, &BackgroundSolver::progressed, [this] { ++progressCount; });
    }

    std::vector<SolveResult> improved;
    std::vector<SolveResult> finished;
    std::vector<Fault> faults;
    int progressCount = 0;
};

} // namespace

class BackgroundSolverTest : public QObject {
    Q_OBJECT

private slots:
    void deliversOnTheOwnersThread() {
        BackgroundWorker worker;
        std::thread::id workedOn;
        std::thread::id heardOn;
        worker.start([&](const Context& job) {
            workedOn = std::this_thread::get_id();
            job.post([&] { heardOn = std::this_thread::get_id(); });
        });
        QVERIFY(worker.isBusy());
        QTRY_VERIFY_WITH_TIMEOUT(!worker.isBusy(), patience);
        QVERIFY(heardOn == std::this_thread::get_id());
        QVERIFY(workedOn != heardOn);
    }

    void dropsWhatASupersededJobHasPostedAlready() {
        std::latch posted(1);
        std::vector<int> heard;
        BackgroundWorker worker;
        worker.start([&](const Context& job) {
            job.post([&] { heard.push_back(1); });
            posted.count_down();
            waitForCancel(job);
        });
        posted.wait();
        worker.start([&](const Context& job) { job.post([&] { heard.push_back(2); }); });
        QTRY_VERIFY_WITH_TIMEOUT(!worker.isBusy(), patience);
        QCOMPARE(heard, std::vector{2});
    }

    void aStreamOfJobsLetsTheRunningOneFinishAndSkipsToTheNewest() {
        std::latch started(1);
        std::latch mayEnd(1);
        std::vector<int> heard;
        BackgroundWorker worker;
        worker.start([&](const Context& job) {
            started.count_down();
            mayEnd.wait();
            job.post([&, cancelled = job.cancel.stop_requested()] { heard.push_back(cancelled ? -1 : 0); });
        });
        started.wait();
        for (int number = 1; number <= 50; ++number)
            worker.start(
                [&, number](const Context& job) { job.post([&, number] { heard.push_back(number); }); },
                BackgroundWorker::Earlier::LetFinish);
        mayEnd.count_down();
        QTRY_VERIFY_WITH_TIMEOUT(!worker.isBusy(), patience);
        QCOMPARE(heard, (std::vector{0, 50}));
    }

    void answersOnlyTheNewestRequest() {
        BackgroundSolver solver;
        const Listener heard(solver);
        solver.solve(endless());
        QTRY_VERIFY_WITH_TIMEOUT(!heard.improved.empty(), patience);
        const auto newest = jobs(6);
        solver.solve({newest});
        QTRY_VERIFY_WITH_TIMEOUT(!solver.isBusy(), patience);
        QCOMPARE(heard.finished.size(), 1U);
        QCOMPARE(heard.finished[0].request.instance, newest);
        QVERIFY(check(*newest, *heard.finished[0].solution).faults.empty());
    }

    void hurriedSolvesKeepAnsweringWhileRequestsKeepComing() {
        BackgroundSolver solver;
        const Listener heard(solver);
        for (std::uint64_t edit = 0; heard.finished.size() < 5; ++edit) {
            QVERIFY2(edit < 1'000'000, "the stream of requests starves the answers");
            const auto warmStart = heard.finished.empty() ? nullptr : heard.finished.back().solution;
            solver.solve({jobs(20, edit), {}, {.warmStart = warmStart, .hurry = true}});
            QCoreApplication::processEvents();
        }
        for (const SolveResult& result : heard.finished) {
            QVERIFY(result.solution->stop != Stop::Cancelled);
            QVERIFY(check(*result.request.instance, *result.solution).faults.empty());
        }
    }

    void stopKeepsTheBest() {
        BackgroundSolver solver;
        const Listener heard(solver);
        const SolveRequest request = endless();
        solver.solve(request);
        QTRY_VERIFY_WITH_TIMEOUT(!heard.improved.empty() && heard.progressCount > 0, patience);
        solver.stop();
        QTRY_VERIFY_WITH_TIMEOUT(!solver.isBusy(), patience);
        QCOMPARE(heard.finished.size(), 1U);
        const Solution& solution = *heard.finished[0].solution;
        QCOMPARE(solution.stop, Stop::Cancelled);
        QVERIFY(solution.energy <= heard.improved.back().solution->energy);
        QVERIFY(check(*request.instance, solution).faults.empty());
    }

    void aFailureBringsItsPlace() {
        BackgroundSolver solver;
        const Listener heard(solver);
        solver.solve({std::make_shared<const Instance>(test::jobsInstance({3}, {{0, 1, 1}, {5, 2, 1}}))});
        QTRY_VERIFY_WITH_TIMEOUT(!solver.isBusy(), patience);
        QVERIFY(heard.finished.empty());
        QCOMPARE(heard.faults.size(), 1U);
        QCOMPARE(heard.faults[0].place.index, 1);
    }

    void canBeDestroyedAtAnyMoment() {
        for (int delay = 0; delay < 12; ++delay) {
            auto solver = std::make_unique<BackgroundSolver>();
            const Listener heard(*solver);
            solver->solve(endless());
            QTest::qWait(delay * delay);
            solver.reset();
            QCoreApplication::processEvents();
            QVERIFY(heard.finished.empty());
        }
    }
};

QTEST_GUILESS_MAIN(BackgroundSolverTest)
#include "background_solver_test.moc"
