#include "ui/charts/core/short_names.h"

#include "ui/charts/core/canvas.h"

#include <QRegularExpression>
#include <QSet>

namespace rubato::ui {
namespace {

constexpr qsizetype shortestCut = 3; ///< An ellipsis takes about as much room.

bool splitsWord(const QString& name, qsizetype position) {
    return position > 0 && position < name.size() &&
           (name[position].isLowSurrogate() || name[position].isMark() ||
            (name[position - 1].isDigit() && name[position].isDigit()));
}

} // namespace

QStringList withoutCommonEnds(QStringList names) {
    if (names.size() < 2)
        return names;
    const QString first = names.first();
    const qsizetype shortest = std::ranges::min(names, {}, &QString::size).size();
    const auto all = [&names](const auto& holds) { return std::ranges::all_of(names, holds); };
    qsizetype head = 0;
    while (head + 1 < shortest && all([&](const QString& name) { return name[head] == first[head]; }))
        ++head;
    while (!all([&](const QString& name) { return !splitsWord(name, head); }))
        --head;
    qsizetype tail = 0;
    while (head + tail + 1 < shortest &&
           all([&](const QString& name) { return name.crbegin()[tail] == first.crbegin()[tail]; }))
        ++tail;
    while (!all([&](const QString& name) { return !splitsWord(name, name.size() - tail); }))
        --tail;
    for (QString& name : names) {
        if (tail >= shortestCut)
            name.replace(name.size() - tail, tail, u'…');
        if (head >= shortestCut)
            name.replace(0, head, u'…');
    }
    return names;
}

QStringList shortenedApart(const QStringList& names, double width, const Theme& theme, Type type) {
    const auto distinct = [](const QStringList& list) { return QSet(list.begin(), list.end()).size(); };
    std::vector<qsizetype> positions;
    QStringList longOnes;
    for (qsizetype position = 0; position < names.size(); ++position)
        if (textWidth(names[position], theme, type) > width + 0.01) {
            positions.push_back(position);
            longOnes << names[position];
        }
    QStringList shown = names;
    const QStringList cores = withoutCommonEnds(longOnes);
    // Cutting at the common ends leaves words and numbers whole, so that comes first where it is enough.
    const bool coresFit = std::ranges::all_of(
        cores, [&](const QString& core) { return textWidth(core, theme, type) <= width; });
    for (const QStringList& sources : {coresFit ? cores : longOnes, cores})
        for (const Qt::TextElideMode mode : {Qt::ElideMiddle, Qt::ElideLeft, Qt::ElideRight}) {
            for (qsizetype each = 0; const qsizetype position : positions)
                shown[position] = elided(sources[each++], width, theme, type, mode);
            if (distinct(shown) == distinct(names))
                return shown;
        }
    // "east-rack1-core0" becomes "e-r1-c0".
    for (const int letters : {3, 2, 1}) {
        const QRegularExpression word(QStringLiteral(R"((\pL{%1})\pL+)").arg(letters));
        for (qsizetype each = 0; const qsizetype position : positions)
            shown[position] =
                elided(QString(cores[each++]).replace(word, QStringLiteral("\\1")), width, theme, type);
        if (distinct(shown) == distinct(names))
            return shown;
    }
    QStringList different = names;
    different.removeDuplicates();
    for (const qsizetype position : positions) {
        const QString number = QStringLiteral(" #%1").arg(different.indexOf(names[position]) + 1);
        shown[position] =
            elided(names[position], width - textWidth(number, theme, type), theme, type) + number;
    }
    return shown;
}

} // namespace rubato::ui
