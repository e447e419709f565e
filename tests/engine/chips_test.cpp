#include "engine/formats/chips.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/units.h"
#include "engine/model/validation.h"
#include "tests/engine/reading_checks.h"

#include <QRegularExpression>

using namespace rubato;
using test::notesOn;
using test::refusal;
using test::replaced;

namespace {

/// "id speed:power@label ...; ... unit", or else the refusal.
QString levelsOf(std::string_view text, const ImportOptions& options = {}) {
    try {
        std::vector<std::string> notes;
        const Chip chip = readChip(text, options, notes);
        QString words;
        for (const Processor& core : chip.processors) {
            words += core.id.c_str();
            for (const Level& level : core.levels)
                words +=
                    QStringLiteral(" %1:%2@%3").arg(level.speed).arg(level.power).arg(level.label.c_str());
            words += "; ";
        }
        return words + chip.units.power.c_str();
    } catch (const Error& error) {
        return error.what();
    }
}

QString chipNotes(std::string_view text) {
    std::vector<std::string> notes;
    readChip(text, {}, notes);
    return test::joined(notes);
}

std::string sample(const std::string& name) {
    return test::sourceText("tests/samples/" + name);
}

} // namespace

class ChipsTest : public QObject {
    Q_OBJECT

private slots:
    void builtInChipsHaveTheirFigures() {
        QStringList found;
        for (const Chip& chip : builtInChips()) {
            QVERIFY(validate(Instance{.processors = chip.processors}).empty() && !chip.source.empty());
            QCOMPARE(chip.processors.back().levels.back().speed, 1.0);
            double speeds = 0;
            double powers = 0;
            for (const Processor& core : chip.processors) {
                for (const Level& level : core.levels) {
                    speeds += level.speed;
                    powers += level.power;
                }
            }
            found << QStringLiteral("%1 %2 %3 %4")
                         .arg(chip.name.c_str())
                         .arg(chip.processors.size())
                         .arg(speeds)
                         .arg(powers);
        }
        QCOMPARE(found.join("; "),
                 "rk3399 6 15.5741 10004; rk3588 8 27.146 20572; tensor-g1 8 40.113 37549.7");
        const Processor little = builtInChips()[0].processors[3];
        QCOMPARE(little.id, "A53-4");
        QVERIFY(little.clock == "A53" && little.cpu == 3);
        QVERIFY((little.levels[2] == Level{2652 / 12351.34, 59, "816 MHz", 0, 0, 816000}));
        QVERIFY((builtInChips()[2].processors[0].levels[0] ==
                 Level{1113 / 26030.58, 21.84, "300 MHz", 0.47, 3.73, 300000}));
        QCOMPARE(builtInChips()[1].processors[6].clock, "A76b");
    }

    void readsATable() {
        QCOMPARE(levelsOf(sample("chip.csv")),
                 "little-1 0.15:40@600 MHz 0.3:120.5@1200 MHz; little-2 0.15:40@600 MHz 0.3:120.5@1200 MHz; "
                 "big 0.5:330@1000 MHz 1:1250@2000 MHz; mW");
        QCOMPARE(levelsOf("core,speed,power\na,2,3\nb,4,9\na,1,1\n"), "a 0.5:3@ 0.25:1@; b 1:9@; ");
        VERIFY_SAYS(chipNotes("core,freq,power\na,2,3\nb,4,9\n"), "equally fast at equal frequencies");
    }

    void readsOtherSpellings() {
        for (const char* text :
             {"Core,Freq. (GHz),Power [W]\nA,0.6,0.25\nA,1.2,1.5\n",
              "Kern;Takt in GHz;Leistung / W\nA;0,6;0,25\nA;1,2;1,5\n",
              "cluster\tfreq_khz\tpower_W\nA\t600000\t0.25\n\t1200000\t1.5\n",
              "cpu freqMHz power (W)\nA 600 0.25\nA 1200 1.5\n",
              "My board\n\n|core|clock|power|\n|-|-|-|\n|A|600 MHz|0.25 W|\n| a | 1.2GHz | 1500 mW |\n",
              "name,core,MHz,W,volts\nlow,A,600,0.25,1\nhigh,A,1200,1.5,2\n\nFrom the data sheet\n",
              "core,speed (MHz),power (W)\nA,600,0.25\nA,1200,1.5\n",
              "core,speed,power\nA,600 MHz,0.25 W\nA,1.2 GHz,1.5 W\n"})
            QCOMPARE(levelsOf(text), "A 0.5:0.25@600 MHz 1:1.5@1200 MHz; W");
        QCOMPARE(levelsOf("CORE,FREQ (M HZ),POWER (MW)\nA,600,2\nA,1200,5\nTotal,1800,7\n"),
                 "A 0.5:2@600 MHz 1:5@1200 MHz; mW");
        const char* doubtful = "core;speed;power\nA;1;1,250\n";
        VERIFY_SAYS(levelsOf(doubtful), "--decimal comma");
        QCOMPARE(levelsOf(doubtful, {.decimalComma = false}), "A 1:1250@; ");
    }

