// The commands on periodic tasks. Those of the sample fill 80 % of a core at its lower level.
#include "tests/cli/shell.h"

#include <QTest>

using namespace rubato::test;

class PlansTest : public QObject, Shell {
    Q_OBJECT

private slots:
    void answers_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* line, int code, const char* words) {
            QTest::newRow(line) << line << code << words;
        };
        row("rubato solve $f", 0,
            "Mean power  10.2 mW (running 8, idle 0.2, shared 2)\n\n"
            "Core  Frequency  Load  Tasks\nA     500 MHz    80 %  gps, log\nB     off\n");
        row("rubato solve $f --epsilon 1e-6", 0,
            "With the pins: No other plan is better.\nNo scheduler at all could go below 8");
        row("rubato solve $f", 0, "fastest level of bench");
        row("rubato solve $f --variant migratory", 0, "8 mW (ideal)");
        row("rubato solve $f --output s.json && rubato check $f s.json", 0, "valid: mean power 10.2 mW");
        row("rubato check $f s.json --json", 0, "\"mean_power\": 10.2");
        row("rubato check $f s.json --variant migratory", 2, "this is a plan");
        row("sed s/gps/gas/ s.json | rubato check $f -", 1, "gas");
        row("rubato export $f --solution s.json --view gantt --output g.csv && rubato check $f g.csv", 0,
            "valid: ideal energy 160 µJ, mean power 8 mW");
        row("rubato check $f g.csv --variant partitioned", 2, "needs \"placements\"");
        row("rubato export $f --view gantt --output g.svg && cat g.svg", 0, "500 MHz · load 80 %");
        row("rubato export $f --view instance --lanes gps#3,log --from 10 --output i.svg && cat i.svg", 0,
            ">gps<");
        row("rubato export $f --view instance --lanes gps#3 --output i.svg && grep -c '>log<' i.svg", 1,
            "0\n");
        row("rubato export $f --view steps --output s.pdf", 0, "shows a non-migratory timetable");
        row("rubato export $f --view worked --variant partitioned --output w.pdf", 2,
            "no meaning for a plan");
        row("rubato export $f --view worked --solution s.json --output w.pdf", 2, "no meaning for a plan");
        row("for variant in partitioned non-migratory; do for file in instance.svg speed.csv power.png "
            "distribution.svg report.html play.gif; do "
            "rubato export $f --variant $variant --view ${file%.*} --output $file || exit; done; done",
            0, "");
        row("rubato export $f --view exercise --output e.svg && cat e.svg", 0, "gps#4");
        row("rubato sweep $f --over method --values all --quiet | cut -d, -f2,3 | xargs", 0,
            "best,partitioned exact,partitioned greedy,partitioned race,partitioned eas,partitioned\n");
        row("rubato sweep $f --over processors --values 1,4 --quiet | grep -c partitioned,best,204", 0,
            "2\n");
        row("rubato sweep $f --over variant --values all", 0, "variant migratory: ideal energy 160 µJ");
        row("rubato export $f --view plan --output p.svg && cat p.svg", 0, "500 MHz");
        row("rubato export $f --view plan --output p.csv && cat p.csv", 0,
            "task,core,cpu,MHz,load,mean_power_of_plan (mW)\ngps,A,0,500,0.4,10.2\nlog,A,0,500,0.4,10.2\n");
        row("rubato export $f --view plan --output p.json && cat p.json", 0,
            R"("gps": {"cpus": [0], "policy": "SCHED_DEADLINE", "dl-runtime": 2106, "dl-deadline": 5000, "dl-period": 5000, )"
            R"("delay": 0, "loop": -1, "run": 2000, "timer": {"ref": "unique", "period": 5000, "mode": "absolute"}})");
        // Five parts of 2 s, each with a fifth of the 8 ms and the margin. The name is also that of a file.
        row("sed 's/\"log\", \"release\": 0, \"deadline\": 20, \"period\": 20/\"a\\/b\", \"release\": 0, "
            "\"deadline\": 1e4, \"period\": 1e4/' $f |"
            "rubato export - --view plan --output p.json && cat p.json",
            0,
            R"("a_b": {"cpus": [0], "policy": "SCHED_DEADLINE", "dl-runtime": 1685, "dl-deadline": 2000000,)");
        // Only the second period of gps leaves room for the urgent one.
        row("sed 's/\"deadline\": 5, /\"deadline\": 15, /; s/\"deadline\": 20, /\"deadline\": 9, /' $f |"
            "rubato export - --view plan --output p.json",
            2, "processor \"A\": SCHED_DEADLINE cannot promise");
        row("sed 's/\"cpu\": 0, //' $f | rubato export - --view plan --output p.json", 2,
            "processor \"A\": a board needs its CPU number");
        row("sed 's/\"ms\"/\"ticks\"/' $f | rubato export - --view plan --output p.json", 2,
            "needs real times");
        row("sed 's/, \"khz\": 500000//' $f | rubato export - --view plan --output p.sh", 2,
            "needs its frequencies");
        row("rubato export $f --view gantt --output p.sh", 2, "use --view plan");
        row("rubato export $f --view plan --variant migratory --output p.svg", 2,
            "needs the variant partitioned");
        row("rubato export tasks.csv --view plan --output p.svg", 2, "--chip NAME gives real ones");
        row("sed 's/\"khz\": 1000000/&, \"pinned\": true/' $f > pinned.rubato && rubato solve pinned.rubato",
            0, "Mean power  21.2 mW");
        row("rubato export pinned.rubato --view instance --output i.csv", 2, "a table cannot hold");
        row("rubato check pinned.rubato s.json", 1, "pinned to another level");
        // The work is that of the first chip. At 1200 MHz, an A76 draws 227 mW and does it in 1.3281 ms.
        row("printf 'task,period (ms),wcet (ms)\\na,10,1\\n' > a.csv;"
            "rubato sweep a.csv --over chip --values rk3399,rk3588 --quiet | cut -d, -f2,14",
            0, "rk3588,30.147");
        row("rubato sweep a.csv --over chip --values all --quiet | cut -d, -f2 | xargs", 0,
            "chip rk3399 rk3588 tensor-g1\n");
        row("rubato sweep a.csv --over chip --values rk3399,nothing", 2, "\"nothing\" is no file");
        row("rubato convert $f --output t.rubato", 0, "tasks: 2, processors: 2");
    }

    void answers() {
        QFETCH(QString, line);
        QFETCH(int, code);
        QFETCH(QString, words);
        const Outcome outcome = run("f=two-tasks.rubato; " + line);
        const QString said = outcome.out + outcome.err;
        QVERIFY2(outcome.code == code && said.contains(words), qPrintable(said));
    }

    void theScriptSetsAndRestoresAMadeUpBoard() {
        const auto onBoard = [this](const char* line) {
            const Outcome outcome =
                run(QStringLiteral(
                        "export RUBATO_ROOT=\"$PWD/a board\"; cpus=$RUBATO_ROOT/sys/devices/system/cpu;") +
                    line + "; echo $? $(cat \"$cpus\"/cpu0/cpufreq/scaling_m*)");
            return outcome.out.trimmed();
        };
        // Both cores have one policy, and a name tries to be a command.
        run(R"(sed 's/"A"/"A\\n touch hit; `touch hit`"/' two-tasks.rubato | rubato export - --view plan --output set.sh)");
        QCOMPARE(
            onBoard(
                "mkdir -p \"$cpus/cpu0/cpufreq\" \"$cpus/cpu1\" && ln -s ../cpu0/cpufreq \"$cpus/cpu1\" &&"
                "echo 400000 > \"$cpus/cpu0/cpufreq/scaling_max_freq\" &&"
                "echo 300000 > \"$cpus/cpu0/cpufreq/scaling_min_freq\" && grep -q touch set.sh"),
            "0 400000 300000");
        QCOMPARE(onBoard("sh set.sh restore"), "1 400000 300000");
        QCOMPARE(onBoard("sh set.sh && sh set.sh && test ! -e hit"), "0 500000 500000");
        QCOMPARE(onBoard("sh set.sh restore"), "0 400000 300000");
        QCOMPARE(
            onBoard(R"(echo 400000 5000000 > "$cpus"/cpu1/cpufreq/scaling_available_frequencies; sh set.sh)"),
            "1 400000 300000");
    }
};

QTEST_GUILESS_MAIN(PlansTest)
#include "plans_test.moc"
