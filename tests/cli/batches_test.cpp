// What scripts and job queues rely on: sweeps, signals, generated instances and verdicts.
#include "tests/cli/shell.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <csignal>

using namespace rubato::test;

namespace {

/// With the method exact, it takes until it is stopped.
const QString hard =
    "hard.csv --processors 5 --variant non-preemptive --epsilon 1e-6 --threads 1 --time-limit 200 ";

bool waitFor(QProcess& shell, const QByteArray& words) {
    shell.setReadChannel(QProcess::StandardError);
    while (!shell.peek(shell.bytesAvailable()).contains(words))
        if (!shell.waitForReadyRead(Shell::patienceMs))
            return false;
    return true;
}

void send(const QProcess& shell, int signal) {
    QVERIFY(shell.processId() > 0);
    kill(static_cast<pid_t>(shell.processId()), signal);
}

} // namespace

class BatchesTest : public QObject, Shell {
    Q_OBJECT

    /// Of a sweep, with spaces between the rows and without the header.
    QString columns(const QString& options, const QString& fields) const {
        return run("rubato sweep " + options + " | tail -n +2 | cut -d, -f" + fields).out.simplified();
    }

private slots:
    void initTestCase() {
        std::signal(SIGHUP, SIG_DFL); // The program inherits it, and the tests may run under nohup.
        QCOMPARE(
            run(R"(awk 'BEGIN { print "r,d,w"; for (j = 0; j < 400; j++) print j % 17 "," 18 + j % 23 "," )"
                R"(1 + j % 7 }' > hard.csv; printf 'r,d,w\n0,x,1\n' > bad.csv; )"
                R"(sed 's/"fast": null/&, "slow": null/' jobs-1.rubato > impossible.rubato; )"
                R"(cp "$tests"/cases/power/three-1-too-slow.rubato slow.rubato)")
                .code,
            0);
    }

    void readsRanges() {
        for (const auto& [list, values] : {std::pair{"1:3", "1 2 3"},
                                           {"1..3,8, 5..4", "1 2 3 8 5 4"},
                                           {"1:0.5:2", "1 1.5 2"},
                                           {"1:2:0.5", "1 1.5 2"},
                                           {"1..2..0.5", "1 1.5 2"},
                                           {"2:2:7", "2 4 6"},
                                           {"8:-3:2", "8 5 2"},
                                           {"8..2:3", "8 5 2"},
                                           {"2..2", "2"},
                                           {"0.1..0.7:0.2", "0.1 0.3 0.5 0.7"},
                                           {"1..1e-3:0.333", "1 0.667 0.334 0.001"}})
            QCOMPARE(columns(QString("jobs.csv --over slack --values '%1'").arg(list), "2"), values);
    }

    void refusesWhatHasNoMeaning() {
        for (const auto& [line, words] :
             {std::pair{"sweep jobs.csv --over alpha --values 1...3", "such as"},
              {"sweep jobs.csv --over alpha --values 2,", "such as"},
              {"sweep jobs.csv --over alpha --values 1..3:0", "does not lead"},
              {"sweep jobs.csv --over alpha --values 9:1:2", "which number is the step"},
              {"sweep jobs.csv --over epsilon --values 0.1..0.5", "longer than the range"},
              {"sweep jobs.csv --over seed --values 1..1e9", "10,000"},
              {"sweep jobs.csv --over seed --values 1..6000,1..6000", "10,000"},
              {"sweep jobs.csv --over slack --values 1..1e999", "digits"},
              {"sweep jobs.csv --over processors --values 1..2:0.5 --keep-going", "whole number"},
              {"sweep jobs.csv --over method --values best,quick", "greedy"},
              {"sweep log.swf --over method --values best,yds", "log.swf: the method yds needs one"},
              {"sweep log.swf --over variant --values routing", "of kind"},
              {"sweep log.swf --over variant --values all --method yds", "needs one processor"},
              {"sweep taillard.txt --over processors --values 2", "ties each operation"},
              {"sweep triangle.gml --over processors --values 2", "no processors"},
              {"sweep triangle.gml --over slack --values 2", "no deadlines"},
              {"sweep jobs.csv bad.csv --over seed --values 1", "bad.csv: row 2"},
              {"generate --kind jobshop --nodes 5", "does not apply"},
              {"generate --nodes 1", "at least 2"},
              {"generate --kind jobshop --jobs 1000 --processors 1000", "100,000"}}) {
            const Outcome outcome = run(QString("echo old > kept; rubato %1 --output kept").arg(line));
            QVERIFY2(outcome.code == 2 && outcome.err.contains(words),
                     qPrintable(line + (": " + outcome.err)));
            QCOMPARE(run("cat kept").out, "old\n");
        }
    }

