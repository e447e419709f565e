// Internal. Lines of numbers, as in workloads and job shops.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace rubato {

/// Walks through the lines that hold something. Fields stand between spaces or tabs or, after a trip
/// through a spreadsheet, between semicolons or commas and in quotes.
class FieldLines {
public:
    explicit FieldLines(std::string_view text) : rest_(text) {}

    bool next();
    /// Makes next() stay on this line once.
    void repeat() { isRepeated_ = true; }

    /// Counted from 1, empty lines included.
    std::int64_t number() const { return number_; }
    std::string_view line() const { return line_; }
    /// Never empty. What follows a # is left out, unless it starts the line.
    const std::vector<std::string_view>& fields() const { return fields_; }

    bool isComment() const;
    bool startsWithNumber() const;
    bool isAllNumbers() const;

private:
    void split(bool atCommas);

    std::string_view rest_;
    std::string_view line_;
    std::vector<std::string_view> fields_;
    std::int64_t number_ = 0;
    bool isRepeated_ = false;
};

} // namespace rubato