    void readsCpusAndIdlePower() {
        const std::string text = "core;cpus;MHz;power (mW);Idle power (uW);shared\nA;0, "
                                 "2;500;10;500;2\nA;;1000;30;;3 mW\nB;5;1000;90;0;0\n";
        std::vector<std::string> notes;
        for (const char* cpus : {"0, 2", "0 2", "[0,2]", "cpu0 cpu2", "0-0,2"}) {
            const std::vector<Processor> cores = readChip(replaced(text, "0, 2", cpus), {}, notes).processors;
            QVERIFY(cores.size() == 3 && cores[2].id == "B" && cores[2].cpu == 5);
            QVERIFY((cores[1] == Processor{.id = "A-2",
                                           .levels = {{0.5, 10, "500 MHz", 0.5, 2, 500000},
                                                      {1, 30, "1000 MHz", 0, 3, 1000000}},
                                           .clock = "A",
                                           .cpu = 2}));
        }
        for (const auto& [from, to, words] : std::initializer_list<std::array<const char*, 3>>{
                 {"0, 2", "2-0", R"(row 2, column "cpus": "2-0" is no list of CPU numbers)"},
                 {"0, 2", "4", "could count the cores, or number them"},
                 {"B;5", "B;2-3", R"(row 4, column "cpus": CPU 2 belongs to the core "A" already)"},
                 {"A;;", "A;1;", "give each clock a name of its own"},
                 {"10;500", "10;50000", R"x(row 2, column "Idle power (uW)": it is above the power)x"},
                 {"3 mW", "-3", R"(row 3, column "shared": shared must be at least 0)"},
                 {"(uW)", "(mA)", "no unit of power"},
                 {" (mW)", "", R"(so the column "power" needs one too)"}})
            VERIFY_SAYS(levelsOf(replaced(text, from, to)), words);
        VERIFY_SAYS(levelsOf("core,count,cpus,speed,power\nA,3,0-1,1,1\n"),
                    "it lists 2 CPUs, but the count is 3");
    }

    void workKeepsItsMeaningOnAnotherChip() {
        const auto topOf = [](const Instance& instance) {
            return instance.processors.back().levels.back().speed;
        };
        const std::string saved =
            instanceText(readInstance(sample("tasks.csv"), {.chip = "rk3399"}).instance);
        const Instance moved = readInstance(saved, {.chip = "rk3588"}).instance;
        QCOMPARE(topOf(moved), 18600 / 12351.34);
        QVERIFY((moved.chip == ChipRecord{"rk3588", "rk3399", 12351.34, "CoreMarks"}) &&
                moved.jobs[0].work == 1);
        VERIFY_SAYS(notesOn(saved, {.chip = "rk3588"}),
                    R"(fastest level of "rk3399", and that of "rk3588" is 1.506)");
        QVERIFY(readInstance(sample("tasks.csv"), {.chip = "rk3588", .measuredOn = "rk3399"}).instance ==
                moved);
        QCOMPARE(instanceText(readInstance(instanceText(moved), {.chip = "rk3399"}).instance), saved);
        QCOMPARE(topOf(readInstance(saved, {.measuredOn = "rk3588"}).instance), 12351.34 / 18600);
        VERIFY_SAYS(refusal(sample("tasks.csv"), {.measuredOn = "rk3588"}), "--chip NAME");
        // A file of version 2 does not record its chip.
        QCOMPARE(readInstance(test::sourceText("tests/samples/drone-2.rubato"), {.chip = "rk3588"})
                     .instance.chip.measuredOn,
                 "rk3399");
        Instance old = readInstance(saved).instance;
        old.chip = {};
        for (Processor& core : old.processors)
            core.clock.clear();
        QCOMPARE(readInstance(instanceText(old), {.chip = "rk3588"}).instance.chip.measuredOn, "rk3399");
        old.processors[0].id = "M4";
        VERIFY_SAYS(refusal(instanceText(old), {.chip = "rk3588"}),
                    "does not record how fast that is; --measured-on");
        QCOMPARE(topOf(readInstance(instanceText(old), {.chip = "rk3588", .measuredOn = "rk3588"}).instance),
                 1.0);
    }

