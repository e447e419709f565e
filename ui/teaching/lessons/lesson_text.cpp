#include "ui/teaching/lessons/lesson_text.h"

#include "engine/model/error.h"
#include "ui/base/numbers.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <cmath>

namespace rubato::ui {
namespace {

/// Gives the passage with each placeholder replaced by `fill(formula, isPercent)`. {{ is a brace.
template <class Fill>
QString substitute(const QString& passage, Fill fill) {
    QString text;
    for (qsizetype at = 0; at < passage.size(); ++at) {
        const bool isBrace = passage[at] == '{' || passage[at] == '}';
        if (isBrace && at + 1 < passage.size() && passage[at + 1] == passage[at]) {
            text += passage[at++];
        } else if (passage[at] != '{') {
            text += passage[at];
        } else {
            const qsizetype end = passage.indexOf('}', at);
            if (end < 0)
                throw Error(Failure::BadInput,
                            QCoreApplication::translate("rubato::ui::Wording",
                                                        "the brace at character %1 is not closed")
                                .arg(at + 1)
                                .toStdString());
            const QString inside = passage.mid(at + 1, end - at - 1).trimmed();
            const bool isPercent = inside.endsWith('%');
            text += fill(inside.chopped(isPercent ? 1 : 0).trimmed(), isPercent);
            at = end;
        }
    }
    return text;
}

QString inlineMarkup(const QString& text) {
    const QStringList runs = text.toHtmlEscaped().split("**");
    QString markup;
    for (qsizetype index = 0; index < runs.size(); ++index)
        markup += index % 2 == 0 ? runs[index] : "<span style='font-weight:600'>" + runs[index] + "</span>";
    return markup;
}

QString rowMarkup(const QString& line) {
    QString markup = "<tr>";
    for (const QString& cell : line.split('|', Qt::SkipEmptyParts))
        markup += "<td align='right'>" + inlineMarkup(cell.trimmed()) + "</td>";
    return markup + "</tr>";
}

} // namespace

QString Wording::in(const QString& language) const {
    for (const QString& wanted : {language, QString("en")})
        for (const auto& [code, passage] : versions)
            if (code == wanted)
                return passage;
    return versions.empty() ? QString() : versions.front().second;
}

QStringList formulasIn(const QString& passage) {
    QStringList formulas;
    substitute(passage, [&](const QString& formula, bool) {
        formulas.append(formula);
        return QString();
    });
    return formulas;
}

QString withNumbers(const QString& passage, const Numbers& numbers) {
    return substitute(passage, [&](const QString& formula, bool isPercent) -> QString {
        const auto found = numbers.find(formula);
        if (found == numbers.end())
            return QChar(u'…');
        if (!std::isfinite(found->second))
            return QChar(u'–');
        static const QRegularExpression loneBound(QStringLiteral(R"(^\s*bound\s*(\([^()]*\))?\s*$)"));
        return isPercent                     ? formatPercent(found->second).replace(' ', QChar::Nbsp)
               : formula.contains(loneBound) ? formatBound(found->second)
                                             : formatNumber(found->second);
    });
}

QString literalPassage(QString text) {
    // Version 1 has no escape for these two, so an invisible word joiner keeps them from being markup.
    static const QRegularExpression beforeMarkup(R"((?<=\*)(?=\*)|(?<![^\n])(?=\|))");
    return text.replace(u'{', "{{").replace(u'}', "}}").replace(beforeMarkup, QStringLiteral("\u2060"));
}

QString asMarkup(const QString& text) {
    QString markup;
    bool inTable = false;
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        const bool isRow = line.startsWith('|');
        const QString gap = markup.isEmpty() ? "style='margin:0'" : "style='margin:8px 0 0 0'";
        if (isRow != inTable)
            markup += isRow ? "<table width='100%' cellspacing='0' " + gap + ">" : "</table>";
        inTable = isRow;
        markup += isRow ? rowMarkup(line) : "<p " + gap + ">" + inlineMarkup(line) + "</p>";
    }
    return inTable ? markup + "</table>" : markup;
}

} // namespace rubato::ui
