#include "engine/formats/containers/sheet_writer.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/containers/gzip.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/written_number.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <utility>

#include <QByteArray>

namespace rubato {
namespace {

/// Anything beyond is refused as too large once it holds a cell, and sums of such counts cannot overflow.
std::int64_t withinReason(std::int64_t count, std::int64_t least) {
    return std::clamp(count, least, limits::fileBytes + 1);
}

void moveOn(std::int64_t& position, std::int64_t wanted) {
    if (wanted < position)
        refuse(Text::tr("the workbook is damaged: its cells are out of order"));
    position = withinReason(wanted, 0);
}

} // namespace

void SheetWriter::startSheet(std::string name, bool isHidden) {
    constexpr std::size_t mostSheets = 1000;
    if (sheets_.size() == mostSheets)
        refuse(Text::tr("too many sheets: the limit is %1", mostSheets));
    sheets_.push_back({std::move(name), isHidden});
    row_ = lineFeeds_ = 0;
}

void SheetWriter::moveToRow(std::int64_t row) {
    moveOn(row_, row);
}

void SheetWriter::moveToColumn(std::int64_t column) {
    moveOn(column_, column);
}

void SheetWriter::addCell(std::string text, std::int64_t repeats) {
    repeats = withinReason(repeats, 1);
    if (!text.empty()) {
        std::ranges::replace_if(
            text, [](char byte) { return byte == '\n' || byte == '\r' || byte == '\t'; }, ' ');
        if (text.starts_with('"') || text.starts_with("=\""))
            text = '"' + QByteArray::fromStdString(text).replace('"', "\"\"").toStdString() + '"';
        requireUnpackedSize(bytes_ + std::ssize(cells_) + column_ + repeats * (std::ssize(text) + 1));
        for (std::int64_t column = column_; column < column_ + repeats; ++column)
            cells_.append(column - std::exchange(tabs_, column), '\t').append(text);
    }
    column_ += repeats;
}

void SheetWriter::endRow(std::int64_t repeats) {
    repeats = withinReason(repeats, 1);
    if (!cells_.empty()) {
        requireUnpackedSize(bytes_ += row_ - lineFeeds_ + repeats * (std::ssize(cells_) + 1));
        for (std::int64_t row = row_; row < row_ + repeats; ++row)
            sheets_.back().text.append(row - std::exchange(lineFeeds_, row), '\n').append(cells_);
    }
    row_ += repeats;
    cells_.clear();
    column_ = tabs_ = 0;
}

std::string numberCell(const std::string& stored) {
    const std::optional<double> value = toReal(stored);
    const std::string text = value ? exactText(*value) : stored;
    return WrittenNumber::read(text).isAmbiguous() ? text + '0' : text;
}

} // namespace rubato
