// A schedule as it runs: what it has done up to each moment, in numbers, words and a figure.
#pragma once

#include "engine/model/power.h"
#include "ui/base/scale.h"
#include "ui/base/scene.h"
#include "ui/export/layout/figure.h"

#include <QCoreApplication>

namespace rubato::ui {

class Playback {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Playback)

public:
    struct Tally {
        double work = 0;
        double energy = 0;
    };

    explicit Playback(Scene scene = {});

    const Scene& scene() const { return scene_; }
    bool isEmpty() const { return scene_.pieces().empty(); }
    /// From the first start to the last end.
    Range span() const { return span_; }
    bool showsEnergy() const;
    Tally tallyAt(double time) const;
    QString readoutAt(double time) const;
    /// The readout is its title.
    Figure figureAt(double time) const;

private:
    Scene scene_;
    std::vector<Power> powers_;
    Range span_;
    Tally total_;
};

} // namespace rubato::ui
