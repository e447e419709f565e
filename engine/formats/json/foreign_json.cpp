#include "engine/formats/json/foreign_json.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/written_number.h"

#include <algorithm>

namespace rubato {

std::optional<JsonValue> ForeignJson::objectIn(std::string_view text) {
    if (!trimmed(text).starts_with('{') || namesFormat(text, instanceFormat))
        return std::nullopt;
    try {
        const JsonValue object = JsonValue::parse(text);
        return object.member("format") || object.member("kind") ? std::nullopt : std::optional(object);
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::int64_t ForeignJson::lineOf(JsonValue value) {
    const auto offset = static_cast<std::size_t>(value.source().data() - text_.data());
    const auto [from, to] = std::minmax(offset, counted_);
    line_ += (offset > counted_ ? 1 : -1) * std::ranges::count(text_.substr(from, to - from), '\n');
    counted_ = offset;
    return line_;
}

void ForeignJson::require(JsonValue value, JsonValue::Type type) {
    if (value.type() != type)
        failOnLine(lineOf(value),
                   Text::tr("expected %1, but found %2", inWords(type), inQuotes(value.source())));
}

JsonValue ForeignJson::member(JsonValue object, std::string_view key) {
    const std::optional<JsonValue> value = object.member(key);
    if (!value)
        failOnLine(lineOf(object), Text::tr("the key %1 is missing", inQuotes(key)));
    return *value;
}

JsonCursor ForeignJson::items(JsonValue list) {
    require(list, JsonValue::Type::List);
    return JsonCursor(list);
}

JsonCursor ForeignJson::members(JsonValue object) {
    require(object, JsonValue::Type::Object);
    return JsonCursor(object);
}

double ForeignJson::number(JsonValue value) {
    require(value, JsonValue::Type::Number);
    const std::optional<double> number = toLenientReal(value.source());
    if (!number)
        failOnLine(lineOf(value), whyNoNumber(value.source()));
    return *number;
}

} // namespace rubato
