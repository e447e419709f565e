#include "engine/formats/json/json.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/error.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <charconv>

namespace rubato {
namespace {

/// RFC 8259, with a word on each of the usual slips.
class SyntaxCheck {
public:
    explicit SyntaxCheck(std::string_view text) : text_(text) {}

    std::string_view document() {
        skipSpace();
        const std::size_t start = at_;
        value(1);
        const std::size_t end = at_;
        skipSpace();
        if (at_ < text_.size())
            fail(Text::tr("there is more text after the end of the JSON"));
        return text_.substr(start, end - start);
    }

private:
    char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }

    bool accept(char byte) {
        const bool found = peek() == byte;
        at_ += found ? 1 : 0;
        return found;
    }

    bool accept(std::string_view word) {
        const bool found = text_.substr(at_).starts_with(word);
        at_ += found ? word.size() : 0;
        return found;
    }

    void skipSpace() {
        while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r')
            ++at_;
    }

    void value(int depth) {
        const char first = peek();
        if (first == '{' || first == '[')
            container(first == '{' ? '}' : ']', depth);
        else if (first == '"')
            string();
        else if (first == '-' || (first >= '0' && first <= '9'))
            number();
        else if (!accept("null") && !accept("true") && !accept("false"))
            unexpected(Text::tr("a value"));
    }

    void container(char closing, int depth) {
        if (depth > limits::nesting)
            fail(Text::tr("the nesting is too deep: the limit is %1 levels", limits::nesting));
        ++at_;
        skipSpace();
        if (accept(closing))
            return;
        do {
            skipSpace();
            if (peek() == closing)
                fail(Text::tr("JSON allows no comma before a closing bracket"));
            if (closing == '}')
                key();
            value(depth + 1);
            skipSpace();
        } while (accept(','));
        if (!accept(closing))
            unexpected(Text::tr("a comma or %1", std::string(1, closing)));
    }

    void key() {
        if (peek() >= '0' && peek() <= '9')
            unexpected(Text::tr("a key in double quotes (numbers take a decimal point, not a comma)"));
        if (peek() != '"')
            unexpected(Text::tr("a key in double quotes"));
        string();
        skipSpace();
        if (!accept(':'))
            unexpected(Text::tr("a colon"));
        skipSpace();
    }

    void number() {
        accept('-');
        if (!accept('0'))
            digits();
        if (accept('.'))
            digits();
        if (accept('e') || accept('E')) {
            if (!accept('+'))
                accept('-');
            digits();
        }
    }

    void digits() {
        const std::size_t start = at_;
        while (peek() >= '0' && peek() <= '9')
            ++at_;
        if (at_ == start)
            unexpected(Text::tr("a digit"));
    }

    void string() {
        for (++at_; !accept('"');) {
            if (static_cast<unsigned char>(peek()) < ' ')
                fail(Text::tr("a closing quote is missing, or the text holds a control character"));
            if (text_[at_++] == '\\')
                escape();
        }
    }

    void escape() {
        if (std::string_view("\"\\/bfnrt").find(peek()) != std::string_view::npos) {
            ++at_;
            return;
        }
        constexpr unsigned halfMask = 0xFC00;
        constexpr unsigned firstHalf = 0xD800;
        constexpr unsigned secondHalf = 0xDC00;
        const unsigned half = codeUnit() & halfMask;
        if (half == secondHalf ||
            (half == firstHalf && !(accept('\\') && (codeUnit() & halfMask) == secondHalf)))
            fail(Text::tr("an escape stands for only half of a character"));
    }

    unsigned codeUnit() {
        constexpr std::size_t length = 4;
        unsigned unit = 0;
        const bool announced = accept('u') && at_ + length <= text_.size();
        const char* const first = text_.data() + at_;
        if (!announced || std::from_chars(first, first + length, unit, 16).ptr != first + length)
            fail(Text::tr("unknown escape; a backslash itself is written twice"));
        at_ += length;
        return unit;
    }

    [[noreturn]] void unexpected(const std::string& expected) const {
        if (at_ >= text_.size())
            fail(Text::tr("the file ends too early; expected %1", expected));
        if (peek() == '/' || peek() == '#')
            fail(Text::tr("JSON allows no comments"));
        const std::string_view found = text_.substr(at_, text_.find_first_of(" \n,:]}", at_ + 1) - at_);
        fail(Text::tr("expected %1, but found %2", expected, inQuotes(found)));
    }

    [[noreturn]] void fail(const std::string& cause) const {
        const std::string_view before = text_.substr(0, at_);
        const auto startsCharacter = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
        const auto line = std::ranges::count(before, '\n') + 1;
        const auto column = std::ranges::count_if(before.substr(before.rfind('\n') + 1), startsCharacter) + 1;
        throw Error(Failure::BadInput,
                    std::vector{Fault{Text::tr("line %1, column %2", line, column), cause}});
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

} // namespace

JsonValue JsonValue::parse(std::string_view text) {
    return JsonValue(SyntaxCheck(text).document());
}

} // namespace rubato
