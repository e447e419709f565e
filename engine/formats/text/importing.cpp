#include "engine/formats/text/importing.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/numbers.h"

#include <QString>

#include <algorithm>
#include <tuple>

namespace rubato {

void noteIfAny(std::vector<std::string>& notes, std::int64_t count, std::string note) {
    if (count > 0)
        notes.push_back(std::move(note));
}

Fault faultInRow(std::int64_t line, std::string cause) {
    return {Text::tr("row %1", line), std::move(cause)};
}

Fault faultOnLine(std::int64_t line, std::string cause) {
    return {Text::tr("line %1", line), std::move(cause)};
}

void failOnLine(std::int64_t line, std::string cause) {
    throw Error(Failure::BadInput, std::vector{faultOnLine(line, std::move(cause))});
}

void refuse(const std::string& cause) {
    throw Error(Failure::BadInput, cause);
}

std::string whyUnknownId(std::string_view id, std::string_view list) {
    return Text::tr("unknown id %1: it is not in the instance's %2", inQuotes(id), inQuotes(list));
}

std::string folded(std::string_view name) {
    if (std::ranges::all_of(name, [](unsigned char byte) { return byte < 0x80; }))
        return lowerCase(name);
    return QString::fromUtf8(QByteArrayView(name))
        .normalized(QString::NormalizationForm_KC)
        .toCaseFolded()
        .toStdString();
}

bool comesBefore(std::string_view first, std::string_view second) {
    const auto takePart = [](std::string_view& text) {
        const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        std::string_view part = text.substr(0, std::max<std::size_t>(digits, 1));
        text.remove_prefix(part.size());
        while (part.size() > 1 && part.front() == '0')
            part.remove_prefix(1);
        return std::tuple(digits == 0, part.size(), part);
    };
    while (!first.empty() && !second.empty())
        if (const auto order = takePart(first) <=> takePart(second); order != 0)
            return order < 0;
    return first.empty() && !second.empty();
}

std::string quotedList(const std::vector<std::string>& names) {
    constexpr int mostShown = 40;
    std::string list;
    for (int shown = 0; const std::string& name : names) {
        if (name.empty())
            continue;
        if (shown++ == mostShown)
            return list + ", …";
        list += (list.empty() ? "" : ", ") + inQuotes(name);
    }
    return list;
}

bool namesFormat(std::string_view text, std::string_view format) {
    return text.substr(0, detectionBytes).find('"' + std::string(format) + '"') != std::string_view::npos;
}

std::optional<int> positionAmong(const std::vector<std::string>& names, std::string_view wanted) {
    auto found = std::ranges::find(names, wanted);
    if (found == names.end())
        found = std::ranges::find(names, folded(trimmed(wanted)),
                                  [](const std::string& name) { return folded(trimmed(name)); });
    const std::int64_t position =
        found != names.end() ? found - names.begin() : toWhole(wanted).value_or(0) - 1;
    return position >= 0 && position < std::ssize(names) ? std::optional(static_cast<int>(position))
                                                         : std::nullopt;
}

std::vector<Processor> equalProcessors(int count, double alpha, const std::string& prefix) {
    std::vector<Processor> processors;
    for (int number = 1; number <= count; ++number)
        processors.push_back({prefix + std::to_string(number), alpha});
    return processors;
}

std::string UniqueIds::claim(const std::string& wanted) {
    int& uses = uses_[wanted];
    if (++uses == 1)
        return wanted;
    ++renamed_;
    for (;; ++uses) {
        std::string id = wanted + " (" + std::to_string(uses) + ')';
        if (uses_.emplace(id, 1).second)
            return id;
    }
}

void IgnoredNames::add(std::string_view name) {
    constexpr std::size_t mostShown = 8;
    ++count_;
    if (names_.contains(name))
        return;
    if (names_.size() < mostShown)
        names_.emplace(name);
    else
        cutShort_ = true;
}

std::string IgnoredNames::list() const {
    return quotedList({names_.begin(), names_.end()}) + (cutShort_ ? ", …" : "");
}

} // namespace rubato
