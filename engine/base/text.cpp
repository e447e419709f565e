#include "engine/base/text.h"

#include "engine/base/digits.h"

#include <array>
#include <atomic>
#include <charconv>
#include <cmath>

namespace rubato {
namespace {

std::atomic<Text::Translator> installedTranslator = nullptr;

constexpr int briefDigits = 4;

bool readsBetterWhole(double value) {
    return std::abs(value) >= 1000 && std::abs(value) < 1e12;
}

std::string withDigits(double value, int digits) {
    std::array<char, 40> buffer{};
    char* const first = buffer.data();
    std::string text(
        first, std::to_chars(first, first + buffer.size(), value, std::chars_format::general, digits).ptr);
    if (const std::size_t point = text.find('.'); point != std::string::npos)
        //: The decimal mark.
        text.replace(point, 1, Text::tr("."));
    return text;
}

} // namespace

void Text::setTranslator(Translator translator) {
    installedTranslator = translator;
}

std::string Text::fourDigits(double value) {
    return readsBetterWhole(value) ? show(std::round(value)) : withDigits(value, briefDigits);
}

std::string Text::brief(double value) {
    return isExactTo(value, mostExactDigits) && std::abs(value) < std::pow(10, mostExactDigits)
               ? withDigits(value, mostExactDigits)
               : fourDigits(value);
}

std::string Text::briefBound(double value) {
    return brief(isExactTo(value, mostExactDigits) ? value
                 : readsBetterWhole(value)         ? std::floor(value)
                                                   : roundedDown(value, briefDigits));
}

std::string Text::show(double value) {
    return withDigits(value, 12);
}

std::string Text::fill(const char* source, std::initializer_list<std::string> arguments) {
    const Translator translator = installedTranslator;
    const std::string pattern = translator ? translator(source) : source;
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && index < arguments.size()) {
            text += arguments.begin()[index];
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace rubato
