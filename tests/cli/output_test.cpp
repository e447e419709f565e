// What the commands write, and what they leave alone.
#include "tests/cli/shell.h"

#include <QTest>

using namespace rubato::test;

class OutputTest : public QObject {
    Q_OBJECT

private slots:
    void aFileOfAnotherKindStaysWhole_data() {
        QTest::addColumn<QString>("file");
        const auto row = [](const char* line, const char* file) { QTest::newRow(line) << file; };
        row("solve jobs.csv", "jobs-1.rubato");
        row("solve tasks.csv", "instance");
        row("solve log.swf", "node-link.json");
        row("convert log.swf", "jobs.csv");
        row("convert taillard.txt", "or_library.txt");
        row("convert tasks.csv", "jobs-1.solution.json");
        row("convert triangle.gml", "lesson.rubato");
        row("convert plain.rubato --chip rk3399", "plain.rubato");
        row("convert plain.rubato --alpha 2", "plain.rubato");
        row("convert table.rubato", "table.rubato");
        row("generate", "notes.txt");
        row("sweep log.swf --over alpha --values 2", "jobs.csv");
        row("export log.swf --view gantt", "jobs.csv");
        row("export jobs.csv --solution pieces.csv --view speed", "pieces.csv");
    }

    void aFileOfAnotherKindStaysWhole() {
        QFETCH(QString, file);
        const Shell shell;
        shell.run(
            "cp jobs-1.rubato instance; cp jobs.csv table.rubato; echo words > notes.txt; "
            "cp $tests/cases/files/nodelink.json node-link.json; cp lesson-1.rubato-lesson lesson.rubato; "
            "rubato convert jobs.csv --output plain.rubato; "
            "rubato export jobs.csv --view gantt --output pieces.csv");
        const QString before = shell.run("cat " + file).out;
        QVERIFY(!before.isEmpty());
        const Outcome outcome =
            shell.run(QStringLiteral("rubato %1 --output %2").arg(QTest::currentDataTag(), file));
        QCOMPARE(outcome.code, 2);
        QVERIFY2(outcome.err.contains(file), qPrintable(outcome.err));
        QCOMPARE(shell.run("cat " + file).out, before);
    }

    void anEarlierOutputIsReplaced() {
        const Shell shell;
        for (const QString line :
             {"solve jobs.csv --output a.json", "solve jobs.csv --output a.txt",
              "convert log.swf --output a.rubato", "convert jobs-1.rubato --output jobs-1.rubato",
              "generate --output $(mktemp -p .)", "sweep jobs.csv --over alpha --values 2 --output s.txt",
              "sweep jobs.csv --over seed --values 2 --output s.csv",
              "export jobs.csv --view instance --output i.csv",
              "export jobs.csv --view report --output r.csv", "export jobs.csv --view gantt --output g.csv",
              "export jobs.csv --view speed --output g.csv",
              "export triangle.gml --view routes --output g.csv",
              "export jobs.csv --view report --output r.html",
              "export jobs.csv --view gantt --title '\"rubato-solution\"' --output g.svg"}) {
            const Outcome outcome = shell.run("rubato " + line + " && rubato " + line);
            QVERIFY2(outcome.code == 0, qPrintable(line + ": " + outcome.err));
        }
    }

    void aTableHoldsTheExcerpt() {
        const Shell shell;
        shell.run("printf 'id,release,deadline,work\\nA,0,2,2\\nB,4,8,8\\n' > two.csv");
        const auto table = [&](const QString& flags) {
            return shell
                .run("rubato export two.csv --output t.csv " + flags + " && tail -n +2 t.csv && rm t.csv")
                .out;
        };
        QCOMPARE(table("--view gantt --from 5"), "B,P1,5,8,2,24\n");
        QCOMPARE(table("--view speed --quantity energy --from 4 --to 5"), "P1,4,5,10,B\n");
        QCOMPARE(table("--view instance --to 3"), "A,0,2,2\n");
        QCOMPARE(table("--view instance --lanes B"), "B,4,8,8\n");
        for (const QString flags :
             {"--view power --from 5", "--view gantt --quantity power", "--view gantt --lanes A"})
            QCOMPARE(shell.run("rubato export two.csv --output t.csv " + flags).code, 2);
    }

    void aWebPageHoldsOnlyWhatItShows() {
        const Shell shell;
        shell.run(R"(echo '{"format": "rubato-instance", "version": 2, "kind": "jobs", "remark": "private",
            "processors": [{"id": "P", "alpha": 3, "remark": "private"}, {"id": "Q", "alpha": 3}],
            "jobs": [{"id": "A", "release": 0, "deadline": 2, "work": 2}, {"id": "B", "release": 0, "deadline": 2, "work": 2},
                     {"id": "C", "release": 0, "deadline": 2, "work": 2, "on": {"P": {"work": 2, "remark": "private"}}},
                     {"id": "secret", "release": 7, "deadline": 8, "work": 1}]}' > a.rubato)");
        const QString exporting = "rubato export a.rubato --view report --output a.html ";
        const QString download =
            " && sed -n 's/.*base64,\\([^\"]*\\)\".*/\\1/p' a.html | base64 -d | tee d.rubato";
        const QString whole = shell.run(exporting + "--variant migratory" + download).out;
        QVERIFY(whole.contains("secret") && !whole.contains("private"));
        QVERIFY(shell.run("rubato solve d.rubato").out.contains("Variant      migratory"));
        QCOMPARE(shell.run(exporting + "--to 3" + download).out, "");
        const QString part = shell.run("cat a.html").out;
        QVERIFY(part.contains("Gantt chart") && !part.contains("secret"));
    }

    void hoveringOverAnExcerptTellsOfNothingElse() {
        const Shell shell;
        shell.run(
            R"(printf 'id,r,d,w\nsecret1,0,2,1\nshown,2,4,1\nsecret2,4,4.01,0.01\nsecret3,5,6,1\n' > a.csv)");
        const QString page =
            shell.run("rubato export a.csv --view report --from 2 --to 4 --output a.html && cat a.html").out;
        QVERIFY(page.contains("Window 2 to 4") && !page.contains("secret"));
    }

    void withoutThreadsAnExportEnds() {
        // No stack of that size fits into that memory.
        const QString line =
            "ulimit -s 4000000; ulimit -v 2000000; timeout -s KILL 100 rubato export jobs.csv ";
        for (const QString flags : {"--view instance --output x.png", "--view play --output x.gif"}) {
            const Outcome outcome = Shell().run(line + flags);
            QCOMPARE(outcome.code, 4);
            QVERIFY2(outcome.err.contains("needs a thread"), qPrintable(outcome.err));
        }
        for (const QString format : {"pdf", "svg", "html"})
            QCOMPARE(Shell().run(line + "--view report --output x." + format).code, 0);
    }
};

QTEST_GUILESS_MAIN(OutputTest)
#include "output_test.moc"