    void sweepsMethodsAndVariants() {
        const Outcome methods = run("rubato sweep log.swf jobs.csv --over method --values greedy,best");
        QVERIFY2(methods.out.startsWith("file,method,variant,energy,"), qPrintable(methods.out));
        QVERIFY2(methods.err.contains("3 of 4: jobs.csv, method greedy: energy"), qPrintable(methods.err));
        QCOMPARE(columns("log.swf taillard.txt --over variant --values all --method greedy", "2,3"),
                 "non-migratory,greedy migratory,greedy non-preemptive,greedy job-shop,greedy");
        QCOMPARE(columns("triangle.gml --over method --values all", "2"),
                 "best rounding paper exact greedy shortest-path");
        QCOMPARE(run("rubato sweep jobs.csv --over alpha --values 2 --quiet 2>&1 | head -1").out,
                 "file,alpha,variant,method,energy,lower_bound,gap,relaxation,mean_draw,guarantee,"
                 "guaranteed_energy,stop,seconds\n");
    }

    void sweepsALogAsItsImportOptionsWould() {
        for (const QString option : {"processors", "slack"}) {
            const Outcome solves =
                run(QString("for n in 1 3 6; do rubato solve log.swf --json --%1 $n | sed -n "
                            "'s/^ .energy.: \\(.*\\),/\\1/p'; done")
                        .arg(option));
            QCOMPARE(solves.out.count('\n'), 3);
            QCOMPARE(columns("log.swf --values 1,3,6 --over " + option, "5"), solves.out.simplified());
        }
    }

    void keepsGoingPastWhatFails() {
        const Outcome outcome =
            run("rubato sweep bad.csv absent impossible.rubato log.swf --over method --values "
                "yds,greedy --keep-going --output all.csv");
        QCOMPARE(outcome.code, 3);
        QVERIFY2(outcome.err.contains("5 of 5"), qPrintable(outcome.err));
        QCOMPARE(
            run("cut -d, -f1,2,13 all.csv").out.simplified(),
            "file,method,exit_code bad.csv,,2 absent,,2 impossible.rubato,,3 log.swf,yds,2 log.swf,greedy,0");
        const QStringList causes = run("cut -d, -f14- all.csv").out.split('\n');
        QVERIFY(causes[1].contains("row 2") && causes[3].contains("print") && causes[5].isEmpty());
    }

    void tooFewProcessorsCostOnlyTheirRow() {
        const Outcome outcome = run("rubato sweep slow.rubato --over processors --values 1,3");
        QCOMPARE(outcome.code, 3);
        QVERIFY2(outcome.out.count('\n') == 2 && outcome.out.contains("slow.rubato,3,"),
                 qPrintable(outcome.out));
    }

    void writesWholeRowsAnywhere() {
        QCOMPARE(
            run("mkfifo pipe; rubato sweep jobs.csv --over seed --values 1..3 --output pipe & wc -l < pipe")
                .out,
            "4\n");
        QCOMPARE(run("ulimit -f 1; rubato sweep jobs.csv --over seed --values 1..50 --output full.csv").code,
                 4);
        QCOMPARE(run("awk -F, '{ print NF }' full.csv | uniq; tail -c 1 full.csv").out, "13\n\n");
    }

    void aSignalSavesWhatThereIs_data() {
        QTest::addColumn<int>("signal");
        QTest::addColumn<int>("code");
        QTest::newRow("SIGINT") << SIGINT << 0;
        QTest::newRow("SIGTERM") << SIGTERM << -SIGTERM;
        QTest::newRow("SIGHUP") << SIGHUP << -SIGHUP;
    }

