// Internal. Other programs' JSON, whose faults are named by their line.
#pragma once

#include "engine/formats/json/json.h"

#include <cstdint>

namespace rubato {

/// Every method throws Error for a value that is not what it asks for. The text must outlive it.
class ForeignJson {
public:
    explicit ForeignJson(std::string_view text) : root_(JsonValue::parse(text)), text_(text) {}

    /// The object that is all of the text, unless that is no JSON or is one of Rubato's own files.
    static std::optional<JsonValue> objectIn(std::string_view text);

    JsonValue root() const { return root_; }
    /// Counts on from the value that was asked about last, which is quick for values in their order.
    std::int64_t lineOf(JsonValue value);

    JsonValue member(JsonValue object, std::string_view key);
    JsonCursor items(JsonValue list);
    JsonCursor members(JsonValue object);
    double number(JsonValue value);

private:
    void require(JsonValue value, JsonValue::Type type);

    JsonValue root_;
    std::string_view text_;
    std::size_t counted_ = 0;
    std::int64_t line_ = 1;
};

} // namespace rubato
