// Internal. What the name of a column says: its words, its unit, and which role those words are known for.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace rubato {

/// Words that stand for a role. Of two terms for one role, the earlier outranks the later.
struct Term {
    enum Trait {
        Names = 1 << 0, ///< Its cells are names, so "machine" also covers "machine id" and "machine number".
        Whole = 1 << 1, ///< It is too vague to count as a part of a longer name.
        Hint = 1 << 2   ///< It suggests the role, but never takes it.
    };
    std::string_view role;
    std::string words; ///< A list for isAmong().
    int traits = 0;
};
using Vocabulary = std::span<const Term>;

/// Whether a deadline counts from the release. They may stand anywhere in a name.
constexpr std::string_view relations = " relative rel relativ relatif absolute abs absolut absolue ";

struct Column {
    /// How the name holds a role's word. "Task deadline" and "Begin date" are exact, since "task" and "date"
    /// add nothing. The last word says what a thing is: "sampling period" is a kind of period, but "release
    /// jitter" only mentions the release.
    enum Fit { Exact, KindOf, Mention };

    /// With `hasMaximum` another column has "max" where this one has "min", which is then no unit.
    explicit Column(std::string heading, bool hasMaximum = false);
    void lookUp(Vocabulary vocabulary);
    bool says(std::string_view someWords) const;

    std::string name;
    std::vector<std::string> words; ///< In lower case, without the remark and subscripts.
    std::string remark;             ///< What stands in brackets, or a unit that ends the name.
    std::optional<bool> isRelative;
    bool isLetter = false; ///< The whole name is one, such as "p" or "p_j".

    std::string_view role; ///< Empty if it has none.
    const Term* term = nullptr;
    std::string word; ///< The one of the term's that it holds.
    Fit fit = Exact;
    bool isIgnored = false;
};

/// "releaseTime_ms" gives "release", "time" and "ms".
std::vector<std::string> wordsOf(std::string_view text);

/// Whether it counts work that is no time, as "kcycles" does.
bool isAmountOfWork(std::string_view word);

/// Of time, frequency, power or work.
bool isUnit(std::string_view word);

} // namespace rubato
