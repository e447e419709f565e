#include "engine/formats/table/csv_writer.h"
#include "tests/engine/reading_checks.h"

using namespace rubato;
using test::refusal;

namespace {

double workOfFirst(const std::string& table, const ImportOptions& options = {}) {
    return readInstance(table, options).instance.jobs.at(0).work;
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void readsTablesAsPeopleSaveThem() {
        const std::vector<Job> expected{{"a", -1, 4, 1250.5}, {"é", 2.5, 8, 3}};
        for (const char* table : {
                 "id,release,deadline,work\na,-1,4,1250.5\né,2.5,8,3",
                 "sep=;\nJob;Arrival;Due;Volume\na;-1;4;1.250,5\né;2,5;8;3\n;;;\n",
                 "w\td\tr\tname\n1 250,5\t4\t−1\ta\n\n3\t8\t2,5\té\n",
                 "\"id\", \"release\", \"deadline\", \"work\"\n\"a\", -1, 4, \"1,250.5\"\n é , 2.5 , 8 , "
                 "3e0\n",
                 "Jobs, with release, deadline, work\n\n,ID,Release time (s),Due_Date,Size,Note\n"
                 ",a,-1,4,1250.5,\"two\nlines\"\n,é,2.5,8,3\nSaved on Monday\n",
                 "id,release,deadline,work\na,-1,4,1250.5\né,2.5,8,3\nTotal,1.5,12,1253.5\n",
                 "id,release,deadline,work\na,-1,4,1250.5\nid,release,deadline,work\né,2.5,8,3\nSum:,,,"
                 "1253.5",
                 "| id | r | d | w |\n|---|---|---|---|\n| a | -1 | 4 | 1250.5 |\n| é | 2.5 | 8 | 3 |\n",
                 "id  release  deadline  work\na   -1  4  1250.5\né   2.5  8  3\n",
             })
            QVERIFY2(refusal(table).isEmpty() && readInstance(table).instance.jobs == expected, table);
    }

    void neverGuessesAnAmbiguousNumber() {
        VERIFY_SAYS(refusal("r;d;w\n0;4;1,234\n"), R"(row 2, column "w": "1,234" is ambiguous)");
        VERIFY_SAYS(refusal("r;d;w\n0;4;1.234\n"), "ambiguous");
        VERIFY_SAYS(refusal("r,d,w\n0,4.5,\"1,234\"\n"), "ambiguous");
        VERIFY_SAYS(refusal("r,d,w\n0,4,1\n0,4,1,234\n"), "row 3");
        QCOMPARE(workOfFirst("r,d,w\n0,4,1.234\n"), 1.234);
        QCOMPARE(workOfFirst("r;d;w\n0;4,5;1,234\n"), 1.234);
        QCOMPARE(workOfFirst("r\td\tw\n0\t4,000.5\t1,234\n"), 1234);
        QCOMPARE(workOfFirst("r;d;w\n0;4;1,234\n", {.decimalComma = true}), 1.234);
        QCOMPARE(workOfFirst("r;d;w\n0;4;1,234\n", {.decimalComma = false}), 1234);
    }

    void namesTheRowAndTheCause() {
        VERIFY_SAYS(refusal("id,release,dedline,work\na,0,1,1\n"), R"("dedline" may be meant as "deadline")");
        VERIFY_SAYS(refusal("id,r,d,w\na,0,1,1\n\nb,3,2,1\n"), R"(row 4, job "b": the deadline)");
        VERIFY_SAYS(refusal("release,work\n1,2\n3,4\n"), R"(the column "deadline" is missing)");
        VERIFY_SAYS(refusal("id,r,d,w\na,0,1,NaN\n"), R"("NaN" is not a number)");
        VERIFY_SAYS(refusal("id,r,d,w\na,0,1,1\nb;0;1;1\n"), "row 3");
        VERIFY_SAYS(refusal("id,r,d,w\n\"a,0,1,1\nb,0,1,1\n"), "row 2: a quote");
        VERIFY_SAYS(refusal("r,d,workload,volume\n0,1,1,2\n"), "could both be");
        VERIFY_SAYS(refusal("a,0,4,6\nb,2,8,5\n"), "header");
    }

    void keepsAJobCalledTotal() {
        QCOMPARE(readInstance("id,r,d,w\na,0,1,1\ntotal,0,1,5\nb,0,1,1\n").instance.jobs.size(), 3U);
    }

    void aProcessorColumnForbidsTheOthers() {
        const std::string table = test::sourceText("tests/samples/processors.tsv");
        const Reading reading = readInstance(table, {.alpha = 2, .processors = 3});
        QVERIFY((reading.instance.processors == std::vector<Processor>{{"big", 2}, {"little", 2}}));
        const std::vector<Job> expected{{"decode", 0, 4, 6, {{"little", false, 1, {}, 9.5}}},
                                        {"render", 2, 8, 5, {{"little", true}}}};
        QVERIFY(reading.instance.jobs == expected);
        QVERIFY(readInstance(jobsTable(reading.instance).cells()).instance.jobs == expected);
        VERIFY_SAYS(reading.unusedOptions.at(0).cause.c_str(), "--processors does not apply");
        VERIFY_SAYS(refusal(table + "render\tbig\t0\t1\t1\n"), "already in row 4");
        VERIFY_SAYS(refusal(table + "mix\tBIG\t0\t1\t1\n"), R"("BIG" looks like "big")");
        QCOMPARE(readInstance(table + "Render\tbig\t0\t1\t1\n").instance.jobs.size(), 3U);
    }

    void ownTablesHoldNoFormulasAndReadBack() {
        QCOMPARE(CsvWriter().text("=1+1").text("@a,b").number(-1.5).number({}).endRow().cells(),
                 "'=1+1,\"'@a,b\",-1.5,\n");
        Instance instance{.processors = {{"P1"}}};
        for (const char* name : {"=SUM(A1)", "'=x", "-", "+1", " padded ", "a\"b", "a;b\tc\nd", "#1", "東京",
                                 "'plain", "// a", "total"})
            instance.jobs.push_back({name, -0.1, 1.234, 1e-7});
        for (const char separator : {',', '\t'})
            QVERIFY(readInstance(jobsTable(instance, separator).fileBytes()).instance == instance);
    }
};

QTEST_APPLESS_MAIN(TableTest)
#include "table_test.moc"
