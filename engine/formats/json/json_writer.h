// Internal. Writes JSON that reads back exactly and compares well line by line.
#pragma once

#include "engine/model/instance.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rubato {

/// Starts an item of a list at the top level.
constexpr std::string_view itemIndent = "\n  ";

void appendJsonText(std::string& out, std::string_view text);
/// JSON has no word for a number that is not finite, so that becomes one beyond the range of a double.
void appendJsonNumber(std::string& out, double value);

/// Appends one object to a text.
class JsonObjectWriter {
public:
    /// `separator` stands between members.
    explicit JsonObjectWriter(std::string& out, std::string_view separator = ", ");

    /// Writes the key; the caller appends the value to what is returned.
    std::string& key(std::string_view key);
    void text(std::string_view name, std::string_view value) { appendJsonText(key(name), value); }
    void textIfAny(std::string_view name, std::string_view value);
    void source(std::string_view name, std::string_view json) { key(name) += json; }
    /// Writes nothing for an empty value.
    void number(std::string_view name, std::optional<double> value);

    /// `write(out, item)` appends one item. `indent` starts each; by default they share a line.
    template <class Item, class Write>
    void list(std::string_view name, const std::vector<Item>& items, Write write,
              std::string_view indent = {}) {
        key(name) += '[';
        for (const Item& item : items) {
            if (&item != items.data())
                out_ += indent.empty() ? ", " : ",";
            out_ += indent;
            write(out_, item);
        }
        out_ += ']';
    }

    /// First adds these members.
    void close(const UnknownKeys& further = {});

private:
    std::string& out_;
    std::string_view separator_;
    bool isEmpty_ = true;
};

} // namespace rubato
