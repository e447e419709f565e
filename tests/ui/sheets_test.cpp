// What is written out is right: each formula has the value that it claims, and an exercise states it all.
#include "engine/solve.h"
#include "tests/support/instances.h"
#include "tests/ui/printed.h"
#include "tests/ui/window_rig.h"
#include "ui/arithmetic/arithmetic.h"
#include "ui/arithmetic/selected_energy.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/export/sheets/energy_tables.h"
#include "ui/export/sheets/problem_statement.h"
#include "ui/export/steps/recording.h"
#include "ui/teaching/lessons/formula.h"
#include "ui/widgets/notation_label.h"
#include "ui/widgets/typeset.h"
#include "ui/window/panels/page_stack.h"

#include <QRegularExpression>
#include <QTest>

#include <cmath>

using namespace rubato;
using namespace rubato::ui;
using rubato::test::Printed;

namespace {

Scene answerTo(const Instance& instance, const SolveOptions& options = {.samples = 20}) {
    return {std::make_shared<Instance>(instance), std::make_shared<Solution>(solve(instance, options))};
}

QString readable(const QString& notation) {
    return spelledOut(notation).replace(QChar::Nbsp, u' ');
}

/// By the lessons' parser, which shares nothing with the writer. Any letter stands for `variable`.
double valueOf(const QString& notation, double variable = 0) {
    QString formula;
    const QString superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    for (bool isRaised = false; const QChar character : readable(notation) + u' ') {
        const qsizetype digit = superscripts.indexOf(character);
        if (std::exchange(isRaised, digit >= 0) != (digit >= 0))
            formula += digit >= 0 ? "^(" : ")";
        formula += digit >= 0 ? QStringView(u"0123456789-")[digit] : character;
    }
    return evaluateFormula(formula.replace(u'·', u'*').replace(u'×', u'*').replace(u'−', u'-'),
                           [variable](const Term&) { return variable; });
}

/// Checks each sign of "a = b ≈ c", and returns the last side.
double checkedValue(const QString& chain) {
    const QStringList sides = chain.split(QRegularExpression("[=≈]"));
    for (qsizetype side = 1, sign = sides[0].size(); side < sides.size(); sign += 1 + sides[side++].size())
        if (std::abs(valueOf(sides[side - 1]) / valueOf(sides[side]) - 1) >
            (chain[sign] == u'=' ? 1e-7 : 1e-3))
            QTest::qFail(qPrintable(readable(chain)), __FILE__, __LINE__);
    return valueOf(sides.last());
}

/// Of each kind, with every sort of law.
std::vector<Instance> variedInstances() {
    std::vector<Instance> instances;
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        Random random(seed);
        Instance chip = test::randomIdenticalJobs(random, 4, 2);
        std::vector<double> tops = test::highestSpeeds(chip, solve(chip, {}));
        std::ranges::transform(tops, tops.begin(), [](double top) { return 1.5 * top; });
        test::useRealPowers(chip, random, tops, true);
        instances.insert(instances.end(),
                         {chip, test::randomUnrelatedJobs(random, 5, 3), test::randomJobShop(random, 2, 2),
                          test::randomNetwork(random, 6, 3, seed % 2 == 0)});
    }
    return instances;
}

/// What a student who has only the exercise's tables makes of the energy of a solution.
double energyFromExercise(const Scene& scene) {
    const Table laws = tablesOf(*scene.instance).front();
    double energy = 0;
    for (int edge = 0; const double load : edgeLoads(*scene.instance, scene.routes()))
        energy += valueOf(displayText(laws.rows[edge++][3]), load);
    for (const Piece& piece : scene.pieces()) {
        QStringList names;
        for (const Table::Row& row : laws.rows) {
            const QStringList cells = laws.textsOf(row);
            names = cells[0].isEmpty() ? names : cells[0].split(", ");
            const double level = cells[1].section(u' ', 0, 0).toDouble();
            if (names.contains(displayName(scene.instance->processors[piece.processor].id)) &&
                (level == 0 || std::abs(level / piece.speed - 1) < 1e-9))
                energy += (piece.end - piece.start) * valueOf(cells[2], piece.speed);
        }
    }
    return energy;
}

