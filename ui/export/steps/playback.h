// A schedule as it runs: what it has done up to each moment, in numbers, words and a figure.
#pragma once

#include "engine/model/power.h"
#include "ui/base/scale.h"
#include "ui/base/scene.h"
#include "ui/export/layout/page.h"

#include <QCoreApplication>

namespace rubato::ui {

class Playback {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Playback)

public:
    struct Tally {
        double work = 0;
        double energy = 0;
    };

    /// From start to end.
    static constexpr int milliseconds = 10'000;

    explicit Playback(Scene scene = {});

    const Scene& scene() const { return scene_; }
    bool isEmpty() const { return scene_.pieces().empty(); }
    /// From the first start to the last end.
    Range span() const { return span_; }
    bool showsEnergy() const;
    Tally tallyAt(double time) const;
    QString readoutAt(double time) const;
    /// The readout is its caption.
    Figure figureAt(double time) const;
    /// Evenly spaced over the span, as far as the excerpt shows it. A large schedule has fewer; any has one.
    std::vector<double> frameTimes(const Excerpt& excerpt) const;

private:
    Scene scene_;
    std::vector<Power> powers_;
    Range span_;
    Tally total_;
};

/// Of the page's charts in time.
void moveCursor(const Page& page, double time);

} // namespace rubato::ui
