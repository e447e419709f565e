// Internal. Words, quoted text and brackets, as in GML and SNDlib's native syntax.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rubato {

/// A # starts a comment wherever a token could start. Faults throw Error with their line.
class Tokens {
public:
    /// Starts at `offset`, but counts lines from the top.
    Tokens(std::string_view text, std::size_t offset, char opening, char closing);

    bool atEnd() const { return rest_.empty(); }
    /// Of the next token.
    std::int64_t line() const { return line_; }

    /// Each takes its bracket if that comes next.
    bool opens();
    bool closes();
    void open();
    void close();

    /// A word, or what is between quotes.
    std::string_view word();
    /// Takes everything up to and including the bracket that closes the innermost open one.
    void skipGroup();

private:
    void advance(std::size_t length);
    [[noreturn]] void unexpected(const std::string& expected) const;

    std::string_view rest_;
    char opening_;
    char closing_;
    std::int64_t line_ = 1;
    int depth_ = 0;
};

/// Where `keyword` first stands before `opening`, in any letter case and outside comments; or npos.
std::size_t findSection(std::string_view text, std::string_view keyword, char opening);

} // namespace rubato
