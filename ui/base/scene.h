// What charts draw: an instance and an answer that belong together.
#pragma once

#include "engine/model/insight.h"
#include "engine/model/instance.h"
#include "engine/model/plans/plan_problem.h"

#include <QString>

namespace rubato::ui {

/// What a scene of periodic tasks holds beside their repetitions.
struct Repetitions {
    std::shared_ptr<const Instance> tasks; ///< As edited.
    std::vector<int> origins;              ///< For each job of the scene, its task.
    double horizon = 0;                    ///< That of the tasks, unless they repeat too often to draw.

    /// These three are set for a plan only.
    std::optional<PlanProblem> problem;
    PlanAccount account;
    std::vector<Piece> pieces; ///< By EDF. Their energy is only the running part of the plan's.
};

struct Scene {
    std::shared_ptr<const Instance> instance; ///< May be null, or invalid while there is no answer.
    std::shared_ptr<const Solution> solution; ///< May be null.
    std::shared_ptr<const Step> step;         ///< Where set, charts draw it in place of the solution.
    /// The solution came from a solution file, so its method, stop and time are nobody's to vouch for.
    bool isForeign = false;
    std::shared_ptr<const std::vector<Fault>> solutionFaults; ///< May be null. Read it through faults().

    std::shared_ptr<const Repetitions> repetitions; ///< Set if `instance` is one of tasks, unrolled.

    /// The instance as edited, for whatever solves again or saves. Selections count into it.
    const std::shared_ptr<const Instance>& source() const {
        return repetitions ? repetitions->tasks : instance;
    }
    int originOf(int job) const { return repetitions ? repetitions->origins[job] : job; }

    bool hasAnswer() const { return instance && (step || solution); }
    bool isPartitioned() const { return repetitions && repetitions->problem; }
    /// Of the step if there is one, otherwise of the solution; empty with neither.
    const std::vector<Piece>& pieces() const;
    const std::vector<Route>& routes() const;
    /// Empty unless the solver was asked to record them.
    const std::vector<Step>& steps() const;
    /// What the checker holds against the solution. With any, it is drawn, but is no answer.
    const std::vector<Fault>& faults() const;

    Scene withStep(Step shown) const;
    /// Whether Insight::redraw is there. A solution that was read from a file cannot make its draws again.
    bool canRedraw() const;
    /// Shows a draw with its collisions marked, as it was drawn or after merging.
    Scene withDraw(const Sample& sample, bool merged) const;

    bool operator==(const Scene&) const = default;
};

/// More would hold up the window after each edit, for bars too thin to see.
constexpr int mostRepetitionsOnScreen = 3000;

/// Unrolls valid tasks. The solution may be null. Unless it is a timetable, which needs them all, the
/// repetitions end early if they would be more than `mostJobs`.
Scene sceneOf(std::shared_ptr<const Instance> instance, std::shared_ptr<const Solution> solution,
              int mostJobs = mostRepetitionsOnScreen);

/// An answer that a page shows, other than the window's answer.
struct NamedScene {
    Scene scene;
    QString name; ///< May be empty.
};

} // namespace rubato::ui
