// A picture of a scene for a dialog: the solution if it has one, otherwise the instance.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/theme.h"

#include <QFrame>

namespace rubato::ui {

class Chart;

class Preview : public QFrame {
    Q_OBJECT

public:
    explicit Preview(const Theme& theme, QWidget* parent = nullptr);

    /// A scene without an instance leaves it empty.
    void showScene(const Scene& scene);
    /// The histogram of the scene's draws.
    void showDraws(const Scene& scene);

private:
    void hold(Chart* chart, const Scene& scene);

    Theme theme_;
    Chart* chart_ = nullptr;
};

} // namespace rubato::ui
