#include "app/sweep/sweep_table.h"

#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/numbers.h"

#include <utility>

namespace rubato::app {
namespace {

CsvWriter startRow(std::string_view file, const std::vector<std::string>& cells) {
    CsvWriter row;
    row.text(printable(file));
    for (const std::string& cell : cells) {
        if (const std::optional<double> number = toReal(cell))
            row.number(number);
        else
            row.text(cell);
    }
    return row;
}

/// It must come first, so it is settled by the names that the rows will have.
std::string byteOrderMarkFor(const std::vector<std::string>& files) {
    CsvWriter names;
    for (const std::string& file : files)
        names.text(printable(file));
    const std::string marked = names.fileBytes();
    return marked.substr(0, marked.size() - names.cells().size());
}

} // namespace

SweepTable::SweepTable(std::string path, Swept swept, const std::vector<std::string>& files,
                       bool withFailures)
    : output_(std::move(path)), swept_(swept), withFailures_(withFailures) {
    CsvWriter header = startRow("file", sweepHeader(swept));
    if (withFailures)
        header.text("exit_code").text("error");
    unwritten_ = byteOrderMarkFor(files) + header.endRow().cells();
}

void SweepTable::add(const std::string& file, const std::string& value, const SweepRow& row) {
    std::vector<std::string> cells = sweepCells(swept_, row);
    if (swept_ == Swept::Chip)
        cells.front() = value;
    write(file, std::move(cells), 0, {});
}

void SweepTable::add(const std::string& file, const std::string& value, const Error& error) {
    if (!withFailures_)
        return;
    const std::vector<Fault>& faults = error.faults();
    const std::string first = faults.front().text();
    write(file, {value}, static_cast<int>(error.failure()),
          faults.size() == 1 ? first : Text::tr("%1 (and %2 more)", first, faults.size() - 1));
}

void SweepTable::write(const std::string& file, std::vector<std::string> cells, int exitCode,
                       const std::string& cause) {
    cells.resize(sweepHeader(swept_).size());
    CsvWriter row = startRow(file, cells);
    if (withFailures_)
        row.number(exitCode).text(cause);
    output_.append(std::exchange(unwritten_, {}) + row.endRow().cells());
}

} // namespace rubato::app