    void aSignalSavesWhatThereIs() {
        QFETCH(int, signal);
        QFETCH(int, code);
        QProcess shell;
        start(shell, "rm -f stopped.*; exec rubato solve " + hard + "--method exact --output stopped.json");
        QVERIFY(waitFor(shell, "energy"));
        send(shell, signal);
        const Outcome solved = finish(shell);
        QCOMPARE(solved.code, code);
        QVERIFY2(solved.out.contains("cancelled"), qPrintable(solved.out));
        QCOMPARE(run("rubato check hard.csv stopped.json --processors 5").code, 0);

        start(shell,
              "exec rubato sweep " + hard + "--over method --values greedy,exact,exact --output stopped.csv");
        QVERIFY(waitFor(shell, "1 of 3"));
        QCOMPARE(run("cut -d, -f2 stopped.csv").out, "method\ngreedy\n");
        send(shell, signal);
        QCOMPARE(finish(shell).code, code);
        QCOMPARE(run("cut -d, -f2,11 stopped.csv | tail -n +3").out, "exact,cancelled\n");
    }

    void aClosedTerminalStillGetsItsFigure() {
        // The reader of the notes goes away after the first line.
        QProcess shell;
        start(shell, "mkfifo notes; (head -1 notes; echo closed) >&2 & exec rubato export " + hard +
                         "--method exact --view gantt --output stopped.svg 2> notes");
        QVERIFY(waitFor(shell, "closed"));
        send(shell, SIGHUP);
        QCOMPARE(finish(shell).code, -SIGHUP);
        QCOMPARE(run("grep -c '</svg>' stopped.svg").out, "1\n");
    }

    void anIgnoredHangUpStaysIgnored() {
        QProcess shell;
        start(shell, "trap '' HUP; exec rubato solve " + hard + "--method exact");
        QVERIFY(waitFor(shell, "energy"));
        send(shell, SIGHUP);
        send(shell, SIGINT);
        QCOMPARE(finish(shell).code, 0);
    }

    void aSignalEndsAWaitForInput() {
        QProcess shell;
        start(shell, "exec rubato sweep log.swf - --over seed --values 1");
        QVERIFY(waitFor(shell, "Note"));
        send(shell, SIGTERM);
        QCOMPARE(finish(shell).code, -SIGTERM);
    }

    void generatesEveryKindFromItsSeed() {
        for (const auto& [options, size] : {std::pair{"--jobs 5 --processors 2", "jobs: 5, processors: 2"},
                                            {"--kind jobshop", "jobs: 4, operations: 12, processors: 3"},
                                            {"--nodes 6 --demands 3", "demands: 3"}}) {
            const QString line = QString("rubato generate %1 ").arg(options);
            QVERIFY(run(line + "| rubato solve - --method greedy").out.contains(size));
            QCOMPARE(run(line + "--seed 1 --output made.rubato > /dev/null; cat made.rubato").out,
                     run(line).out);
            QVERIFY(run(line + "--seed 2").out != run(line).out);
        }
    }

    void checksForScripts() {
        for (const auto& [edit, fault] :
             {std::pair{"", ""}, {"s/5.875/5/", "5.875"}, {"s/print/x/", "unknown id"}}) {
            const QString line =
                QString("sed '%1' jobs-1.solution.json | rubato check jobs-1.rubato - --alpha 2 ").arg(edit);
            const bool isValid = QString(edit).isEmpty();
            const Outcome quiet = run(line + "--quiet");
            const Outcome json = run(line + "--json");
            QCOMPARE(quiet.out + quiet.err, "");
            QCOMPARE(quiet.code, isValid ? 0 : 1);
            QCOMPARE(json.code, quiet.code);
            const QJsonObject verdict = QJsonDocument::fromJson(json.out.toUtf8()).object();
            QCOMPARE(verdict["valid"], QJsonValue(isValid));
            QCOMPARE(verdict["energy"], isValid ? QJsonValue(5.875) : QJsonValue());
            QCOMPARE(verdict["faults"].toArray().isEmpty(), isValid);
            QVERIFY2(verdict["faults"][0]["cause"].toString().contains(fault), qPrintable(json.out));
        }
        const Outcome unread = run("rubato check jobs-1.rubato absent --quiet");
        QVERIFY(unread.code == 2 && unread.err.contains("cannot read absent"));
    }

    void theManualsScriptRuns() {
        const Outcome outcome = run(
            R"(sed -n '/^```python/,/^```$/p' "$tests"/../docs/command-line.md | grep -v '```' | python3)");
        QVERIFY2(outcome.code == 0 && outcome.out.count(" True\n") == 3,
                 qPrintable(outcome.out + outcome.err));
    }
};

QTEST_GUILESS_MAIN(BatchesTest)
#include "batches_test.moc"
