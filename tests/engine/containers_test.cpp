// Workbooks and gzip.

#include "engine/model/limits.h"
#include "tests/engine/reading_checks.h"

#include <QTemporaryDir>

#include <zip.h>
#include <zlib.h>

using namespace rubato;
using test::notesOn;
using test::refusal;
using test::replaced;
using test::windowsOf;

namespace {

std::string gzipped(const std::string& bytes) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("a.gz").toStdString();
    gzFile file = gzopen(path.c_str(), "wb1");
    gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
    gzclose(file);
    return readFile(path);
}

/// Each part stands after a form feed and a line with its name.
std::string zipped(const std::string& parts) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("a.zip").toStdString();
    zip_t* archive = zip_open(path.c_str(), ZIP_CREATE, nullptr);
    for (std::size_t start = parts.find('\f'); start != std::string::npos;
         start = parts.find('\f', start + 1)) {
        const std::size_t content = parts.find('\n', start) + 1;
        const std::size_t end = std::min(parts.find('\f', content), parts.size());
        const zip_int64_t index =
            zip_file_add(archive, parts.substr(start + 1, content - start - 2).c_str(),
                         zip_source_buffer(archive, parts.data() + content, end - content, 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);
    return readFile(path);
}

std::string seed(const char* name) {
    return test::sourceText(std::string("tests/fuzz/seeds/") + name);
}

} // namespace

class ContainersTest : public QObject {
    Q_OBJECT

private slots:
    void readsAnyFormatInsideGzip() {
        for (const char* name :
             {"samples/log.swf", "samples/triangle.graphml", "frozen/jobs-1.rubato", "samples/week.xlsx"}) {
            const std::string bytes = test::sourceText(std::string("tests/") + name);
            QVERIFY2(readInstance(gzipped(bytes), {}, "a.b.gz").instance ==
                         readInstance(bytes, {}, "a.b").instance,
                     name);
        }
        const std::string packed = gzipped("r,d,w\n0,4,1\n");
        QCOMPARE(windowsOf(packed + gzipped("1,5,2\n") + std::string(9, '\0')), "0 4 1; 1 5 2");
        VERIFY_SAYS(refusal(packed.substr(0, packed.size() - 1)), "cut short");
        VERIFY_SAYS(refusal(packed + "1,5,2\n"), "damaged");
    }

    void readsCellsOfEveryType() {
        for (const char* name : {"xlsx.parts", "ods.parts"}) {
            const std::string workbook = zipped(seed(name));
            QCOMPARE(windowsOf(workbook, {.timeUnit = "h"}).section(u';', 0, 0), "0 42 36");
            VERIFY_SAYS(notesOn(workbook), R"("Jobs" was read)");
            VERIFY_SAYS(refusal(workbook, {.sheet = "Gone"}), R"(the sheets are "Old", "Jobs")");
        }
        const Instance xlsx = readInstance(zipped(seed("xlsx.parts")), {.timeUnit = "h"}).instance;
        QVERIFY((xlsx.jobs == std::vector<Job>{{"\"a\"", 0, 42, 36}, {"TRUE", 6, 18, 1.234 * 24}}));
        QCOMPARE(previewInstance(zipped(seed("ods.parts")), {.sheet = "1"}).sheet, 0);
        VERIFY_SAYS(refusal(zipped(replaced(seed("xlsx.parts"), "<v>44002</v>", ""))),
                    R"(row 3, column "deadline": "=C3+2" is a formula without a stored value)");
    }

    void readsMergedCellsHiddenRowsAndUnitsInOds() {
        const std::string workbook = zipped("\fcontent.xml\n"
                                            R"(<d><body><spreadsheet><table t:name="A">
<table-row><table-cell><p>period</p></table-cell><table-cell><p>wcet</p></table-cell></table-row>
<table-row><table-cell o:value="10" t:number-rows-spanned="2"><p>10 ms</p></table-cell><table-cell o:value="200"><p>200 µs</p></table-cell></table-row>
<table-row><covered-table-cell/><table-cell o:value="3"><p>3,0 ms</p></table-cell></table-row>
<table-row t:visibility="collapse"><table-cell o:value="7" t:number-columns-repeated="2"/></table-row>
</table></spreadsheet></body></d>)");
        QCOMPARE(windowsOf(workbook), "0 10 0.2; 0 10 3");
        VERIFY_SAYS(notesOn(workbook), "hidden: 1");
    }

    /// LibreOffice saved both, with shared strings, formulas, dates, durations and a total.
    void readsWhatASpreadsheetSaves() {
        for (const char* name : {"tests/samples/week.xlsx", "tests/samples/week.ods"})
            QCOMPARE(windowsOf(test::sourceText(name), {.timeUnit = "h"}),
                     "0 4 1.5; 1.25 49.25 26; 24 30 0.75");
    }

    void refusesOtherAndDamagedArchives() {
        VERIFY_SAYS(refusal(zipped("\fjobs.csv\nr,d,w\n0,1,1\n")), "no .xlsx or .ods");
        VERIFY_SAYS(refusal(zipped(seed("ods.parts")).substr(0, 300)), "damaged");
        VERIFY_SAYS(refusal(zipped(replaced(seed("xlsx.parts"), "<v>3</v>", "<v>4</v>"))), "text is missing");
        VERIFY_SAYS(refusal("\xD0\xCF\x11\xE0"), ".xls");
    }

    void stopsUnpackingAtTheSizeLimit() {
        const std::string mebibyte = gzipped(std::string(1 << 20, ' '));
        std::string members;
        for (int count = 0; count < 5000; ++count)
            members += mebibyte;
        VERIFY_SAYS(refusal(members), "too large once it is unpacked");

        std::string archive = zipped("\fcontent.xml\n" + std::string(limits::fileBytes + 1, ' '));
        VERIFY_SAYS(refusal(archive), "too large once it is unpacked");
        // Both headers now claim a single byte.
        constexpr std::size_t sizeInLocalHeader = 22;
        constexpr std::size_t sizeInDirectory = 24;
        archive[sizeInLocalHeader + 3] = archive[archive.rfind("PK\x01\x02") + sizeInDirectory + 3] = 0;
        QVERIFY(refusal(archive).contains("too large") || refusal(archive).contains("damaged"));

        const std::string repeated =
            R"(<table-row t:number-rows-repeated="1e18"><table-cell o:value="1" t:number-columns-repeated="9999"/>)";
        VERIFY_SAYS(refusal(zipped(replaced(seed("ods.parts"), "<table-row>", repeated.c_str()))),
                    "too large");
    }
};

QTEST_APPLESS_MAIN(ContainersTest)
#include "containers_test.moc"
