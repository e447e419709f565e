// A file is taken for a format only on evidence.
#include "engine/base/random.h"
#include "tests/engine/reading_checks.h"

#include <numeric>

using namespace rubato;
using test::operationsOf;
using test::refusal;
using test::windowsOf;

namespace {

using Rows = std::vector<std::vector<int>>;

const int rounds = std::max(1500, qEnvironmentVariableIntValue("RUBATO_SWEEP"));

std::string textOf(const Rows& rows, Random& random) {
    const auto separator = random.pick<std::string>({" ", " ", "  ", "\t", ",", ";"});
    std::string text =
        random.pick<std::string>({"", "", "", "# made by a script\n", "; note: none\n", "My data\n"});
    for (const std::vector<int>& row : rows) {
        for (const int& value : row)
            text += (&value == row.data() ? "" : separator) + std::to_string(value);
        text += '\n';
    }
    return text;
}

/// Mostly small, where chance resemblances are likeliest, and often about as wide as a log.
int someSize(Random& random) {
    return random.pick<int>(
        {2 + random.below(4), 2 + random.below(12), 17 + random.below(5), 2 + random.below(40)});
}

Rows matrix(int height, int width, int least, int most, Random& random) {
    Rows rows(height, std::vector<int>(width));
    for (std::vector<int>& row : rows)
        for (int& value : row)
            value = least + random.below(most - least + 1);
    return rows;
}

Rows someMatrix(Random& random) {
    const int height = someSize(random);
    const int width = random.below(2) == 0 ? height : someSize(random);
    const auto [least, most] =
        random.pick<std::pair<int, int>>({{0, 1}, {-1, 1}, {0, 9}, {1, 5}, {1, 99}, {0, 9999}});
    Rows rows = matrix(height, width, least, most, random);
    if (random.below(2) == 0)
        rows.insert(rows.begin(),
                    random.pick<std::vector<int>>({{height, width}, {width, height}, {height}}));
    return rows;
}

Rows someEdgeList(Random& random) {
    const int nodes = someSize(random);
    const int first = random.below(2);
    const int weights = random.pick<int>({0, 0, 1, 2});
    Rows rows;
    for (int from = 0; from < nodes; ++from) {
        for (int to = from + 1; to < nodes; ++to) {
            if (to > from + 1 && random.below(nodes) > 1)
                continue;
            rows.push_back({first + from, first + to});
            for (int weight = 0; weight < weights; ++weight)
                rows.back().push_back(1 + random.below(99));
        }
    }
    if (random.below(2) == 0)
        random.shuffle(rows);
    if (random.below(2) == 0)
        rows.insert(rows.begin(), {nodes, static_cast<int>(rows.size())});
    return rows;
}

/// Numbered rows in the order of time, as a log has them.
Rows someMeasurements(Random& random) {
    Rows rows = matrix(someSize(random), someSize(random), random.pick<int>({0, 0, 1, -50}),
                       random.pick<int>({1, 5, 99}), random);
    for (int number = 0, time = 0; std::vector<int> & row : rows) {
        row[0] = ++number;
        row[1] = time += random.below(100);
    }
    return rows;
}

std::vector<int> shuffledMachines(int count, int first, Random& random) {
    std::vector<int> machines(count);
    std::iota(machines.begin(), machines.end(), first);
    random.shuffle(machines);
    return machines;
}

Rows someFlexibleShop(Random& random) {
    const int jobs = someSize(random) - 1;
    const int machines = someSize(random);
    const int mostChoices = random.pick<int>({1, 2, machines});
    const int first = random.below(4) > 0 ? 1 : 0;
    Rows rows{{jobs, machines}};
    if (random.below(2) == 0)
        rows[0].push_back(2);
    for (int job = 0; job < jobs; ++job) {
        const int operations = 1 + random.below(8);
        rows.push_back({operations});
        for (int operation = 0; operation < operations; ++operation) {
            const std::vector<int> order = shuffledMachines(machines, first, random);
            const int choices = 1 + random.below(mostChoices);
            rows.back().push_back(choices);
            for (int choice = 0; choice < choices; ++choice)
                rows.back().insert(rows.back().end(), {order[choice], 1 + random.below(20)});
        }
    }
    return rows;
}

} // namespace

class RecognitionTest : public QObject {
    Q_OBJECT

private slots:
    void mereNumbersAreNeitherLogsNorShops() {
        for (int seed = 0; seed < rounds; ++seed) {
            Random random(seed);
            for (const auto make : {someMatrix, someEdgeList, someMeasurements}) {
                const std::string text = textOf(make(random), random);
                const Reading reading = previewInstance(text);
                // A title of as many words as there are columns may pass for a header, of unknown names.
                QVERIFY2(reading.isRefused && reading.format.value_or(Format::Table) == Format::Table,
                         ('\n' + text).c_str());
            }
        }
    }

