// An instance that may mean another problem than it would be solved as.
#include "engine/formats/json/instance_json.h"
#include "engine/model/unknown_keys.h"
#include "engine/solve.h"
#include "tests/engine/reading_checks.h"
#include "tests/support/awkward.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

using namespace rubato;
using test::replaced;

namespace {

QString whyUnsolved(const Instance& instance) {
    try {
        solve(instance);
        return {};
    } catch (const Error& error) {
        return error.failure() == Failure::BadInput ? error.what() : "";
    }
}

/// A frozen sample, with one of its unknown keys replaced.
Instance sampleWith(const std::string& name, const char* key, const char* replacement) {
    const Reading reading =
        readInstance(replaced(test::sourceText("tests/frozen/" + name), key, replacement));
    return reading.faults.empty() ? reading.instance : throw Error(Failure::BadInput, reading.faults);
}

Instance onAProcessor(const char* key) {
    return sampleWith("jobs-1.rubato", R"("vendor": "none")", key);
}

Instance mended(Instance instance) {
    const DoubtfulKey key = findDoubtfulKeys(instance).at(0);
    renameKey(instance, key, key.meant);
    return readInstance(instanceText(instance)).instance;
}

} // namespace

class DoubtsTest : public QObject {
    Q_OBJECT

private slots:
    void aTopSpeedIsNeverPassedOver() {
        for (const char* key :
             {R"("maxspeed": 2)", R"("maxSpeed": 2)", R"("max-speed": 2)", R"("top_speed": 2)",
              R"("max_sped": 2)", R"("max_speed": 2)", R"("max_speed_v1": 2)"}) {
            const Instance instance = onAProcessor(key);
            VERIFY_SAYS(whyUnsolved(instance), R"(processor "fast": the key)");
            VERIFY_SAYS(whyUnsolved(readInstance(instanceText(instance)).instance), R"("max_speed")");
            QVERIFY_THROWS_EXCEPTION(Error, check(instance, {}));
            QCOMPARE(mended(instance).processors[0].maxSpeed, 2);
            QCOMPARE(whyUnsolved(mended(instance)), "");

            Instance ignored = instance;
            const DoubtfulKey doubtful = findDoubtfulKeys(instance).at(0);
            renameKey(ignored, doubtful, doubtful.unusedName());
            QCOMPARE(whyUnsolved(ignored), "");
        }
        VERIFY_SAYS(whyUnsolved(onAProcessor(R"("max_speed": 2)")), R"("version": 2)");
    }

    void norIsAnyOtherKeyThatChangesTheAnswer() {
        QCOMPARE(mended(onAProcessor(R"("coeficient": 2)")).processors[0].coefficient, 2);
        QCOMPARE(mended(onAProcessor(R"("static": 2)")).processors[0].staticPower, 2);
        QVERIFY(!whyUnsolved(onAProcessor(R"("levels": [{"speed": 9, "power": 1}])")).isEmpty());
        QVERIFY(!whyUnsolved(onAProcessor(R"("maxspeed": "2 GHz")")).isEmpty());
        QCOMPARE(mended(sampleWith("jobs-1.rubato", R"("work": 5)", R"("wrok": 5)")).jobs[0].on[0].work, 5);
        QCOMPARE(mended(sampleWith("jobshop-1.rubato", R"("deadline": 4)", R"("dedline": 4)"))
                     .jobs[0]
                     .operations[0]
                     .deadline,
                 4);
        QCOMPARE(mended(sampleWith("jobs-2.rubato", "variant", "varient")).solve.variant, Variant::Migratory);
        const Instance network = sampleWith("network-1.rubato", "urgent", "urgent");
        for (const auto& [key, slip] :
             {std::pair{"directed", "direted"}, {"bandwidth", "bandwith"}, {"count", "counts"}})
            QVERIFY(mended(sampleWith("network-1.rubato", key, slip)) == network);
    }

    void aRemarkIsNoDoubt() {
        for (const char* key : {R"("static": true)", R"("levels": 3)", R"("status": 1)", R"("color": "red")"})
            QCOMPARE(whyUnsolved(onAProcessor(key)), "");
        QCOMPARE(whyUnsolved(sampleWith("network-1.rubato", R"("urgent": true)", R"("county": "Kent")")), "");
    }

    void timesThatAreTooCoarseAreRefused() {
        Instance instance = test::jobsInstance({3}, {{0, 2, 1000}, {1, 3, 3000}});
        test::mapTimes(instance, 1.7e18, 512);
        VERIFY_SAYS(whyUnsolved(instance), R"(job "J1": its times are too coarse)");
        QVERIFY_THROWS_EXCEPTION(Error, check(instance, {}));
    }

    void noEnergyIsBelowItsBoundAtAnyOrigin() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            Instance instance =
                seed % 4 == 3 ? test::randomJobShop(random, 3, 2) : test::randomUnrelatedJobs(random, 6, 2);
            test::mapTimes(instance, 1.7e18, random.pick(std::vector{1e6, 1e7, 1e9}));
            const Solution solution =
                solve(instance, {.variant = static_cast<Variant>(seed % 4), .samples = 10});
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            QVERIFY(solution.bestBound() <= solution.energy);
        }
    }

    void aPieceGainsNoTimeFromCoarseDoubles() {
        constexpr double origin = 1.7e18;
        constexpr double window = 1 << 20;
        const Instance instance = test::jobsInstance({3}, {{origin, origin + window, window}});
        for (const double extra : {0, 512}) {
            const double speed = window / (window + extra);
            const Solution solution{.energy = window * speed * speed,
                                    .pieces = {{0, -1, 0, origin, origin + window + extra, speed}}};
            QCOMPARE(check(instance, solution).faults.empty(), extra == 0);
        }
    }
};

QTEST_APPLESS_MAIN(DoubtsTest)
#include "doubts_test.moc"
