// Internal. Numbers as files spell them, in every locale, and as people and spreadsheets write them.
#pragma once

#include "engine/base/spelling.h"
#include "engine/base/text.h"

#include <cstdint>
#include <optional>
#include <utility>

namespace rubato {

/// The shortest text that reads back as exactly this value.
std::string exactText(double value);

/// All of the text must be a decimal number with a point. Beyond the range of a double it is infinite.
std::optional<double> toReal(std::string_view text);

/// Also takes 3.0 and 1e3. Beyond 2^53 it stays there, which is beyond every limit.
std::optional<std::int64_t> toWhole(std::string_view text);

/// From 0 to 2^64 - 1, with every bit kept.
std::optional<std::uint64_t> toSeed(std::string_view text);

/// By the one of those three that suits the type.
template <class Number>
std::optional<Number> toNumber(std::string_view text) {
    if constexpr (std::floating_point<Number>)
        return toReal(text);
    else if constexpr (std::unsigned_integral<Number>)
        return toSeed(text);
    else if (const std::optional<std::int64_t> whole = toWhole(text); whole && std::in_range<Number>(*whole))
        return static_cast<Number>(*whole);
    return std::nullopt;
}

template <class Number>
std::string whyNoNumberFor(std::string_view subject, std::string_view text) {
    return std::floating_point<Number>
               ? Text::tr("%1 needs a number such as 2.5, not %2", subject, inQuotes(text))
           : toWhole(text) ? Text::tr("%1 cannot be %2", subject, inQuotes(text))
                           : Text::tr("%1 must be a whole number, not %2", subject, inQuotes(text));
}

/// The values that a text can have. 2,5 has one, 1,234 has two, and a word has none.
struct WrittenNumber {
    std::optional<double> withDecimalPoint;
    std::optional<double> withDecimalComma;

    static WrittenNumber read(std::string_view text);
    bool isNumber() const { return withDecimalPoint || withDecimalComma; }
    bool isAmbiguous() const {
        return withDecimalPoint && withDecimalComma && withDecimalPoint != withDecimalComma;
    }
};

/// For formats that prescribe a decimal point: also takes a decimal comma, where it can mean nothing else.
std::optional<double> toLenientReal(std::string_view text);

/// Why toLenientReal(), or DecimalMark, gave nothing.
std::string whyNoNumber(std::string_view text);

/// Learns from a table's unambiguous numbers whether 1,234 is below 2 or above 1000. Where they are silent or
/// disagree, such a number has no value.
class DecimalMark {
public:
    /// `statedComma` is the user's word, which settles it.
    DecimalMark(char separator, std::optional<bool> statedComma)
        : separator_(separator), stated_(statedComma) {}

    void observe(std::string_view cell);
    std::optional<double> value(std::string_view cell) const;

private:
    char separator_;
    std::optional<bool> stated_;
    bool marksDecimals_[2] = {}; ///< The point, then the comma; as is the next.
    bool groups_[2] = {};
};

} // namespace rubato
