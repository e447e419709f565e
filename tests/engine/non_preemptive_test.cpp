#include "engine/formats/files.h"
#include "engine/model/insight.h"
#include "engine/run/guidance.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <algorithm>
#include <numeric>

using namespace rubato;
using namespace rubato::nonpreemptive;

namespace {

SolveOptions optionsFor(Method method, double epsilon = 0.01) {
    return {.variant = Variant::NonPreemptive,
            .method = method,
            .epsilon = epsilon,
            .samples = 200,
            .slotsPerJob = 12};
}

/// Empty for a right solution that came without a complaint.
QString faultOf(const Instance& instance, const Solution& solution) {
    const Verdict verdict = check(instance, solution);
    if (!verdict.faults.empty())
        return QString::fromStdString(verdict.faults.front().text());
    return solution.notes.empty() ? QString() : QString::fromStdString(solution.notes.front());
}

/// Tries every place on every processor for each job from `job` on.
double optimumByEnumeration(const ScheduleProblem& problem, Sequencing sequencing, int job = 0) {
    if (job == problem.jobCount()) {
        sequencing.pull(problem);
        return sequencing.energy;
    }
    if (problem.isFree(job))
        return optimumByEnumeration(problem, sequencing, job + 1);
    double least = infinity;
    for (const Choice& choice : problem.choices(job)) {
        Sequence& sequence = sequencing.sequences[choice.processor];
        for (int place = 0; place <= sizeOf(sequence); ++place) {
            sequence.insert(sequence.begin() + place, Stint::of(job, choice));
            least = std::min(least, optimumByEnumeration(problem, sequencing, job + 1));
            sequence.erase(sequence.begin() + place);
        }
    }
    return least;
}

Instance loadCase(const QString& name) {
    return loadInstance(test::sourcePath("tests/cases/" + name.toStdString() + ".rubato"));
}

} // namespace

class NonPreemptiveTest : public QObject {
    Q_OBJECT

private slots:
    void findsAndProvesKnownOptima_data() {
        QTest::addColumn<double>("optimum");
        QFile file(QString::fromStdString(test::sourcePath("tests/cases/expected.json")));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonObject cases = QJsonDocument::fromJson(file.readAll()).object();
        for (const QString& name : cases.keys())
            if (const QJsonValue range = cases[name]["non-preemptive"]; range.isArray())
                QTest::newRow(qPrintable(name)) << range[0].toDouble();
    }

    void findsAndProvesKnownOptima() {
        QFETCH(double, optimum);
        const Instance instance = loadCase(QTest::currentDataTag());
        const Solution best = solve(instance, optionsFor(Method::Best, 1e-4));
        QCOMPARE(faultOf(instance, best), QString());
        QVERIFY(best.energy >= optimum * (1 - 1e-9) && best.energy <= optimum * 1.001);
        QVERIFY(best.energy <= std::ranges::min(best.rounding->energies) * (1 + 1e-9));
        const Solution exact = solve(instance, optionsFor(Method::Exact, 1e-4));
        QCOMPARE(exact.stop, Stop::Gap);
        QVERIFY(exact.bestBound() <= optimum * (1 + 1e-9));
    }

    void everyMethodBracketsTheOptimum() {
        Random random(1);
        for (int trial = 0; trial < 40; ++trial) {
            const int processors = 1 + random.below(3);
            const int jobs = 1 + random.below(6);
            const Instance instance = trial % 2 == 0 ? test::randomUnrelatedJobs(random, jobs, processors)
                                                     : test::randomIdenticalJobs(random, jobs, processors);
            const double optimum =
                optimumByEnumeration(ScheduleProblem(instance), {std::vector<Sequence>(processors)});
            for (const Method method : {Method::Greedy, Method::Rounding, Method::Paper, Method::Exact}) {
                const Solution solution = solve(instance, optionsFor(method, 1e-6), {}, {.hurry = true});
                QCOMPARE(faultOf(instance, solution), QString());
                QVERIFY(solution.energy >= optimum * (1 - 1e-9) &&
                        solution.bestBound() <= optimum * (1 + 1e-9));
                QVERIFY(method != Method::Exact || solution.stop == Stop::Gap);
            }
        }
    }

    void roundingKeepsThePapersGuarantee() {
        const Instance instance = loadCase("nested-60x1-1");
        const Solution solution = solve(instance, optionsFor(Method::Rounding));
        const std::vector<double>& draws = solution.rounding->energies;
        const double mean = std::accumulate(draws.begin(), draws.end(), 0.0) / sizeOf(draws);
        QVERIFY(mean <= solution.rounding->guarantee * *solution.relaxation);
        QVERIFY(*solution.relaxation <= std::pow(2, 1.5) * solution.lowerBound);
        QCOMPARE(solution.energy, std::ranges::min(draws));
        QCOMPARE(sizeOf(solution.insight->redraw(7).merged.pieces), 60);
    }

