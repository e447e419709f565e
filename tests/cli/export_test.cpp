#include "tests/cli/shell.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <QtEndian>

using namespace rubato;

class ExportTest : public QObject {
    Q_OBJECT

    /// The exit code. The first word is a file of tests/cases.
    int exportCase(const QString& line, const QString& output) const {
        QStringList words = line.split(u' ');
        words[0] = QString::fromStdString(test::sourcePath("tests/cases/")) + words[0];
        return QProcess::execute(test::buildPath("rubato").c_str(),
                                 QStringList{"export", "--output", folder_.filePath(output)} + words);
    }

    QByteArray contentOf(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder_;

private slots:
    void writesWhatWasAskedOrNothing_data() {
        QTest::addColumn<QString>("output");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("content");
        QTest::newRow("unrelated-7x3-1.rubato --view gantt") << "gantt.svg" << 0 << ">J7</text>";
        QTest::newRow("unrelated-7x3-1.rubato --view speed --quantity power")
            << "power.csv" << 0 << "end,power,job";
        QTest::newRow("unrelated-7x3-1.rubato --view distribution --variant migratory")
            << "none.svg" << 0 << "draws nothing";
        QTest::newRow("tiny-shop-1.rubato --view report") << "report.pdf" << 0 << "%PDF-";
        QTest::newRow("islands.txt --view routes") << "routes.csv" << 0 << "edge,from,to,load,energy";
        QTest::newRow(
            "unrelated-7x3-1.rubato --view gantt --size 8.5cm --type-size 8pt --title Mine --grey --no-fold")
            << "column.svg" << 0 << ">Mine</text>";
        QTest::newRow("unrelated-7x3-1.rubato --view speed --from 5 --to 20 --lanes P3,P1")
            << "excerpt.svg" << 0 << "shown: 2 of 3";
        QTest::newRow("unrelated-7x3-1.rubato --view gantt --size 85mm") << "column.pdf" << 0 << "[0 0 241.0";
        QTest::newRow("unrelated-7x3-1.rubato --view gantt --lanes P1,P9") << "wrong-lane.png" << 2 << "";
        QTest::newRow("unrelated-7x3-1.rubato --view gantt --from 9 --to 3") << "wrong-span.png" << 2 << "";
        QTest::newRow("unrelated-7x3-1.rubato --view gantt --from 1e6 --to 2e6") << "no-span.png" << 2 << "";
        QTest::newRow("islands.txt --view routes --size 8.5furlongs") << "wrong-unit.png" << 2 << "";
        QTest::newRow("islands.txt --view routes --type-size 8cm") << "wrong-type.png" << 2 << "";
        QTest::newRow("unrelated-7x3-1.rubato --view exercise --variant migratory")
            << "exercise.svg" << 0 << "never runs";
        QTest::newRow("unrelated-7x3-1.rubato --view exercise --method yds") << "no-exercise.pdf" << 2 << "";
        QTest::newRow("islands.txt --view worked") << "worked.pdf" << 0 << "%PDF-";
        QTest::newRow("islands.txt --view gantt") << "wrong-view.png" << 2 << "";
        QTest::newRow("islands.txt --view routes --size 0x0") << "wrong-size.png" << 2 << "";
        QTest::newRow("islands.txt --view instance") << "wrong-format.doc" << 2 << "";
        QTest::newRow("tiny-shop-1.rubato --view steps") << "steps.pdf" << 0 << "%PDF-";
        QTest::newRow("islands.txt --view play --size 400x300") << "routing.gif" << 0 << "GIF89a";
        QTest::newRow("islands.txt --view report --method shortest-path --language fr")
            << "baseline.html" << 0 << "<html lang=\"fr\">";
        QTest::newRow("islands.txt --view routes --language es") << "spanish.svg" << 2 << "";
        QTest::newRow("tiny-shop-1.rubato --view play") << "play.png" << 2 << "";
        QTest::newRow("tiny-shop-1.rubato --view gantt") << "gantt.gif" << 2 << "";
        QTest::newRow("tiny-shop-1.rubato --view speed") << "speed.html" << 2 << "";
        QTest::newRow("nested-7x1-1.rubato --view steps") << "steps.csv" << 2 << "";
        QTest::newRow("nested-7x1-1.rubato --view steps --solution -") << "foreign.pdf" << 2 << "";
        QTest::newRow("islands.txt --view report") << "absent/report.png" << 4 << "";
    }

    void writesWhatWasAskedOrNothing() {
        QFETCH(QString, output);
        QFETCH(int, code);
        QFETCH(QString, content);
        QCOMPARE(exportCase(QTest::currentDataTag(), output), code);
        QCOMPARE(QFile::exists(folder_.filePath(output)), code == 0);
        QVERIFY(content.isEmpty() || contentOf(output).contains(content.toUtf8()));
    }

    void aSolutionFromAPipeIsCreditedToNobody() {
        const test::Outcome outcome = test::Shell().run(
            "j=$tests/cases/unrelated-7x3-1.rubato; rubato export $j --view gantt --output pieces.csv && "
            "rubato export $j --solution - --view report --output report.svg < pieces.csv && cat report.svg");
        QCOMPARE(outcome.code, 0);
        QVERIFY(outcome.out.contains("from a solution file") && !outcome.out.contains("method"));
        QVERIFY(outcome.err.contains("was checked as non-migratory"));
    }

    void anUnknownNameHidesNoOtherFault() {
        const test::Outcome outcome =
            test::Shell().run("printf 'job,processor,start,end,speed\\nJ1,P9,0,1,1\\nJ2,P1,0,1,1\\n' | "
                              "rubato check $tests/cases/unrelated-7x3-1.rubato -");
        QCOMPARE(outcome.code, 1);
        QVERIFY(outcome.err.contains("P9") && outcome.err.contains("J7"));
    }

    void numberedFilesAreAllWrittenOrNone() {
        const test::Shell shell;
        const QString steps = "rubato export $tests/cases/nested-7x1-1.rubato --view steps --output s.svg";
        QCOMPARE(shell.run("echo old > s-01.svg; mkdir s-03.svg; " + steps).code, 4);
        QCOMPARE(shell.run("cat s-01.svg; ls -A | grep -e '^s-' -e '^[.]'").out, "old\ns-01.svg\ns-03.svg\n");
        const test::Outcome outcome =
            shell.run("mv s-03.svg s-07.svg; " + steps + "; grep -h '^<svg' s-0[1-6].svg | uniq -c");
        QVERIFY(outcome.out.trimmed().startsWith("6 <svg"));
        QVERIFY(outcome.err.contains("“s-01.svg” to “s-06.svg”. “s-07.svg” is older"));
    }

    void theLanguageIsTheReaders_data() {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("words");
        QTest::newRow("a hand-out follows LANG")
            << "LANG=de_DE.UTF-8" << "--view steps --output x.svg" << "Dichte";
        QTest::newRow("LANGUAGE goes first")
            << "LANGUAGE=es:de LANG=fr_FR.UTF-8" << "--view steps --output x.svg" << "117,1";
        QTest::newRow("the flag goes before it")
            << "LC_ALL=de_DE.UTF-8" << "--view steps --output x.svg --language en" << "117.1";
        QTest::newRow("another language") << "LANG=es_ES.UTF-8" << "--view steps --output x.svg" << "117.1";
        QTest::newRow("a figure does not")
            << "LANG=de_DE.UTF-8" << "--view gantt --output x.svg" << "energy 117.1";
        QTest::newRow("unless asked")
            << "LANG=C" << "--view gantt --output x.svg --language de" << "Energie 117,1";
        QTest::newRow("a table never")
            << "LANG=de_DE.UTF-8" << "--view gantt --output x.csv --language de" << "9,12,1.333";
    }

    void theLanguageIsTheReaders() {
        QFETCH(QString, locale);
        QFETCH(QString, flags);
        QFETCH(QString, words);
        const QString line = "unset LANGUAGE LC_ALL LC_MESSAGES; %1 rubato export "
                             "$tests/../resources/examples/densest-first.rubato %2 && cat x*";
        QVERIFY(test::Shell().run(line.arg(locale, flags)).out.contains(words));
    }

    void aPngHasTheGivenSize() {
        for (const auto& [size, width, height] : {std::tuple{"640x480", 640, 480},
                                                  {"640pxx480px", 640, 480},
                                                  {"4x2in", 960, 480},
                                                  {"127mm×2.54CM", 1200, 240}}) {
            QCOMPARE(exportCase(QString("nested-7x1-1.rubato --view speed --size ") + size, "speed.png"), 0);
            const QByteArray png = contentOf("speed.png");
            QCOMPARE(png.mid(12, 4), "IHDR");
            QCOMPARE(qFromBigEndian<int>(png.data() + 16), width);
            QCOMPARE(qFromBigEndian<int>(png.data() + 20), height);
        }
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "export_test.moc"
