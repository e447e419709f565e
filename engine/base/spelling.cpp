#include "engine/base/spelling.h"

#include "engine/base/text.h"

#include <algorithm>
#include <bit>

namespace rubato {
namespace {

constexpr std::size_t longestQuote = 80;

char lowerLetter(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// A slip adds, drops or changes a letter, or swaps two neighbours.
bool withinSlips(std::string_view typed, std::string_view meant, std::size_t slips) {
    while (!typed.empty() && !meant.empty() && lowerLetter(typed[0]) == lowerLetter(meant[0])) {
        typed.remove_prefix(1);
        meant.remove_prefix(1);
    }
    if (typed.empty() || meant.empty())
        return typed.size() + meant.size() <= slips;
    if (slips == 0)
        return false;
    const auto restMatches = [&](std::size_t ofTyped, std::size_t ofMeant) {
        return withinSlips(typed.substr(ofTyped), meant.substr(ofMeant), slips - 1);
    };
    const bool swapped = typed.size() > 1 && meant.size() > 1 && typed[0] == meant[1] && typed[1] == meant[0];
    return restMatches(1, 0) || restMatches(0, 1) || restMatches(1, 1) || (swapped && restMatches(2, 2));
}

} // namespace

std::size_t characterLength(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0)
        return 1;
    if (length == 1 || length > 4 || length > bytes.size() ||
        !std::ranges::all_of(bytes.substr(1, length - 1), continuesCharacter))
        return 0;
    char32_t code = lead & (0x7F >> length);
    for (const char byte : bytes.substr(1, length - 1))
        code = code << 6 | (byte & 0x3F);
    constexpr char32_t smallest[] = {0x80, 0x800, 0x10000};
    const bool isSurrogate = code >= 0xD800 && code < 0xE000;
    return code >= smallest[length - 2] && code <= 0x10FFFF && !isSurrogate ? length : 0;
}

std::string printable(std::string_view text) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string shown;
    while (!text.empty()) {
        const auto byte = static_cast<unsigned char>(text.front());
        const std::size_t length = characterLength(text);
        if (length == 0)
            shown += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
        else
            shown += byte < ' ' || byte == 0x7F ? " " : text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return shown;
}

std::string inQuotes(std::string_view text) {
    if (text.size() <= longestQuote)
        return Text::tr("\"%1\"", printable(text));
    std::size_t length = longestQuote;
    while (length > 0 && continuesCharacter(text[length]))
        --length;
    return Text::tr("\"%1\"", printable(text.substr(0, length)) + "…");
}

std::string_view trimmed(std::string_view text) {
    static constexpr std::string_view spaces[] = {" ",      "\t",     "\n",     "\r",    "\u00A0",
                                                  "\u202F", "\u200B", "\u3000", "\uFEFF"};
    const auto isPlain = [](char byte) { return byte > ' ' && byte < 0x7F; };
    for (std::size_t before = 0; !text.empty() && text.size() != before;) {
        if (isPlain(text.front()) && isPlain(text.back()))
            break;
        before = text.size();
        for (const std::string_view space : spaces) {
            while (text.starts_with(space))
                text.remove_prefix(space.size());
            while (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), lowerLetter);
    return lower;
}

bool sameWord(std::string_view first, std::string_view second) {
    return std::ranges::equal(first, second, {}, lowerLetter, lowerLetter);
}

std::string withoutSeparators(std::string_view name) {
    std::string letters(name);
    std::erase_if(letters, [](char byte) { return byte == '_' || byte == '-' || byte == ' '; });
    return letters;
}

bool isNearMiss(std::string_view typed, std::string_view meant) {
    // Any two short words are a few slips apart.
    const std::size_t slips = meant.size() > 6 ? 2 : meant.size() > 1 ? 1 : 0;
    return withinSlips(typed, meant, slips);
}

bool isAmong(std::string_view word, std::string_view words) {
    if (word.empty() || word.find(' ') != std::string_view::npos)
        return false;
    for (std::size_t at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1))
        if (words[at - 1] == ' ' && words[at + word.size()] == ' ')
            return true;
    return false;
}

std::optional<int> positionOfName(std::span<const std::string_view> names, std::string_view name) {
    const auto found = std::ranges::find(names, lowerCase(trimmed(name)));
    return found == names.end() ? std::nullopt : std::optional(static_cast<int>(found - names.begin()));
}

std::string whyNoneOf(std::string_view subject, std::span<const std::string_view> names,
                      std::string_view name) {
    return Text::tr("%1 must be one of %2, not %3", subject, listed(names), inQuotes(name));
}

std::string listed(std::span<const std::string_view> words) {
    std::string list;
    for (const std::string_view word : words)
        list.append(list.empty() ? "" : ", ").append(word);
    return list;
}

} // namespace rubato
