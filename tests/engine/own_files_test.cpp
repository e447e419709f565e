#include "engine/base/random.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/numbers.h"
#include "engine/solve.h"
#include "tests/engine/reading_checks.h"

#include <bit>
#include <cmath>

using namespace rubato;
using test::refusal;
using test::replaced;

namespace {

std::string frozen(const std::string& name) {
    return test::sourceText("tests/frozen/" + name);
}

} // namespace

class OwnFilesTest : public QObject {
    Q_OBJECT

private slots:
    void readsVersion1() {
        const Instance jobs = readInstance(frozen("jobs-1.rubato")).instance;
        QCOMPARE(jobs.name, "Zwei Kerne ä 🎵");
        QVERIFY((jobs.jobs[0].on[0] == Override{"slow", false, 0, 2.5, 5, R"({"why": "cold cache"})"}));
        QVERIFY(jobs.jobs[1].on[0].forbidden);
        const Solution solution = readSolution(frozen("jobs-1.solution.json"), jobs);
        QCOMPARE(solution.seed, UINT64_MAX);
        QVERIFY(solution.stop == Stop::TimeLimit);

        for (const auto& [name, energy] :
             {std::pair{"jobs-1", 5.875}, {"jobshop-1", 4.5}, {"network-1", 3}}) {
            const Instance instance = readInstance(frozen(name + std::string(".rubato"))).instance;
            const Solution read = readSolution(frozen(name + std::string(".solution.json")), instance);
            const Solution again = readSolution(solutionText(instance, read), instance);
            QVERIFY(again.pieces == read.pieces && again.routes == read.routes && again.seed == read.seed);
            QVERIFY(again.certificate == read.certificate && again.rounding == read.rounding);
            const Verdict verdict = check(instance, again);
            QVERIFY(verdict.faults.empty());
            QCOMPARE(verdict.energy, energy);
        }
    }

    void keepsUnknownKeysAtEveryLevel() {
        std::string saved;
        for (const char* name : {"jobs-1.rubato", "jobshop-1.rubato", "network-1.rubato"})
            saved += instanceText(readInstance(frozen(name)).instance);
        for (const char* key : {R"("serial": 12345678901234567890123)", R"("tags": ["a", {"b": null}])",
                                "vendor", "why", "tool", "floor", "laid", "urgent"})
            VERIFY_SAYS(saved.c_str(), key);
    }

    void readsBackAnyNumberAndAnInvalidInstance() {
        Random random(3);
        Instance instance{.name = "\"\\\n\x01", .processors = {{"P"}, {"P", 99}}};
        while (instance.jobs.size() < 2000)
            if (const auto value = std::bit_cast<double>(random.next()); !std::isnan(value))
                instance.jobs.push_back({"J", value, random.between(-1e9, 1e9), random.unit()});
        instance.jobs.push_back({"", 5e-324, INFINITY, 0, {{"P", true}, {"P"}}});
        const Reading reading = readInstance(instanceText(instance));
        QVERIFY(reading.instance == instance);
        QVERIFY(!reading.faults.empty());
    }

    void writesLargeNumbersAsReals() {
        QCOMPARE(exactText(0x1p65), "3.6893488147419103e+19");
        QCOMPARE(exactText(100000), "100000");
        QCOMPARE(exactText(0), "0");
    }

    void pointsOutMisspeltKeys() {
        const std::string text = frozen("jobs-1.rubato");
        VERIFY_SAYS(refusal(replaced(text, R"("deadline": 6)", R"("dedline": 6)")),
                    R"(job "print": "deadline" is missing; is "dedline" a misspelling)");
        const QString notes = test::joined(readInstance(replaced(text, "coefficient", "coeficent")).notes);
        VERIFY_SAYS(notes, R"(processor "slow": The key "coeficent")");
        VERIFY_SAYS(notes, R"(Did you mean "coefficient"?)");
        QVERIFY(readInstance(replaced(text, "coefficient", "Coefficient")).instance ==
                readInstance(text).instance);
    }

    void namesThePlaceOfAFault() {
        const std::string text = frozen("jobs-1.rubato");
        VERIFY_SAYS(refusal(replaced(text, R"("work": 0)", R"("work": 0, "work": 1)")),
                    R"(job "idle": duplicate key "work")");
        VERIFY_SAYS(refusal("{\n \"ä\": [1,]}"), "line 2, column 10");
        VERIFY_SAYS(refusal(text.substr(0, 202)), "line 2");
        VERIFY_SAYS(refusal("// jobs\n" + text), "no comments");
        VERIFY_SAYS(refusal(replaced(text, "-1", "-1e999")), "release must be a finite number");
        VERIFY_SAYS(refusal(replaced(text, "\\udfb5", "")), "half of a character");
        const QString both =
            refusal(replaced(replaced(text, "1.5", "\"1.5\""), R"("work": 0)", R"("work": -1)"));
        VERIFY_SAYS(both, "must be a number");
        VERIFY_SAYS(both, "must not be negative");
    }

    void refusesNewerVersionsAndWhatIsBeyondTheLimits() {
        VERIFY_SAYS(refusal(R"({"format": "rubato-instance", "version": 3, "kind": 7})"),
                    "needs a newer Rubato");
        VERIFY_SAYS(refusal(frozen("jobs-1.solution.json")), "rubato-solution");
        const auto nested = [](int levels) {
            const std::string value = std::string(levels - 1, '[') + std::string(levels - 1, ']');
            return replaced(frozen("jobs-1.rubato"), "12345678901234567890123", value.c_str());
        };
        QCOMPARE(refusal(nested(64)), "");
        VERIFY_SAYS(refusal(nested(65)), "64 levels");
        VERIFY_SAYS(refusal(std::string((64 << 20) + 1, ' ')), "64 MB");
        VERIFY_SAYS(refusal(replaced(frozen("network-1.rubato"), R"("count": 4)", R"("count": 1e30)")),
                    "1,000,000");
    }
};

QTEST_APPLESS_MAIN(OwnFilesTest)
#include "own_files_test.moc"