    void comparesOnlySpeedsOfOneUnit() {
        const auto change = [](const char* from, const char* to) -> QString {
            std::vector<std::string> notes;
            Instance instance{.jobs = {{"J", 0, 1, 1}}};
            putChip(instance, readChip(from, {}, notes));
            if (const std::string doubt = whyIncomparable(instance, readChip(to, {}, notes)); !doubt.empty())
                return doubt.c_str();
            putChip(instance, readChip(to, {}, notes));
            return QString::number(instance.processors[0].levels.back().speed);
        };
        QCOMPARE(change("speed,power\n2,1\n", "speed,power\n2,1\n4,3\n"), "2");
        QCOMPARE(change("speed_coremarks,MHz,power\n5,1,1\n", "speed（Core Marks）,MHz,power\n20,1,1\n"),
                 "4");
        QCOMPARE(change("MHz,power\n500,1\n", "freq (GHz),power\n1.5,1\n"), "3");
        QCOMPARE(change("CoreMarks,power\n500,1\n", "speed (coremark),power\n250,1\n"), "0.5");
        VERIFY_SAYS(change("speed,power\n2,1\n", "MHz,power\n2,1\n"), "(no unit) cannot be compared");
        VERIFY_SAYS(change("DMIPS,power\n2,1\n", "CoreMarks,power\n2,1\n"), "--measured-on");
        VERIFY_SAYS(refusal(sample("tasks.csv"),
                            {.chip = "rk3399", .measuredOn = test::sourcePath("tests/samples/chip.csv")}),
                    "cannot be compared");
    }

    void setsTheMostLoadUnlessTheFileHasOne() {
        const auto loadOf = [](const std::string& text, const ImportOptions& options) {
            return readInstance(text, options).instance.maxLoad;
        };
        const std::string plain = instanceText(readInstance(sample("tasks.csv")).instance);
        QCOMPARE(loadOf(plain, {}), 1.0);
        QCOMPARE(loadOf(plain, {.chip = "rk3399"}), 0.95);
        QCOMPARE(loadOf(plain, {.maxLoad = 0.5}), 0.5);
        QCOMPARE(loadOf(sample("tasks.csv"), {.chip = "rk3399", .maxLoad = 1}), 1.0);
        QCOMPARE(loadOf(replaced(plain, R"("horizon")", R"("max_load": 1, "horizon")"), {.chip = "rk3399"}),
                 1.0);
        QCOMPARE(readInstance(plain, {.horizon = 7}).instance.horizon, 7.0);
        VERIFY_SAYS(refusal(plain, {.maxLoad = 95}), "at most 1");
        QCOMPARE(readInstance(sample("jobs.csv"), {.maxLoad = 0.5}).unusedOptions.size(), 1U);
    }

    void readsFreqbench() {
        const char* text =
            "CPU,Frequency (kHz),CoreMarks (iter/s),CoreMarks/MHz,Power (mW),Energy (J),ULPMark-CM "
            "(iter/mJ),Time (s)\n"
            "1,300000,1000,3.3,-2.5,1,1,1\n1,614400,2000,3.3,40,1,1,1\n4,1000000,8000,8,300,1,1,1\n"
            "4,2000000,16000,8,0,1,1,1\n";
        QCOMPARE(levelsOf(text), "cpu1 0.25:40@614.4 MHz; cpu4 1:300@1000 MHz; mW");
        VERIFY_SAYS(chipNotes(text), "power is 0 or less: 2");
        VERIFY_SAYS(refusal(text), "--chip FILE");
    }

