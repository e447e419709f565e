// Sorting and filtering the rows of a sheet. The instance keeps its own order.
#pragma once

#include "ui/document/edit_fields.h"

namespace rubato::ui {

struct SheetOrder {
    int column = -1; ///< To sort by; -1 keeps the order of the instance.
    Qt::SortOrder direction = Qt::AscendingOrder;
    /// Words that some cell must hold, and comparisons such as "work > 10". A row must meet them all.
    QString filter;
};

/// The positions in `rows` of those to show, from the top down. Those that `isKept` pass any filter.
std::vector<int> arrange(const Instance& instance, const std::vector<Field>& fields,
                         const std::vector<SheetRow>& rows, const SheetOrder& order,
                         const std::function<bool(SheetRow)>& isKept);

/// Without case and accents, so that "krakow" finds "Kraków".
QString searchable(const QString& text);

} // namespace rubato::ui
