// Tables of periodic tasks, and tables that name the cores of a chip.
#include "engine/formats/json/instance_json.h"
#include "engine/formats/table/core_names.h"
#include "tests/engine/reading_checks.h"

using namespace rubato;
using test::notesOn;
using test::refusal;
using test::windowsOf;

namespace {

/// For each job, its run time at the top level of each core, with "-" where it may not run; or the refusal.
QString runTimesOf(std::string_view text, const ImportOptions& options = {.chip = "rk3399"}) {
    if (QString why = refusal(text, options); !why.isEmpty())
        return why;
    const Instance instance = readInstance(text, options).instance;
    QStringList jobs;
    for (const Job& job : instance.jobs) {
        QStringList times;
        for (const Processor& core : instance.processors) {
            const auto found = std::ranges::find(job.on, core.id, &Override::processor);
            const Override own = found == job.on.end() ? Override{} : *found;
            times << (own.forbidden
                          ? "-"
                          : QString::number(own.work.value_or(job.work) / topLevelOf(core), 'g', 3));
        }
        jobs << times.join(u' ');
    }
    return jobs.join("; ");
}

double horizonOf(std::string_view text, const ImportOptions& options = {}) {
    return readInstance(text, options).instance.horizon.value_or(0);
}

} // namespace

class TaskTableTest : public QObject {
    Q_OBJECT

private slots:
    void aRowIsATask() {
        const Reading reading = readInstance("task,offset,period,deadline,wcet\ngps,0.1,20,0.2,1\n");
        QVERIFY((reading.instance.jobs ==
                 std::vector<Job>{{.id = "gps", .release = 0.1, .deadline = 0.3, .work = 1, .period = 20}}));
        VERIFY_SAYS(refusal("task,period,wcet,processor\na,1,1,x\na,2,1,y\n"),
                    R"(row 3: row 2 gives the task "a" another period)");
        QCOMPARE(test::operationsOf("job,op,machine,period,work\nA,1,M,5,1\nA,2,N,5,2\nB,1,M,10,3\n"),
                 "M:1 N:2; M:1 N:2; M:3");
    }

    void choosesAHorizon() {
        QCOMPARE(horizonOf("period,wcet\n4,1\n6,1\n"), 12.0);
        QCOMPARE(horizonOf("period,wcet,offset,deadline\n4,1,1,3\n6,1,0,6\n"), 12.0);
        QCOMPARE(horizonOf("period,wcet,offset\n4,1,1\n6,1,3\n"), 3 + 2 * 12.0);
        QCOMPARE(horizonOf("period,wcet,deadline\n4,1,5\n"), 8.0);
        const char* uneven = "period,wcet\n333.333,1\n2.5,1\n";
        QCOMPARE(horizonOf(uneven), 5000.0);
        VERIFY_SAYS(notesOn(uneven), "cut short at 5000");
        QCOMPARE(horizonOf(uneven, {.horizon = 1e9}), 1e9);
        QVERIFY_THROWS_EXCEPTION(Error, unrolled(readInstance(uneven, {.horizon = 1e9}).instance));
        VERIFY_SAYS(refusal("job,op,machine,period,work\nA,1,M,1e-300,1\n", {.horizon = 1}), "100,000");
    }

    void aRateStandsForAPeriod() {
        for (const char* table : {"rate (Hz)\n100,400", "frequency\n100,400", "freq_hz\n100,400",
                                  "Hz\n100,400", "Update rate [kHz]\n100,0.4", "Rate\n100,400 Hz",
                                  "rate (1/s)\n100,400", "rate (Hz),period (us)\n100,400,2500"})
            QCOMPARE(windowsOf("wcet (us)," + std::string(table)), "0 2500 100");
        QCOMPARE(windowsOf("task,Hz,wcet (s)\na,1,0.25\nb,1,0.5\nTotal,2,0.75\n"), "0 1 0.25; 0 1 0.5");
        VERIFY_SAYS(notesOn("wcet (us),frequency\n1,400\n"), "taken to hold rates in Hz");
        VERIFY_SAYS(refusal("wcet (us),rate\n1,400\n"), "write (Hz)");
        VERIFY_SAYS(refusal("wcet (us),rate (Hz)\n1,0\n"), "the rate must be above 0");
        VERIFY_SAYS(refusal("wcet (us),frequency (MHz)\n1,400\n"), "--column period=");
        VERIFY_SAYS(refusal("rate,C\n400 Hz,100\n", {.chip = "rk3399"}), "--time-unit");
        QCOMPARE(windowsOf("release,deadline,work,hourly rate\n0,2,1,50\n"), "0 2 1");
    }

