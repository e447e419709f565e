#include "engine/formats/json/json_writer.h"

#include "engine/formats/text/numbers.h"

#include <cmath>
#include <utility>

namespace rubato {

void appendJsonText(std::string& out, std::string_view text) {
    constexpr std::string_view hexDigits = "0123456789abcdef";
    out += '"';
    for (const char byte : text) {
        if (byte == '"' || byte == '\\')
            out.append({'\\', byte});
        else if (byte == '\n')
            out += "\\n";
        else if (static_cast<unsigned char>(byte) < ' ')
            out.append("\\u00").append({hexDigits[byte / 16], hexDigits[byte % 16]});
        else
            out += byte;
    }
    out += '"';
}

void appendJsonNumber(std::string& out, double value) {
    out += std::isfinite(value) ? exactText(value) : value < 0 ? "-1e999" : "1e999";
}

JsonObjectWriter::JsonObjectWriter(std::string& out, std::string_view separator)
    : out_(out), separator_(separator) {
    out_ += '{';
}

std::string& JsonObjectWriter::key(std::string_view key) {
    if (!std::exchange(isEmpty_, false))
        out_ += separator_;
    appendJsonText(out_, key);
    return out_ += ": ";
}

void JsonObjectWriter::textIfAny(std::string_view name, std::string_view value) {
    if (!value.empty())
        text(name, value);
}

void JsonObjectWriter::number(std::string_view name, std::optional<double> value) {
    if (value)
        appendJsonNumber(key(name), *value);
}

void JsonObjectWriter::close(const UnknownKeys& further) {
    for (const UnknownKey& member : further)
        source(member.name, member.json);
    out_ += '}';
}

} // namespace rubato
