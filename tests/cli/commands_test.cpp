// Drives the real program, with no display.
#include "tests/cli/shell.h"

#include <QRegularExpression>
#include <QTest>

using namespace rubato::test;

class CommandsTest : public QObject, Shell {
    Q_OBJECT

private slots:
    void aWindowThatCannotOpenSaysWhy() {
        const Outcome without = run("rubato");
        QCOMPARE(without.code, 2);
        QVERIFY2(without.err.contains("there is no display"), qPrintable(without.err));
        const Outcome closed = run("XDG_RUNTIME_DIR=$PWD WAYLAND_DISPLAY=closed rubato");
        QCOMPARE(closed.code, 2);
        QVERIFY2(closed.err.contains("qt6-wayland") && !closed.err.contains("no display"),
                 qPrintable(closed.err));
    }

    void exitsAsDocumented_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* line, int code, const char* words) {
            QTest::newRow(line) << line << code << words;
        };
        row("rubato --version", 0, "rubato 1.");
        row("rubato sweep --help", 0, "--values");
        row("rubato solve jobs.csv", 0, "Lower bound");
        row("rubato solve - --json < jobs.csv", 0, "\"job\": \"Müller's café\"");
        row("rubato solve log.swf --output s.json && rubato check log.swf s.json", 0, "valid: energy");
        row("rubato convert triangle.gml --output t.rubato && rubato solve t.rubato", 0, "routing");
        row("rubato solve jobs.csv --slots 4", 0, "--slots is ignored");
        row("rubato convert jobs-1.rubato --alpha 4 --output - | grep -c '\"alpha\": 4'", 0, "2\n");
        row("rubato convert network-1.rubato --undirected --output -", 0, "\"directed\": false");
        row("rubato solve jobs-1.rubato --processors 2", 2, "--processors does not apply");
        row("rubato solve tasks.csv --slack 3", 2, "--slack does not apply");
        row("rubato solve log.swf --time-unit h", 2, "--time-unit does not apply");
        row("rubato convert tasks.csv --chip rk3399 --output - | rubato solve - --alpha 2", 2,
            "--alpha does not apply");
        row("rubato solve jobs.csv --additive --epsilon 0.5", 2, "--additive needs the variant migratory");
        row("printf 'r,d,w,procesor\\n0,1,1,A\\n' | rubato solve -", 2, "may be meant as \"processor\"");
        row("printf 'r,d,w,procesor\\n0,1,1,A\\n' | rubato solve - --column processor=", 0,
            "Energy       1\n");
        row("rubato solve triangle.gml", 0, ", 20 random demands (nodes");
        row("rubato solve log.swf --json", 0, "\"instance\": \"log, invented deadlines at slack 2\"");
        row("rubato export triangle.gml --view routes --output r.svg && cat r.svg", 0, "20 random demands");
        row("rubato solve jobs.csv --method bkp --time-limit 0", 0, "Method       avr, in place of bkp");
        row("rubato sweep jobs.csv --over method --values bkp --time-limit 0 | cut -d, -f2", 0,
            "method\navr\n");
        row("rubato export jobs.csv --method oa --time-limit 0 --view gantt --output g.svg --quiet && cat "
            "g.svg",
            0, "answer of AVR, in place of OA");
        row("rubato export jobs.csv --method oa --time-limit 0 --view gantt --output g.csv && cat g.csv", 0,
            ",avr\n");
        row("rubato check jobs-1.rubato jobs-1.solution.json --json", 0, "\"variant\": \"migratory\"");
        row("rubato check jobs-1.rubato jobs-1.solution.json --variant non-migratory", 0,
            "variant non-migratory");
        row("sed 's/\"vendor\": \"none\"/\"maxspeed\": 1/' jobs-1.rubato > m.rubato; "
            "rubato convert m.rubato --output n.rubato && rubato solve n.rubato",
            2, "looks like \"max_speed\"");
        row("rubato convert log.swf --output -", 0, "taken to be \"Standard Workload Format\"; --format");
        row("rubato convert jobs.csv --output x.png", 2, "x.png would hold JSON");
        row("rubato convert jobs.csv --undirected --sheet 2 --output -", 0, "--sheet is ignored");
        row("rubato convert week.ods --time-unit h --column work=Release --column release= --output -", 2,
            "a length of time");
        row("rubato export log.swf --view instance --output l.csv && rubato solve l.csv", 0, "processors: 4");
        row("echo kept; rubato convert jobs.csv --output -", 0, "kept\n{");
        row("rubato sweep jobs.csv log.swf --over alpha --values 2,3 --output s.csv && wc -l s.csv", 0,
            "5 s.csv");
        row("rubato solve tasks.csv --chip chip.csv --variant non-migratory --epsilon 1e-6", 0,
            "Energy       1.066666667 mJ");
        row("rubato check jobs-2.rubato jobs-2.solution.json", 0, "valid: energy 4.44 mJ");
        row("rubato solve jobs-2.rubato", 0, "migratory\nMethod       rounding\nEnergy       4.44 mJ");
        row("rubato solve jobs-2.rubato --json --epsilon 0.5", 0, "0.5,\n \"seed\": 18446744073709551615");
        row("rubato solve jobs-2.rubato --variant non-migratory --seed 2", 0,
            "draws: 50, mean energy: 4.44 mJ\n");
        row("rubato solve jobs-2.rubato --additive --epsilon 5 --json", 0, "\"epsilon\": 5,");
        row("sed 's/0.001, \"additive\": false/5, \"additive\": true/' jobs-2.rubato | rubato solve - --json "
            "--variant non-migratory",
            0, "\"epsilon\": 0.01,");
        row("rubato sweep jobs-2.rubato network-2.rubato --over seed --values 1 --output - | cut -d, -f4", 0,
            "rounding\nshortest-path\n");
        row("sed s/rounding/paper/ jobs-2.rubato | rubato export - --view gantt --output g.svg", 2,
            "plain law");
        row("rubato convert tasks.csv --output - | sed 's/\"version\": 3/\"version\": 1/' | rubato convert - "
            "--chip rk3399 --output -",
            0, "now end in \"_v1\": \"units\"");
        row("rubato solve jobs-1.rubato --horizon 5", 2, "--horizon does not apply");
        row("rubato convert tasks-3.rubato --horizon 80 --max-load 1 --output -", 0,
            "\"horizon\": 80,\n \"processors");
        row("rubato convert tasks.csv --chip rk3399 --measured-on chip.csv --output -", 2,
            "cannot be compared");
        row("rubato generate --kind tasks --chip rk3588 --load 30 | rubato solve -", 0, "partitioned");
        row("rubato generate --chip rk3399 --load 100 --jobs 4", 2, "needs at least 5 tasks");
        row("rubato generate --kind tasks --load 101", 2, "at most 100");
        row("rubato generate --kind tasks --processors 2", 2, "--processors does not apply");
        row("rubato generate --kind jobs --load 20", 2, "--load does not apply");
        row("rubato solve tasks.csv --chip rk3399 --alpha 2", 2, "cannot go with --chip");
        row("rubato solve tasks.csv --chip jobs.csv", 2, "jobs.csv: a chip needs");
        row("rubato convert tasks.csv --chip chip.csv --output chip.csv", 2, "overwrite");
        row("rubato sweep tasks.csv --chip rk3399 --over alpha --values 2 --output s.csv", 2, "no alpha");
        row("rubato solve \"$tests\"/cases/power/three-1-too-slow.rubato", 3, "faster");
        row("rubato sweep \"$tests\"/cases/power/three-1-too-slow.rubato jobs.csv --over seed --values 1 "
            "--output t.csv; echo $? $(wc -l < t.csv)",
            0, "3 2\n");
        row("printf 'r,d,w\\n0,4,2\\n1,3,2\\n' > two.csv; printf 'core,speed,power\\nA,1,1\\n' > one.csv; "
            "rubato solve two.csv --chip one.csv --method oa",
            5, "misses a deadline");
        row("sed s/5.875/5/ jobs-1.solution.json > w.json; rubato check jobs-1.rubato w.json", 1, "energy");
        row("sed s/print/x/ jobs-1.solution.json > w.json; rubato check jobs-1.rubato w.json", 1,
            "unknown id");
        row("rubato check jobs-1.rubato network-1.solution.json", 1, "does not fit");
        row("rubato check jobs-1.rubato jobs.csv", 2, "jobs.csv: this is no solution");
        row("rubato", 2, "rubato export");
        row("rubato slove jobs.csv", 2, "neither a command nor a file");
        row("rubato solve", 2, "FILE is required");
        row("rubato solve absent.rubato", 2, "cannot read absent.rubato");
        row("rubato solve jobs.csv --epsilom 0.1", 2, "not expected: --epsilom");
        row("rubato solve jobs.csv --epsilon 1", 2, "below 1");
        row("rubato solve jobs.csv --samples 1e7", 2, "from 1 to 1000000");
        row("rubato solve log.swf --processors 1025", 2, "from 1 to 1024");
        row("rubato solve log.swf --method yds", 2, "one processor");
        row("rubato solve jobs.csv --output ./jobs.csv", 2, "overwrite");
        row("echo 2 2 > short; echo 0 1 1 1 >> short; rubato solve short", 2,
            "taken to be \"OR-Library job shop\"");
        row("rubato solve jobs.csv --column work", 2, "work=Burst");
        row("head -c 9000000 /dev/zero | gzip -1 > z; for n in $(seq 400); do cat z; done > bomb.gz; "
            "ulimit -v 300000; rubato solve bomb.gz",
            2, "64 MB");
        row("ulimit -v 1000000; rubato solve /dev/zero", 2, "64 MB");
        row("sed 's/\"fast\": null/&, \"slow\": null/' jobs-1.rubato | rubato solve -", 3, "job \"print\"");
        row("rubato solve jobs.csv --output absent/s.json", 4, "folder");
        row("rubato solve jobs.csv --json > /dev/full", 4, "standard output");
    }

    void exitsAsDocumented() {
        QFETCH(QString, line);
        QFETCH(int, code);
        QFETCH(QString, words);
        const Outcome outcome = run(line);
        const QString said = code == 0 ? outcome.out + outcome.err : outcome.err;
        QVERIFY2(said.contains(words), qPrintable(said));
        QCOMPARE(outcome.code, code);
    }

    void aFailedWriteLeavesTheOldFileWhole() {
        // A cap on file size stands in for a full disk.
        for (const QString obstacle : {"ulimit -f 1", "chmod a-w out/old.rubato"}) {
            run("rm -rf out; mkdir out; echo old > out/old.rubato");
            QCOMPARE(run(obstacle + "; rubato convert unrelated-50x4-1.rubato --output out/old.rubato").code,
                     4);
            QCOMPARE(run("ls -A out; cat out/old.rubato").out, "old.rubato\nold\n");
        }
    }

    void aFileNameIsBytes() {
        for (const QString name : {R"sh($(printf 'caf\351'))sh", ":a"}) {
            const Outcome outcome =
                run(QStringLiteral(
                        "rm -rf n; mkdir n; cd n; n=%1; mkdir $n; cp ../jobs.csv $n.csv && "
                        "rubato convert $n.csv --output $n.rubato && rubato solve $n.rubato --output "
                        "$n/$n.json && "
                        "rubato export $n.rubato --solution $n/$n.json --view gantt --output $n.svg && "
                        "rubato sweep $n.csv --over alpha --values 2 --output $n/$n.csv && iconv -f UTF-8 "
                        "$n/$n.csv && "
                        "ls $n.rubato $n.svg $n/$n.json > /dev/null && echo files: $(find . -type f | wc -l)")
                        .arg(name));
            QVERIFY2(outcome.out.endsWith("files: 5\n") && outcome.out.isValidUtf16() &&
                         !outcome.out.contains(u'\uFFFD'),
                     qPrintable(outcome.out + outcome.err));
        }
    }

    void savingKeepsALinkAndThePermissions() {
        QCOMPARE(run("rm -rf k; mkdir k; echo old > k/a; chmod 646 k/a; ln -s a k/b; "
                     "rubato convert jobs.csv --output k/b > /dev/null; readlink k/b; stat -c %a k/a; head "
                     "-c 1 k/a")
                     .out,
                 "a\n646\n{");
    }

    void everyOptionIsInTheManualPage() {
        const QString page = run("tr -d '\\\\' < \"$tests\"/../resources/desktop/rubato.1.in").out;
        const QString help =
            run("for name in solve check convert export sweep generate; do rubato $name --help; done").out;
        QVERIFY(help.contains("--time-limit"));
        for (const QRegularExpressionMatch& option : QRegularExpression("--[a-z-]+").globalMatch(help))
            QVERIFY2(page.contains(option.captured()), qPrintable(option.captured()));
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
