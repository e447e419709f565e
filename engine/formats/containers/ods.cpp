// OpenDocument spreadsheets. Each cell holds its value in an attribute, and how that is shown in its text.
#include "engine/formats/containers/workbook.h"

#include "engine/base/spelling.h"
#include "engine/formats/containers/sheet_writer.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/xml_reader.h"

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
        return sheets_.takeSheets();
    }

private:
    void readDocument() {
        while (xml_.nextChild()) {
            if (xml_.name() == "table") {
                sheets_.startSheet(xml_.attribute(":name"_L1),
                                   hiddenStyles_.contains(xml_.attribute(":style-name"_L1)));
                readRows();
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

    void readRow() {
        const std::int64_t rows = toWhole(xml_.attribute(":number-rows-repeated"_L1)).value_or(1);
        while (xml_.nextChild()) {
            const std::int64_t columns = toWhole(xml_.attribute(":number-columns-repeated"_L1)).value_or(1);
            sheets_.addCell(readCell(), columns);
        }
        sheets_.endRow(rows);
    }

    std::string readCell() {
        std::string value = numberCell(xml_.attribute(":value"_L1));
        if (value.empty())
            value = xml_.attribute(":date-value"_L1);
        if (value.empty())
            value = clockOf(xml_.attribute(":time-value"_L1));
        const std::string formula = xml_.attribute(":formula"_L1);
        const bool hasType = !xml_.attribute(":value-type"_L1).empty();
        const bool isError = xml_.attribute("calcext:value-type"_L1) == "error"; // It has the value 0.
        const std::string shown = xml_.text(" annotation frame ", " p s tab line-break ");
        if (!value.empty() && !isError)
            return value;
        return shown.empty() && !hasType ? formula.substr(std::min(formula.find('='), formula.size()))
                                         : shown;
    }

    /// "PT08H15M00S" may be a time of day, so it becomes "08:15:00".
    static std::string clockOf(const std::string& duration) {
        static const QRegularExpression form(uR"(^PT(\d+)H(\d\d)M(\d\d(?:\.\d+)?)S$)"_s);
        return QString::fromStdString(duration).replace(form, uR"(\1:\2:\3)"_s).toStdString();
    }

    XmlReader xml_;
    SheetWriter sheets_;
    std::set<std::string> hiddenStyles_;
};

} // namespace

std::vector<Sheet> readOds(const WorkbookParts& parts) {
    const std::string content = parts("content.xml");
    return content.empty() ? std::vector<Sheet>() : OdsReader(content).read();
}

} // namespace rubato
