// The outcome of a comparison, in words and numbers.
#pragma once

#include "engine/study/compare.h"
#include "ui/charts/statistics/line_chart.h"

#include <QCoreApplication>

namespace rubato::ui {

struct Comparison {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Comparison)

public:
    Compared compared = Compared::Variants;
    std::vector<Scene> runs;          ///< The first is the yardstick.
    std::vector<SolveOptions> misses; ///< Runs for which the processors were too slow.

    /// Also hands answers across, so that no freer variant or better method looks more expensive.
    void add(const std::shared_ptr<const Instance>& instance, Solution solution);

    QString nameOf(Variant variant, Method method) const;
    QString nameOfRun(int run) const;
    /// The name with the energy, to stand over the run's chart.
    QString heading(int run) const;
    /// A row for each run. Columns that no run fills are left out.
    Table table(const Unit& energyIn = {}) const;
    /// What the runs are compared by, such as their energy. There is a run.
    QString quantity() const;

    /// Of that, to suit the yardstick.
    Unit unit() const;
    /// Energy and bound of each run, as bars.
    LineData bars() const;
};

} // namespace rubato::ui
