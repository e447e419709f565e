// The plan, to look at and to pin things in.
#pragma once

#include "ui/base/scene.h"

#include <QWidget>

namespace rubato::ui {

class PlanChart;
class PlanSurface;
class Workspace;

class PlanPage : public QWidget {
    Q_OBJECT

public:
    explicit PlanPage(Workspace& workspace, QWidget* parent = nullptr);

    /// The owner gives it the scenes.
    PlanChart& chart() const { return *chart_; }

private:
    void showChange();

    Workspace& workspace_;
    PlanChart* chart_;
    PlanSurface* surface_;
    Scene settled_;                      ///< The latest plan that was the last word.
    std::optional<double> earlierPower_; ///< That of the one before it.
};

} // namespace rubato::ui
