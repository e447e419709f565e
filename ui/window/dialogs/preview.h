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

    /// A scene without an instance leaves it empty. The histogram is that of its draws.
    void showScene(const Scene& scene, bool asHistogram = false);

private:
    Theme theme_;
    Chart* chart_ = nullptr;
};

} // namespace rubato::ui
