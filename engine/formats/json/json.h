// Internal. JSON as views into its text. Unlike QJsonDocument it builds no tree, so a limit can be
// checked before memory is spent, and it keeps duplicate keys, their order and every digit of a number.
// docs/architecture.md says why no library does this.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rubato {

/// The text must outlive it.
class JsonValue {
public:
    enum class Type { Null, Boolean, Number, String, List, Object };

    /// Checks all of the UTF-8 text. Throws Error with the line and column of the first fault.
    static JsonValue parse(std::string_view text);

    JsonValue() = default;

    Type type() const;
    /// As written.
    std::string_view source() const { return source_; }
    /// Of a string, with its escapes resolved.
    std::string text() const;
    /// Of a list or object. Takes time in proportion to its text.
    std::size_t size() const;
    /// Of an object, by its key in any letter case. Anything else has no members.
    std::optional<JsonValue> member(std::string_view key) const;

private:
    friend class JsonCursor;
    explicit JsonValue(std::string_view source) : source_(source) {}

    std::string_view source_ = "null";
};

/// Walks through a list or an object: `for (JsonCursor item(list); item.next();)`.
class JsonCursor {
public:
    explicit JsonCursor(JsonValue container);

    bool next();
    /// In an object.
    JsonValue key() const { return key_; }
    JsonValue value() const { return value_; }

private:
    JsonValue take();

    std::string_view rest_;
    bool isObject_;
    JsonValue key_;
    JsonValue value_;
};

} // namespace rubato
