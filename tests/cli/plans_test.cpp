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
            "No other plan is better.\nNo scheduler at all could go below 8");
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
            "gps#3");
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
};

QTEST_GUILESS_MAIN(PlansTest)
#include "plans_test.moc"
