#include "engine/base/basics.h"
#include "engine/formats/files.h"
#include "engine/model/time_grid.h"
#include "engine/proof/bounds.h"
#include "engine/proof/pricing/chain_pricer.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"

#include <QTest>

using namespace rubato;

namespace {

struct Operand {
    double weight = 0;
    double alpha = 0;
    CellRange window;
    std::vector<double> prices; ///< Of the window's cells.
};

double plainCost(const Operand& operand, const std::vector<double>& lengths, CellRange run) {
    std::vector<std::pair<double, double>> ranges;
    for (int cell = std::max(run.first, operand.window.first); cell < std::min(run.end, operand.window.end);
         ++cell)
        ranges.emplace_back(operand.prices[cell - operand.window.first], lengths[cell]);
    if (ranges.empty())
        return infinity;
    std::ranges::sort(ranges);
    double owned = 0;
    double paid = 0;
    for (const auto& [price, length] : ranges) {
        const double bought =
            std::clamp(Power(operand.alpha).cheapestTime(operand.weight, price) - owned, 0.0, length);
        owned += bought;
        paid += bought * price;
    }
    return Power(operand.alpha).energy(operand.weight, owned) + paid;
}

/// Tries every run for every operation.
double plainChainCost(std::span<const Operand> chain, const std::vector<double>& lengths, Meeting meeting,
                      int first = 0) {
    if (chain.empty())
        return 0;
    double least = infinity;
    for (int end = first + 1; end <= sizeOf(lengths); ++end)
        least = std::min(least, plainCost(chain.front(), lengths, {first, end}) +
                                    plainChainCost(chain.subspan(1), lengths, meeting,
                                                   meeting == Meeting::SharedCell ? end - 1 : end));
    return least;
}

std::vector<Operand> randomChain(Random& random, int cells) {
    std::vector<Operand> chain(1 + random.below(4));
    CellRange window;
    for (Operand& operand : chain) {
        window.first = std::min(cells - 1, window.first + random.below(2));
        window.end = std::max({window.end, window.first + 1, 1 + random.below(cells)});
        operand = {random.between(0.1, 4), random.pick<double>({1, 1.001, 2, 2.5, 3, 10}), window};
        for (int cell = 0; cell < window.size(); ++cell)
            operand.prices.push_back(
                random.pick<double>({0, 1, random.between(0, 3), random.between(0, 300)}));
    }
    return chain;
}

bool isClose(double value, double expected) {
    return value == expected || std::abs(value - expected) <= 1e-10 * std::min(value, expected);
}

Certificate samplePrices(int subdivide) {
    return {
        .subdivide = subdivide,
        .timePrices = {{1, -1, 2, 15, 0.9}, {1, -1, 6.5, 18, 0.3}, {2, -1, 0, 5, 0.8}, {-1, 0, 0, 20, 0.25}}};
}

double sampleBound(int subdivide) {
    const ScheduleProblem problem(loadInstance(test::sourcePath("tests/cases/tiny-shop-1.rubato")));
    return timePriceBound(problem, Variant::JobShop, samplePrices(subdivide));
}

} // namespace

class ChainCostsTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTryingEveryRun() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            std::vector<double> lengths(1 + random.below(12));
            for (double& length : lengths)
                length = random.between(0.1, 2);
            const std::vector<Operand> chain = randomChain(random, sizeOf(lengths));
            const Meeting meeting = seed % 2 == 0 ? Meeting::SharedCell : Meeting::OwnCells;
            ChainPricer pricer(lengths, meeting);
            for (const Operand& operand : chain)
                pricer.add({operand.weight, Power(operand.alpha), operand.window, operand.prices},
                           &operand == &chain.back());
            QVERIFY2(isClose(pricer.cost(), plainChainCost(chain, lengths, meeting)),
                     qPrintable(QString::number(seed)));
            if (pricer.cost() == infinity)
                continue;
            double costOfRuns = 0;
            for (int link = 0; const CellRange run : pricer.runs())
                costOfRuns += plainCost(chain[link++], lengths, run);
            QVERIFY2(isClose(costOfRuns, pricer.cost()), qPrintable(QString::number(seed)));
        }
    }

    /// The values are those of tests/tools/bounds.py.
    void agreesWithTheIndependentChecker() {
        QVERIFY(isClose(sampleBound(1), 2.4540101890211083));
        QVERIFY(isClose(sampleBound(7), 5.7814440196784815));
    }

    void tooManyCellsAreMerged() {
        // A prime, so its only affordable divisor is 1.
        QCOMPARE(sampleBound(std::numeric_limits<int>::max()), sampleBound(1));
    }
};

QTEST_APPLESS_MAIN(ChainCostsTest)
#include "chain_costs_test.moc"
