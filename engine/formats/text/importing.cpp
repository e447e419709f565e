#include "engine/formats/text/importing.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"

#include <QString>

#include <algorithm>

namespace rubato {

Fault faultOnLine(std::int64_t line, std::string cause) {
    return {Text::tr("line %1", line), std::move(cause)};
}

void failOnLine(std::int64_t line, std::string cause) {
    throw Error(Failure::BadInput, std::vector{faultOnLine(line, std::move(cause))});
}

std::string folded(std::string_view name) {
    if (std::ranges::all_of(name, [](unsigned char byte) { return byte < 0x80; }))
        return lowerCase(name);
    return QString::fromUtf8(QByteArrayView(name))
        .normalized(QString::NormalizationForm_KC)
        .toCaseFolded()
        .toStdString();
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
    std::string list;
    for (const std::string& name : names_)
        list += (list.empty() ? "" : ", ") + inQuotes(name);
    return cutShort_ ? list + ", …" : list;
}

} // namespace rubato
