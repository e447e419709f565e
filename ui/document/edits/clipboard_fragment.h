// Taking the selected items out of an instance, and putting them into one.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"

namespace rubato::ui {

struct Fragment {
    /// Edges and demands may name nodes that it lacks: they then join the target's nodes of that name.
    Instance instance;
    bool onlyOperations = false;    ///< They join the selected job, if there is one.
    bool onlyOwnProcessors = false; ///< Its jobs are forbidden on the target's other processors.
};

/// Nodes bring the edges and demands between them. `items` is sorted.
Fragment extract(const Instance& instance, const std::vector<Item>& items);

/// Adds a fragment of the same kind under free ids, with the processors and nodes that it needs.
/// Returns the new items.
std::vector<Item> insert(Instance& instance, Fragment fragment, const std::vector<Item>& selected);

} // namespace rubato::ui