    void pinsTasks() {
        const auto pinned = [](const std::string& cell, const std::string& heading = "core") {
            return runTimesOf("task;period;wcet;" + heading + "\na;10;1;" + cell + '\n');
        };
        for (const char* cell : {"A72", "cortex-a72", "4-5", "4,5", "5 4", "A72-1 or A72-2", "cpu4, CPU 5"})
            QCOMPARE(pinned(cell), "- - - - 1 1");
        for (const char* heading :
             {"CPU", "cpus", "Affinity", "Pinned to", "Core type", "cluster", "processor", "Runs on"})
            QCOMPARE(pinned("A53-2", heading), "- 2.68 - - - -");
        QCOMPARE(pinned(""), "2.68 2.68 2.68 2.68 1 1");
        QCOMPARE(pinned("0"), "2.68 - - - - -");
        for (const char* cell : {"A57", "6", "A53 big", "0x3"})
            VERIFY_SAYS(pinned(cell), R"(row 2, column "core": the chip has no core)");
        for (const char* heading : {"cores", "cluster", "Preferred core", "CPU (%)"})
            VERIFY_SAYS(pinned("2", heading), "--ignore");
        QCOMPARE(runTimesOf("release,deadline,work,core\n0,9,1,A76\n0,9,1,A76b\n", {.chip = "rk3588"}),
                 "- - - - 1 1 1 1; - - - - - - 1 1");
    }

    void takesARunTimeForEachKind() {
        const QString times = "3 3 3 3 1 1; - - - - 2 2";
        for (const char* headings : {"wcet A53 (us),wcet A72 (us)", "C_A53,C_A72", "A53,a72",
                                     "A53 time [us],WCET (us) on Cortex-A72", "wcet (A53),wcet (A72)"})
            QCOMPARE(runTimesOf("task,period," + std::string(headings) + "\na,10,3,1\nb,20,,2\n"), times);
        const char* rows = "task,kind,period,wcet\na,A53,10,3\nb,A72,20,2\na,A72,10,1\n";
        QCOMPARE(runTimesOf(rows), times);
        QCOMPARE(runTimesOf(rows, {.chip = "rk3399", .measuredOn = "rk3588"}), times);
        QCOMPARE(runTimesOf("release,deadline,work,A53\n0,9,1,4\n0,9,1,\n"),
                 "4 4 4 4 1 1; 2.68 2.68 2.68 2.68 1 1");
        QCOMPARE(runTimesOf("period (ms),A53 (us),A72 (s),core\n10,500,1,A53-1\n"), "0.5 - - - - -");
        VERIFY_SAYS(runTimesOf("period,A53,A72,core\n10,,1,A53\n"), "row 2: the job has no run time");
        VERIFY_SAYS(runTimesOf("period,A53,A72\n10,0,1\n"), "leave the cell empty");
        VERIFY_SAYS(runTimesOf("period,A53,wcet A53-1\n10,2,1\n"), "both give a run time");
        VERIFY_SAYS(runTimesOf("period,power A72,wcet\n10,2,1\n"), "--ignore \"power A72\"");
        VERIFY_SAYS(runTimesOf("period,A53 wcet,A57 wcet\n10,2,1\n"), R"(--ignore "A57 wcet")");
    }

    void anotherChipKeepsWhatStillMakesSense() {
        const auto moved = [](const char* table, const char* chip) {
            return runTimesOf(instanceText(readInstance(table, {.chip = "rk3588"}).instance), {.chip = chip});
        };
        QCOMPARE(moved("period,wcet,core\n9,1,A76\n9,1,A55-2\n", "tensor-g1"),
                 "- - - - 1.07 1.07 - -; - 2.78 - - - - - -");
        QCOMPARE(moved("period,wcet,core\n9,1,A76a-2\n", "tensor-g1"), "- - - - - 1.07 - -");
        QCOMPARE(moved("period,A55,A76\n9,3,1\n", "tensor-g1"), "3.24 3.24 3.24 3.24 1.07 1.07 0.715 0.715");
        VERIFY_SAYS(moved("period,wcet,core\n9,1,A76\n", "rk3399"),
                    R"(job "J1": it names the processor "A76a-1")");
        VERIFY_SAYS(moved("period,wcet,A55\n9,1,3\n", "rk3399"), R"(it names the processor "A55-1")");
        VERIFY_SAYS(moved("period,wcet,core\n9,1,A76b\n", "tensor-g1"), "no core to take its place");
    }
};

QTEST_APPLESS_MAIN(TaskTableTest)
#include "task_table_test.moc"
