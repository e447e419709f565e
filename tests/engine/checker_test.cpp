#include "engine/solve.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

namespace {

/// A right solution, small enough to verify on paper, for a test to spoil.
struct Answer {
    Instance instance;
    Solution solution;
};

using Spoil = std::function<void(Answer&)>;

/// Each job alone costs 4^2 / 4 = 4, which is all that a certificate without prices proves.
Answer twoJobs() {
    return {test::jobsInstance({2, 2}, {{0, 4, 4}, {0, 4, 4}}),
            {.energy = 8,
             .lowerBound = 8,
             .pieces = {{0, -1, 0, 0, 2, 1}, {0, -1, 0, 2, 4, 1}, {1, -1, 1, 0, 4, 1}},
             .certificate = {.bound = 8}}};
}

Answer twoOperations() {
    Instance instance = test::jobsInstance({2, 2}, {{0, 4, 0}});
    instance.kind = Kind::JobShop;
    instance.jobs[0].operations = {{"P1", 2}, {"P2", 2}};
    return {instance,
            {.variant = Variant::JobShop,
             .energy = 4,
             .lowerBound = 4,
             .pieces = {{0, 0, 0, 0, 2, 1}, {0, 1, 1, 2, 4, 1}},
             .certificate = {
                 .type = CertificateType::WorkPrices, .bound = 4, .workPrices = {{0, 0, 4}, {0, 1, 4}}}}};
}

Answer twoEdges() {
    return {
        {.kind = Kind::Network,
         .directed = true,
         .nodes = {{"A"}, {"B"}, {"C"}},
         .edges = {{"ab", "A", "B", 2}, {"bc", "B", "C", 2}, {"ca", "C", "A", 2}},
         .demands = {{"d", "A", "C", 2}}},
        {.variant = Variant::Routing,
         .energy = 8,
         .lowerBound = 8,
         .routes = {{0, {0, 1}, 2}},
         .certificate = {.type = CertificateType::EdgePrices, .bound = 8, .edgePrices = {{0, 4}, {1, 4}}}}};
}

void expectFault(Answer answer, const char* words, const Spoil& spoil) {
    QCOMPARE(test::complaintsAbout(answer.instance, answer.solution), "");
    spoil(answer);
    const std::string complaints = test::complaintsAbout(answer.instance, answer.solution).toStdString();
    QVERIFY2(complaints.find(words) != std::string::npos,
             (std::string(words) + " is not in: " + complaints).c_str());
}

} // namespace

class CheckerTest : public QObject {
    Q_OBJECT

private slots:
    void rejectsAWrongPiece() {
        expectFault(twoJobs(), "unknown job", [](Answer& it) { it.solution.pieces[0].job = 2; });
        expectFault(twoJobs(), "unknown job", [](Answer& it) { it.solution.pieces[0].processor = -1; });
        expectFault(twoJobs(), "no work on", [](Answer& it) { test::pin(it.instance, 0, 1); });
        expectFault(twoJobs(), "no work on", [](Answer& it) { it.instance.jobs[0].work = 0; });
        expectFault(twoJobs(), "empty or endless", [](Answer& it) { it.solution.pieces[0].end = 0; });
        expectFault(twoJobs(), "empty or endless",
                    [](Answer& it) { it.solution.pieces[0].speed = std::nan(""); });
        expectFault(twoJobs(), "outside its window", [](Answer& it) { it.instance.jobs[0].release = 1e-9; });
        expectFault(twoJobs(), "outside its window",
                    [](Answer& it) { it.instance.jobs[1].on = {{.processor = "P2", .deadline = 3.9}}; });
        expectFault(twoJobs(), "not all of it", [](Answer& it) { it.solution.pieces[2].speed = 0.999999; });
        expectFault(twoJobs(), "not all of it", [](Answer& it) { it.solution.pieces.pop_back(); });
    }

    void rejectsPiecesThatClash() {
        expectFault(twoJobs(), "runs two pieces", [](Answer& it) { it.solution.pieces[2].processor = 0; });
        expectFault(twoJobs(), "migrates", [](Answer& it) {
            it.solution.pieces = {{0, -1, 0, 0, 2, 1}, {0, -1, 1, 2, 4, 1}, {1, -1, 1, 0, 2, 2}};
        });
        expectFault(twoJobs(), "runs twice", [](Answer& it) {
            it.solution.variant = Variant::Migratory;
            it.solution.pieces = {{0, -1, 0, 0, 2, 1}, {0, -1, 1, 0, 2, 1}, {1, -1, 1, 2, 4, 2}};
        });
        expectFault(twoJobs(), "preempted", [](Answer& it) {
            it.solution.variant = Variant::NonPreemptive;
            it.solution.pieces[1] = {0, -1, 0, 3, 4, 2};
        });
        expectFault(twoOperations(), "after a later operation",
                    [](Answer& it) { it.solution.pieces = {{0, 1, 1, 0, 2, 1}, {0, 0, 0, 2, 4, 1}}; });
        expectFault(twoOperations(), "unknown job", [](Answer& it) { it.solution.pieces[1].operation = 2; });
    }

