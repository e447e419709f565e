// The least energy and the highest bound that are known for the problem on show, whichever method found them.
#pragma once

#include "ui/document/background_solver.h"
#include "ui/document/known_results.h"

#include <map>

namespace rubato::ui {

/// A baseline proves little about itself, and a solution file may prove nothing. Both are measured against
/// this. It forgets one problem when it hears of another.
class Yardstick : public QObject {
    Q_OBJECT

public:
    explicit Yardstick(QObject* parent = nullptr);

    /// Takes note of a valid result and of its like among `known`. Returns its solution with the best proof.
    std::shared_ptr<const Solution> measure(const Result& result, const KnownResults& known);
    /// Of a result that was measured: the least energy that is known, if that is clearly less.
    std::optional<double> lowerEnergyThan(const Result& result) const;

    /// Lets the method `best` answer the question of a measured result in the background, unless that is
    /// known.
    void seek(const Result& result, std::shared_ptr<const Instance> instance);

    /// Leaves the machine to another solve. A later seek() starts again.
    void giveWay() { solver_.drop(); }

signals:
    void improved();

private:
    struct Standing {
        double energy = 0;
        std::shared_ptr<const Solution> proof;
        bool isSought = false;
    };

    Standing& note(const Result& result);

    QByteArray problem_;
    std::map<Variant, Standing> standings_;
    BackgroundSolver solver_;
};

} // namespace rubato::ui
