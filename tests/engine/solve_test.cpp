// What solve() promises for every variant and method.
#include "engine/formats/json/solution_json.h"
#include "engine/model/overload.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "engine/solve/methods.h"
#include "tests/support/awkward.h"
#include "tests/support/brute_force.h"
#include "tests/support/instances.h"
#include "tests/support/task_sets.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

namespace {

constexpr std::array variants{Variant::NonMigratory, Variant::Migratory, Variant::NonPreemptive,
                              Variant::JobShop, Variant::Routing};

Instance randomInstance(Variant variant, Random& random, int size, int width) {
    if (variant == Variant::Routing)
        return test::randomNetwork(random, 2 * width + 1, size, random.below(2) == 0);
    if (variant == Variant::JobShop)
        return test::randomJobShop(random, size, width);
    return random.below(3) == 0 ? test::randomIdenticalJobs(random, size, width)
                                : test::randomUnrelatedJobs(random, size, width);
}

/// Halves of the two demands would load each edge once, but whole paths must share one.
Instance crossedSquare() {
    Instance instance{.kind = Kind::Network};
    const std::array<std::string, 4> corners{"a", "b", "c", "d"};
    for (int corner = 0; corner < 4; ++corner) {
        instance.nodes.push_back({.id = corners[corner]});
        instance.edges.push_back(
            {.id = corners[corner], .from = corners[corner], .to = corners[(corner + 1) % 4], .alpha = 2});
    }
    instance.demands = {{.id = "ac", .from = "a", .to = "c"}, {.id = "bd", .from = "b", .to = "d"}};
    return instance;
}

/// Six slots may be too few for each job to have a whole one. The paper's program must then solve the
/// instance with more.
Solution solveOnAGridThatFits(const Instance& instance, SolveOptions options) {
    try {
        return solve(instance, options);
    } catch (const Error& error) {
        const QString cause = error.what();
        if (options.method != Method::Paper || error.failure() != Failure::BadInput ||
            !(cause.contains("every job needs a whole slot") ||
              cause.contains("too few to give each operation")))
            throw;
    }
    options.slotsPerJob *= 4;
    return solve(instance, options);
}

/// Solves by every method that applies. No method's bound may exceed any method's energy. Only a baseline may
/// miss a schedule that is known, and none may deny one that is found.
std::string complaintsAboutAllMethods(const Instance& instance, Variant variant, bool hasSchedule = true) {
    double highestBound = 0;
    double leastEnergy = std::numeric_limits<double>::infinity();
    for (const std::string_view name : namesOf(Method{})) {
        const SolveOptions options{.variant = variant,
                                   .method = *fromName<Method>(name),
                                   .samples = 20,
                                   .slotsPerJob = 6,
                                   .threads = 1};
        if (!whyNot(instance, variant, options.method).empty())
            continue;
        try {
            const Solution solution = solveOnAGridThatFits(instance, options);
            if (const std::string complaints = test::complaintsAbout(instance, solution).toStdString();
                !complaints.empty())
                return std::string(name) + ": " + complaints;
            highestBound = std::max(highestBound, solution.bestBound());
            leastEnergy = std::min(leastEnergy, solution.energy);
        } catch (const TooSlow& error) {
            if (error.failure() == Failure::Infeasible)
                highestBound = std::numeric_limits<double>::infinity();
            if (hasSchedule && (error.failure() == Failure::Infeasible || entryOf(options.method).relaxes()))
                return std::string(name) + ": " + error.what();
        } catch (const Error& error) {
            return std::string(name) + ": " + error.what();
        }
    }
    return highestBound <= leastEnergy * (1 + 1e-7)
               ? ""
               : "a bound exceeds an energy by " +
                     QString::number(highestBound / leastEnergy - 1).toStdString();
}

/// RUBATO_SWEEP=10000 runs the long sweeps.
int sweepLength() {
    return qEnvironmentVariableIsSet("RUBATO_SWEEP") ? qEnvironmentVariableIntValue("RUBATO_SWEEP") : 150;
}

/// Its top speeds are these times the highest of a schedule under the plain law, so from 1 on there is one.
Instance onRealProcessors(Instance instance, Variant variant, Random& random, double headroom,
                          bool allLimited) {
    std::vector<double> tops =
        test::highestSpeeds(instance, solve(instance, {.variant = variant, .samples = 5, .threads = 1}));
    for (double& top : tops)
        top *= headroom;
    test::useRealPowers(instance, random, tops, allLimited);
    return instance;
}

std::string complaintsAgainst(double least, const Instance& instance, Variant variant) {
    constexpr double epsilon = 1e-3;
    try {
        const Solution solution = solve(
            instance,
            {.variant = variant, .method = Method::Exact, .epsilon = epsilon, .samples = 20, .threads = 1});
        if (solution.bestBound() > least * (1 + 1e-6) || solution.energy < least * (1 - epsilon) ||
            solution.gap() > epsilon)
            return std::to_string(solution.bestBound()) + " to " + std::to_string(solution.energy) +
                   ", not " + std::to_string(least);
        return test::complaintsAbout(instance, solution).toStdString();
    } catch (const TooSlow& error) {
        return std::isinf(least) && error.failure() == Failure::Infeasible ? "" : error.what();
    }
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void noAnswerIsInvalid() {
        const int count = sweepLength();
        std::string complaints;
        for (int seed = 0; seed < count; ++seed) {
            Random random(seed);
            const Variant variant = variants[seed % variants.size()];
            const int size = 1 + random.below(variant == Variant::JobShop ? 3 : 6);
            Instance instance = randomInstance(variant, random, size, 1 + random.below(3));
            if (random.below(2) == 0)
                test::makeAwkward(instance, random);
            if (const std::string own = complaintsAboutAllMethods(instance, variant); !own.empty())
                complaints +=
                    "seed " + std::to_string(seed) + ", " + std::string(nameOf(variant)) + ", " + own + "\n";
        }
        QVERIFY2(complaints.empty(), complaints.c_str());
    }

    void noAnswerOnRealProcessorsIsInvalid() {
        std::string complaints;
        for (int seed = 0; seed < sweepLength(); ++seed) {
            Random random(seed);
            const Variant variant = variants[seed % 4];
            const int size = 1 + random.below(variant == Variant::JobShop ? 3 : 7);
            Instance instance = randomInstance(variant, random, size, 1 + random.below(3));
            if (random.below(3) == 0)
                for (Job& job : instance.jobs)
                    test::scaleWork(job, std::pow(10.0, random.below(4) - 2));
            test::mapTimes(instance, random.pick(std::vector{0.0, -50.25}),
                           random.pick(std::vector{1.0, 1e4}));
            const double headroom = random.pick(std::vector{0.8, 0.97, 1.0, 1.0, 1.2, 5.0});
            instance = onRealProcessors(instance, variant, random, headroom, random.below(2) == 0);

            if (const std::string own = complaintsAboutAllMethods(instance, variant, headroom >= 1);
                !own.empty())
                complaints +=
                    "seed " + std::to_string(seed) + ", " + std::string(nameOf(variant)) + ", " + own + "\n";
        }
        QVERIFY2(complaints.empty(), complaints.c_str());
    }

    void exactMeetsBruteForceOnRealProcessors() {
        std::string complaints;
        const int count = sweepLength() / 2;
        int impossible = 0;
        for (int seed = 0; seed < count; ++seed) {
            Random random(seed);
            const Variant variant = variants[seed % 4];
            Instance instance =
                randomInstance(variant, random, variant == Variant::JobShop ? 2 : 4, 2 + random.below(2));
            for (Job& job : instance.jobs) {
                if (variant == Variant::JobShop)
                    std::tie(job.release, job.deadline) = std::pair(0, 10);
                for (Operation& operation : job.operations)
                    operation.release = operation.deadline = std::nullopt;
            }
            instance = onRealProcessors(instance, variant, random,
                                        random.pick(std::vector{0.9, 0.98, 1.0, 1.5}), true);
            const double least = test::leastEnergyByBruteForce(instance, variant);
            impossible += std::isinf(least) ? 1 : 0;
            if (const std::string own = complaintsAgainst(least, instance, variant); !own.empty())
                complaints +=
                    "seed " + std::to_string(seed) + ", " + std::string(nameOf(variant)) + ", " + own + "\n";
        }
        QVERIFY2(complaints.empty(), complaints.c_str());
        // Half of the instances get too little headroom, so both outcomes are common.
        QVERIFY2(impossible > count / 4 && impossible < 3 * count / 4,
                 qPrintable(QString::number(impossible) + " have no schedule"));
    }

    void plansMeetBruteForceAndEveryDeadline() {
        std::string complaints;
        const int count = sweepLength();
        int impossible = 0;
        for (int seed = 0; seed < count; ++seed) {
            Random random(seed);
            const Instance instance = test::randomTasks(random, 1 + random.below(6), 1 + random.below(3));
            const double least = test::leastPlanEnergy(instance);
            impossible += std::isinf(least) ? 1 : 0;
            std::string own = complaintsAgainst(least, instance, Variant::Partitioned) +
                              complaintsAboutAllMethods(instance, Variant::Partitioned, !std::isinf(least));
            if (own.empty() && !std::isinf(least) &&
                test::missesADeadline(instance, solve(instance).placements, random))
                own = "a deadline is missed";
            if (!own.empty())
                complaints += "seed " + std::to_string(seed) + ", " + own + "\n";
        }
        QVERIFY2(complaints.empty(), complaints.c_str());
        QVERIFY2(impossible > count / 10 && impossible < count / 2,
                 qPrintable(QString::number(impossible) + " have no plan"));
    }

    void noTimetableOnSharedClocksIsInvalid() {
        std::string complaints;
        for (int seed = 0; seed < sweepLength(); ++seed) {
            Random random(seed);
            const Variant variant = variants[seed % 4];
            Instance instance = randomInstance(
                variant, random, 1 + random.below(variant == Variant::JobShop ? 3 : 6), 2 + random.below(3));
            test::useClocks(instance, random);
            if (const std::string own = complaintsAboutAllMethods(instance, variant, false); !own.empty())
                complaints +=
                    "seed " + std::to_string(seed) + ", " + std::string(nameOf(variant)) + ", " + own + "\n";
        }
        QVERIFY2(complaints.empty(), complaints.c_str());
    }

    void bestProvesSmallInstancesBySearch() {
        for (const Variant variant :
             {Variant::NonMigratory, Variant::NonPreemptive, Variant::JobShop, Variant::Routing}) {
            int searched = 0;
            for (int seed = 0; seed < 12; ++seed) {
                Random random(seed);
                const int size = variant == Variant::JobShop ? 3 : 7;
                const Instance instance =
                    variant == Variant::Routing ? crossedSquare() : randomInstance(variant, random, size, 3);
                const Solution solution =
                    solve(instance, {.variant = variant, .epsilon = 1e-3, .samples = 20});
                QCOMPARE(solution.stop, Stop::Gap);
                QCOMPARE(solution.lowerBound, solution.certificate.bound);
                QVERIFY(solution.gap() <= 1e-3 && solution.bestBound() <= solution.energy);
                searched += solution.searchBound > solution.lowerBound ? 1 : 0;
                QCOMPARE(readSolution(solutionText(instance, solution), instance).searchBound,
                         solution.searchBound);
            }
            QVERIFY2(searched > 0, nameOf(variant).data());
        }
    }

    void nothingToDoCostsNothing() {
        for (const Variant variant : variants) {
            const Instance instance{.kind = kindOf(variant)};
            const Solution solution = solve(instance, {.variant = variant});
            QCOMPARE(solution.energy, 0);
            QCOMPARE(test::complaintsAbout(instance, solution), "");
        }
    }

    void stoppingAtAnyReportLeavesACheckedAnswer() {
        for (const Variant variant : variants) {
            Random random(7);
            const Instance instance =
                randomInstance(variant, random, variant == Variant::JobShop ? 5 : 25, 4);
            for (int reportsLeft : {0, 1, 2, 3}) {
                std::stop_source stop;
                if (reportsLeft == 0)
                    stop.request_stop();
                const auto countDown = [&](const Progress&) {
                    if (--reportsLeft == 0)
                        stop.request_stop();
                };
                const bool isStoppedAtOnce = stop.stop_requested();
                const Solution solution =
                    solve(instance, {.variant = variant, .epsilon = 1e-6}, {stop.get_token(), countDown});
                QCOMPARE(test::complaintsAbout(instance, solution), "");
                QVERIFY(!isStoppedAtOnce || solution.stop == Stop::Cancelled);
            }
        }
    }

    void aTimeLimitLeavesACheckedAnswer() {
        for (const Variant variant : variants) {
            Random random(8);
            const Instance instance = randomInstance(variant, random, 40, 4);
            const Solution solution =
                solve(instance, {.variant = variant, .epsilon = 1e-6, .timeLimit = 1e-9});
            QCOMPARE(solution.stop, Stop::TimeLimit);
            QCOMPARE(test::complaintsAbout(instance, solution), "");
        }
    }

    void reportedSolutionsAreCheckedAndImprove() {
        Random random(9);
        const Instance instance = test::randomUnrelatedJobs(random, 30, 4);
        std::vector<Solution> reported;
        const Solution last =
            solve(instance, {}, {.onSolution = [&](const Solution& one) { reported.push_back(one); }});
        QVERIFY(reported.size() >= 2);
        QCOMPARE(reported.back().energy, last.energy);
        for (std::size_t index = 0; index < reported.size(); ++index) {
            QCOMPARE(test::complaintsAbout(instance, reported[index]), "");
            QVERIFY(index == 0 || reported[index].energy < reported[index - 1].energy);
        }
    }

    void anEnergyBeyondDoublesIsAnError() {
        for (const Variant variant : variants) {
            Random random(1);
            Instance instance = randomInstance(variant, random, 4, 2);
            instance.bandwidth = variant == Variant::Routing ? 1e250 : 1;
            for (Job& job : instance.jobs)
                test::scaleWork(job, 1e250);
            try {
                solve(instance, {.variant = variant});
                QFAIL("it was solved");
            } catch (const Error& error) {
                QCOMPARE(error.failure(), Failure::BadInput);
                QVERIFY2(std::string(error.what()).find("range of a double") != std::string::npos,
                         error.what());
            }
        }
    }
};

QTEST_APPLESS_MAIN(SolveTest)
#include "solve_test.moc"
