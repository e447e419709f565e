#include "engine/model/insight.h"
#include "engine/run/guidance.h"
#include "engine/scheduling/single/online.h"
#include "tests/support/instances.h"

#include <QTest>

#include <cmath>
#include <numbers>
#include <set>

using namespace rubato;

namespace {

constexpr std::array rules{Method::Avr, Method::Oa, Method::Bkp};

Instance knownInstance() {
    return test::jobsInstance({3}, {{0, 2, 4}, {0, 8, 4}, {4, 6, 3}});
}

double energyOf(const Instance& instance, Method method) {
    return solve(instance, {.method = method}).energy;
}

bool isNear(double value, double expected, double tolerance = 1e-9) {
    return std::abs(value - expected) <= tolerance * expected;
}

std::vector<double> eventsOf(const Instance& instance) {
    std::set<double> times;
    for (const Job& job : instance.jobs)
        times.insert({job.release, job.deadline});
    return {times.begin(), times.end()};
}

/// The integral of the sum of the densities, which needs no schedule.
double averageRateByDefinition(const Instance& instance) {
    const std::vector<double> times = eventsOf(instance);
    double energy = 0;
    for (std::size_t at = 0; at + 1 < times.size(); ++at) {
        double speed = 0;
        for (const Job& job : instance.jobs)
            if (job.release <= times[at] && times[at] < job.deadline)
                speed += job.work / (job.deadline - job.release);
        energy += std::pow(speed, 3) * (times[at + 1] - times[at]);
    }
    return energy;
}

/// Follows YDS for what is known and left, from each event to the next.
double optimalAvailableByDefinition(Instance left) {
    const std::vector<double> times = eventsOf(left);
    double energy = 0;
    for (std::size_t at = 0; at + 1 < times.size(); ++at) {
        Instance known = left;
        for (Job& job : known.jobs) {
            const bool isOpen = job.release <= times[at] && times[at] < job.deadline && job.work > 1e-9;
            job.work = isOpen ? job.work : 0;
            job.release = isOpen ? times[at] : job.release;
        }
        for (const Piece& piece : solve(known, {.method = Method::Yds}).pieces) {
            const double length = std::max(0.0, std::min(piece.end, times[at + 1]) - piece.start);
            left.jobs[piece.job].work -= length * piece.speed;
            energy += length * std::pow(piece.speed, 3);
        }
    }
    return energy;
}

double bkpSpeedByDefinition(const Instance& instance, double now) {
    constexpr double behind = std::numbers::e - 1;
    const auto reachOf = [&](const Job& job) {
        return std::max(job.deadline - now, (now - job.release) / behind);
    };
    double speed = 0;
    for (const Job& last : instance.jobs) {
        double work = 0;
        for (const Job& job : instance.jobs)
            if (job.release <= now && reachOf(job) <= reachOf(last))
                work += job.work;
        speed = std::max(speed, work / reachOf(last));
    }
    return speed;
}

} // namespace

class OnlineTest : public QObject {
    Q_OBJECT

private slots:
    void givesKnownValues() {
        QVERIFY(isNear(energyOf(knownInstance(), Method::Avr), 191.0 / 4));
        QVERIFY(isNear(energyOf(knownInstance(), Method::Oa), 16 + 16.0 / 27 + 27.0 / 4 + 128.0 / 27));
        // Alone, a unit job runs at speed 1 / (1 - t) until time 1 - 1 / e.
        const double continuous = (std::numbers::e * std::numbers::e - 1) / 2;
        const double stepped = energyOf(test::jobsInstance({3}, {{0, 1, 1}}), Method::Bkp);
        QVERIFY(stepped >= continuous && isNear(stepped, continuous, 0.005));
        QCOMPARE(single::optimalAvailableRule.competitiveRatio(3), 27.0);
        QCOMPARE(single::averageRateRule.competitiveRatio(3), 108.0);
        QCOMPARE(single::bkpRule.competitiveRatio(2), 8 * std::numbers::e * std::numbers::e);
    }

