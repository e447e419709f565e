// Office Open XML workbooks. A date is stored as a number of days, and only the cell's style tells it apart.
#include "engine/formats/containers/sheet_grid.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/xml_reader.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <cmath>
#include <map>

namespace rubato {
namespace {

using namespace Qt::StringLiterals;

constexpr int longestCode = 255;

enum class Shown { Number, Date, DateAndTime, Time };

struct Style {
    Shown shown = Shown::Number;
    std::string before; ///< The text around a number.
    std::string after;
};

/// The formats that a workbook uses without listing them, those of East Asia included.
Shown shownByBuiltIn(std::int64_t id) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (within(18, 21) || within(32, 35) || within(45, 47))
        return Shown::Time;
    if (within(14, 17) || within(27, 36) || within(50, 58))
        return Shown::Date;
    return id == 22 ? Shown::DateAndTime : Shown::Number;
}

Shown shownByCode(const std::string& code) {
    // Quoted and escaped text, padding, and all brackets but those of elapsed time: "[h]".
    static const QRegularExpression literal(uR"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm)"_s);
    const QString letters = QString::fromStdString(lowerCase(code.substr(0, longestCode))).remove(literal);
    const bool hasTime = letters.contains(u'h') || letters.contains(u's') || letters.contains(u"[m");
    const bool hasDate =
        letters.contains(u'y') || letters.contains(u'd') || (letters.contains(u'm') && !hasTime);
    // Days without a month, as in "d hh:mm", are a duration.
    const bool isElapsed =
        hasTime && !letters.contains(u'y') && letters.count(u'm') <= 2 && !letters.contains(u'/');
    if (hasDate && !isElapsed)
        return hasTime ? Shown::DateAndTime : Shown::Date;
    return hasTime ? Shown::Time : Shown::Number;
}

Style styleOf(const std::string& code) {
    // A comma after the digits divides by 1000. It stays in the text, where no table will understand it.
    static const QRegularExpression form(
        uR"(^((?:"[^"]*"|\\.|[^0#?;])*?)(?:General|[0#?](?:[0#?.,]*[0#?.])?(?:E[+-]0+)?)((?:"[^"]*"|\\.|[^;])*))"_s);
    static const QRegularExpression markup(uR"(["\\]|[_*].|\[[^\]]*\])"_s);
    const QRegularExpressionMatch parts = form.match(QString::fromStdString(code).left(longestCode));
    return {shownByCode(code), parts.captured(1).remove(markup).toStdString(),
            parts.captured(2).remove(markup).toStdString()};
}

/// "AB12" gives the row 11 and the column 27.
CellRange cellAt(std::string_view reference) {
    constexpr std::size_t mostLetters = 4;
    const std::size_t letters =
        std::min({reference.find_first_of("0123456789"), reference.size(), mostLetters});
    std::int64_t column = 0;
    for (const char letter : lowerCase(reference.substr(0, letters)))
        column = 26 * column + (letter - 'a' + 1);
    return {toWhole(reference.substr(letters)).value_or(1) - 1, column - 1};
}

class XlsxReader {
public:
    explicit XlsxReader(const WorkbookParts& parts) : parts_(parts) {}

    std::vector<Sheet> read() {
        readPart("_rels/.rels", " relationship ", &XlsxReader::readRelationship);
        const std::string workbook = targets_["officeDocument"];
        folder_ = workbook.substr(0, workbook.rfind('/') + 1);
        readPart(folder_ + "_rels/" + workbook.substr(folder_.size()) + ".rels", " relationship ",
                 &XlsxReader::readRelationship);
        readPart(targets_["sharedStrings"], " si ", &XlsxReader::readString);
        readPart(targets_["styles"], " numfmt cellxfs ", &XlsxReader::readStyles);
        readPart(workbook, " workbookpr calcpr ", &XlsxReader::readSetting);
        readPart(workbook, " sheet ", &XlsxReader::readSheet);
        return std::move(grid_.sheets);
    }

private:
    using Read = void (XlsxReader::*)(XmlReader&);

    /// Calls `take` at each element that is among `names`. False if there is no such part.
    bool readPart(const std::string& path, std::string_view names, Read take) {
        const std::string text = path.empty() ? "" : parts_(path);
        if (text.empty())
            return false;
        XmlReader xml(text);
        readWithin(xml, names, take);
        return true;
    }

    void readWithin(XmlReader& xml, std::string_view names, Read take) {
        while (xml.nextChild()) {
            if (isAmong(xml.name(), names))
                (this->*take)(xml);
            else if (isAmong(xml.name(), " numfmts sheets sheetdata mergecells "))
                readWithin(xml, names, take);
            else
                xml.skip();
        }
    }

    void readRelationship(XmlReader& xml) {
        const std::string target = xml.attribute("target"_L1);
        const std::string type = xml.attribute("type"_L1);
        const std::string path = target.starts_with('/') ? target.substr(1) : folder_ + target;
        targets_[xml.attribute("id"_L1)] = targets_[type.substr(type.rfind('/') + 1)] =
            QDir::cleanPath(QString::fromStdString(path)).toStdString();
        xml.skip();
    }

    /// Without the hints at how to pronounce it, and with line breaks as Excel escapes them.
    static std::string stringIn(XmlReader& xml) {
        return QByteArray::fromStdString(xml.text(" rph ")).replace("_x000D_", "").toStdString();
    }

    void readString(XmlReader& xml) { strings_.push_back(stringIn(xml)); }

    void readStyles(XmlReader& xml) {
        const auto id = [&] { return toWhole(xml.attribute("numFmtId"_L1)).value_or(0); };
        if (xml.name() == "numfmt") {
            listedFormats_[id()] = styleOf(xml.attribute("formatCode"_L1));
            xml.skip();
            return;
        }
        for (; xml.nextChild(); xml.skip())
            styles_.push_back(listedFormats_.contains(id()) ? listedFormats_[id()]
                                                            : Style{shownByBuiltIn(id())});
    }

    void readSetting(XmlReader& xml) {
        if (isAmong(xml.attribute("date1904"_L1), " 1 true "))
            dayZero_ = QDate(1904, 1, 1);
        isUncalculated_ |= isAmong(xml.attribute("fullCalcOnLoad"_L1), " 1 true ");
        xml.skip();
    }

    void readSheet(XmlReader& xml) {
        const std::string name = xml.attribute("name"_L1);
        row_ = 0;
        if (!readPart(targets_[xml.attribute(":id"_L1)], " row mergecell ", &XlsxReader::readRow))
            refuse(Text::tr("the workbook is damaged: the sheet %1 is missing", inQuotes(name)));
        grid_.endSheet(name, lowerCase(xml.attribute("state"_L1)).ends_with("hidden"));
        xml.skip();
    }

    void readRow(XmlReader& xml) {
        if (const std::string merged = xml.attribute("ref"_L1); !merged.empty()) {
            const CellRange first = cellAt(merged.substr(0, merged.find(':')));
            const CellRange last = cellAt(merged.substr(merged.find(':') + 1));
            grid_.merge({first.row, first.column, last.row - first.row + 1, last.column - first.column + 1});
        }
        row_ = toWhole(xml.attribute("r"_L1)).value_or(row_ + 1);
        const bool isHidden = isAmong(xml.attribute("hidden"_L1), " 1 true ");
        for (std::int64_t column = 0; xml.nextChild(); ++column) {
            if (const std::string reference = xml.attribute("r"_L1); !reference.empty())
                column = cellAt(reference).column;
            grid_.fill({row_ - 1, column}, readCell(xml), isHidden);
        }
    }

    std::string readCell(XmlReader& xml) const {
        const std::string type = xml.attribute("t"_L1);
        const std::int64_t style = toWhole(xml.attribute("s"_L1)).value_or(0);
        std::string value;
        std::string formula;
        while (xml.nextChild()) {
            if (xml.name() == "f")
                formula = '=' + xml.text();
            else if (xml.name() == "v" || xml.name() == "is")
                value = stringIn(xml);
            else
                xml.skip();
        }
        // Libraries that write a formula store 0 for it, and ask the spreadsheet to work it out.
        if (value.empty() || (isUncalculated_ && !formula.empty() && value == "0"))
            return type == "str" ? "" : formula;
        if (type == "s") {
            const std::int64_t index = toWhole(value).value_or(-1);
            if (index < 0 || index >= std::ssize(strings_))
                refuse(Text::tr("the workbook is damaged: a cell's text is missing"));
            return strings_[index];
        }
        if (type == "b")
            return value == "0" ? "FALSE" : "TRUE";
        if (!type.empty() && type != "n")
            return value;
        return shownAs(style >= 0 && style < std::ssize(styles_) ? styles_[style] : Style(), value);
    }

    /// To the millisecond, which is as far as a spreadsheet counts.
    std::string shownAs(const Style& style, const std::string& value) const {
        const Shown shown = style.shown;
        constexpr double lastDay = 2'958'465; // In the year 9999.
        constexpr std::int64_t hour = 3'600'000;
        constexpr std::int64_t day = 24 * hour;
        const double days = toReal(value).value_or(-1);
        if (shown == Shown::Number || days < 0 || days > lastDay)
            return shown == Shown::Number ? numberCell(value, style.before, style.after) : numberCell(value);
        const std::int64_t milliseconds = std::llround(days * day);
        const QString withinHour = QTime::fromMSecsSinceStartOfDay(static_cast<int>(milliseconds % hour))
                                       .toString(milliseconds % 1000 == 0 ? u":mm:ss" : u":mm:ss.zzz");
        if (shown == Shown::Time)
            return (QString::number(milliseconds / hour) + withinHour).toStdString();
        QString text = dayZero_.addDays(milliseconds / day).toString(Qt::ISODate);
        if (shown == Shown::DateAndTime || milliseconds % day != 0)
            text += u" %1"_s.arg(milliseconds % day / hour, 2, 10, QChar(u'0')) + withinHour;
        return text.toStdString();
    }

    const WorkbookParts& parts_;
    SheetGrid grid_;
    std::int64_t row_ = 0;
    std::string folder_; ///< Of the part whose relationships are being read.
    bool isUncalculated_ = false;
    std::map<std::string, std::string> targets_; ///< Paths of parts, by id and by type.
    std::vector<std::string> strings_;
    std::map<std::int64_t, Style> listedFormats_;
    std::vector<Style> styles_;
    QDate dayZero_{1899, 12, 30};
};

} // namespace

std::vector<Sheet> readXlsx(const WorkbookParts& parts) {
    return XlsxReader(parts).read();
}

} // namespace rubato
