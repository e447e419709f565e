// Internal. Translated messages for an engine that does not depend on Qt.
#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

namespace rubato {

class Text {
public:
    /// Translates `source` and fills in %1 to %9. Reals are shown with up to 12 digits; see brief().
    template <class... Arguments>
    static std::string tr(const char* source, const Arguments&... arguments) {
        return fill(source, {show(arguments)...});
    }

    /// A real with four significant digits.
    static std::string fourDigits(double value);
    /// For captions: with up to six, if they are exact.
    static std::string brief(double value);
    /// The same, but never more than the value.
    static std::string briefBound(double value);

    /// Messages are in English until a program installs its translator.
    using Translator = std::string (*)(const char* source);
    static void setTranslator(Translator translator);

private:
    static std::string fill(const char* source, std::initializer_list<std::string> arguments);
    static std::string show(std::string_view text) { return std::string(text); }
    static std::string show(double value);
    static std::string show(std::integral auto value) { return std::to_string(value); }
    friend struct Phrase;
};

/// Words in a table of constants, which are translated only when they are shown. Write them as "Title"_tr.
struct Phrase {
    const char* source = "";
    std::string text() const { return Text::fill(source, {}); }
};

constexpr Phrase operator""_tr(const char* source, std::size_t /*length*/) {
    return {source};
}

} // namespace rubato
