#include "engine/formats/json/json.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/limits.h"

#include <nlohmann/json.hpp>

namespace rubato {
namespace {

/// Its numbers are wide enough for the 1e999 that stands for infinity in an invalid instance.
using WideJson =
    nlohmann::basic_json<std::map, std::vector, std::string, bool, std::int64_t, std::uint64_t, long double>;

bool isBetweenValues(char byte) {
    return byte <= ' ' ? byte > 0 : byte == ',' || byte == ':';
}

/// Takes the next value off the rest of a list or object. It is empty at the closing bracket.
std::string_view takeValue(std::string_view& rest) {
    const char* const start = &*std::ranges::find_if_not(rest, isBetweenValues);
    const char* at = start;
    for (int depth = 0; depth > 0 || !(isBetweenValues(*at) || *at == ']' || *at == '}'); ++at) {
        depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        if (*at == '"')
            while (*++at != '"')
                at += *at == '\\' ? 1 : 0;
    }
    rest.remove_prefix(at - rest.data());
    return {start, at};
}

} // namespace

JsonValue JsonValue::parse(std::string_view text) {
    const auto keepNothing = [](int depth, WideJson::parse_event_t event, WideJson& /*value*/) {
        using enum WideJson::parse_event_t;
        if (depth >= limits::nesting && (event == array_start || event == object_start))
            refuse(Text::tr("the nesting is too deep: the limit is %1 levels", limits::nesting));
        return false;
    };
    try {
        std::ignore = WideJson::parse(text, keepNothing);
    } catch (const WideJson::exception& error) {
        constexpr std::size_t longestMessage =
            250; // It quotes what was read last, which may be the whole file.
        const std::string_view message = error.what();
        refuse(Text::tr("the JSON is damaged: %1",
                        printable(message.substr(message.find(' ') + 1, longestMessage))));
    }
    return {trimmed(text), {}};
}

JsonValue::Type JsonValue::type() const {
    constexpr Type types[] = {Type::Number, Type::Null, Type::Boolean, Type::Boolean,
                              Type::String, Type::List, Type::Object};
    return types[std::string_view("ntf\"[{").find(source_.front()) + 1];
}

std::string JsonValue::text() const {
    return source_.find('\\') == std::string_view::npos ? std::string(source_.substr(1, source_.size() - 2))
                                                        : WideJson::parse(source_).get<std::string>();
}

std::size_t JsonValue::size() const {
    std::size_t count = 0;
    for (Iterator item = begin(); item != end(); ++item)
        ++count;
    return count;
}

std::optional<JsonValue> JsonValue::member(std::string_view key) const {
    if (type() == Type::Object)
        for (const JsonValue item : *this)
            if (sameWord(item.key(), key))
                return item;
    return std::nullopt;
}

JsonValue::Iterator::Iterator(const JsonValue& container)
    : rest_(container.type() >= Type::List ? container.source().substr(1) : "]"),
      isObject_(container.type() == Type::Object) {
    ++*this;
}

JsonValue::Iterator& JsonValue::Iterator::operator++() {
    if (isObject_)
        key_ = takeValue(rest_);
    source_ = takeValue(rest_);
    return *this;
}

std::string inWords(JsonValue::Type type) {
    return std::array{std::string("null"),        Text::tr("true or false"), Text::tr("a number"),
                      Text::tr("text in quotes"), Text::tr("a list"),        Text::tr("an object")}
        [static_cast<std::size_t>(type)];
}

std::string inJsonQuotes(std::string_view text) {
    // Setting up the library's writer takes longer than all else that saving does.
    if (std::ranges::all_of(
            text, [](char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; }))
        return '"' + std::string(text) + '"';
    return WideJson(text).dump(-1, ' ', false, WideJson::error_handler_t::replace);
}

std::int64_t JsonFile::lineOf(JsonValue value) {
    const auto offset = static_cast<std::size_t>(value.source().data() - text_.data());
    const auto [from, to] = std::minmax(offset, counted_);
    line_ += (offset > counted_ ? 1 : -1) * std::ranges::count(text_.substr(from, to - from), '\n');
    counted_ = offset;
    return line_;
}

JsonValue JsonFile::as(JsonValue::Type type, JsonValue value) {
    if (value.type() != type)
        failOnLine(lineOf(value),
                   Text::tr("expected %1, but found %2", inWords(type), inQuotes(value.source())));
    return value;
}

JsonValue JsonFile::member(JsonValue object, std::string_view key) {
    const std::optional<JsonValue> value = object.member(key);
    if (!value)
        failOnLine(lineOf(object), Text::tr("the key %1 is missing", inQuotes(key)));
    return *value;
}

double JsonFile::number(JsonValue value) {
    const std::optional<double> number = toLenientReal(as(JsonValue::Type::Number, value).source());
    if (!number)
        failOnLine(lineOf(value), whyNoNumber(value.source()));
    return *number;
}

} // namespace rubato
