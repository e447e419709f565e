// Adding, renaming and removing the items of an instance, with every reference kept right.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"

namespace rubato::ui {

/// New items take their law from the last of their list.
Item addProcessor(Instance& instance);
Item addNode(Instance& instance, std::optional<double> x, std::optional<double> y);
/// An edge or a demand, as `part` says, from each of the nodes to the next.
std::vector<Item> addChain(Instance& instance, Part part, const std::vector<int>& nodes);

/// In a job shop the work goes to a first operation. A `processor` other than -1 is the only one that
/// the job may use, or that of its operation. An instance without processors gets one. Among tasks it is
/// one too, with the length of its window as its period.
Item addJob(Instance& instance, double release, double deadline, double work, int processor = -1);

/// At the end of the job. A `processor` of -1 is the one after that of the last operation.
Item addOperation(Instance& instance, int job, double work, int processor = -1);
/// The work of the job's last operation, or of any other, or 1.
double usualOperationWork(const Instance& instance, int job);
/// Moves an operation to this position within its job, or as near to it as there is.
Item moveOperation(Instance& instance, const Item& operation, int position);

/// Adds an item with ordinary values, for where there is no pointer to take them from.
Item addUsual(Instance& instance, Part part);

void rename(Instance& instance, Part part, int index, const std::string& id);

/// A node takes its edges and demands with it, a processor its overrides and operations.
/// `items` is sorted.
void removeItems(Instance& instance, const std::vector<Item>& items);

} // namespace rubato::ui
