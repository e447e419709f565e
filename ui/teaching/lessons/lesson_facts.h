// What the names in a lesson's formulas stand for; docs/lessons.md lists them.
#pragma once

#include "engine/solve.h"
#include "ui/teaching/lessons/formula.h"

#include <QCoreApplication>

#include <map>

namespace rubato::ui {

/// What the user has done on the teaching pages since a lesson began.
struct Activity {
    bool stepped = false;
    bool played = false;
    bool collided = false;
    std::optional<double> attempt; ///< The energy of Beat the solver, for the document as it is.
};

/// The facts about one instance. It solves when first asked, so keep it off the window's thread.
class Facts {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Facts)

public:
    /// Throws Error unless the formula is well formed and, given an instance, names only what that has.
    static void check(const QString& formula, const Instance* instance);

    Facts(std::shared_ptr<const Instance> instance, const SolveOptions& options, Activity activity,
          std::stop_token cancel);

    /// Not a number where there is none, as for a job that was deleted or an instance that cannot be solved.
    double valueOf(const Term& term);

private:
    static void check(const Term& term, const Instance& instance);
    const Solution* solutionFor(const QStringList& variantAndMethod);

    std::shared_ptr<const Instance> instance_;
    SolveOptions options_;
    Activity activity_;
    std::stop_token cancel_;
    std::map<std::pair<std::optional<Variant>, Method>, std::optional<Solution>> solutions_;
};

} // namespace rubato::ui