QStringList linesOf(const Table& table) {
    QStringList lines;
    for (const Table::Row& row : table.rows)
        lines << readable(table.textsOf(row).join(u'|'));
    return lines;
}

Instance withOverrides() {
    Instance instance = test::jobsInstance({3, 2.5, 3}, {{0, 4, 6}, {1700000000.125, 1700000002, 1}});
    instance.jobs[0].on = {{.processor = "P1", .forbidden = true},
                           {.processor = "P2", .deadline = 3.25, .work = 7}};
    return instance;
}

Instance textbook() {
    return test::jobsInstance({3}, {{0, 2, 4}, {0, 8, 4}, {4, 6, 3}});
}

} // namespace

class SheetsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void notationSurvivesEveryForm() {
        const QString power = raised(bracketed(fraction("4", "1 + 2")), "2.5");
        QCOMPARE(spelledOut(power), "(4/(1 + 2))^2.5");
        QCOMPARE(notationAsHtml("<b>" + lowered(power, "j")),
                 "&lt;b&gt;(4/(1 + 2))<sup>2.5</sup><sub>j</sub>");
        QCOMPARE(raised("s", "3"), "s³");
        QVERIFY(!hasNotation(displayName(power.toStdString())));
        QCOMPARE(spelledOut(power.chopped(2).repeated(1000)).count(u'4'), 1000);

