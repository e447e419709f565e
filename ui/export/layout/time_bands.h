// Folds a long schedule into bands, like lines of text, so that short pieces show beside long ones.
#pragma once

#include "engine/model/solution.h"
#include "ui/base/scale.h"

namespace rubato::ui {

/// Consecutive stretches of time that hold all pieces, each to be drawn `width` pixels wide on a linear axis
/// of its own. Empty where one axis serves about as well.
std::vector<Range> timeBands(const std::vector<Piece>& pieces, double width, int mostBands);

} // namespace rubato::ui
