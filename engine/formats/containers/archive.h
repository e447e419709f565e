// Internal. Files inside gzip (zlib), and workbooks (libzip), whose sheets become the text of tables. Damage,
// and more than a file may hold, throw Error.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace rubato {

struct Sheet {
    std::string name;
    bool isHidden = false;
    /// Cells between tabs, a line for each of the sheet's rows. Dates and durations are as ISO 8601 has them.
    std::string text;
    int hiddenRows = 0; ///< Their lines are empty.
};

bool isGzip(std::string_view bytes);
bool isZip(std::string_view bytes);

/// The bytes without any gzip around them. What had to be unpacked is kept in `unpacked`.
std::string_view withoutGzip(std::string_view bytes, std::string& unpacked);

/// At least one sheet of an .xlsx or .ods file.
std::vector<Sheet> readWorkbook(std::string_view zip);

/// Gives the text of an archive's file; empty if there is none of that name.
using WorkbookParts = std::function<std::string(const std::string& name)>;
std::vector<Sheet> readXlsx(const WorkbookParts& parts);
std::vector<Sheet> readOds(const WorkbookParts& parts);

void requireUnpackedSize(double bytes);

} // namespace rubato
