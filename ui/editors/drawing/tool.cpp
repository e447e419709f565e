#include "ui/editors/drawing/tool.h"

#include "ui/base/scale.h"

#include <cmath>

namespace rubato::ui {

double Pointer::gridStep(double valuePerPixel, double gridPixels) const {
    constexpr double freePixels = 0.4;
    const double least =
        std::abs(valuePerPixel) * (modifiers.testFlag(Qt::AltModifier) ? freePixels : gridPixels);
    return std::isnormal(least) ? roundStep(least) : 1;
}

} // namespace rubato::ui
