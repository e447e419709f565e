// Internal. Collects a workbook's cells into the text of its sheets.
#pragma once

#include "engine/formats/containers/workbook.h"

namespace rubato {

/// A small file can repeat a long cell very often, so all the text together is held to the size limit.
/// Empty cells and rows cost nothing unless something follows them.
class SheetWriter {
public:
    void startSheet(std::string name, bool isHidden);
    /// Both count from 0. Going back throws Error.
    void moveToRow(std::int64_t row);
    void moveToColumn(std::int64_t column);

    void addCell(std::string text, std::int64_t repeats = 1);
    void endRow(std::int64_t repeats = 1);

    std::vector<Sheet> takeSheets() { return std::move(sheets_); }

private:
    std::vector<Sheet> sheets_;
    std::string cells_; ///< Of the row under way.
    std::int64_t row_ = 0;
    std::int64_t column_ = 0;
    std::int64_t lineFeeds_ = 0;
    std::int64_t tabs_ = 0;
    std::int64_t bytes_ = 0;
};

/// A stored number, written so that no table can take its point for a mark of thousands.
std::string numberCell(const std::string& stored);

} // namespace rubato
