// The energy of what is selected, worked out.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/selection.h"

#include <QString>

namespace rubato::ui {

struct WorkedEnergy {
    QString title; ///< Empty if nothing is selected that costs energy.
    QString steps; ///< Notation, in several lines.
    QString line;  ///< The gist of them.
};

/// The items must exist in the scene's instance. `piece` is the one that was clicked, if any.
WorkedEnergy workOut(const Scene& scene, const std::vector<Item>& items,
                     const std::optional<Piece>& piece = {});

} // namespace rubato::ui
