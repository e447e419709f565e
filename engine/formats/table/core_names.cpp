#include "engine/formats/table/core_names.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"

#include <QRegularExpression>

#include <set>

namespace rubato {
namespace {

std::string plainCoreName(std::string_view name) {
    const std::string plain = withoutSeparators(folded(name));
    constexpr std::string_view brand = "cortex";
    return plain.starts_with(brand) && plain != brand ? plain.substr(brand.size()) : plain;
}

/// A chip's table names each clock after its kind of core.
std::string kindNameOf(const Processor& core) {
    static const QRegularExpression serial(R"(-\d+$)");
    return plainCoreName(core.clock.empty() ? QString::fromStdString(core.id).remove(serial).toStdString()
                                            : core.clock);
}

QStringList entriesOf(std::string_view list) {
    static const QRegularExpression dash(R"(\s*(-|\x{2013}|\.\.)\s*(?=\d))");
    static const QRegularExpression gap(R"([\s,;|/+()\[\]{}']+)");
    return QString::fromUtf8(list).replace(dash, "-").split(gap, Qt::SkipEmptyParts);
}

} // namespace

double topLevelOf(const Processor& core) {
    return core.levels.empty() ? 0 : std::ranges::max_element(core.levels, {}, &Level::speed)->speed;
}

std::string familyOf(const Processor& core) {
    static const QRegularExpression part(R"((?<=\d)[a-d]$)");
    return QString::fromStdString(kindNameOf(core)).remove(part).toStdString();
}

std::vector<int> cpuNumbersIn(std::string_view text) {
    static const QRegularExpression range(R"((?i)^(?:cpu)?(\d{1,4})(?:\.0+|-(?:cpu)?(\d{1,4}))?$)");
    std::set<int> numbers;
    for (const QString& entry : entriesOf(text)) {
        const QRegularExpressionMatch ends = range.match(entry);
        const int first = ends.captured(1).toInt();
        const int last = ends.hasCaptured(2) ? ends.captured(2).toInt() : first;
        if (!ends.hasMatch() || last < first || last - first >= limits::processors)
            return {};
        for (int number = first; number <= last; ++number)
            numbers.insert(number);
    }
    return {numbers.begin(), numbers.end()};
}

CoreNames::CoreNames(const std::vector<Processor>& cores) {
    for (int index = 0; index < sizeOf(cores); ++index) {
        for (const std::string& name : std::set{plainCoreName(cores[index].id), kindNameOf(cores[index])})
            named_[name].push_back(index);
        if (cores[index].cpu)
            numbered_[*cores[index].cpu] = index;
    }
    std::map<std::string, std::vector<int>> families;
    for (int index = 0; index < sizeOf(cores); ++index)
        families[familyOf(cores[index])].push_back(index);
    named_.merge(families); // A kind that has the family's name keeps it.
}

std::vector<int> CoreNames::operator[](std::string_view text) const {
    if (const auto whole = named_.find(plainCoreName(text)); whole != named_.end())
        return whole->second;
    std::vector<int> cores;
    for (const QString& entry : entriesOf(text)) {
        const std::string name = plainCoreName(entry.toStdString());
        const std::vector<int> numbers = cpuNumbersIn(entry.toStdString());
        const auto isKnown = [this](int number) { return numbered_.contains(number); };
        if (named_.contains(name))
            std::ranges::copy(named_.at(name), std::back_inserter(cores));
        else if (!numbers.empty() && std::ranges::all_of(numbers, isKnown))
            std::ranges::transform(numbers, std::back_inserter(cores),
                                   [this](int number) { return numbered_.at(number); });
        else if (!isAmong(name, " cortex cpu cpus core cores and or "))
            return {};
    }
    sortUnique(cores);
    return cores;
}

std::pair<std::vector<int>, std::string> CoreNames::takeFrom(const std::string& heading) const {
    // A word also ends at a hump, as in "wcetA53".
    static const QRegularExpression word(R"([\pL\pN]+?(?:(?<=\p{Ll}{2})(?=\p{Lu})|(?![\pL\pN])))");
    const QString text = QString::fromStdString(heading);
    std::vector<QRegularExpressionMatch> words;
    for (const QRegularExpressionMatch& match : word.globalMatch(text))
        words.push_back(match);
    // Longer names go first, since "A53-1" holds "A53".
    for (int length = sizeOf(words); length > 0; --length) {
        for (int first = 0; first + length <= sizeOf(words); ++first) {
            const qsizetype start = words[first].capturedStart();
            const qsizetype end = words[first + length - 1].capturedEnd();
            const auto found = named_.find(plainCoreName(text.sliced(start, end - start).toStdString()));
            if (found == named_.end())
                continue;
            const bool isOn = first > 0 && sameWord(words[first - 1].captured().toStdString(), "on");
            return {found->second,
                    (text.first(isOn ? words[first - 1].capturedStart() : start) + u' ' + text.sliced(end))
                        .toStdString()};
        }
    }
    return {};
}

} // namespace rubato
