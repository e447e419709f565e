#include "ui/export/sheets/sheets.h"

#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "ui/arithmetic/program.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/timeline/blank_chart.h"
#include "ui/export/layout/table_chart.h"
#include "ui/export/sheets/energy_tables.h"
#include "ui/export/sheets/problem_statement.h"
#include "ui/export/steps/step_figures.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

constexpr std::size_t mostRowsInAFigure = 60;
constexpr std::size_t mostRowsOnSheets = 5000; ///< A hundred pages.

class Sheets {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Sheets)
};

Figure emptySheet(const QString& kind, const Instance& instance) {
    Figure sheet;
    sheet.isReport = sheet.isHandOut = true;
    sheet.title = instance.name.empty() ? kind : Sheets::tr("%1: %2").arg(kind, displayName(instance.name));
    return sheet;
}

void addAtMostAHundredPages(Figure& sheet, Table table, const QString& heading = {}) {
    if (const std::size_t count = table.rows.size(); count > mostRowsOnSheets) {
        table.rows.resize(mostRowsOnSheets);
        sheet.omissions << Sheets::tr(
                               "This table is cut after %L1 of its %L2 rows. A CSV file holds them all.")
                               .arg(mostRowsOnSheets)
                               .arg(count);
        table.addRow({sheet.omissions.last()}).isStrong = true;
    }
    sheet.addTable(std::move(table), heading);
}

void addProgram(Figure& sheet, const Scene& scene) {
    Table table = tableWith({QString(), QString()});
    for (const Statement& line : programOf(scene)) {
        QStringList cells{line.formula, line.words};
        cells.removeAll(QString());
        table.addRow(cells).isStrong = line.isHeading;
    }
    if (!table.rows.empty())
        sheet.addTable(std::move(table), Sheets::tr("The program that was solved"));
}

bool lookAlike(const Step& first, const Step& second) {
    return second.paths.empty() && second.edgeFlows.empty() && second.highlights.empty() &&
           second.focus.empty() && first.plan.pieces == second.plan.pieces &&
           first.plan.routes == second.plan.routes && first.cuts == second.cuts;
}

} // namespace

void addStatement(Figure& figure, const Scene& scene) {
    const Instance& instance = *scene.source();
    const bool hasOverrides =
        std::ranges::any_of(instance.jobs, [](const Job& job) { return !job.on.empty(); });
    bool isCut = false;
    for (int position = 0; Table & table : tablesOf(instance)) {
        // The drawing shows each window and each work.
        if (position++ == 1 && instance.kind == Kind::Jobs && !hasOverrides && !hasTasks(instance))
            break;
        if (table.rows.size() > mostRowsInAFigure)
            isCut = true;
        else if (!table.rows.empty())
            figure.addTable(std::move(table), {}, {scene.source()});
    }
    if (isCut)
        figure.addTable(
            tableOfParagraphs({Sheets::tr("Too many numbers for a figure: the exercise sheet lists them.")}));
}

Figure exerciseSheet(const Scene& scene, const Figure& drawing) {
    const Instance& instance = *scene.instance;
    Figure sheet = emptySheet(Sheets::tr("Exercise"), instance);
    sheet.caption = shortHorizonInWords(scene);
    if (const std::vector<Fault> faults = validateForSolving(instance); !faults.empty()) {
        sheet.caption =
            Sheets::tr("This instance is not valid: %1").arg(QString::fromStdString(faults.front().text()));
        return sheet;
    }
    sheet.addTable(
        tableOfParagraphs(QStringList{taskOf(instance, instance.solve.method.value_or(Method::Best))} +
                          rulesOf(instance, instance.solve.variant.value_or(defaultVariant(instance)))));
    const bool isNetwork = instance.kind == Kind::Network;
    if (isNetwork)
        sheet.append(drawing, Sheets::tr("The network"));
    for (Table& table : tablesOf(instance, true))
        addAtMostAHundredPages(sheet, std::move(table));
    if (!isNetwork) {
        sheet.append(drawing, Sheets::tr("The jobs"));
        BlankChart axes;
        axes.setScene(scene);
        const QString blank = rawEnergyUnit(instance).after(QString(20, u'_'));
        sheet.addTable(tableOfParagraphs({Sheets::tr("Energy = %1").arg(blank)}),
                       Sheets::tr("Your schedule"));
        sheet.addRow(axes.copyForFigure());
    }
    return sheet;
}

Figure workedSheet(const Scene& scene, const Figure& charts) {
    Figure sheet = emptySheet(Sheets::tr("Solution"), *scene.instance);
    sheet.caption = charts.caption;
    if (!scene.solution)
        return charts;
    if (scene.isPartitioned()) {
        sheet.omissions << Sheets::tr("The exercise asks for a timetable, and this is a plan. Choose another "
                                      "variant to have its energy worked out.");
        sheet.caption += u' ' + sheet.omissions.last();
        sheet.append(charts, Sheets::tr("The schedule"));
        return sheet;
    }
    if (const Solution& answer = *scene.solution;
        !scene.isForeign && answer.method != Method::Best && answer.method != Method::Exact &&
        !entryOf(answer.method).isOnline() && answer.gap() > answer.epsilon) {
        sheet.omissions << Sheets::tr("The exercise asks for the optimum, which this method may miss. The "
                                      "method %1 looks for it.")
                               .arg(titleOf(Method::Best));
        sheet.caption += u' ' + sheet.omissions.last();
    }
    sheet.append(charts, scene.instance->kind == Kind::Network ? Sheets::tr("The routing")
                                                               : Sheets::tr("The schedule"));
    QString heading = Sheets::tr("Its energy");
    for (Table& table : energyTablesOf(scene))
        addAtMostAHundredPages(sheet, std::move(table), std::exchange(heading, {}));
    const StepFigures steps(scene);
    for (int index = 0; index < steps.count(); ++index) {
        const Figure step = steps.figureOf(index);
        sheet.addTable(tableOfParagraphs({step.caption}), Sheets::tr("Step %1").arg(step.title));
        const Step& told = scene.steps()[index];
        // Before anything is planned, the jobs are all that there is to see.
        const bool isBare = told.plan.pieces.empty() && told.cuts.empty();
        if (index == 0 || !lookAlike(scene.steps()[index - 1], told))
            sheet.addRow({(isBare ? step.rows().front() : step.rows().back()).cells.front().chart.get()});
    }
    if (steps.count() > 0 && !isSingleProcessor(*scene.instance, scene.solution->variant))
        addProgram(sheet, scene);
    return sheet;
}

} // namespace rubato::ui
