// Energies as a student would write them out. The values are Power's; this only spells them.
#pragma once

#include "ui/base/scale.h"
#include "ui/base/scene.h"

#include <QCoreApplication>

#include <functional>

namespace rubato::ui {

/// All the pieces in which one job or operation runs on one processor at one speed.
struct SteadyRun {
    Piece first;
    std::vector<Range> spans; ///< Ascending, and joined where they touch.
    double time = 0;
    double energy = 0;

    /// It lies after the others.
    void addSpan(Range span);
};

/// Of the pieces that `counts`, by processor and then by start.
std::vector<SteadyRun> steadyRuns(const Scene& scene, const std::function<bool(const Piece&)>& counts);
/// Its job, and in a job shop its operation: "leg·2".
QString nameOfRun(const Instance& instance, const SteadyRun& run);
/// How many demands the routes send over each edge.
std::vector<double> edgeLoads(const Instance& instance, const std::vector<Route>& routes);

/// A number or a formula, as notation.
struct Written {
    QString text;
    double value = 0;
    bool isExact = true; ///< Nothing in the text is rounded.
};

/// "a = b ≈ c", without what repeats its neighbour.
QString chained(const std::vector<Written>& sides);

class Arithmetic {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Arithmetic)

public:
    /// Rounds to so many digits, unless six or a small fraction are exact.
    explicit Arithmetic(const Instance& instance, int digits = 4);

    Written decimal(double value) const;
    Written number(double value) const;
    /// "= 2.5", or "≈ 0.3333" where it is rounded by more than a solver's tolerance.
    QString outcome(double value) const;
    /// "0 to 2; 5 to 8"
    QString spansOf(const SteadyRun& run) const;
    /// After the sides, work over time, and what that comes to.
    QString speedOf(const SteadyRun& run, std::vector<Written> sides = {}) const;
    /// Time times power.
    Written energyOf(const SteadyRun& run) const;
    Written energyOf(const Edge& edge, double load) const;
    /// Beyond `most` terms, the rest stands as one number in parentheses.
    Written sum(const std::vector<Written>& terms, int most) const;
    /// The sides, and then the value of the last, with its unit.
    QString toEnergy(std::vector<Written> sides) const;

private:
    Written drawn(const Processor& processor, Written speed) const;

    const Instance& instance_;
    int digits_;
    double timeResolution_;
};

/// The energy of carrying k demands, with all digits.
QString lawOf(const Edge& edge, double bandwidth);

} // namespace rubato::ui