    void namesWhatIsWrongInATable() {
        const std::string text = sample("chip.csv");
        for (const auto& [from, to, words] : std::initializer_list<std::array<const char*, 3>>{
                 {",40", ",0", R"x(row 2, column "power (mW)": power must be above 0)x"},
                 {",40", ",", R"x(row 2, column "power (mW)": the cell is empty)x"},
                 {",40", ",40 MHz", R"("MHz" is no unit of power)"},
                 {",300,", ",fast,", R"(row 2, column "speed")"},
                 {"120.5", "120,5", "row 3: the row's cells do not match"},
                 {"big,1,2000", "big,2,2000",
                  R"(row 5, column "count": an earlier row gives the core "big" the count 1)"},
                 {"big,1", "big,1.5", "whole number"},
                 {"big,1", "big,1024", "too many processors"},
                 {"(mW)", "(mA)", R"(row 1: "mA" is no unit of power)"},
                 {"power", "volts", R"(but the columns are "core", "count")"},
                 {"speed", "power (W)", "could both be"},
                 {"little,2,600", ",2,600", R"(row 2, column "core": the cell is empty)"}})
            VERIFY_SAYS(levelsOf(replaced(text, from, to)), words);
        VERIFY_SAYS(levelsOf("core,speed,power\nA,1,5\nA,2,1 W\n"),
                    "row 2, column \"power\": \"5\" has no unit");
        VERIFY_SAYS(levelsOf("core,speed,power\n"), "no levels");
        VERIFY_SAYS(levelsOf(""), "a chip needs a table");
        VERIFY_SAYS(levelsOf(sample("jobs.csv")), "a chip needs the columns");
    }

    void replacesTheProcessors() {
        const Reading tasks = readInstance(sample("tasks.csv"), {.chip = "RK3399"});
        QVERIFY(tasks.instance.processors == builtInChips()[0].processors);
        QVERIFY((tasks.instance.units == Units{"ms", "mW"}));
        QVERIFY(readInstance(sample("tasks.csv"), tasks.applied).instance == tasks.instance);

        const std::string path = test::sourcePath("tests/samples/chip.csv");
        const Instance log = readInstance(sample("log.swf"), {.chip = path}).instance;
        QCOMPARE(log.processors.size(), 3U);
        QVERIFY((log.units == Units{"s", "mW"}));
        const char* bare = "release,deadline,work\n0,2,1\n";
        VERIFY_SAYS(notesOn(bare, {.chip = path}), "--time-unit");
        QCOMPARE(readInstance(bare, {.timeUnit = "min", .chip = path}).instance.units.time, "min");
        QCOMPARE(notesOn(bare, {.timeUnit = "min", .chip = path}),
                 "Work is the run time at the fastest level of \"chip\"; --measured-on CHIP names another "
                 "chip.\n");
    }

    void refusesWhatAChipContradicts() {
        const ImportOptions chip{.chip = "rk3588"};
        VERIFY_SAYS(refusal(sample("jobs.csv"), {.alpha = 2, .chip = "rk3588"}),
                    "--alpha cannot go with --chip");
        VERIFY_SAYS(refusal(sample("jobs.csv"), {.processors = 2, .chip = "rk3588"}), "--processors cannot");
        VERIFY_SAYS(refusal(sample("jobs.csv"), {.chip = "rk3400"}), "rk3399, rk3588, tensor-g1");
        VERIFY_SAYS(refusal(sample("taillard.txt"), chip), "job shop");
        VERIFY_SAYS(refusal(sample("triangle.gml"), chip), "network");
        VERIFY_SAYS(refusal("r,d,w,processor\n0,1,1,P\n", chip), "--column processor=");
        VERIFY_SAYS(refusal(test::sourceText("tests/frozen/jobs-1.rubato"), chip),
                    R"(job "scan": it names the processor "slow")");
        VERIFY_SAYS(refusal(sample("chip.csv")), "levels of a chip, not jobs");
        QCOMPARE(test::operationsOf("# cpu, speed, power\n2 2\n0 1 1 2\n1 3 0 4\n"), "M1:1 M2:2; M2:3 M1:4");
        QCOMPARE(test::windowsOf("core,speed,power,release,deadline,work\nA,1,1,0,2,1\n",
                                 {.ignoredColumns = {"core"}}),
                 "0 2 1");
    }

    void onlyPeriodicImportsHaveGroupsAndUnits() {
        const Instance tasks = readInstance(sample("tasks.csv"), {.timeUnit = "us"}).instance;
        QVERIFY((unrolled(tasks).jobs[2] == Job{"sensor#2", 10000, 20000, 1000, {}, {}, "sensor"}));
        QVERIFY(tasks.units == Units{"us"});
        QCOMPARE(readInstance("job,op,machine,period,work\nA,1,M,5,1\n").instance.jobs[0].group, "A");
        QVERIFY(readInstance("release (ms),deadline,work\n0,2,1\n").instance.units == Units{});
    }

