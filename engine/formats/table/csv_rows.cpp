#include "engine/formats/table/csv_rows.h"

#include "engine/base/spelling.h"

#include <QByteArray>
#include <QScopeGuard>

#include <csv.h>

namespace rubato {
namespace {

/// As wide as a spreadsheet gets. Later cells take no memory.
constexpr std::size_t mostCells = 16'384;

struct RowInProgress {
    Row row;
    bool isSpaced = false;
    bool isComplete = false;
};

void addCell(void* bytes, std::size_t length, void* target) {
    auto& [row, isSpaced, isComplete] = *static_cast<RowInProgress*>(target);
    std::string_view cell(static_cast<const char*>(bytes), length);
    if (cell.size() > 2 && cell.starts_with("=\"") &&
        cell.ends_with('"')) // It keeps 007 from becoming a number.
        cell = cell.substr(2, cell.size() - 3);
    if (row.cells.size() < mostCells && (bytes || !isSpaced))
        row.cells.emplace_back(row.source.find('"') == std::string_view::npos ? trimmed(cell) : cell);
}

void endRow(int /*last*/, void* target) {
    static_cast<RowInProgress*>(target)->isComplete = true;
}

} // namespace

std::string_view Row::operator[](std::size_t position) const {
    return position < cells.size() ? trimmed(cells[position]) : "";
}

std::size_t Row::width() const {
    std::size_t count = cells.size();
    while (count > 0 && (*this)[count - 1].empty())
        --count;
    return count;
}

std::string_view Row::firstCell() const {
    return (*this)[std::ranges::find_if_not(cells, &std::string_view::empty, trimmed) - cells.begin()];
}

Row takeRow(std::string_view& text, std::int64_t line, char separator, bool hasQuotes) {
    csv_parser parser{};
    csv_init(&parser, CSV_STRICT | CSV_REPALL_NL | CSV_EMPTY_IS_NULL);
    const QScopeGuard freeing([&] { csv_free(&parser); });
    csv_set_blk_size(&parser, 1 << 12);
    csv_set_delim(&parser, separator == wideGap ? '\t' : separator);
    csv_set_quote(&parser, hasQuotes ? '"' : '\0');
    RowInProgress progress{{.line = line, .source = text.substr(0, text.find('\n'))},
                           separator == ' ' || separator == wideGap};
    std::string_view rest = text;
    do {
        QByteArray part = QByteArrayView(rest.substr(0, rest.find('\n'))).toByteArray() + '\n';
        rest.remove_prefix(std::min<std::size_t>(part.size(), rest.size()));
        if (progress.isSpaced)
            separator == ' ' ? part.replace('\t', ' ') : part.replace("  ", "\t");
        csv_parse(&parser, part.data(), part.size(), addCell, endRow, &progress);
        // Quotes that do not stand around whole cells, as in 3.5" disk, are part of the text.
        if (csv_error(&parser) != CSV_SUCCESS)
            return hasQuotes ? takeRow(text, line, separator, false) : throw std::bad_alloc();
    } while (!progress.isComplete && !rest.empty());
    if (!progress.isComplete) {
        Row row = takeRow(text, line, separator, false);
        row.isUnclosed = true;
        return row;
    }
    text = rest;
    return std::move(progress.row);
}

} // namespace rubato