    void followsTheDefinitions() {
        Random random(5);
        for (int round = 0; round < 40; ++round) {
            const Instance instance = test::randomIdenticalJobs(random, 1 + round % 9, 1);
            QVERIFY(isNear(energyOf(instance, Method::Avr), averageRateByDefinition(instance)));
            QVERIFY(isNear(energyOf(instance, Method::Oa), optimalAvailableByDefinition(instance), 1e-7));
            for (const Piece& piece : solve(instance, {.method = Method::Bkp}).pieces) {
                const double ratio =
                    piece.speed / bkpSpeedByDefinition(instance, (piece.start + piece.end) / 2);
                QVERIFY2(ratio > 1 - 1e-9 && ratio < 1.002 * 1.002, qPrintable(QString::number(ratio)));
            }
        }
    }

    void staysWithinItsRatio() {
        Random random(6);
        for (int round = 0; round < 60; ++round) {
            const Instance instance = test::randomUnrelatedJobs(random, 1 + round % 12, 1);
            const double optimum = energyOf(instance, Method::Yds);
            for (const Method rule : rules) {
                const Solution solution = solve(instance, {.method = rule});
                QVERIFY(solution.notes.empty() && check(instance, solution).faults.empty());
                QVERIFY(isNear(solution.lowerBound, optimum, 1e-6));
                QVERIFY(solution.energy <=
                        solution.insight->competitiveRatio.value_or(1) * optimum * (1 + 1e-9));
            }
        }
    }

    void survivesHardNumbers() {
        constexpr double epoch = 1.7e9;
        Random random(7);
        for (const double alpha : {1.0, 1.001, 10.0}) {
            for (const Instance& instance :
                 {test::jobsInstance(
                      {alpha},
                      {{epoch, epoch + 2, 1e6}, {epoch + 1, epoch + 2, 1e-6}, {epoch + 2, epoch + 5, 1}}),
                  test::jobsInstance({alpha}, {{-9, -8, 1e6}, {-9, 0, 1e-6}, {-8, -7, 0}}),
                  test::jobsInstance({alpha}, std::vector<std::array<double, 3>>(300, {0, 1, 1})),
                  test::randomIdenticalJobs(random, 1000, 1, alpha)}) {
                for (const Method rule : rules) {
                    const Solution solution = solve(instance, {.method = rule});
                    QVERIFY2(solution.notes.empty(), solution.notes.empty() ? "" : solution.notes[0].c_str());
                    QVERIFY(check(instance, solution).faults.empty());
                }
            }
        }
    }

    void needsOneProcessor() {
        for (const Method rule : rules)
            QVERIFY_THROWS_EXCEPTION(Error, solve(test::jobsInstance({3, 3}, {{0, 1, 1}}), {.method = rule}));
    }

    void saysWhenItWasStopped() {
        const std::stop_source stop;
        stop.request_stop();
        const Solution solution =
            solve(knownInstance(), {.method = Method::Bkp}, {.cancel = stop.get_token()});
        QCOMPARE(solution.stop, Stop::Cancelled);
        QVERIFY(solution.method == Method::Avr && solution.insteadOf == Method::Bkp);
        QCOMPARE(solution.energy, solve(knownInstance(), {.method = Method::Avr}).energy);
        QVERIFY(check(knownInstance(), solution).faults.empty());
    }

    void recordsWhatItKnewAtEachArrival() {
        Instance instance = knownInstance();
        instance.jobs.push_back({.id = "no work, so no step", .release = 9, .deadline = 10});
        const Solution solution = solve(instance, {.method = Method::Oa}, {}, {.recordSteps = true});
        const std::vector<Step>& steps = solution.insight->steps;
        QCOMPARE(steps.size(), 4U);
        QCOMPARE(steps[0].focus, (std::vector{0, 1}));
        QCOMPARE(std::ranges::count(steps[0].plan.pieces, 2, &Piece::job), 0);
        QCOMPARE(steps[1].cuts, std::vector{4.0});
        QVERIFY(steps[1].caption.find("speed 1.5") != std::string::npos);
        QVERIFY(steps[3].caption.find("26.75") != std::string::npos);
    }
};

QTEST_GUILESS_MAIN(OnlineTest)
#include "online_test.moc"
