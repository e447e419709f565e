#include "engine/model/validation.h"
#include "tests/engine/reading_checks.h"
#include "tests/support/instances.h"

#include <QStringEncoder>

using namespace rubato;
using test::refusal;
using test::replaced;
using test::totalWork;

namespace {

std::string sample(const std::string& name) {
    return test::sourceText("tests/samples/" + name);
}

std::string encoded(const std::string& text, QStringConverter::Encoding encoding, bool withMark) {
    QStringEncoder encoder(encoding,
                           withMark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
    return QByteArray(encoder.encode(QString::fromStdString(text))).toStdString();
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatIsToldFromItsContentInEveryEncoding() {
        for (const auto& [path, format] : {std::pair{"samples/jobs.csv", Format::Table},
                                           {"samples/log.swf", Format::Swf},
                                           {"samples/or_library.txt", Format::OrLibrary},
                                           {"samples/taillard.txt", Format::Taillard},
                                           {"samples/triangle.gml", Format::Gml},
                                           {"samples/triangle.graphml", Format::GraphMl},
                                           {"cases/islands.txt", Format::SndlibNative},
                                           {"cases/islands.xml", Format::SndlibXml},
                                           {"frozen/jobs-1.rubato", Format::Rubato}}) {
            const std::string text = test::sourceText(std::string("tests/") + path);
            const Reading clean = readInstance(text);
            QVERIFY2(clean.format == format && clean.faults.empty(), path);
            for (const std::string& variant :
                 {encoded(text, QStringConverter::Utf8, true), encoded(text, QStringConverter::Utf16LE, true),
                  encoded(text, QStringConverter::Utf16BE, false),
                  encoded(text, QStringConverter::Utf32LE, true), replaced(text, "\n", "\r\n"),
                  replaced(text, "\n", "\r"), "\n " + replaced(text, "\n", " \n\n")})
                QVERIFY2(readInstance(variant).instance == clean.instance, path);
            if (format != Format::Rubato)
                QVERIFY2(readInstance("My data\n" + text).instance == clean.instance, path);
        }
    }

    void readsWindows1252AndSaysSo() {
        const Reading reading = readInstance("id,r,d,w\n\x80 caf\xE9,0,1,1\n");
        QCOMPARE(reading.instance.jobs[0].id, "€ café");
        VERIFY_SAYS(test::joined(reading.notes), "line 2");
        QCOMPARE(readInstance("id,r,d,w\nKöln Süd caf\xE9,0,1,1\n").instance.jobs[0].id, "Köln Süd café");
        VERIFY_SAYS(refusal("\x1F\x8B\x08"), "compressed");
    }

    void readsAWorkload() {
        const Reading all = readInstance(sample("log.swf"), {}, "logs/week.1.swf");
        QVERIFY((all.instance.jobs ==
                 std::vector<Job>{{"1", 10, 110, 50}, {"5", 0, 41, 20.5}, {"7", 320, 920, 300}}));
        QCOMPARE(all.instance.name, "week.1");
        QCOMPARE(all.instance.processors.size(), 4U);
        VERIFY_SAYS(test::joined(all.notes), "Records skipped: 3");
        const Instance first = readInstance(sample("log.swf"), {.slack = 3, .first = 1}).instance;
        QVERIFY((first.jobs == std::vector<Job>{{"1", 0, 150, 50}}));
        VERIFY_SAYS(refusal(sample("log.swf") + "8 500 -1 4"), "line 10");
        VERIFY_SAYS(refusal(replaced(sample("log.swf"), "300", "3OO")), "line 9, field 4");
    }

    void bothJobShopFormatsGiveTheSameJobs() {
        for (const int which : {1, 2})
            QVERIFY(readInstance(sample("or_library.txt"), {.instance = which}).instance.jobs ==
                    readInstance(sample("taillard.txt"), {.instance = which}).instance.jobs);
        const Instance shop = readInstance(sample("or_library.txt")).instance;
        QCOMPARE(shop.name, "small");
        QVERIFY((shop.jobs[1] == Job{"J2", 0, 10, 0, {}, {{"M2", 5}, {"M1", 1}, {"M3", 0}}}));
        QCOMPARE(readInstance(sample("taillard.txt"), {.deadline = 7}).instance.jobs[0].deadline, 7);
        VERIFY_SAYS(refusal(sample("taillard.txt"), {.instance = 3}), "holds 2");
        VERIFY_SAYS(refusal("2 2\n0 1 1 1\n"), "ends after 1 of the 2");
        VERIFY_SAYS(refusal("2 2\n0 1 1\n0 1 1 1\n"), "line 2: the row of job 1 has 3 numbers");
        VERIFY_SAYS(refusal("2 2\n0 1 1 1\n0 1 2 1\n"), "line 3");
        VERIFY_SAYS(refusal("1000 1000\n"), "100,000");
    }

    void bothGraphFormatsGiveTheSameNetwork() {
        const Reading gml = readInstance(sample("triangle.gml"), {.demands = 50});
        QVERIFY(gml.instance == readInstance(sample("triangle.graphml"), {.demands = 50}).instance);
        const std::vector<Node> nodes{{"0", "Köln [west]", 6.96, 50.94},
                                      {"1", "R&D & more", 13.405, 52.52},
                                      {"2", "東京", 10, -20},
                                      {"3"}};
        QVERIFY(gml.instance.nodes == nodes);
        QCOMPARE(gml.instance.edges.size(), 4U);
        QCOMPARE(gml.instance.demands.size(), 50U);
        QVERIFY(findImpossible(gml.instance).empty());
        QVERIFY(gml.instance != readInstance(sample("triangle.gml"), {.demands = 50, .seed = 2}).instance);
        VERIFY_SAYS(test::joined(gml.notes), "Self-loops dropped: 1");
        VERIFY_SAYS(refusal(replaced(sample("triangle.gml"), "target 1", "target 9")),
                    R"(line 8: unknown node "9")");
        VERIFY_SAYS(refusal(sample("triangle.gml").substr(0, 400)), "ends too early");
        VERIFY_SAYS(refusal(sample("triangle.graphml").substr(0, 700)), "XML is damaged");
        VERIFY_SAYS(refusal("<!DOCTYPE graphml [<!ENTITY a \"b\">]><graphml/>"), "entities");
    }

    void bothSndlibSyntaxesGiveTheSameNetwork() {
        const std::string native = test::sourceText("tests/cases/islands.txt");
        const Instance network = readInstance(native, {.unit = 4}).instance;
        QVERIFY(network == readInstance(test::sourceText("tests/cases/islands.xml"), {.unit = 4}).instance);
        const std::vector<Demand> demands{
            {"D1", "North", "South", 5}, {"D2", "North", "South"}, {"D3", "West", "East", 3}};
        QVERIFY(network.demands == demands);
        QCOMPARE(network.edges.size(), 5U);
        QCOMPARE(readInstance(native).instance.demands[0].count, 1);
        VERIFY_SAYS(refusal(native, {.unit = 1e-300}), "1,000,000");
    }
};

QTEST_APPLESS_MAIN(ImportTest)
#include "import_test.moc"
