// Everything that Power answers follows from the power at a speed, and is held to that here.
#include "engine/base/random.h"
#include "engine/model/power.h"
#include "tests/support/instances.h"

#include <QTest>

using namespace rubato;

namespace {

bool isNear(double value, double expected, double tolerance = 1e-9) {
    return std::abs(value - expected) <= tolerance * std::abs(expected);
}

/// Of a function that falls and then rises, over speeds from 1e-9 to 1e9.
double leastOverSpeeds(const std::function<double(double)>& function) {
    double low = 1e-9;
    double high = 1e9;
    for (int step = 0; step < 200; ++step) {
        const double third = std::cbrt(high / low);
        if (function(low * third) < function(high / third))
            high /= third;
        else
            low *= third;
    }
    return function(low);
}

} // namespace

class PowerTest : public QObject {
    Q_OBJECT

private slots:
    void followsTheFormulasOfTheManual() {
        const Power processor(Processor{.alpha = 3, .coefficient = 1.5});
        QCOMPARE(processor.at(2), 12);
        QCOMPARE(processor.energy(8, 4), 48);
        QCOMPARE(processor.energy(0, 0), 0);
        QCOMPARE(Power(Edge{.alpha = 2, .coefficient = 5}, 3).at(2), 180);
    }

    void pricesAgreeWithASearchOverSpeeds() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const Power power(random.pick(std::vector{1.3, 2.0, 2.5, 3.0, 10.0}), random.between(0.2, 5));
            const double work = random.between(0.5, 20);
            const double price = random.between(0.5, 20);

            const double cost =
                leastOverSpeeds([&](double speed) { return (power.at(speed) + price) * work / speed; });
            const double time = power.cheapestTime(work, price);
            const double speed = work / time;
            QVERIFY(isNear(power.energy(work, time) + price * time, cost));
            QVERIFY(isNear(power.cheapestSpeed(price).energyPerWork, power.at(speed) / speed));
            QVERIFY(isNear(power.quickEnergyPerWork(speed), power.at(speed) / speed));
            QVERIFY(isNear(power.timePrice(speed), price));
            QVERIFY(isNear(power.timeValue(work, time), price * time));
            const Power::CostArc arc = power.costArcs(7, 11).front();
            QVERIFY(isNear(11 * work * arc.factor * std::pow(price * 7 / 11, arc.exponent), cost));

            const Power::Margins margins = power.margins(work, time);
            const double step = 1e-7 * time;
            QVERIFY(isNear(margins.energy, power.at(speed) * time) && isNear(margins.timePrice, price));
            QVERIFY(isNear(margins.curvature * step, price - power.timePrice(work / (time + step)), 1e-5));

            // Work that is paid what it costs at that speed earns the price of its time.
            const double pay = power.workPrice(work, speed);
            QVERIFY(isNear(pay, cost) && isNear(std::exp(power.logWorkPrice(work, speed)), cost));
            QVERIFY(isNear(power.workPrice(work, 2 * speed), pay * std::exp2(power.workPriceElasticity())));
            QVERIFY(isNear(power.mostProfitableSpeed(work, pay), speed));
            QVERIFY(isNear(power.profit(work, pay), -leastOverSpeeds([&](double other) {
                               return power.at(other) - pay * other / work;
                           })));

            QVERIFY(isNear(power.forWeight().energy(work * power.weightPerWork(), time), margins.energy));
        }
    }

    void theHullDropsLevelsThatAreNotWorthUsing() {
        const Power power(Processor{.levels = {{4, 12}, {1, 3}, {2, 4}, {3, 9}}});
        QVERIFY(std::ranges::equal(power.hull(), std::vector<Power::Point>{{2, 4}, {4, 12}}));
        QCOMPARE(power.criticalSpeed(), 2);
        QCOMPARE(power.topSpeed(), 4);
        QCOMPARE(power.at(1), 2);
        QCOMPARE(power.at(3), 8);
        QCOMPARE(power.drawnAt(3), 9);
        QVERIFY(!power.drawnAt(2.5));
    }

    void pricesOfRealProcessorsAgreeWithASearchOverSpeeds() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            Instance instance = test::jobsInstance({random.pick(std::vector{1.0, 1.3, 2.0, 3.0})}, {});
            test::useRealPowers(instance, random, {2}, true);
            const Processor& processor = instance.processors.front();
            const Power power = Power(processor).withOverloadPrice(1e9);
            std::vector<Level> levels = processor.levels;
            for (int step = 1; step <= 20'000 && processor.maxSpeed; ++step)
                levels.push_back({step / 1e4, processor.staticPower + std::pow(step / 1e4, processor.alpha)});
            const double price = random.between(0.1, 20);
            double cost = infinity;
            double profit = 0;
            for (const Level& level : levels) {
                cost = std::min(cost, (level.power + price) / level.speed);
                profit = std::max(profit, price * level.speed - level.power);
            }

            const double time = power.cheapestTime(1, price);
            constexpr double ofSteps = 1e-7; // What the search misses between two of its speeds.
            QVERIFY(isNear(power.energy(1, time) + price * time, cost, ofSteps));
            QVERIFY(std::abs(power.profit(1, price) - profit) < 1e-6);
            const double speed = random.between(0.01, 2);
            QVERIFY(isNear(power.workPrice(1, speed) * speed - power.timePrice(speed), power.at(speed)));
            double least = infinity;
            for (const Power::CostArc& arc : power.costArcs(1, 1))
                least = std::min(least, price >= arc.straightFrom
                                            ? arc.base + arc.slope * price
                                            : arc.factor * std::pow(price + arc.shift, arc.exponent));
            QVERIFY(isNear(least, cost, ofSteps));
        }
    }

    void aLinearPowerHasNoUseForTime() {
        const Power power(1, 2);
        QCOMPARE(power.energy(3, 1e-9), 6);
        QCOMPARE(power.cheapestTime(3, 5), 0);
        QCOMPARE(power.timePrice(4), 0);
        QCOMPARE(power.profit(3, 6), 0);
        QCOMPARE(power.profit(3, 6.001), infinity);
        QVERIFY(power.strictlyConvex().timePrice(4) > 0);
    }
};

QTEST_APPLESS_MAIN(PowerTest)
#include "power_test.moc"
