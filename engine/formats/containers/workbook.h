// Internal. Workbooks (.xlsx and .ods), with each sheet as the text of a table.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rubato {

struct Sheet {
    std::string name;
    bool isHidden = false;
    /// Cells between tabs, a line for each of the sheet's rows. Dates and durations are as ISO 8601 has them.
    std::string text;
};

bool isZip(std::string_view bytes);

/// At least one sheet. Throws Error for any other archive, for damage, and beyond the size limit.
std::vector<Sheet> readWorkbook(std::string_view zip);

/// Gives the text of an archive's file; empty if there is none of that name.
using WorkbookParts = std::function<std::string(const std::string& name)>;

std::vector<Sheet> readXlsx(const WorkbookParts& parts);
std::vector<Sheet> readOds(const WorkbookParts& parts);

} // namespace rubato
