#include "engine/base/random.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/validation.h"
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
        QVERIFY((jobs.jobs[0].on[0] == Override{"slow", false, 0, 2.5, 5, {{"why", R"("cold cache")"}}}));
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

    void readsVersion2() {
        const Instance jobs = readInstance(frozen("jobs-2.rubato")).instance;
        QVERIFY((jobs.units == Units{"ms", "mW", {{"work", R"("ms at full speed")"}}}));
        QVERIFY((withStored({}, jobs.solve) ==
                 SolveOptions{Variant::Migratory, Method::Rounding, 0.001, false, 50, 8, UINT64_MAX, 1, 30}));
        QVERIFY((jobs.processors[0].levels ==
                 std::vector<Level>{{.speed = 0.4, .power = 180, .unknownKeys = {{"volts", "1.1"}}},
                                    {0.2, 60, "816 MHz"}}));
        QVERIFY((jobs.processors[1] == Processor{"big", 3, 900, 120, 1}));
        QCOMPARE(jobs.jobs[0].group + jobs.jobs[0].color, "gps#1f77b4");
        const Instance shop = readInstance(frozen("jobshop-2.rubato")).instance;
        QCOMPARE(shop.jobs[0].group + shop.jobs[0].color + shop.units.power, "bread#C80kW");
        QVERIFY((shop.processors[1] == Processor{"oven", 1, 1, 3, 2}));
        const Instance network = readInstance(frozen("network-2.rubato")).instance;
        QCOMPARE(network.demands[0].color, "#2ca02c");
        QVERIFY(network.solve == StoredOptions{.method = Method::ShortestPath});
        for (const Instance& instance : {jobs, shop, network}) {
            const Reading again = readInstance(instanceText(instance));
            QVERIFY(again.instance == instance && again.faults.empty());
        }
    }

    void readsVersion3() {
        const Instance tasks = readInstance(frozen("tasks-3.rubato")).instance;
        QVERIFY(tasks.horizon == 40 && tasks.maxLoad == 0.9 && tasks.solve.variant == Variant::Partitioned);
        QVERIFY(
            (tasks.chip == ChipRecord{"board", "prototype", 8000, "CoreMarks", {{"revision", R"("B")"}}}));
        QVERIFY((tasks.processors[1] ==
                 Processor{.id = "little-2",
                           .levels = {{0.2, 20, "", 1, 4, 400000}, {0.4, 60, "top", 2, 8, 800000}},
                           .clock = "little",
                           .cpu = 1}));
        QVERIFY((tasks.jobs[2] == Job{.id = "view", .deadline = 10, .work = 5, .period = 10}));
        const Reading again = readInstance(instanceText(tasks));
        QVERIFY(again.instance == tasks && again.faults.empty());
        // The little cores are busy for a half and a quarter of the time, and the big one for 0.4 of it.
        QCOMPARE(solve(tasks).energy, 40 * ((1 + 19 * 0.5) + (1 + 19 * 0.25) + 4 + (10 + 490 * 0.4)));
    }

    void readsPins() {
        const Instance pinned = readInstance(frozen("pins-3.rubato")).instance;
        QVERIFY(
            (pinned.jobs[0].on == std::vector<Override>{{.processor = "big", .forbidden = true, .work = 1}}));
        QVERIFY(readInstance(instanceText(pinned)).instance == pinned);
        const Solution plan = solve(pinned);
        QCOMPARE(plan.energy, 4 * 40.0);
        QVERIFY(plan.lowerBound <= 8 * 10); // A scheduler may still use the other level.
        const Instance old =
            readInstance(test::replaced(frozen("pins-3.rubato"), R"("version": 3)", R"("version": 2)"))
                .instance;
        QVERIFY(readInstance(instanceText(old)).instance == old && !old.jobs[0].on[0].work &&
                !old.processors[0].levels[1].pinned);
    }

    void givesTheKeysOfVersion3NoMeaningInOlderFiles() {
        const std::string second =
            replaced(replaced(frozen("tasks-3.rubato"), R"("version": 3)", R"("version": 2)"),
                     R"("variant": "partitioned", )", "");
        const std::string first =
            R"({"format": "rubato-instance", "version": 1, "kind": "jobs", "horizon": 9, "Max_Load": 7, "chip": 1,)"
            R"("processors": [{"id": "P", "alpha": 2, "clock": "x", "cpu": -1}, {"id": "Q", "alpha": 3, "clock": "x"}],)"
            R"("jobs": [{"id": "J", "release": 0, "deadline": 1, "work": 1, "period": 2, "perod": 3}]})";
        // In the second, "gps" and "log" run once at 0.2 and 20 mW, and "view" at 1.25 and 500 mW.
        for (const auto& [text, energy] : {std::pair{first, 1.0}, {second, 200.0 + 200 + 2000}}) {
            VERIFY_SAYS(test::notesOn(text), R"(These keys need "version": 3)");
            const Instance old = readInstance(text).instance;
            const Instance converted = readInstance(instanceText(old)).instance;
            QVERIFY(converted == old && !old.horizon && old.maxLoad == 1 && old.chip == ChipRecord{});
            QVERIFY(!hasTasks(old) && old.processors[0].clock.empty() && !old.processors[0].cpu);
            for (const Level& level : old.processors[0].levels)
                QVERIFY(level.idle == 0 && level.shared == 0 && !level.khz);
            QCOMPARE(solve(converted).energy, energy);
        }
    }

    void namesWhatIsWrongInVersion3() {
        for (const auto& [from, to, words] : std::initializer_list<std::array<const char*, 3>>{
                 {R"("period": 20)", R"("period": 0)", R"(job "gps": period must be above 0, not 0)"},
                 {R"("period": 20)", R"("period": "20")", R"(job "gps": "period" must be a number)"},
                 {R"("horizon": 40,)", "", R"(tasks with a period need a "horizon")"},
                 {R"("horizon": 40)", R"("horizon": -1)", "horizon must be above 0, not -1"},
                 {R"("horizon": 40)", R"("horizon": 1e999)", "horizon must be a finite number"},
                 {"0.9,", "95,", "max_load is a share, at most 1, not 95"},
                 {"0.9,", "0,", "max_load must be above 0"},
                 {R"("speed_1": 8000)", R"("speed_1": 0)", "speed_1 must be above 0"},
                 {R"("idle": 10)", R"("idle": 501)",
                  R"(processor "big", level 1: idle must be from 0 to 500)"},
                 {R"("idle": 10)", R"("shared": -1)",
                  R"(processor "big", level 1: shared must be at least 0)"},
                 {"2000000", "0", R"(processor "big", level 1: khz must be above 0)"},
                 {R"("cpu": 2)", R"("cpu": 1)",
                  R"(processor "big": processor "little-2" has the number 1 too)"},
                 {R"("cpu": 2)", R"("cpu": -2)", R"(processor "big": cpu must be at least 0)"},
                 {R"("cpu": 2)", R"("cpu": 2.5)", R"(processor "big": "cpu" must be a whole number)"},
                 {R"("cpu": 2)", R"("clock": 2)", R"(processor "big": "clock" must be)"},
                 {R"("cpu": 2)", R"("clock": "little")", R"(processor "big": it shares the clock "little")"},
                 {R"("view", "release": 0, "deadline": 10, "period": 10)",
                  "\"gps#2\", \"release\": 0, \"deadline\": 10",
                  "job \"gps#2\": a repetition of the task \"gps\" has this name"}})
            VERIFY_SAYS(refusal(replaced(frozen("tasks-3.rubato"), from, to)), words);
    }

    void readsAnOldExactBoundAsThatOfASearch() {
        const Instance instance = readInstance(frozen("result-1.rubato")).instance;
        const Solution old = readSolution(frozen("exact-1.solution.json"), instance);
        QCOMPARE(old.lowerBound, old.certificate.bound);
        QVERIFY(old.lowerBound < 171 && old.searchBound > 175);
        QVERIFY(check(instance, old).faults.empty());

        const std::string text = frozen("exact-2.solution.json");
        const Solution solution = readSolution(text, instance);
        QCOMPARE(solutionText(instance, solution), text);
        QVERIFY(solution.lowerBound == old.lowerBound && solution.searchBound == old.searchBound);
        Solution forged = solution;
        forged.lowerBound = forged.energy;
        forged = readSolution(solutionText(instance, forged), instance);
        QCOMPARE(check(instance, forged).faults.at(0).where, "lower_bound");
    }

    void leavesOutAGuaranteeThatDoesNotHold() {
        const Instance jobs = readInstance(frozen("jobs-2.rubato")).instance;
        Solution solution = readSolution(frozen("jobs-2.solution.json"), jobs);
        QVERIFY((solution.rounding == Rounding{INFINITY, {}, 50}));
        QVERIFY(check(jobs, solution).faults.empty());
        solution.rounding = {INFINITY, {7}, 0};
        VERIFY_SAYS(solutionText(jobs, solution).c_str(),
                    R"("rounding": {"overloaded": 0, "energies": [7]})");
        solution.rounding = {5, {7}, 0};
        VERIFY_SAYS(solutionText(jobs, solution).c_str(), R"("rounding": {"guarantee": 5, "energies": [7]})");
    }

    void alwaysWritesTheNewestVersion() {
        const Instance plain{.processors = {{"P"}}, .jobs = {{"J", 0, 1, 2}}};
        const std::string text = "{\"format\": \"rubato-instance\",\n"
                                 " \"version\": 3,\n"
                                 " \"kind\": \"jobs\",\n"
                                 " \"processors\": [\n"
                                 "  {\"id\": \"P\", \"alpha\": 3}],\n"
                                 " \"jobs\": [\n"
                                 "  {\"id\": \"J\", \"release\": 0, \"deadline\": 1, \"work\": 2}]}\n";
        QCOMPARE(instanceText(plain), text);
        QCOMPARE(instanceText(readInstance(replaced(text, R"("version": 3)", R"("version": 1)")).instance),
                 text);
        std::vector<Instance> newer(7, plain);
        newer[0].units.time = "s";
        newer[1].solve.additive = false;
        newer[2].processors[0].staticPower = 1;
        newer[3].processors[0].maxSpeed = 1;
        newer[4].processors[0].levels = {{}};
        newer[5].jobs[0].group = "g";
        newer[6].jobs[0].color = "#000";
        for (const Instance& instance : newer)
            QVERIFY(readInstance(instanceText(instance)).instance == instance);
    }

    void givesNewerKeysNoMeaningInVersion1() {
        const std::string text =
            R"({"format": "rubato-instance", "version": 1, "kind": "jobs", "units": 3, "solve": 4,)"
            R"("processors": [{"id": "P", "alpha": 2, "Alpha": 9, "Static": 5, "levels": 6, "max_speed": 7, "color": 8}],)"
            R"("jobs": [{"id": "J", "release": 0, "deadline": 1, "work": 1, "group": "g", "group_v1": 0, "color": 1}]})";
        Instance instance = readInstance(text).instance;
        QVERIFY(instance.processors[0].staticPower == 0 && instance.jobs[0].group.empty());
        VERIFY_SAYS(test::notesOn(text), R"(now end in "_v1": "Alpha", "Static", "color", "group")");
        QVERIFY((instance.unknownKeys == UnknownKeys{{"units_v1", "3"}, {"solve_v1", "4"}}));
        QVERIFY((instance.processors[0].unknownKeys == UnknownKeys{{"Alpha_v1", "9"},
                                                                   {"Static_v1", "5"},
                                                                   {"levels_v1", "6"},
                                                                   {"max_speed_v1", "7"},
                                                                   {"color", "8"}}));
        QVERIFY((instance.jobs[0].unknownKeys ==
                 UnknownKeys{{"group_v1_v1", R"("g")"}, {"group_v1", "0"}, {"color_v1", "1"}}));
        instance.processors[0].levels = {{}};
        instance.processors[0].alpha = Processor().alpha;
        QVERIFY(readInstance(instanceText(instance)).instance == instance);

        const Instance network =
            readInstance(replaced(frozen("network-1.rubato"), "urgent", "color")).instance;
        QVERIFY((network.demands[1].unknownKeys == UnknownKeys{{"color_v1", "true"}}));
        VERIFY_SAYS(refusal(replaced(frozen("jobs-2.rubato"), R"("version": 2)", R"("version": 1)")),
                    R"(need "version": 2)");
    }

    void namesWhatIsWrongInVersion2() {
        const std::string text = frozen("jobs-2.rubato");
        for (const auto& [from, to, words] : std::initializer_list<std::array<const char*, 3>>{
                 {"0.2,", "0.4,", R"(processor "little", level 2: level 1 has the speed 0.4 too)"},
                 {"0.2,", "0.4000000001,", "level 1 has the speed 0.4 too"},
                 {"0.2,", "0,", "level 2: speed must be above 0, not 0"},
                 {"180", "-1", "level 1: power must be above 0, not -1"},
                 {"180", "1e999", "level 1: power must be a finite number"},
                 {R"("power": 60)", R"("pwer": 60)", R"(level 2: "power" is missing; is "pwer")"},
                 {R"("levels": [)", R"("levels": [3, )", "level 1: expected an object"},
                 {R"("levels": [)", R"("levels": [], "x": [)", "from 1 to 256 levels, not 0"},
                 {R"("levels")", R"("static": 0, "levels")",
                  R"(processor "little": "levels" excludes "static")"},
                 {"120", "-2", R"(processor "big": the static power must not be negative)"},
                 {R"("max_speed": 1)", R"("max_speed": 0)", "max_speed must be above 0"},
                 {"#1f77b4", "1f77b4", "job \"gps#1\": a colour is written like"},
                 {R"("ms")", "1", R"("units": "time" must be text)"},
                 {"mW", "m\\nW", R"("units": "power" must be a short name)"},
                 {"0.001", "1", R"("solve": epsilon must be from)"},
                 {"50", "1e10", R"("solve": "samples" cannot be)"},
                 {"rounding", "fast", R"("solve": "method" must be one of)"},
                 {"migratory", "routing", R"("solve": the variant routing does not fit)"}})
            VERIFY_SAYS(refusal(replaced(text, from, to)), words);
        VERIFY_SAYS(refusal(replaced(frozen("jobshop-2.rubato"), R"(, "max_speed": 2)", "")),
                    "needs a top speed");
        QVERIFY((readInstance(replaced(text, "60", "0")).faults.at(0).place ==
                 Place{.part = Part::Processor, .index = 0, .level = 1, .key = "power"}));

        Instance many{.processors = {{"P"}}};
        for (int level = 1; level <= 256; ++level)
            many.processors[0].levels.push_back({1.0 * level, 1});
        QCOMPARE(refusal(instanceText(many)), "");
        many.processors[0].levels.push_back({0.5, 1});
        VERIFY_SAYS(refusal(instanceText(many)), "256 levels, not 257");
        QCOMPARE(validate(many).size(), 1U);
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
        const QString notes = test::notesOn(replaced(text, R"("name")", R"("nme")"));
        VERIFY_SAYS(notes, R"(The key "nme")");
        VERIFY_SAYS(notes, R"(Did you mean "name"?)");
        QVERIFY(readInstance(replaced(text, "coefficient", "Coefficient")).instance ==
                readInstance(text).instance);
    }

    void namesThePlaceOfAFault() {
        const std::string text = frozen("jobs-1.rubato");
        VERIFY_SAYS(refusal(replaced(text, R"("work": 0)", R"("work": 0, "work": 1)")),
                    R"(job "idle": duplicate key "work")");
        VERIFY_SAYS(refusal("{\n \"a\": [1,]}"), "line 2, column 10");
        VERIFY_SAYS(refusal(text.substr(0, 202)), "line 2");
        VERIFY_SAYS(refusal("// jobs\n" + text), "line 1, column 1");
        VERIFY_SAYS(refusal(replaced(text, "-1", "-1e999")), "release must be a finite number");
        VERIFY_SAYS(refusal(replaced(text, "\\udfb5", "")), "surrogate");
        const QString both =
            refusal(replaced(replaced(text, "1.5", "\"1.5\""), R"("work": 0)", R"("work": -1)"));
        VERIFY_SAYS(both, "must be a number");
        VERIFY_SAYS(both, "must not be negative");
    }

    void refusesNewerVersionsAndWhatIsBeyondTheLimits() {
        VERIFY_SAYS(refusal(R"({"format": "rubato-instance", "version": 4, "kind": 7})"),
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
