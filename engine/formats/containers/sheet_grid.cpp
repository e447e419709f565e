#include "engine/formats/containers/sheet_grid.h"

#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"

#include <QRegularExpression>

namespace rubato {

void SheetGrid::fill(const CellRange& range, std::string text, bool isHidden) {
    constexpr double bytesOfACell = 16; // About the least that one takes in a workbook's XML.
    if (text.empty())
        return;
    std::ranges::replace_if(
        text, [](char byte) { return byte == '\n' || byte == '\r' || byte == '\t'; }, ' ');
    const double cells =
        std::abs(static_cast<double>(range.rows)) * std::max(static_cast<double>(range.columns), 1.0);
    requireUnpackedSize(bytes_ += cells * (bytesOfACell + static_cast<double>(text.size())));
    for (std::int64_t row = range.row; row < range.row + range.rows; ++row) {
        if (isHidden)
            hiddenRows_.insert(row);
        for (std::int64_t column = range.column; column < range.column + range.columns; ++column)
            rows_[row][column] = text;
    }
}

void SheetGrid::merge(const CellRange& range) {
    if (rows_.contains(range.row) && rows_[range.row].contains(range.column))
        fill(range, rows_[range.row][range.column]);
}

void SheetGrid::endSheet(std::string name, bool isHidden) {
    constexpr std::size_t mostSheets = 1000;
    if (sheets.size() == mostSheets)
        refuse(Text::tr("too many sheets: the limit is %1", mostSheets));
    std::string& text =
        sheets.emplace_back(Sheet{std::move(name), isHidden, {}, static_cast<int>(hiddenRows_.size())}).text;
    const auto moveOn = [&](std::int64_t& position, std::int64_t wanted, char separator) {
        const std::int64_t steps = std::max<std::int64_t>(wanted - std::exchange(position, wanted), 0);
        requireUnpackedSize(bytes_ += static_cast<double>(steps));
        text.append(steps, separator);
    };
    for (std::int64_t line = 0; const auto& [row, cells] : std::exchange(rows_, {})) {
        moveOn(line, row, '\n');
        for (std::int64_t tabs = 0; const auto& [column, cell] : cells) {
            moveOn(tabs, column, '\t');
            if (!hiddenRows_.contains(row))
                text += cell.find('"') == std::string::npos
                            ? cell
                            : '"' + QByteArray::fromStdString(cell).replace('"', "\"\"").toStdString() + '"';
        }
    }
    hiddenRows_.clear();
}

std::string numberCell(const std::string& stored, std::string_view before, std::string_view after) {
    const auto ifWords = [](std::string_view text) {
        static const QRegularExpression letter(R"(\pL)");
        return std::string(!text.empty() && QString::fromUtf8(text).contains(letter) ? text : "");
    };
    const std::optional<double> value = toReal(stored);
    const std::string text = value ? exactText(*value) : stored;
    return ifWords(before) + text + (WrittenNumber::read(text).isAmbiguous() ? "0" : "") + ifWords(after);
}

} // namespace rubato