    void unbrokenRunsProveMoreThanPreemption() {
        QVERIFY(solve(loadCase("nested-7x1-1"), optionsFor(Method::Best)).lowerBound > 86.2);
        QVERIFY(solve(loadCase("nested-60x1-1"), optionsFor(Method::Best)).gap() < 0.03);
    }

    void agreeableWindowsCostWhatYdsDoes() {
        const Instance instance = test::jobsInstance({3}, {{0, 2, 4}, {1, 8, 4}, {4, 9, 3}});
        const Solution solution = solve(instance, optionsFor(Method::Best, 1e-6));
        QCOMPARE(solution.energy, 16.0 + 7.0);
        QCOMPARE(solution.stop, Stop::Gap);
    }

    void survivesHardNumbers() {
        Random random(2);
        for (int trial = 0; trial < 30; ++trial) {
            const double origin = random.pick(std::vector{1.7e9, -50.0});
            std::vector<double> alphas(1 + random.below(3));
            for (double& alpha : alphas)
                alpha = random.pick(std::vector{1.0, 1.001, 3.0, 10.0});
            std::vector<std::array<double, 3>> jobs(1 + random.below(6));
            for (auto& job : jobs) {
                const double release = origin + random.below(6);
                job = {release, release + 1 + random.below(4), random.pick(std::vector{0.0, 1e-6, 1.0, 1e6})};
            }
            const Instance instance = test::jobsInstance(alphas, jobs);
            for (const Method method : {Method::Greedy, Method::Rounding, Method::Paper, Method::Exact})
                QCOMPARE(faultOf(instance, solve(instance, optionsFor(method))), QString());
        }
    }

    void sharesOutHundredsOfEqualJobs() {
        const Instance instance =
            test::jobsInstance({3, 3, 3}, std::vector<std::array<double, 3>>(300, {0, 100, 2}));
        const Solution solution = solve(instance, optionsFor(Method::Best, 1e-4));
        QCOMPARE(solution.energy, 3 * 100 * 8.0);
        QCOMPARE(solution.stop, Stop::Gap);
    }

    void doesNotDependOnThreads() {
        const Instance instance = loadCase("unrelated-50x4-1");
        SolveOptions options = optionsFor(Method::Best, 1e-4);
        options.threads = 1;
        const Solution alone = solve(instance, options, {}, {.hurry = true});
        options.threads = 3;
        const Solution together = solve(instance, options, {}, {.hurry = true});
        QVERIFY(alone.pieces == together.pieces && alone.certificate == together.certificate);
    }

    void aCancelledRunStillAnswers() {
        const Instance instance = loadCase("nested-7x2-1");
        const std::stop_source source;
        source.request_stop();
        for (const Method method :
             {Method::Greedy, Method::Rounding, Method::Paper, Method::Best, Method::Exact}) {
            const Solution solution = solve(instance, optionsFor(method), {.cancel = source.get_token()});
            QVERIFY(check(instance, solution).faults.empty());
            QCOMPARE(solution.stop, Stop::Cancelled);
            QVERIFY(solution.lowerBound > 0 && solution.lowerBound < 251.75);
        }
    }

    void aWarmStartIsKeptOrOutgrown() {
        Instance instance = loadCase("nested-60x1-1");
        const auto earlier = std::make_shared<Solution>(solve(instance, optionsFor(Method::Best)));
        const Guidance guidance{.warmStart = earlier, .hurry = true};
        QVERIFY(solve(instance, optionsFor(Method::Best), {}, guidance).energy <=
                earlier->energy * (1 + 1e-9));
        instance = loadCase("unrelated-7x3-1");
        QCOMPARE(faultOf(instance, solve(instance, optionsFor(Method::Best), {}, guidance)), QString());
    }

    void recordsCutsThenRoundingThenPolish() {
        const Instance instance = test::jobsInstance({3}, {{0, 8, 6}, {1, 2, 1}, {4, 5, 1}});
        const Solution solution = solve(instance, optionsFor(Method::Best), {}, {.recordSteps = true});
        QStringList titles;
        for (const Step& step : solution.insight->steps)
            titles << QString::fromStdString(step.title);
        QCOMPARE(titles.join(", "), "Cut 1, Cut 2, Stretches, Fractional, Draw, Collide, Merge, Polish");
        QCOMPARE(solution.insight->steps[2].cuts, (std::vector<double>{2, 5}));
        QVERIFY(solution.insight->steps.back().plan.pieces == solution.pieces);
    }
};

QTEST_APPLESS_MAIN(NonPreemptiveTest)
#include "non_preemptive_test.moc"