        const Theme theme = Theme::print();
        const QSizeF line = Typeset("4", theme, Type::Body).size();
        QVERIFY(Typeset(power, theme, Type::Body).size().height() > 1.8 * line.height());
        for (const QString& text : {(power + u' ').repeated(20), power + QString(300, u'x')}) {
            const QSizeF wrapped = Typeset(text, theme, Type::Body, 100).size();
            QVERIFY(wrapped.width() <= 100 && wrapped.height() > 5 * line.height());
        }
    }

    void everyLineOfASolutionSheetIsTrue() {
        for (const Instance& instance : variedInstances()) {
            const Scene scene = answerTo(instance);
            const std::vector<Table> tables = energyTablesOf(scene);
            double sum = 0;
            for (const Table::Row& row : tables[tables.size() - 2].rows) {
                sum += checkedValue(displayText(row.back()));
                if (instance.kind != Kind::Network)
                    QVERIFY(checkedValue(displayText(row[3])) > 0);
            }
            const double total = checkedValue(displayText(tables.back().rows[0][0]).section(QChar::Nbsp, 1));
            QVERIFY(std::abs(sum - scene.solution->energy) <= 1e-4 * sum);
            QVERIFY(std::abs(total - scene.solution->energy) <= 1e-4 * sum);
        }
    }

    void anExerciseGivesEveryLawInFull() {
        for (const Instance& instance : variedInstances()) {
            const Scene scene = answerTo(instance);
            QVERIFY(std::abs(energyFromExercise(scene) - scene.solution->energy) <=
                    1e-9 * scene.solution->energy);
        }
    }

    void overridesAndProhibitionsAreSpeltOut() {
        const Instance instance = withOverrides();
        QCOMPARE(linesOf(tablesOf(instance)[0]), (QStringList{"P1, P3|any|s³", "P2|any|s^2.5"}));
        QCOMPARE(linesOf(tablesOf(instance)[1]), (QStringList{"J1|P2|0|3.25|7", "|P3|0|4|6", "|P1|forbidden",
                                                              "J2|any|1700000000.125|1700000002|1"}));
        const Scene scene{std::make_shared<Instance>(instance)};
        for (const View view : {View::Instance, View::Exercise})
            QVERIFY(Printed(scene, view).says("P2 0 3.25 7") && Printed(scene, view).says("P1 forbidden"));
        QVERIFY(Printed(scene, View::Exercise, {.excerpt = {.jobs = {1}}}).says("P1 forbidden"));
        const Page low(figureOf(scene, View::Instance), {.width = 800, .height = 200});
        QVERIFY(!Printed(low).says("1700000000.125") && low.unsaid().join(u' ').contains("tables"));
        const Figure exercise = figureOf(scene, View::Exercise);
        const Page whole(exercise, {.typeSize = 24});
        QCOMPARE(whole.unsaid().filter("too low").size(), 0);
        const Page squeezed(exercise, {.height = whole.size().height() * 3 / 4, .typeSize = 24});
        QCOMPARE(squeezed.unsaid().filter("too low").size(), 1);
    }

    void anExerciseNamesItsProblemAndHidesTheAnswer() {
        Instance instance = textbook();
        instance.solve.variant = Variant::NonPreemptive;
        const Printed exercise(answerTo(instance), View::Exercise, {});
        QVERIFY(exercise.says("without a pause") && exercise.says("Your schedule") &&
                !exercise.says("26.75"));
        instance.solve = {.method = Method::Avr};
        QVERIFY(Printed(answerTo(instance), View::Exercise, {}).says("online rule AVR"));
        instance.jobs[0].deadline = -1;
        QVERIFY(Printed({std::make_shared<Instance>(instance)}, View::Exercise, {}).says("not valid"));
    }

    void aSolutionSheetKeepsItsAnswerAndTellsTheSteps() {
        const Printed sheet(workedScene(answerTo(textbook()), {}), View::Worked, {});
        QVERIFY(sheet.says("Step 3") && readable(sheet.texts.join("")).contains("= 16 + 4 + 6.75 = 26.75"));
        const SolveOptions unbroken{.variant = Variant::NonPreemptive};
        const Scene answer = answerTo(textbook(), unbroken);
        const Scene told = workedScene(answer, unbroken);
        QVERIFY(!told.steps().empty() && told.solution->method == Method::Best);
        QVERIFY(told.solution->energy <= answer.solution->energy * (1 + 1e-9));
        Random random(1);
        const SolveOptions moving{.variant = Variant::Migratory};
        const Scene rough = answerTo(test::randomUnrelatedJobs(random, 6, 3), moving);
        QVERIFY(rough.solution->gap() > 1e-6 && workedScene(rough, moving).solution->gap() <= 1e-6);
        const SolveOptions greedy{.method = Method::Greedy};
        QVERIFY(workedScene(answerTo(withOverrides(), greedy), greedy).steps().empty());
    }

    void aSheetWarnsWhereItIsNotTheOptimum() {
        const auto warns = [](Method method) {
            const Instance instance = test::jobsInstance({3, 3}, {{0, 1, 2}, {0, 1, 2}, {0, 1, 2}});
            return Printed(answerTo(instance, {.method = method}), View::Worked, {})
                .says("asks for the optimum");
        };
        QVERIFY(warns(Method::Greedy) && !warns(Method::Best));
    }

    void aSpeedThatNeverRestsTakesOneRow() {
        const Scene scene = answerTo(textbook(), {.method = Method::Bkp});
        const std::vector<Table> tables = energyTablesOf(scene);
        QVERIFY(scene.pieces().size() > 100);
        QCOMPARE(tables[0].rows.size(), scene.instance->jobs.size());
        const double total = checkedValue(displayText(tables.back().rows[0][0]).section(QChar::Nbsp, 1));
        QVERIFY(std::abs(total / scene.solution->energy - 1) <= 1e-4);
    }

    void nodesThatShareALabelAreToldApart() {
        const Instance network{.kind = Kind::Network,
                               .nodes = {{"a", "Paris"}, {"b", "Paris"}, {"c", "Lyon"}},
                               .edges = {{"ac", "a", "c", 2}, {"cb", "c", "b", 2}},
                               .demands = {{"d", "a", "b", 1}}};
        const Scene scene = answerTo(network);
        const Printed drawing(scene, View::Routes, {});
        QVERIFY(drawing.says("Paris (a)") && drawing.says("Paris (b)") && !drawing.says("Lyon (c)"));
        QVERIFY(Printed(workedScene(scene, {}), View::Worked, {}).says("Lyon–Paris (b)"));
    }

    void aLongTableRunsOnOverPages() {
        Instance instance = test::jobsInstance({3}, std::vector<std::array<double, 3>>(150, {0, 9, 1234.5}));
        const Figure exercise = figureOf({std::make_shared<Instance>(instance)}, View::Exercise);
        for (const FigureStyle& style : {FigureStyle(), FigureStyle{.width = 2000, .height = 1200}}) {
            const std::vector<Page> pages = Page::sheetsOf(exercise, style);
            QVERIFY(pages.size() > 3);
            qsizetype rows = 0;
            for (const Page& page : pages) {
                const QStringList texts = Printed(page).texts;
                rows += texts.count("1234.5");
                QCOMPARE(texts.contains("Deadline"), texts.contains("1234.5"));
                QVERIFY(QRectF({}, page.size()).contains(page.placedCharts().back().area));
            }
            QCOMPARE(rows, 150);
        }
    }

    void whatIsSelectedIsWorkedOut() {
        const Scene scene = answerTo(test::jobsInstance({3}, {{0, 5, 4}, {1, 3, 6}}));
        QCOMPARE(readable(workOut(scene, {{Part::Job, 0}}).line), "3 · (4/3)³ = 64/9 ≈ 7.111");
        QCOMPARE(readable(workOut(scene, {{Part::Processor, 0}}).line),
                 "3 · (4/3)³ + 2 · 3³ = 550/9 ≈ 61.11");
        QCOMPARE(readable(workOut(scene, {{Part::Job, 0}}, scene.pieces().front()).line),
                 "1 · (4/3)³ = 64/27 ≈ 2.37");

        const Scene routing = answerTo({.kind = Kind::Network,
                                        .bandwidth = 0.5,
                                        .nodes = {{"a"}, {"b"}},
                                        .edges = {{"e", "a", "b", 2, 3}},
                                        .demands = {{"d", "a", "b", 3}}});
        QCOMPARE(readable(workOut(routing, {{Part::Edge, 0}}).line), "3·(0.5·k)² = 3·(0.5 · 3)² = 6.75");
        QVERIFY(workOut(routing, {{Part::Node, 0}}).title.isEmpty());
    }

    void theWindowFollowsClicksAndEdits() {
        const test::WindowRig rig;
        rig.workspace().replace(textbook());
        QVERIFY(rig.settle());
        const auto* label = rig.window().findChild<NotationLabel*>("arithmetic");
        QVERIFY(!label->isVisible());
        const QList<GanttChart*> charts = rig.window().findChildren<GanttChart*>();
        GanttChart* gantt = *std::ranges::find_if(charts, &QWidget::isVisible);
        const std::vector<Piece>& pieces = gantt->scene().pieces();
        const auto last =
            static_cast<int>(std::ranges::max_element(pieces, {}, &Piece::end) - pieces.begin());
        QTest::mouseClick(gantt, Qt::LeftButton, {}, gantt->pieceRect(last).center().toPoint());
        QVERIFY(label->isVisible());
        QVERIFY(readable(label->text()).contains("2 · 1³ = 2\nAll its pieces: 4 · 1³ = 4"));
        rig.document().edit("", [](Instance& instance) { instance.jobs[1].work = 2; });
        QVERIFY(rig.settle());
        QVERIFY(readable(label->text()).contains("4 · 0.5³ = 0.5"));
        rig.workspace().selection().clear();
        QVERIFY(!label->isVisible());
    }

    void beatTheSolverWorksOutTheStudentsChoices() {
        const test::WindowRig rig;
        Instance instance = test::jobsInstance({3, 3}, {{0, 1, 2}});
        instance.processors[0].coefficient = 5;
        rig.workspace().replace(instance);
        QVERIFY(rig.settle());
        rig.workspace().selection().select({Part::Job, 0});
        const auto* label = rig.window().findChild<NotationLabel*>("arithmetic");
        QVERIFY(readable(label->text()).endsWith("= 8"));
        auto* pages = rig.window().findChild<PageStack*>();
        pages->showView("challenge");
        QTRY_VERIFY(readable(label->text()).endsWith("= 40"));
        pages->showView("schedule");
        QVERIFY(readable(label->text()).endsWith("= 8"));
    }
};

QTEST_MAIN(SheetsTest)
#include "sheets_test.moc"
