#include "engine/formats/table/column.h"

#include "engine/base/spelling.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/units.h"

#include <QRegularExpression>

#include <numeric>

namespace rubato {
namespace {

constexpr std::size_t longestName = 80;

/// The term and its word, once the words that add nothing are off both ends of a name without spaces.
std::pair<const Term*, std::string_view> termOf(std::string_view plain, Vocabulary vocabulary,
                                                int traits = 0) {
    constexpr std::string_view fillers[] = {"time", "date", "task", "job", "of", "the", "at"};
    constexpr std::string_view ofNames[] = {"id", "name", "number", "no", "nr", "index"};
    for (const Term& term : vocabulary)
        if ((term.traits & traits) == traits && isAmong(plain, term.words))
            return {&term, plain};
    std::pair<const Term*, std::string_view> found;
    const auto tryWithout = [&](std::string_view filler, bool atEnd, int needed) {
        if (!found.first && plain.size() > filler.size() + 1 &&
            (atEnd ? plain.ends_with(filler) : plain.starts_with(filler)))
            found = termOf(plain.substr(atEnd ? 0 : filler.size(), plain.size() - filler.size()), vocabulary,
                           needed);
    };
    for (const std::string_view filler : ofNames)
        tryWithout(filler, true, Term::Names);
    for (const bool atEnd : {true, false})
        for (const std::string_view filler : fillers)
            tryWithout(filler, atEnd, traits);
    return found;
}

} // namespace

std::vector<std::string> wordsOf(std::string_view text) {
    static const QRegularExpression gap(R"([^\pL\pN]+)");
    static const QRegularExpression hump(R"((?<=\p{Ll}{2})(?=\p{Lu}))"); // Not within "uS" or "kHz".
    std::vector<std::string> words;
    for (const QString& word : QString::fromUtf8(text).replace(hump, " ").split(gap, Qt::SkipEmptyParts))
        words.push_back(folded(word.toStdString()));
    return words;
}

bool isAmountOfWork(std::string_view word) {
    static const QRegularExpression amount(
        "^(k|m|g|kilo|mega|giga)?(cycles|instructions|flops?|bits|bytes)$|^(mi|kb|mb|gb)$");
    return QString::fromUtf8(word).contains(amount);
}

bool isUnit(std::string_view word) {
    return TimeUnit::named(word) || hertzIn(word) || wattsIn(word) || isAmountOfWork(lowerCase(word)) ||
           sameWord(word, "ticks");
}

Column::Column(std::string heading, bool hasMaximum) : name(std::move(heading)) {
    if (name.size() > longestName)
        return;
    const std::string text =
        QByteArray::fromStdString(name).replace("（", "(").replace("）", ")").toStdString();
    const std::size_t bracket =
        std::min(text.find_first_of("([", text.starts_with("\\(") ? 2 : 1), text.size());
    remark = text.substr(bracket);
    words = wordsOf(text.substr(0, bracket));
    for (const std::string& part : wordsOf(name))
        if (isAmong(part, relations))
            isRelative = part.starts_with('r');
    if (isAmong(wordsOf(remark + " a").front(), " after from "))
        isRelative = true;
    std::erase_if(
        words, [](const std::string& part) { return isAmong(part, relations) || isAmong(part, " in en "); });
    // Subscripts and symbols, as in "Due date d_j", come off the end like units.
    for (; words.size() > 1; words.pop_back()) {
        if (isAmong(words.back(), " i j k ij r d p c t m rj dj pj wj "))
            continue;
        if (!isUnit(words.back()) || (hasMaximum && words.back() == "min"))
            break;
        remark += " (" + words.back() + ')';
    }
    if (hasMaximum)
        remark = QByteArray::fromStdString(lowerCase(remark)).replace("min", "max").toStdString();
    if (words.size() == 1 && words[0].size() == 2 && isAmong(words[0], " ri rj di dj pi pj wi wj ci ei ti "))
        words[0].pop_back();
    isLetter = words.size() == 1 && QString::fromStdString(words[0]).size() == 1 &&
               !std::isdigit(words[0][0] & 0x7F);
}

void Column::lookUp(Vocabulary vocabulary) {
    role = {};
    term = nullptr;
    word.clear();
    const auto tryAs = [&](Fit how, auto first, auto last) {
        const std::string plain = std::accumulate(first, last, std::string());
        const auto [found, known] = termOf(plain, vocabulary);
        if (term || !found || (how != Exact && ((found->traits & Term::Whole) || known.size() == 1)))
            return;
        std::tie(term, role, word) = std::tuple(found, found->role, known);
        fit = found->traits & Term::Hint ? Mention : how;
    };
    for (auto first = words.begin(); first != words.end(); ++first)
        tryAs(first == words.begin() ? Exact : KindOf, first, words.end());
    for (auto one = words.begin(); one != words.end(); ++one)
        tryAs(Mention, one, one + 1);
}

bool Column::says(std::string_view someWords) const {
    return fit != Mention && !isIgnored && isAmong(word, someWords);
}

} // namespace rubato
