#include "engine/formats/text/tokens.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace rubato {
namespace {

constexpr std::string_view noBreakSpace = "\u00A0";

std::size_t spaceLength(std::string_view text) {
    if (text.starts_with(noBreakSpace))
        return noBreakSpace.size();
    return !text.empty() && static_cast<unsigned char>(text.front()) <= ' ' ? 1 : 0;
}

} // namespace

Tokens::Tokens(std::string_view text, std::size_t offset, char opening, char closing)
    : rest_(text), opening_(opening), closing_(closing) {
    if (offset == std::string_view::npos)
        refuse(Text::tr("the file holds no graph"));
    advance(offset);
}

void Tokens::advance(std::size_t length) {
    do {
        line_ += std::ranges::count(rest_.substr(0, length), '\n');
        rest_.remove_prefix(length);
        length = rest_.starts_with('#') ? std::min(rest_.find('\n'), rest_.size()) : spaceLength(rest_);
    } while (length > 0);
}

bool Tokens::opens() {
    if (!rest_.starts_with(opening_))
        return false;
    if (++depth_ > limits::nesting)
        failOnLine(line_, Text::tr("the nesting is too deep: the limit is %1 levels", limits::nesting));
    advance(1);
    return true;
}

bool Tokens::closes() {
    if (atEnd())
        unexpected(inQuotes({&closing_, 1}));
    if (!rest_.starts_with(closing_))
        return false;
    --depth_;
    advance(1);
    return true;
}

void Tokens::open() {
    if (!opens())
        unexpected(inQuotes({&opening_, 1}));
}

void Tokens::close() {
    if (!closes())
        unexpected(inQuotes({&closing_, 1}));
}

std::string_view Tokens::word() {
    const std::string_view start = rest_;
    if (start.starts_with('"')) {
        const std::size_t end = start.find('"', 1);
        if (end == std::string_view::npos)
            failOnLine(line_, Text::tr("a quote is opened and never closed"));
        advance(end + 1);
        return start.substr(1, end - 1);
    }
    std::size_t length = 0;
    while (length < start.size() && start[length] != opening_ && start[length] != closing_ &&
           start[length] != '"' && spaceLength(start.substr(length)) == 0)
        ++length;
    if (length == 0)
        unexpected(Text::tr("a value"));
    advance(length);
    return start.substr(0, length);
}

void Tokens::skipGroup() {
    for (const int outside = depth_ - 1; depth_ > outside;)
        if (!opens() && !closes())
            word();
}

void Tokens::unexpected(const std::string& expected) const {
    if (atEnd())
        failOnLine(line_, Text::tr("the file ends too early; expected %1", expected));
    failOnLine(line_, Text::tr("expected %1, but found %2", expected,
                               inQuotes(rest_.substr(0, rest_.find_first_of(" \t\n")))));
}

std::size_t findSection(std::string_view text, std::string_view keyword, char opening) {
    const std::string start = lowerCase(text.substr(0, detectionBytes));
    if (start.find(keyword) == std::string::npos)
        return std::string_view::npos;
    bool inComment = false;
    bool inQuote = false;
    for (std::size_t at = 0; at < start.size(); ++at) {
        inQuote = start[at] != '\n' && inQuote != (start[at] == '"');
        inComment = start[at] != '\n' && (inComment || (start[at] == '#' && !inQuote));
        const std::string_view rest = std::string_view(start).substr(at);
        const bool startsWord = at == 0 || static_cast<unsigned char>(start[at - 1]) <= ' ' ||
                                std::string_view(start).substr(0, at).ends_with(noBreakSpace);
        if (!inComment && !inQuote && startsWord && rest.starts_with(keyword) &&
            trimmed(rest.substr(keyword.size(), 100)).starts_with(opening))
            return at;
    }
    return std::string_view::npos;
}

} // namespace rubato
