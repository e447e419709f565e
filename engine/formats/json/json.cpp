// Walking through text that json_syntax.cpp has already found to be JSON.
#include "engine/formats/json/json.h"

#include "engine/base/spelling.h"

#include <QString>

#include <charconv>

namespace rubato {
namespace {

bool isBetweenValues(char byte) {
    return byte == ' ' || byte == ',' || byte == ':' || byte == '\n' || byte == '\t' || byte == '\r';
}

const char* afterString(const char* at) {
    for (++at; *at != '"'; ++at)
        if (*at == '\\')
            ++at;
    return at + 1;
}

const char* afterValue(const char* at) {
    if (*at == '"')
        return afterString(at);
    if (*at != '[' && *at != '{') {
        while (!isBetweenValues(*at) && *at != ']' && *at != '}')
            ++at;
        return at;
    }
    for (int depth = 0;;) {
        const char byte = *at;
        at = byte == '"' ? afterString(at) : at + 1;
        if (byte == '[' || byte == '{')
            ++depth;
        else if ((byte == ']' || byte == '}') && --depth == 0)
            return at;
    }
}

char escaped(char letter) {
    const std::size_t index = std::string_view("bfnrt").find(letter);
    return index == std::string_view::npos ? letter : "\b\f\n\r\t"[index];
}

/// Takes a whole run of them, since one character may need two.
std::string takeUnicodeEscapes(std::string_view& rest) {
    constexpr std::size_t length = std::string_view("\\u0000").size();
    QString units;
    for (; rest.starts_with("\\u"); rest.remove_prefix(length)) {
        std::uint16_t unit = 0;
        std::from_chars(rest.data() + 2, rest.data() + length, unit, 16);
        units += QChar(unit);
    }
    return units.toStdString();
}

} // namespace

JsonValue::Type JsonValue::type() const {
    switch (source_.front()) {
    case 'n':
        return Type::Null;
    case 't':
    case 'f':
        return Type::Boolean;
    case '"':
        return Type::String;
    case '[':
        return Type::List;
    case '{':
        return Type::Object;
    default:
        return Type::Number;
    }
}

std::string JsonValue::text() const {
    std::string_view rest = source_.substr(1, source_.size() - 2);
    std::string text;
    for (std::size_t plain = rest.find('\\'); plain != std::string_view::npos; plain = rest.find('\\')) {
        text += rest.substr(0, plain);
        rest.remove_prefix(plain);
        if (rest[1] == 'u') {
            text += takeUnicodeEscapes(rest);
        } else {
            text += escaped(rest[1]);
            rest.remove_prefix(2);
        }
    }
    text += rest;
    return text;
}

std::size_t JsonValue::size() const {
    std::size_t count = 0;
    for (JsonCursor item(*this); item.next();)
        ++count;
    return count;
}

std::optional<JsonValue> JsonValue::member(std::string_view key) const {
    if (type() == Type::Object)
        for (JsonCursor item(*this); item.next();)
            if (sameWord(item.key().text(), key))
                return item.value();
    return std::nullopt;
}

JsonCursor::JsonCursor(JsonValue container)
    : rest_(container.source().substr(1)), isObject_(container.type() == JsonValue::Type::Object) {}

bool JsonCursor::next() {
    while (isBetweenValues(rest_.front()))
        rest_.remove_prefix(1);
    if (rest_.size() == 1) // Only the closing bracket is left.
        return false;
    if (isObject_)
        key_ = take();
    value_ = take();
    return true;
}

JsonValue JsonCursor::take() {
    while (isBetweenValues(rest_.front()))
        rest_.remove_prefix(1);
    const std::string_view source(&rest_.front(), afterValue(&rest_.front()));
    rest_.remove_prefix(source.size());
    return JsonValue(source);
}

} // namespace rubato
