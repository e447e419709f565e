// What charts draw: an instance and an answer that belong together.
#pragma once

#include "engine/model/insight.h"
#include "engine/model/instance.h"

#include <QString>

namespace rubato::ui {

struct Scene {
    std::shared_ptr<const Instance> instance; ///< May be null, or invalid while there is no answer.
    std::shared_ptr<const Solution> solution; ///< May be null.
    std::shared_ptr<const Step> step;         ///< Where set, charts draw it in place of the solution.
    /// The solution came from a solution file, so its method, stop and time are nobody's to vouch for.
    bool isForeign = false;
    std::shared_ptr<const std::vector<Fault>> solutionFaults; ///< May be null. Read it through faults().

    bool hasPlan() const { return instance && (step || solution); }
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

/// A plan that a page shows, other than the window's answer.
struct NamedScene {
    Scene scene;
    QString name; ///< May be empty.
};

} // namespace rubato::ui
