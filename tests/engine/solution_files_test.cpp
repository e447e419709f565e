// Solutions that other programs wrote, and what saving keeps of a file.
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/solve.h"
#include "tests/engine/reading_checks.h"
#include "tests/support/instances.h"

#include <QTemporaryDir>

#include <cstdio>

#include <grp.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace rubato;
using test::replaced;

namespace {

const std::string table = "job,processor,start,end,speed,energy\n"
                          "J1,P1,0,2,0.5,0.25\n"
                          "J2,P2,1,3.5,2,20\n";
const std::string bare = R"({"pieces": [{"job": "J1", "processor": "P1", "start": 0, "end": 2, "speed": 0.5},
    {"job": "J2", "processor": "P2", "start": 1, "end": 3.5, "speed": 2}]})";

Instance twoJobs() {
    Instance instance = test::jobsInstance({3, 3}, {{0, 2, 1}, {1, 4, 5}});
    instance.units.time = "ms";
    return instance;
}

QString whyUnread(const std::string& text, const Instance& instance = twoJobs()) {
    try {
        readSolution(text, instance);
        return {};
    } catch (const Error& error) {
        return QString::number(static_cast<int>(error.failure())) + ' ' + error.what();
    }
}

std::tuple<uid_t, gid_t, mode_t> accessOf(const std::string& path) {
    struct stat status{};
    stat(path.c_str(), &status);
    return {status.st_uid, status.st_gid, status.st_mode & 0777};
}

} // namespace

class SolutionFilesTest : public QObject {
    Q_OBJECT

private slots:
    void readsPiecesInAnyShape() {
        const std::vector<Piece> pieces{{0, -1, 0, 0, 2, 0.5}, {1, -1, 1, 1, 3.5, 2}};
        const std::string german =
            "\xEF\xBB\xBFSpeed;End;Start;Processor;Job\r\n0,5;2;0;P1;J1\r\n\r\n2;3,5;1;P2;J2\r\n";
        const std::string titled =
            "My run\n\nid\tTask\tCore\tStart (s)\tend_us\tspeed\n7\tJ1\tP1\t0\t2000\t.5\n"
            "8\tJ2\tP2\t0.001\t3.5 ms\t2\nTotal\t\t\t\t\t2.5\n";
        const std::string numbered =
            ",job,machine,begin,finish,\"speed\"\n1,J1,P1,0,2,0.5\n2,J2,P2,1,3.5,2\n";
        const std::string named = replaced(bare, "{", R"({"method": "CPLEX", "stop": "optimal", )");
        for (const std::string& text : {table, german, titled, numbered, bare, named}) {
            QVERIFY2(looksLikeSolution(text, twoJobs()), text.c_str());
            QCOMPARE(whyUnread(text), "");
            const Solution solution = readSolution(text, twoJobs());
            QVERIFY2(solution.pieces == pieces, text.c_str());
            QCOMPARE(solution.energy, 20.25);
            QVERIFY(check(twoJobs(), solution).faults.empty());
        }
    }

    void leavesInstancesToTheImporters() {
        for (const std::string& text :
             {test::sourceText("tests/frozen/jobs-1.rubato"), std::string("job,start,end,work\nJ1,0,2,1\n"),
              std::string("job,start,end,work,speed\nA,0,2,1,1\n"),
              std::string(R"({"nodes": [], "links": [], "routes": []})")})
            QVERIFY2(!looksLikeSolution(text, twoJobs()), text.c_str());
    }

    void readsOperationsAndRoutes() {
        const Instance shop = readInstance(test::sourceText("tests/frozen/jobshop-1.rubato")).instance;
        const Solution solved = solve(shop);
        QString text = "job,Operation (from 0),start,end,speed\n";
        for (const Piece& piece : solved.pieces)
            text += QString::asprintf("%s,%d,%.17g,%.17g,%.17g\n", shop.jobs[piece.job].id.c_str(),
                                      piece.operation, piece.start, piece.end, piece.speed);
        QVERIFY(readSolution(text.toStdString(), shop).pieces == solved.pieces);
        VERIFY_SAYS(whyUnread(table, shop), R"(needs the column "operation")");
        VERIFY_SAYS(whyUnread("job,operation,start,end,speed\nloaf,9,0,1,1\n", shop), "no operation 9");

        const Instance network{.kind = Kind::Network,
                               .nodes = {{"A"}, {"B"}},
                               .edges = {{"e", "A", "B"}},
                               .demands = {{"d", "A", "B", 2}}};
        const Solution routed =
            readSolution(R"({"routes": [{"demand": "d", "count": 2, "edges": ["e"]}]})", network);
        QVERIFY(routed.energy == 8 && check(network, routed).faults.empty());
        VERIFY_SAYS(whyUnread(table, network), "1 a network needs routes");
    }

