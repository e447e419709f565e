// Internal. Words that came from a person: showing them safely, and guessing what was meant.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace rubato {

/// For messages: in the language's quotes, on one line, without control characters, and cut short if long.
std::string inQuotes(std::string_view text);

/// Control characters become spaces, so that a name cannot steer a terminal. A byte that is not UTF-8, as in
/// an old file's name, is spelt out: "caf\xE9".
std::string printable(std::string_view text);

/// The bytes of the UTF-8 character that starts `bytes`; 0 if there is none.
std::size_t characterLength(std::string_view bytes);

/// Without the spaces around it, no-break ones included.
std::string_view trimmed(std::string_view text);

/// Changes ASCII letters only, whatever the locale.
std::string lowerCase(std::string_view text);

/// Equal but for the case of ASCII letters.
bool sameWord(std::string_view first, std::string_view second);

/// So that "max speed", "max-speed" and "max_speed" are one name.
std::string withoutSeparators(std::string_view name);

/// Whether a slip of the fingers could have turned `meant` into `typed`.
bool isNearMiss(std::string_view typed, std::string_view meant);

/// Whether `word` is one of `words`, which stand between spaces: " a b c ".
bool isAmong(std::string_view word, std::string_view words);

/// Among names in lower case, whatever the letter case of `name` and the spaces around it.
std::optional<int> positionOfName(std::span<const std::string_view> names, std::string_view name);

/// For a `subject` that was given a name that is none of these.
std::string whyNoneOf(std::string_view subject, std::span<const std::string_view> names,
                      std::string_view name);

/// "a, b, c"
std::string listed(std::span<const std::string_view> words);

} // namespace rubato
