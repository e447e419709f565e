// OpenDocument spreadsheets. Each cell holds its value in an attribute, and how that is shown in its text.
#include "engine/formats/containers/sheet_grid.h"

#include "engine/base/spelling.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/xml_reader.h"
#include "engine/model/limits.h"

#include <set>

#include <QRegularExpression>

namespace rubato {
namespace {

using namespace Qt::StringLiterals;

class OdsReader {
public:
    explicit OdsReader(std::string_view content) : xml_(content) {}

    std::vector<Sheet> read() {
        readDocument();
        return std::move(grid_.sheets);
    }

private:
    void readDocument() {
        while (xml_.nextChild()) {
            if (xml_.name() == "table") {
                const std::string name = xml_.attribute(":name"_L1);
                const bool isHidden = hiddenStyles_.contains(xml_.attribute(":style-name"_L1));
                row_ = 0;
                readRows();
                grid_.endSheet(name, isHidden);
            } else if (xml_.name() == "style") {
                readStyle();
            } else if (isAmong(xml_.name(), " automatic-styles body spreadsheet ")) {
                readDocument();
            } else {
                xml_.skip();
            }
        }
    }

    void readStyle() {
        for (const std::string name = xml_.attribute(":name"_L1); xml_.nextChild(); xml_.skip())
            if (xml_.name() == "table-properties" && xml_.attribute(":display"_L1) == "false")
                hiddenStyles_.insert(name);
    }

    void readRows() {
        while (xml_.nextChild()) {
            if (xml_.name() == "table-row")
                readRow();
            else if (isAmong(xml_.name(), " table-header-rows table-rows table-row-group "))
                readRows();
            else
                xml_.skip();
        }
    }

    /// Anything larger is refused once it holds a cell, and sums of such counts cannot overflow.
    std::int64_t count(QLatin1StringView attribute) const {
        return std::clamp<std::int64_t>(toWhole(xml_.attribute(attribute)).value_or(1), 1, limits::fileBytes);
    }

    void readRow() {
        const std::int64_t rows = count(":number-rows-repeated"_L1);
        const bool isHidden = isAmong(xml_.attribute(":visibility"_L1), " collapse filter ");
        for (std::int64_t column = 0; xml_.nextChild();) {
            const std::int64_t columns = count(":number-columns-repeated"_L1);
            const CellRange range{row_, column, rows + count(":number-rows-spanned"_L1) - 1,
                                  columns + count(":number-columns-spanned"_L1) - 1};
            const bool isCovered = xml_.name() == "covered-table-cell";
            const std::string text = readCell();
            grid_.fill({row_, column, rows, columns}, isCovered ? "" : text, isHidden);
            if (range.rows > rows || range.columns > columns)
                grid_.merge(range);
            column += columns;
        }
        row_ += rows;
    }

    std::string readCell() {
        const std::string number = xml_.attribute(":value"_L1);
        std::string time = xml_.attribute(":date-value"_L1) + clockOf(xml_.attribute(":time-value"_L1));
        const std::string formula = xml_.attribute(":formula"_L1);
        const std::string type = xml_.attribute(":value-type"_L1);
        const bool isError = xml_.attribute("calcext:value-type"_L1) == "error"; // It has the value 0.
        const std::string shown = xml_.text(" annotation frame ", " p s tab line-break ");
        const std::size_t firstDigit = shown.find_first_of("0123456789");
        if (!number.empty() && !isError)
            return firstDigit == std::string::npos
                       ? numberCell(number)
                       : numberCell(number, shown.substr(0, firstDigit),
                                    shown.substr(shown.find_last_of("0123456789") + 1));
        if (!time.empty() && !isError)
            return time;
        return shown.empty() && type.empty() ? formula.substr(std::min(formula.find('='), formula.size()))
                                             : shown;
    }

    /// "PT8H15M0S" may be a time of day, so it becomes "8:15:00".
    static std::string clockOf(const std::string& duration) {
        static const QRegularExpression form(uR"(^PT(?=\d)(?:(\d+)H)?(?:(\d\d?)M)?(?:(\d\d?)(\.\d+)?S)?$)"_s);
        const QRegularExpressionMatch parts = form.match(QString::fromStdString(duration));
        const auto padded = [&](int part) { return parts.captured(part).rightJustified(2, u'0'); };
        return parts.hasMatch()
                   ? (padded(1) + u':' + padded(2) + u':' + padded(3) + parts.captured(4)).toStdString()
                   : duration;
    }

    XmlReader xml_;
    SheetGrid grid_;
    std::int64_t row_ = 0;
    std::set<std::string> hiddenStyles_;
};

} // namespace

std::vector<Sheet> readOds(const WorkbookParts& parts) {
    const std::string content = parts("content.xml");
    return content.empty() ? std::vector<Sheet>() : OdsReader(content).read();
}

} // namespace rubato