    void neverInfersTheVariant() {
        const std::string moving = replaced(table, "J2,P2,1,3.5,", "J2,P2,1,2,2,\nJ2,P1,2,3.5,");
        Instance instance = twoJobs();
        const auto isValid = [&](const std::string& text, std::optional<Variant> variant = {}) {
            return check(instance, readSolution(text, instance, variant)).faults.empty();
        };
        VERIFY_SAYS(test::joined(readSolution(moving, instance).notes), "checked as non-migratory");
        QVERIFY(!isValid(moving) && isValid(moving, Variant::Migratory));
        const std::string stated = solutionText(instance, readSolution(moving, instance, Variant::Migratory));
        QVERIFY(isValid(stated) && !isValid(stated, Variant::NonMigratory));
        QVERIFY(isValid(solutionText(instance, solve(instance)), Variant::Migratory));
        QVERIFY_THROWS_EXCEPTION(Error, isValid(moving, Variant::Routing));

        instance.solve.variant = Variant::Migratory;
        QVERIFY(isValid(moving) && !isValid(moving, Variant::NonPreemptive));
        instance.solve.variant = Variant::NonPreemptive;
        QVERIFY(isValid(stated) && !isValid(moving));
    }

    void namesWhatItCannotRead() {
        VERIFY_SAYS(whyUnread(replaced(table, "3.5", "late")), R"(2 row 3, column "end")");
        VERIFY_SAYS(whyUnread(replaced(table, "3.5", "3,5")), "ambiguous");
        VERIFY_SAYS(whyUnread(replaced(table, "J2", "\"J2")), "never closed");
        VERIFY_SAYS(whyUnread(replaced(table, "speed", "pace")), R"(needs the column "speed")");
        VERIFY_SAYS(whyUnread(replaced(table, "energy", "finish")), "could both be");
        VERIFY_SAYS(whyUnread(replaced(table, "P2", "P9")), R"(1 row 3: unknown id "P9")");
        VERIFY_SAYS(whyUnread("job;processor;start;end;speed\nJ1;P1;0;1.500;1\n"), "1.500");
        VERIFY_SAYS(whyUnread(""), "empty");
        VERIFY_SAYS(whyUnread("hello"), "no solution");
    }

    void judgesWithoutTrust() {
        const Instance instance = twoJobs();
        Solution boasting = solve(instance, {.variant = Variant::Migratory});
        boasting.method = Method::Exact;
        boasting.certificate = {.type = CertificateType::WorkPrices};
        boasting.lowerBound = 0;
        boasting.relaxation = boasting.searchBound = boasting.energy;
        const JudgedSolution sober = judgeSolution(solutionText(instance, boasting), instance);
        QVERIFY(sober.faults.empty() && sober.solution.bestBound() == 0 && !sober.solution.relaxation);

        for (const char* wild : {"1e999", "-1e308", "1e308", "0", "-5"}) {
            for (const char* sound : {"3.5", R"( 2}])"}) {
                const std::string text =
                    replaced(bare, sound, (wild + std::string(*sound == ' ' ? "}]" : "")).c_str());
                const JudgedSolution judged = judgeSolution(text, instance);
                QVERIFY2(!judged.faults.empty() && judged.solution.pieces.size() == 1, text.c_str());
                QCOMPARE(judged.solution.energy, 0.25);
            }
        }
        const JudgedSolution partly = judgeSolution(replaced(table, "J2", "J9"), instance);
        QVERIFY(partly.faults.size() == 2 && partly.solution.pieces.size() == 1);
        QVERIFY_THROWS_EXCEPTION(Error,
                                 judgeSolution(replaced(replaced(table, "J2", "B"), "J1", "A"), instance));
    }

    void readsStandardInput() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("pieces.csv").toStdString();
        writeFile(path, table);
        QVERIFY(std::freopen(path.c_str(), "r", stdin));
        QCOMPARE(loadSolution("-", twoJobs()).energy, 20.25);
    }

    void savingKeepsOwnerAndGroup() {
        constexpr uid_t owner = 12345;
        constexpr uid_t colleague = 12346;
        constexpr gid_t team = 12347;
        const QTemporaryDir folder(QStringLiteral("/tmp/rubato-XXXXXX"));
        const std::string path = folder.filePath("shared").toStdString();
        writeFile(path, "first");
        if (chown(path.c_str(), owner, team) != 0)
            QSKIP("Only the superuser can set up the files of other users.");
        chmod(path.c_str(), 0660);
        writeFile(path, "second");
        QVERIFY(accessOf(path) == std::tuple(owner, team, 0660));
        writeFile(path + ".beside", "third", path);
        QVERIFY(accessOf(path + ".beside") == accessOf(path));

        chmod(qPrintable(folder.path()), 0777);
        const pid_t child = fork();
        if (child == 0) {
            if (setgroups(1, &team) == 0 && setgid(colleague) == 0 && setuid(colleague) == 0)
                writeFile(path, "fourth");
            _exit(0);
        }
        waitpid(child, nullptr, 0);
        QCOMPARE(readFile(path), "fourth");
        QVERIFY(accessOf(path) == std::tuple(colleague, team, 0660));
    }
};

QTEST_APPLESS_MAIN(SolutionFilesTest)
#include "solution_files_test.moc"
