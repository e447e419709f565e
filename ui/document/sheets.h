// An instance as sheets of rows, and which item a row stands for.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"

namespace rubato::ui {

enum class Sheet {
    Whole,
    Processors,
    Levels,
    Jobs,
    Overrides, ///< Those that a job has.
    Operations,
    Nodes,
    Edges,
    Demands,
    OnProcessor ///< A job on any processor, with or without an override.
};

struct SheetRow {
    int index = -1;
    int inner = -1; ///< A job's override, operation or processor, or a processor's level.
    auto operator<=>(const SheetRow&) const = default;
};

/// Ascending.
std::vector<SheetRow> rowsOf(Sheet sheet, const Instance& instance);

Sheet sheetOf(const Item& item);
Sheet sheetOf(const Place& place);
Item itemAt(Sheet sheet, SheetRow row);
SheetRow rowOf(const Item& item);

} // namespace rubato::ui
