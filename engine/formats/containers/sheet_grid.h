// Internal. Collects the cells of a workbook's sheets, and turns each sheet into text.
#pragma once

#include "engine/formats/containers/archive.h"

#include <map>
#include <set>

namespace rubato {

/// Rows and columns count from 0.
struct CellRange {
    std::int64_t row = 0;
    std::int64_t column = 0;
    std::int64_t rows = 1;
    std::int64_t columns = 1;
};

/// A small file can repeat a long cell very often, so all cells together are held to the size limit.
class SheetGrid {
public:
    /// Gives every cell of the range this text, unless that is empty.
    void fill(const CellRange& range, std::string text, bool isHidden = false);
    /// Gives every cell of the range the text of its first.
    void merge(const CellRange& range);
    void endSheet(std::string name, bool isHidden);

    std::vector<Sheet> sheets;

private:
    std::map<std::int64_t, std::map<std::int64_t, std::string>> rows_;
    std::set<std::int64_t> hiddenRows_;
    double bytes_ = 0;
};

/// A stored number, written so that no table can take its point for a mark of thousands. Words that its
/// format shows beside it, such as a unit, stay with it.
std::string numberCell(const std::string& stored, std::string_view before = {}, std::string_view after = {});

} // namespace rubato
