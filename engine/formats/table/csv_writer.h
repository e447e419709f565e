// Internal. CSV that is the same in every locale, and whose names stay text in a spreadsheet.
#pragma once

#include "engine/model/instance.h"

#include <string_view>

namespace rubato {

/// `csv.text("job").number(1.5).endRow();`
class CsvWriter {
public:
    /// A tab makes cells for the clipboard.
    explicit CsvWriter(char separator = ',') : separator_(separator) {}

    /// Text that a spreadsheet would run as a formula gets a leading apostrophe, which the import removes.
    CsvWriter& text(std::string_view value);
    /// Reads back exactly. The cell is empty for a missing value or one that is not finite.
    CsvWriter& number(std::optional<double> value);
    CsvWriter& endRow();

    /// For the clipboard.
    const std::string& cells() const { return cells_; }
    /// For writeFile(). Text beyond ASCII gets the byte-order mark that spreadsheets need to see UTF-8.
    std::string fileBytes() const;

private:
    void startCell();

    char separator_;
    bool rowStarted_ = false;
    std::string cells_;
};

/// Undoes what CsvWriter::text() does against formulas.
std::string withoutApostrophe(std::string_view cell);

/// The jobs of a Kind::Jobs instance, as the import reads them. If any job differs by processor, there is
/// a row for each job on each processor that it may use.
CsvWriter jobsTable(const Instance& instance, char separator = ',');

} // namespace rubato
