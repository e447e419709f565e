// Instances and plans as tables.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/table.h"

#include <QCoreApplication>

namespace rubato::ui {

class SceneTables {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::SceneTables)

public:
    /// In the columns that the CSV import reads. With `byProcessor`, or where jobs differ by processor, there
    /// is a row for each allowed pair.
    static Table jobs(const Instance& instance, const std::vector<int>& shown, bool byProcessor = false);
    /// Edges, then demands.
    static Table network(const Instance& instance);
    /// `shown` are the scene's pieces, or parts of them.
    static Table pieces(const Scene& scene, const std::vector<Piece>& shown);
};

/// Text from a file, unchanged.
inline Table::Cell textCell(const std::string& text) {
    return QString::fromStdString(text);
}

} // namespace rubato::ui
