// Everything that Power answers follows from the power at a speed, and is held to that here.
#include "engine/base/random.h"
#include "engine/model/power.h"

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
