// Instances and plans as tables.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/table.h"

#include <QCoreApplication>

namespace rubato::ui {

class SceneTables {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::SceneTables)

public:
    /// In the columns that the CSV import reads. Where jobs differ by processor, a row for each allowed pair.
    static Table jobs(const Instance& instance);
    /// Edges, then demands.
    static Table network(const Instance& instance);
    static Table pieces(const Scene& scene);
};

/// Text from a file, unchanged.
inline Table::Cell textCell(const std::string& text) {
    return QString::fromStdString(text);
}

} // namespace rubato::ui
