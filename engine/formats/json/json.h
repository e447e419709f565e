// Internal. JSON as views into its text, which nlohmann's parser has checked. No tree is built, so a limit
// can be checked before memory is spent, and duplicate keys, their order and every digit of a number are
// kept.
#pragma once

#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>

namespace rubato {

/// The text must outlive it.
class JsonValue {
public:
    enum class Type { Null, Boolean, Number, String, List, Object };

    /// For `for (const JsonValue item : list)`, and the same with the members of an object.
    class Iterator {
    public:
        explicit Iterator(const JsonValue& container);
        JsonValue operator*() const { return {source_, key_}; }
        Iterator& operator++();
        bool operator==(std::default_sentinel_t) const { return source_.empty(); }

    private:
        std::string_view rest_;
        bool isObject_;
        std::string_view key_;
        std::string_view source_;
    };

    /// Checks all of the UTF-8 text. Throws Error with the line and column of the first fault.
    static JsonValue parse(std::string_view text);

    JsonValue() = default;
    Type type() const;
    /// As written.
    std::string_view source() const { return source_; }
    /// Of a string, with its escapes resolved.
    std::string text() const;
    /// Of an object's member.
    std::string key() const { return JsonValue(key_, {}).text(); }
    /// Anything but a list or an object has no items.
    Iterator begin() const { return Iterator(*this); }
    static std::default_sentinel_t end() { return {}; }
    /// Takes time in proportion to its text.
    std::size_t size() const;
    /// Of an object, by its key in any letter case.
    std::optional<JsonValue> member(std::string_view key) const;

private:
    JsonValue(std::string_view source, std::string_view key) : source_(source), key_(key) {}

    std::string_view source_ = "null";
    std::string_view key_;
};

/// For messages, such as "a list".
std::string inWords(JsonValue::Type type);

/// Text as a JSON string.
std::string inJsonQuotes(std::string_view text);

/// A file whose faults are named by their line. The text must outlive it.
class JsonFile {
public:
    explicit JsonFile(std::string_view text) : root(JsonValue::parse(text)), text_(text) {}

    /// Counts on from the value that was asked about last, which is quick for values in their order.
    std::int64_t lineOf(JsonValue value);
    /// Each throws Error for a value that is not what it asks for.
    JsonValue as(JsonValue::Type type, JsonValue value);
    JsonValue member(JsonValue object, std::string_view key);
    double number(JsonValue value);

    const JsonValue root;

private:
    std::string_view text_;
    std::size_t counted_ = 0;
    std::int64_t line_ = 1;
};

} // namespace rubato
