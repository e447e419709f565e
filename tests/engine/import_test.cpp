#include "engine/model/validation.h"
#include "tests/engine/reading_checks.h"
#include "tests/support/instances.h"

#include <QStringEncoder>

using namespace rubato;
using test::notesOn;
using test::operationsOf;
using test::refusal;
using test::replaced;
using test::totalWork;
using test::windowsOf;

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
                  encoded(text, QStringConverter::Utf16BE, true),
                  encoded(text, QStringConverter::Utf32LE, true), replaced(text, "\n", "\r\n"),
                  replaced(text, "\n", "\r"), "\n " + replaced(text, "\n", " \n\n")})
                QVERIFY2(readInstance(variant).instance == clean.instance, path);
            if (format != Format::Rubato)
                QVERIFY2(readInstance("My data\n" + text).instance == clean.instance, path);
        }
    }

    void readsAnotherEncodingOnlyWhenTold() {
        const std::string table = "id,r,d,w\n\x80 caf\xE9,0,1,1\n";
        VERIFY_SAYS(refusal(table), "line 2: this is no text in UTF-8; --encoding");
        QCOMPARE(readInstance(table, {.encoding = "windows-1252"}).instance.jobs[0].id, "€ café");
        QCOMPARE(readInstance("id,r,d,w\nKöln,0,1,1\n", {.encoding = "windows-1252"}).instance.jobs[0].id,
                 "Köln");
        VERIFY_SAYS(refusal(table, {.encoding = "morse"}), "is unknown");
        const std::string wide = encoded("r,d,w\n0,4,1\n", QStringConverter::Utf16BE, false);
        VERIFY_SAYS(refusal(wide), "--encoding");
        QCOMPARE(windowsOf(wide, {.encoding = "utf-16be"}), "0 4 1");
        const std::string xml =
            "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='\xE9'/></graph></graphml>";
        QCOMPARE(readInstance(xml).instance.nodes.at(0).id, "é");
    }

    void readsAWorkload() {
        const Reading all = readInstance(sample("log.swf"), {}, "logs/week.1.swf");
        QVERIFY((all.instance.jobs ==
                 std::vector<Job>{{"1", 10, 110, 50}, {"5", 0, 41, 20.5}, {"7", 320, 920, 300}}));
        QCOMPARE(all.instance.name, "week.1, invented deadlines at slack 2");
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
        QCOMPARE(shop.name, "small, invented deadline 10");
        QVERIFY((shop.jobs[1] == Job{"J2", 0, 10, 0, {}, {{"M2", 5}, {"M1", 1}, {"M3", 0}}}));
        QCOMPARE(readInstance(sample("taillard.txt"), {.deadline = 7}).instance.jobs[0].deadline, 7);
        VERIFY_SAYS(refusal(sample("taillard.txt"), {.instance = 3}), "holds 2");
        VERIFY_SAYS(refusal("2 2\n0 1 1 1\n"), "ends after 1 of the 2");
        VERIFY_SAYS(refusal("2 2\n0 1 1\n0 1 1 1\n"), "line 2: the row of job 1 has 3 numbers");
        VERIFY_SAYS(refusal("2 2\n0 1 1 1\n0 1 2 1\n"), "line 3");
        VERIFY_SAYS(refusal("1000 1000\nTimes\n"), "100,000");
    }

    void countsAPreemptedJobOnce() {
        const auto record = [](int number, int submitted, int runTime, int status) {
            return QStringLiteral("%1 %2 0 %3 1 -1 -1 1 -1 -1 %4 1 1 -1 1 -1 -1 -1\n")
                .arg(number)
                .arg(submitted)
                .arg(runTime)
                .arg(status)
                .toStdString();
        };
        const std::string log = record(1, 0, 6, 2) + record(2, 1, 5, 2) + record(2, -1, 3, 3) +
                                record(2, 1, 9, 1) + record(3, 2, -1, 5) + record(1, -1, 4, 4);
        QCOMPARE(windowsOf(log), "0 20 10; 1 19 9");
        QCOMPARE(windowsOf(log, {.first = 1}), "0 20 10");
        VERIFY_SAYS(notesOn(log), "failed: 1. Jobs that were cancelled: 1.");
        VERIFY_SAYS(notesOn(log), "Processor counts are ignored");
    }

    void readsUnevenShopsAndFlowShops() {
        QCOMPARE(operationsOf("2 3\n1 4 3 2 -1 -1\n2 5 1 1 2 7 3 3 -1 -1\n"),
                 "M1:4 M3:2; M2:5 M1:1 M2:7 M3:3");
        QCOMPARE(operationsOf("2 3\n0 4 1 2\n2 3\n1 5 0 1\n2 7\n"), "M1:4 M2:2 M3:3; M2:5 M1:1 M3:7");
        VERIFY_SAYS(notesOn("2 2\n0 4 1 2\n1 5\n"), "fewer operations than there are machines: 1");
        const QString flowShop = "M1:1 M2:4; M1:2 M2:5; M1:3 M2:6";
        QCOMPARE(operationsOf("3 2 77 15 14\nprocessing times :\n1 2 3\n4 5 6\n"), flowShop);
        for (const char* text : {"1 2 3\n4 5 6\n", "3 2\n1 2 3\n4 5 6\n", "3 2\n1 4\n2 5\n3 6\n"}) {
            QCOMPARE(operationsOf(text, {.format = "flow-shop"}), flowShop);
            VERIFY_SAYS(refusal(text), "--format");
        }
    }

    void readsJobShopLib() {
        const std::string shop = R"({"duration_matrix": [[3, 2], [1]], "machines_matrix": [[[0], [2]], [1]],
                                     "release_dates_matrix": [[0, 0], [4]], "deadlines_matrix": [[null, 6], [null]]})";
        const Instance instance = readInstance(shop, {.deadline = 9}).instance;
        QVERIFY((instance.jobs == std::vector<Job>{{"J1", 0, 6, 0, {}, {{"M1", 3}, {"M3", 2}}},
                                                   {"J2", 4, 9, 0, {}, {{"M2", 1}}}}));
        QCOMPARE(operationsOf(R"({"a": {"duration_matrix": []}, "b": )" + shop + '}', {.instance = 2}),
                 "M1:3 M3:2; M2:1");
        VERIFY_SAYS(refusal(replaced(shop, "[4]", "[4, 5]")), "line 2: the list has 2 entries");
    }

    void readsNodeLinkJson() {
        const auto ends = [](const char* text) {
            const Edge edge = readInstance(text).instance.edges.at(0);
            return edge.from + '>' + edge.to;
        };
        QCOMPARE(
            ends(R"({"links": [{"source": [0,1], "target": "b"}], "nodes": [{"id": [0, 1]}, {"id": "b"}]})"),
            "[0,1]>b");
        QCOMPARE(ends(R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]})"),
                 "b>a");
        QCOMPARE(ends(R"({"nodes": [{"id": 1}, {"id": 0}], "edges": [{"from": 1, "to": 0}]})"), "1>0");
        const std::string network = R"({"directed": true, "nodes": [{"id": "a", "pos": [1, 2]}, {"id": "b"}],
            "edges": [{"source": "a", "target": "b"}], "graph": {"demands": DEMANDS}})";
        for (const char* demands : {R"({"a": {"b": 25}})", R"([["a", "b", 25]])",
                                    R"([{"source": "a", "target": "b", "value": 25}])"}) {
            const Instance instance =
                readInstance(replaced(network, "DEMANDS", demands), {.unit = 10}).instance;
            QVERIFY((instance.directed && instance.demands == std::vector<Demand>{{"d1", "a", "b", 3}}));
            QVERIFY((instance.nodes[0] == Node{"a", "", 1, 2}));
        }
        VERIFY_SAYS(refusal(replaced(network, "DEMANDS", R"({"a": {"c": 1}})")),
                    R"(line 2: unknown node "c")");
        QVERIFY(!readInstance(replaced(network, "DEMANDS", "{}"), {.undirected = true}).instance.directed);
    }

    void keepsWhatGraphEditorsLeaveOut() {
        const std::string gml = "graph [ node [ label \"&yuml;&nbsp;&frac12;\" ] node [ id 1 ] node [ id 2 ] "
                                "edge [ source 1 target 2 ] ]";
        QVERIFY((readInstance(gml).instance.nodes[0] == Node{"n1", "ÿ\u00A0½"}));
        VERIFY_SAYS(refusal(replaced(gml, "target 2", "target n1")), "unknown node");
        const std::string grouped = test::sourceText("tests/cases/files/yed-group.graphml");
        QCOMPARE(readInstance(replaced(grouped, "source=\"n0::n0\"", "source=\"n0\"")).instance.nodes.size(),
                 3U);
        const std::string live = test::sourceText("tests/cases/files/yed-live.graphml");
        QCOMPARE(readInstance(live).instance.nodes[1].x, 90);
        VERIFY_SAYS(notesOn(test::sourceText("tests/cases/files/optional-groups.txt")),
                    "routing unit is not 1");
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
