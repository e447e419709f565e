// Draws a connected graph so that distances on the page match distances in hops.
#pragma once

#include <QPointF>

#include <vector>

namespace rubato::ui {

using Neighbours = std::vector<std::vector<int>>;

/// An edge is about 1 long, and the drawing lies on its long side. Classical scaling on the distances to a
/// few pivots gives a start, and stress majorization refines it; the effort is counted, so large graphs stay
/// quick.
std::vector<QPointF> stressLayout(const Neighbours& neighbours);

} // namespace rubato::ui