    void flexibleShopsAreRefusedByName() {
        for (int seed = 0; seed < rounds; ++seed) {
            Random random(seed);
            const std::string text = textOf(someFlexibleShop(random), random);
            QVERIFY2(refusal(text).contains("flexible"), text.c_str());
        }
    }

    void jobShopsAreStillRead() {
        for (int seed = 0; seed < rounds; ++seed) {
            Random random(seed);
            const int machines = someSize(random);
            const int first = random.below(2);
            const bool isUneven = random.below(2) == 0;
            Rows rows{{2 + someSize(random), machines}};
            for (int job = 0; job < rows[0][0]; ++job) {
                std::vector<int> order = shuffledMachines(machines, first, random);
                if (isUneven && job > 0)
                    order.resize(1 + random.below(machines + 2), order.front());
                rows.emplace_back();
                for (const int machine : order)
                    rows.back().insert(rows.back().end(), {machine, 1 + random.below(99)});
            }
            const std::string text = textOf(rows, random);
            const Reading reading = previewInstance(text);
            QVERIFY2(reading.format == Format::OrLibrary && reading.faults.empty(), text.c_str());
            const Operation& last = reading.instance.jobs.back().operations.back();
            QCOMPARE(last.work, rows.back().back());
            QCOMPARE(last.processor, 'M' + std::to_string(rows.back().end()[-2] - first + 1));
        }
    }

    void neighboursAreRefusedByName() {
        const char* openShop =
            "number of jobs, number of machines, time seed, machine seed, upper bound, lower bound :\n"
            "2 2 11 12 9 8\nprocessing times :\n4 2\n5 1\nmachines :\n1 2\n2 1\n";
        for (const auto& [text, name] :
             {std::pair{"// net\nstrict digraph \"a b\"\n{\n graph [a=b]\n a -> b }", "DOT"},
              {"<?xml version=\"1.0\"?>\n<gexf><graph/></gexf>", "GEXF"},
              {"% net\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2\n", "Pajek"},
              {"<NUMBER OF ZONES> 2\n<END OF METADATA>\n1 2 9 6 6 0.15 4 0 0 1 ;\n", "TNTP"},
              {R"({"duration_matrix": [[3]], "machines_matrix": [[[0, 1]]]})", "flexible"},
              {R"({"elements": []})", "unknown format"},
              {openShop, "open shop"}})
            VERIFY_SAYS(refusal(text), name);
        QCOMPARE(operationsOf(openShop, {.format = "taillard"}), "M1:4 M2:2; M2:5 M1:1");
    }

    void theExtensionRaisesADoubtAndTheOptionSettlesIt() {
        const std::string shop = "2 2\n0 4 1 2\n1 5 0 1\n";
        VERIFY_SAYS(previewInstance(shop, {}, "a.FJS.gz").faults.at(0).cause.c_str(), "flexible");
        QVERIFY(previewInstance(shop, {.format = "or-library"}, "a.fjs").faults.empty());
        QVERIFY(previewInstance("r,d,w\n0,1,1\n", {}, "a.dot").faults.empty());
        const std::string bareLog = "1 9 0 10\n2 5 0 20\n";
        QVERIFY(previewInstance(bareLog).isRefused);
        QCOMPARE(previewInstance(bareLog, {}, "a.swf").instance.jobs.size(), 2U);
        QCOMPARE(windowsOf(bareLog, {.format = "SWF"}), "4 24 10; 0 40 20");
        VERIFY_SAYS(refusal(shop, {.format = "mps"}), "must be one of");
        for (const std::string_view format : formatKeys)
            QVERIFY2(previewInstance("a few words\n", {.format = std::string(format)}).isRefused,
                     format.data());
    }

    void titlesAreNoHeaders() {
        for (const char* title : {"# each job: machine, duration of an operation", "# start, end, duration",
                                  "No job has a start or an end, only a duration"})
            QCOMPARE(operationsOf(title + std::string("\n2 2\n0 4 1 2\n1 5 0 1\n")), "M1:4 M2:2; M2:5 M1:1");
        QCOMPARE(windowsOf("; Version: 2\n; id submit wait duration\n1 9 0 10\n"), "0 20 10");
    }
};

QTEST_APPLESS_MAIN(RecognitionTest)
#include "recognition_test.moc"
