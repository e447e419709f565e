// A window with files to open, and results that seem to have taken long.
#pragma once

#include "engine/formats/json/instance_json.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "tests/support/instances.h"
#include "tests/ui/window_rig.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/document/result_file.h"
#include "ui/widgets/choice_box.h"
#include "ui/window/panels/schedule_page.h"
#include "ui/window/panels/solve_bar.h"
#include "ui/window/work_area.h"

#include <QTest>
#include <QUndoStack>

namespace rubato::test {

constexpr int patience = 120'000;

inline Instance threeJobs(double work = 1) {
    return jobsInstance({3, 3}, {{0, 2, work}, {0, 2, work}, {0, 2, work}});
}

inline ui::Result resultFor(const Instance& instance, SolveOptions options, double seconds = 100) {
    Solution solution = solve(instance, options);
    solution.seconds = seconds;
    options.variant = solution.variant;
    return {{ui::digestOfProblem(instance), options}, std::make_shared<Solution>(std::move(solution)), true};
}

struct Study : WindowRig {
    using WindowRig::WindowRig;

    const ui::Scene& scene() const { return workspace().scene(); }
    QUndoStack& steps() const { return *document().undoStack(); }
    ui::SolveBar& bar() const { return window().area().solveBar(); }
    ui::ChoiceBox& methods() const { return *bar().findChildren<ui::ChoiceBox*>()[1]; }
    ui::GanttChart& gantt() const {
        return *window().findChild<ui::SchedulePage*>()->findChild<ui::GanttChart*>();
    }
    bool hasNotice(ui::Topic topic) const { return session().notices.all().contains(topic); }

    QString write(const QString& name, const std::string& bytes) const {
        writeFile(path(name).toStdString(), bytes);
        return path(name);
    }

    void open(const QString& name, const std::string& bytes) const {
        window().opener().open(write(name, bytes));
    }

    /// As if solving had taken long.
    void openSolved(const Instance& instance, const SolveOptions& options = {}) const {
        Instance stored = instance;
        storeOptions(stored, options);
        ui::ResultFile(write("work.rubato", instanceText(stored)))
            .write(stored, {resultFor(instance, options)});
        window().opener().open(path("work.rubato"));
    }

    /// A search that only being stopped can end.
    bool solveForLong() const {
        Random random(1);
        Instance instance = randomIdenticalJobs(random, 120, 6);
        storeOptions(instance, {.method = Method::Exact, .epsilon = 1e-6, .timeLimit = 1e6});
        open("work.rubato", instanceText(instance));
        return QTest::qWaitFor([this] { return workspace().hasUnsavedResult(); }, patience);
    }

    bool shows(const std::shared_ptr<const Solution>& solution) const {
        return workspace().isSettled() && scene().solution == solution &&
               scene().instance == document().snapshot() && !gantt().isDimmed();
    }
};

} // namespace rubato::test
