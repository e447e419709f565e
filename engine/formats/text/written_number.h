// Internal. Numbers as people and spreadsheets write them: 2,5 and 1.234,5 and 1 234 and 1,5E+03.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rubato {

/// The values that a text can have. 2,5 has one, 1,234 has two, and a word has none.
struct WrittenNumber {
    std::optional<double> withDecimalPoint;
    std::optional<double> withDecimalComma;

    static WrittenNumber read(std::string_view text);

    bool isNumber() const { return withDecimalPoint || withDecimalComma; }
    bool isAmbiguous() const {
        return withDecimalPoint && withDecimalComma && *withDecimalPoint != *withDecimalComma;
    }
};

/// For formats that prescribe a decimal point: also takes a decimal comma, where it can mean nothing else.
std::optional<double> toLenientReal(std::string_view text);

/// Why toLenientReal() gave nothing.
std::string whyNoNumber(std::string_view text);

} // namespace rubato