    void rejectsAWrongRoute() {
        expectFault(twoEdges(), "unknown demand", [](Answer& it) { it.solution.routes[0].demand = 1; });
        expectFault(twoEdges(), "unknown demand or edge",
                    [](Answer& it) { it.solution.routes[0].edges[0] = 3; });
        expectFault(twoEdges(), "cannot take edge", [](Answer& it) { it.solution.routes[0].edges = {1}; });
        expectFault(twoEdges(), "cannot take edge", [](Answer& it) { it.solution.routes[0].edges = {2}; });
        expectFault(twoEdges(), "not at its target", [](Answer& it) { it.solution.routes[0].edges = {0}; });
        expectFault(twoEdges(), "a count of 1, not 2", [](Answer& it) { it.solution.routes[0].count = 1; });
        expectFault(twoEdges(), "must be positive",
                    [](Answer& it) { it.solution.routes = {{0, {0, 1}, 3}, {0, {0, 1}, -1}}; });
    }

    void rejectsAFalseClaim() {
        expectFault(twoJobs(), "energy: it is 8", [](Answer& it) { it.solution.energy = 7.99999; });
        expectFault(twoJobs(), "does not fit", [](Answer& it) { it.solution.variant = Variant::Routing; });
        expectFault(twoJobs(), "certificate.bound: the prices prove 8",
                    [](Answer& it) { it.solution.certificate.bound = 8.00001; });
        expectFault(twoJobs(), "lower_bound: the prices prove 7", [](Answer& it) {
            it.solution.certificate = {.bound = 7, .timePrices = {{0, -1, 0, 1, 1}}};
        });
        expectFault(twoJobs(), "lower_bound: the prices prove 8", [](Answer& it) {
            it.solution.method = Method::Exact;
            it.solution.lowerBound = 8.1;
        });
        expectFault(twoJobs(), "search_bound: 8.1 exceeds",
                    [](Answer& it) { it.solution.searchBound = 8.1; });
        expectFault(twoOperations(), "the prices prove 3",
                    [](Answer& it) { it.solution.certificate.workPrices = {{0, 0, 2}, {0, 1, 2}}; });
        expectFault(twoEdges(), "the prices prove 4",
                    [](Answer& it) { it.solution.certificate.edgePrices.pop_back(); });
    }

    void rejectsUnsoundPrices() {
        const auto priced = [](TimePrice step) {
            return [step](Answer& it) { it.solution.certificate.timePrices = {step}; };
        };
        expectFault(twoJobs(), "negative", priced({0, -1, 0, 1, -1}));
        expectFault(twoJobs(), "ends before it starts", priced({0, -1, 1, 0, 1}));
        expectFault(twoJobs(), "cannot be priced", priced({2, -1, 0, 1, 1}));
        expectFault(twoJobs(), "cannot be priced", priced({-1, 0, 0, 1, 1}));
        expectFault(twoJobs(), "prove nothing about",
                    [](Answer& it) { it.solution.variant = Variant::Migratory; });
        expectFault(twoOperations(), "given twice",
                    [](Answer& it) { it.solution.certificate.workPrices[1].operation = 0; });
        expectFault(twoEdges(), "prove nothing about",
                    [](Answer& it) { it.solution.certificate.type = CertificateType::WorkPrices; });
    }

    void atAlphaOneAPriceAboveTheWorkProvesNothing() {
        const Instance instance = test::jobsInstance({1}, {{0, 4, 4}});
        Solution solution{.variant = Variant::Migratory,
                          .energy = 4,
                          .pieces = {{0, -1, 0, 0, 4, 1}},
                          .certificate = {.type = CertificateType::WorkPrices, .workPrices = {{0, -1, 4}}}};
        QCOMPARE(check(instance, solution).provenBound, 4);
        solution.certificate.workPrices[0].price = 4.001;
        QCOMPARE(check(instance, solution).provenBound, 0);
    }
};

QTEST_APPLESS_MAIN(CheckerTest)
#include "checker_test.moc"
