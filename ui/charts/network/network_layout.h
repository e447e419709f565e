// Places for nodes that have none.
#pragma once

#include "engine/model/instance.h"

#include <QPointF>

namespace rubato::ui {

/// One place for each node, the same on every run. Nodes with x and y keep them, and the others go where
/// distances on the page best match distances in the network. The instance may be invalid.
std::vector<QPointF> layOutNodes(const Instance& instance);

} // namespace rubato::ui
