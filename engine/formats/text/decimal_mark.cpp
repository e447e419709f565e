#include "engine/formats/text/decimal_mark.h"

namespace rubato {
namespace {

bool holds(std::string_view cell, char mark) {
    return cell.find(mark) != std::string_view::npos;
}

} // namespace

void DecimalMark::observe(std::string_view cell) {
    const bool hasPoint = holds(cell, '.');
    const bool hasComma = holds(cell, ',');
    if (!hasPoint && !hasComma)
        return;
    const WrittenNumber number = WrittenNumber::read(cell);
    if (number.withDecimalPoint && !number.withDecimalComma) {
        point_.asDecimalMark |= hasPoint;
        comma_.inGroups |= hasComma;
    } else if (number.withDecimalComma && !number.withDecimalPoint) {
        comma_.asDecimalMark |= hasComma;
        point_.inGroups |= hasPoint;
    }
}

std::optional<double> DecimalMark::value(std::string_view cell) const {
    const WrittenNumber number = WrittenNumber::read(cell);
    if (!number.isAmbiguous())
        return number.withDecimalPoint ? number.withDecimalPoint : number.withDecimalComma;
    if (stated_)
        return *stated_ ? number.withDecimalComma : number.withDecimalPoint;

    const bool hasComma = holds(cell, ',');
    const Uses& own = hasComma ? comma_ : point_;
    const Uses& other = hasComma ? point_ : comma_;
    // Semicolons come from the countries where a point groups thousands; elsewhere it is the usual mark.
    const bool isUsual = !hasComma && separator_ != ';';
    if ((own.asDecimalMark || other.inGroups || isUsual) && !own.inGroups && !other.asDecimalMark)
        return hasComma ? number.withDecimalComma : number.withDecimalPoint;
    if (own.inGroups && !own.asDecimalMark)
        return hasComma ? number.withDecimalPoint : number.withDecimalComma;
    return std::nullopt;
}

} // namespace rubato
