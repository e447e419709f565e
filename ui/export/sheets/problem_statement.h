// An instance in words and tables, with every digit.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/table.h"

#include <array>

namespace rubato::ui {

/// What a solution may do and what it costs, for a reader who has not met the subject.
QStringList rulesOf(const Instance& instance, Variant variant);
/// What to find: the optimum, or the schedule of an online rule.
QString taskOf(const Instance& instance, Method method);

/// The processors and the jobs, or the edges and the demands. `withBlanks` adds columns for a routing.
std::array<Table, 2> tablesOf(const Instance& instance, bool withBlanks = false);

} // namespace rubato::ui