    void readsLinuxsEnergyModel() {
        const std::string old = sample("energy-model.txt");
        const QString little = " 0.125:30@500 MHz 0.25:90@1000 MHz; ";
        const QString chip =
            "little-1" + little + "little-2" + little + "big 0.25:100@500 MHz 1:800@2000 MHz; mW";
        const auto changed = [](const std::string& text, const char* pattern, const char* to) {
            return QString::fromStdString(text).replace(QRegularExpression(pattern), to).toStdString();
        };
        const auto withFlags = [&](const std::string& text, const std::string& flags) {
            return changed(text, R"((.*/)(cpus:.*))", ("\\1flags:" + flags + "\n\\1\\2").c_str());
        };
        const std::string microwatts = withFlags(changed(old, R"(((?:power|cost):\d+))", "\\1@"), "0x3");
        const std::string newer = changed(microwatts, "@", "000");
        for (const std::string& text :
             {old, changed(changed(old, "model/cpu", "model/pd"), "ps:", "cs:"), changed(old, "\n", "\r\n"),
              newer, withFlags(changed(changed(old, R"((cost:\d+))", "\\1@"), "@", "000"), "0x1")})
            QCOMPARE(levelsOf(text), chip);
        VERIFY_SAYS(chipNotes(old), R"(no CPUs, and were skipped: "ff9a0000.gpu")");
        QCOMPARE(
            levelsOf("cpu0/ps:800000/performance:512\ncpu0/ps:800000/power:2500\ncpu0/ps:900000/power:4000\n"
                     "cpu0/ps:900000/performance:1024\ncpu0/flags:0x1\ncpu0/cpus:3\n"),
            "core 0.5:2.5@800 MHz 1:4@900 MHz; mW");

        for (const char* flags : {"0x4", "0x5", "0x2"})
            VERIFY_SAYS(levelsOf(withFlags(old, flags)), "is artificial");
        VERIFY_SAYS(levelsOf(old + "/sys/kernel/debug/energy_model/cpu0/units:bogoWatts\n"),
                    "line 15: the energy model of \"cpu0\" is artificial");
        VERIFY_SAYS(levelsOf(changed(old, ".*2/cpu_capacity:.*", "")), "line 6: how fast are the CPUs 2");
        VERIFY_SAYS(levelsOf(changed(old, ".*power:800", "")), "line 2: this folder has no file \"power\"");
        VERIFY_SAYS(levelsOf(changed(old, "power:30", "power:3O")), "line 10: power must be a whole number");
        VERIFY_SAYS(levelsOf(changed(old, "cpus:2", "cpus:1-2")), "CPU 1 is in two domains");
        VERIFY_SAYS(levelsOf(old + changed(old, "power:30", "power:31")),
                    "line 24: line 10 gives this file another value");
    }

    void keepsThePinsThatFitAnotherChip() {
        const std::vector<Chip> chips = builtInChips();
        Instance tasks =
            readInstance("task,period (ms),wcet (ms),core\na,10,1,A55\nb,10,1,X1\n", {.chip = "tensor-g1"})
                .instance;
        tasks.processors[6].levels[0].pinned = tasks.processors[7].levels[0].pinned = true;
        Instance same = tasks;
        putChip(same, chips[2]);
        QVERIFY(same == tasks);
        QVERIFY_THROWS_EXCEPTION(Error, putChip(same, chips[1]));
        std::vector<std::string> losses;
        putChip(tasks, chips[1], {}, &losses);
        QCOMPARE(losses, (std::vector<std::string>{"b will lose its pin.",
                                                   "The frequency of X1 will no longer be pinned."}));
        QCOMPARE(std::ranges::count(tasks.jobs[0].on, true, &Override::forbidden), 4);
        QVERIFY(tasks.jobs[1].on.empty() && validate(tasks).empty());
    }

    void tellsEnergyInJoules() {
        QCOMPARE(energyText(4200, {"ms", "mW"}), "4.2 mJ");
        QCOMPARE(energyText(999.99, {"ms", "mW"}), "1 mJ");
        QCOMPARE(energyText(2, {"h", "kW"}), "7.2 MJ");
        QCOMPARE(energyText(3, {"µs", "µW"}), "3 pJ");
        QCOMPARE(energyText(3, {"s", "MW"}), "3 MJ");
        QCOMPARE(energyText(0, {"seconds", "W"}), "0 J");
        QCOMPARE(energyText(4200, {"ticks", "mW"}), "4200 mW·ticks");
        QCOMPARE(energyText(4200, {"ms"}), "4200");
    }
};

QTEST_APPLESS_MAIN(ChipsTest)
#include "chips_test.moc"
