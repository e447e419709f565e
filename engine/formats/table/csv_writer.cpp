#include "engine/formats/table/csv_writer.h"

#include "engine/base/spelling.h"
#include "engine/formats/table/table.h"
#include "engine/formats/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace rubato {
namespace {

bool needsApostrophe(std::string_view text) {
    // Looking past apostrophes keeps the names =x and '=x apart. The import would take the last three for a
    // comment or a closing row.
    text.remove_prefix(std::min(text.size(), text.find_first_not_of("' ")));
    return text.find_first_of("=+-@\t\r\n") == 0 || text.starts_with('#') || text.starts_with("//") ||
           captionOf(text) != Caption::None;
}

} // namespace

std::string withoutApostrophe(std::string_view cell) {
    return std::string(cell.substr(cell.starts_with('\'') && needsApostrophe(cell) ? 1 : 0));
}

void CsvWriter::startCell() {
    if (rowStarted_)
        cells_ += separator_;
    rowStarted_ = true;
}

CsvWriter& CsvWriter::text(std::string_view value) {
    startCell();
    // Whichever separator a spreadsheet assumes, the cell must stay in one piece.
    const bool needsQuotes =
        value.find_first_of(",;\t\"\r\n") != std::string_view::npos || trimmed(value) != value;
    cells_ += needsQuotes ? "\"" : "";
    cells_ += needsApostrophe(value) ? "'" : "";
    for (const char byte : value)
        cells_.append(byte == '"' ? 2 : 1, byte);
    cells_ += needsQuotes ? "\"" : "";
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> value) {
    startCell();
    if (value && std::isfinite(*value))
        cells_ += exactText(*value);
    return *this;
}

CsvWriter& CsvWriter::endRow() {
    cells_ += '\n';
    rowStarted_ = false;
    return *this;
}

std::string CsvWriter::fileBytes() const {
    const bool isAscii = std::ranges::all_of(cells_, [](unsigned char byte) { return byte < 0x80; });
    return isAscii ? cells_ : "\xEF\xBB\xBF" + cells_;
}

CsvWriter jobsTable(const Instance& instance, char separator) {
    const bool byProcessor =
        std::ranges::any_of(instance.jobs, [](const Job& job) { return !job.on.empty(); });
    CsvWriter csv(separator);
    csv.text("id").text("release").text("deadline").text("work");
    if (byProcessor)
        csv.text("processor");
    csv.endRow();
    for (const Job& job : instance.jobs) {
        if (!byProcessor) {
            csv.text(job.id).number(job.release).number(job.deadline).number(job.work).endRow();
            continue;
        }
        for (const Processor& processor : instance.processors) {
            const auto found = std::ranges::find(job.on, processor.id, &Override::processor);
            const Override change = found == job.on.end() ? Override{} : *found;
            if (change.forbidden)
                continue;
            csv.text(job.id).number(change.release.value_or(job.release));
            csv.number(change.deadline.value_or(job.deadline)).number(change.work.value_or(job.work));
            csv.text(processor.id).endRow();
        }
    }
    return csv;
}

} // namespace rubato
