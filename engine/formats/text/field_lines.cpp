#include "engine/formats/text/field_lines.h"

#include "engine/base/spelling.h"
#include "engine/formats/text/numbers.h"

#include <algorithm>
#include <utility>

namespace rubato {
namespace {

/// No format here has longer lines, so the rest need not take memory.
constexpr std::size_t mostFields = 1 << 18;

/// The bytes of the separator that starts `text`, or 0.
std::size_t separatorLength(std::string_view text, bool atCommas) {
    const char byte = text.front();
    if (byte == ' ' || byte == '\t' || byte == ';' || byte == '"' || byte == '\f' ||
        (atCommas && byte == ','))
        return 1;
    if (static_cast<unsigned char>(byte) >= 0x80)
        for (const std::string_view space : {"\u00A0", "\u3000"})
            if (text.starts_with(space))
                return space.size();
    return 0;
}

/// What stands between 1 and 2 in `1,2 3` is a decimal comma; in `1,2,3` and `1, 2` it is not.
bool commasSeparate(std::string_view line) {
    if (line.find(',') == std::string_view::npos || line.find_first_of(";\t") != std::string_view::npos)
        return false;
    return line.find(' ') == std::string_view::npos || line.find(", ") != std::string_view::npos ||
           line.ends_with(',');
}

} // namespace

bool FieldLines::next() {
    if (std::exchange(isRepeated_, false))
        return true;
    for (fields_.clear(); fields_.empty() && !rest_.empty();) {
        const std::size_t length = std::min(rest_.find('\n'), rest_.size());
        line_ = trimmed(rest_.substr(0, length));
        rest_.remove_prefix(std::min(length + 1, rest_.size()));
        ++number_;
        split(commasSeparate(line_));
    }
    return !fields_.empty();
}

void FieldLines::split(bool atCommas) {
    std::string_view rest = isComment() ? line_ : line_.substr(0, line_.find('#'));
    while (!rest.empty() && fields_.size() < mostFields) {
        std::size_t length = 0;
        while (length < rest.size() && separatorLength(rest.substr(length), atCommas) == 0)
            ++length;
        if (length > 0)
            fields_.push_back(rest.substr(0, length));
        rest.remove_prefix(length > 0 ? length : separatorLength(rest, atCommas));
    }
}

bool FieldLines::isComment() const {
    const std::string_view line = line_.substr(line_.starts_with('"') ? 1 : 0);
    return line.starts_with('#') || line.starts_with(';') || line.starts_with("//");
}

bool FieldLines::startsWithNumber() const {
    return !isComment() && WrittenNumber::read(fields_.front()).isNumber();
}

bool FieldLines::isAllNumbers() const {
    return !isComment() && std::ranges::all_of(fields_, [](std::string_view field) {
        return WrittenNumber::read(field).isNumber();
    });
}

} // namespace rubato
