#include "engine/proof/pricing/run_pricer.h"
#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/nonpreemptive/exchange.h"
#include "engine/scheduling/nonpreemptive/starts.h"
#include "engine/scheduling/nonpreemptive/stretches.h"
#include "tests/support/instances.h"

#include <QTest>

#include <algorithm>

using namespace rubato;
using namespace rubato::nonpreemptive;

namespace {

/// Some neighbouring steps are equal, and some cost nothing.
std::vector<TimePrice> randomSteps(Random& random) {
    std::vector<TimePrice> steps;
    for (double time = 0; time < 20; time = steps.back().end) {
        const double price = random.below(2) == 0 ? random.below(3) : std::exp(random.between(-3, 3));
        steps.push_back({0, -1, time, time + 1 + random.below(3), price});
    }
    return steps;
}

double costOfRun(std::span<const TimePrice> steps, double weight, double alpha, double start, double end) {
    double cost = Power(alpha).energy(weight, end - start);
    for (const TimePrice& step : steps)
        cost += step.price * std::max(0.0, std::min(end, step.end) - std::max(start, step.start));
    return cost;
}

/// The best schedule for an order is YDS's, once the windows are narrowed to what the order allows.
double energyByYds(const Sequence& sequence, double alpha) {
    std::vector<Window> windows;
    for (auto stint = sequence.begin(); stint != sequence.end(); ++stint) {
        const double release =
            std::ranges::max_element(sequence.begin(), stint + 1, {}, &Stint::release)->release;
        const double deadline =
            std::ranges::min_element(stint, sequence.end(), {}, &Stint::deadline)->deadline;
        if (release >= deadline)
            return infinity;
        windows.push_back({release, deadline, stint->weight});
    }
    return ydsEnergy(windows, Power(alpha));
}

bool isClose(double one, double other) {
    return one == other || std::abs(one - other) <= 1e-9 * std::min(one, other);
}

} // namespace

class UnbrokenRunTest : public QObject {
    Q_OBJECT

private slots:
    void noRunIsCheaperThanThePricers() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const std::vector<TimePrice> steps = randomSteps(random);
            const double alpha = random.pick(std::vector{1.001, 1.62, 2.0, 3.0, 10.0});
            const double release = random.below(30) / 2.0 - 2;
            const Choice choice{0, release, release + 1 + random.below(12), 0,
                                std::exp(random.between(-2, 3))};
            const PricedRun run = RunPricer(PriceCurve::sumOf(steps), Power(alpha)).cheapest(choice);
            QVERIFY(choice.release <= run.start && run.start < run.end && run.end <= choice.deadline);
            QVERIFY(isClose(run.cost, costOfRun(steps, choice.weight, alpha, run.start, run.end)));
            const int quarters = static_cast<int>(4 * (choice.deadline - release));
            for (int first = 0; first < quarters; ++first)
                for (int last = first + 1; last <= quarters; ++last)
                    QVERIFY(run.cost <= (1 + 1e-12) * costOfRun(steps, choice.weight, alpha,
                                                                release + first / 4.0, release + last / 4.0));
        }
    }

    void aRunStopsWhereItsSpeedMeetsThePrice() {
        const std::vector<TimePrice> steps{{0, -1, 0, 1, 100}, {0, -1, 1, 9, 4}, {0, -1, 9, 10, 100}};
        QCOMPARE(RunPricer(PriceCurve::sumOf(steps), Power(2)).cheapest({0, 0, 10, 6, 6}).cost,
                 36.0 / 3 + 4 * 3);
        QCOMPARE(RunPricer(PriceCurve::sumOf(steps), Power(1)).cheapest({0, 0, 10, 6, 6}).cost, 6.0);
    }

    void theTautStringIsTheBestForItsOrder() {
        Random random(2);
        TautString string;
        int possible = 0;
        for (int trial = 0; trial < 2000; ++trial) {
            Sequence sequence;
            for (int job = 0, jobs = 1 + random.below(12); job < jobs; ++job) {
                const double release = 2 * job + random.below(8);
                sequence.push_back(
                    {job, release, release + 1 + random.below(14), std::exp(random.between(-3, 3))});
            }
            const double energy = string.pull(sequence, Power(2.5));
            QVERIFY(isClose(energy, energyByYds(sequence, 2.5)));
            if (energy == infinity)
                continue;
            ++possible;
            for (double time = -infinity; const Stint& stint : sequence) {
                QVERIFY(std::max(time, stint.release - 1e-12) <= stint.start &&
                        stint.end <= stint.deadline + 1e-12);
                QVERIFY(isClose((stint.end - stint.start) * stint.speed, stint.weight));
                time = stint.end;
            }
        }
        QVERIFY(possible > 500 && possible < 2000);
    }

    void anExchangeChangesTheEnergyAsPredicted() {
        Random random(3);
        const ScheduleProblem problem(test::randomUnrelatedJobs(random, 80, 3));
        Sequencing sequencing = greedySequencing(problem, Deadline());
        Exchange exchange(problem, sequencing);
        const auto anyBlock = [&] {
            const int processor = random.below(3);
            const int size = sizeOf(sequencing.sequences[processor]);
            const int first = random.below(size + 1);
            return Block{processor, first, std::min(size, first + random.below(3))};
        };
        int made = 0;
        for (int trial = 0; trial < 20'000; ++trial) {
            const Block one = anyBlock();
            if (exchange.attempt(one, anyBlock()) > sequencing.energy / 100)
                continue;
            exchange.commit();
            ++made;
            double energy = 0;
            for (const Piece& piece : sequencing.pieces(problem))
                energy += problem.energy(piece);
            QVERIFY(isClose(energy, sequencing.energy));
        }
        QVERIFY(made > 1000);
    }

    void timeIsCutAtThePapersPoints() {
        const ScheduleProblem problem(
            test::jobsInstance({3}, {{0, 20, 1}, {1, 4, 1}, {4, 6, 1}, {5, 9, 1}, {7, 12, 1}}));
        const Stretches stretches(problem, greedySequencing(problem, Deadline()));
        std::vector<double> ends;
        for (const Span& span : stretches.spans())
            ends.push_back(span.end);
        QCOMPARE(ends, (std::vector<double>{4, 9, 20}));
        QCOMPARE(stretches.closers(), (std::vector{1, 3, -1}));
        const ChoiceTable table = stretches.table(problem);
        QCOMPARE(table.ofTask[2], (std::vector<Choice>{{1, 4, 6, 1, 1}}));
        QCOMPARE(table.ofTask[4], (std::vector<Choice>{{1, 7, 9, 1, 1}, {2, 9, 12, 1, 1}}));
    }
};

QTEST_APPLESS_MAIN(UnbrokenRunTest)
#include "unbroken_run_test.moc"
