// Internal. Writes JSON that reads back exactly and compares well line by line.
#pragma once

#include "engine/formats/json/json.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/names.h"

#include <cmath>
#include <utility>

namespace rubato {

/// Starts an item of a list at the top level.
constexpr std::string_view itemIndent = "\n  ";

/// Of a flag, a number, an enumerator or a text.
template <class Value>
std::string jsonOf(const Value& value) {
    if constexpr (std::same_as<Value, bool>)
        return value ? "true" : "false";
    else if constexpr (std::integral<Value>)
        return std::to_string(value);
    else if constexpr (std::floating_point<Value>) // JSON has no word for infinity.
        return std::isfinite(value) ? exactText(value) : value < 0 ? "-1e999" : "1e999";
    else if constexpr (std::is_enum_v<Value>)
        return inJsonQuotes(nameOf(value));
    else
        return inJsonQuotes(value);
}

/// Appends one object to a text.
class JsonObjectWriter {
public:
    /// `separator` stands between members.
    explicit JsonObjectWriter(std::string& out, std::string_view separator = ", ")
        : out_(out += '{'), separator_(separator) {}

    /// Writes the key; the caller appends the value to what is returned.
    std::string& key(std::string_view key) {
        return out_.append(std::exchange(isEmpty_, false) ? "" : separator_).append(jsonOf(key)).append(": ");
    }

    void put(std::string_view name, const auto& value) { key(name) += jsonOf(value); }
    template <class Value>
    void put(std::string_view name, const std::optional<Value>& value) {
        if (value)
            put(name, *value);
    }
    void putIfAny(std::string_view name, std::string_view text) {
        put(name, text.empty() ? std::nullopt : std::optional(text));
    }

    /// `write(item)` appends one item. `indent` starts each; by default they share a line.
    void list(std::string_view name, const auto& items, const auto& write, std::string_view indent = {}) {
        key(name) += '[';
        for (bool isFirst = true; const auto& item : items) {
            out_.append(std::exchange(isFirst, false) ? "" : indent.empty() ? ", " : ",").append(indent);
            write(item);
        }
        out_ += ']';
    }

    /// First adds these members.
    void close(const UnknownKeys& further = {}) {
        for (const UnknownKey& member : further)
            key(member.name) += member.json;
        out_ += '}';
    }

private:
    std::string& out_;
    std::string_view separator_;
    bool isEmpty_ = true;
};

} // namespace rubato
