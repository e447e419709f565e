#include "ui/export/web/markup.h"

#include "ui/base/notation.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>

namespace rubato::ui::web {
namespace {

QString htmlOf(const std::vector<Expression>& parts);

QString htmlOf(const Expression& part) {
    const QString inner = htmlOf(part.upper);
    switch (part.kind) {
    case Expression::Kind::Text:
        break;
    case Expression::Kind::Raised:
        return "<sup>" + inner + "</sup>";
    case Expression::Kind::Lowered:
        return "<sub>" + inner + "</sub>";
    case Expression::Kind::Bracketed:
        return '(' + inner + ')';
    case Expression::Kind::Fraction:
        // The inner spans are for those who hear or copy it.
        return "<span class=\"fraction\"><span><i>(</i>" + inner + "<i>)/</i></span><span><i>(</i>" +
               htmlOf(part.lower) + "<i>)</i></span></span>";
    }
    return escaped(part.text).replace('\n', "<br>");
}

QString htmlOf(const std::vector<Expression>& parts) {
    QString html;
    for (const Expression& part : parts)
        html += htmlOf(part);
    return html;
}

} // namespace

QString escaped(const QString& text) {
    return text.toHtmlEscaped();
}

QString typeset(const QString& notation) {
    // A browser may break a line beside a fraction, so the word that it stands in is held together.
    QString html;
    QString word;
    bool hasFraction = false;
    const auto endWord = [&] {
        html += std::exchange(hasFraction, false) ? "<span class=\"formula\">" + word + "</span>" : word;
        word.clear();
    };
    for (const Expression& part : expressionsOf(notation)) {
        if (part.kind != Expression::Kind::Text) {
            hasFraction = hasFraction || part.kind == Expression::Kind::Fraction;
            word += htmlOf(part);
            continue;
        }
        for (bool isFirst = true; const QString& piece : part.text.split(' ')) {
            if (!std::exchange(isFirst, false)) {
                endWord();
                html += ' ';
            }
            word += htmlOf(Expression{.text = piece});
        }
    }
    endWord();
    return html;
}

QString tableHtml(const Table& table) {
    const QStringList titles = table.titles();
    QString body;
    if (titles.isEmpty()) {
        for (const Table::Row& row : table.rows)
            body += "<p>" + typeset(table.textsOf(row).join(' ')) + "</p>\n";
        return body;
    }

    std::vector<bool> hasNumbers(table.columns.size());
    for (const Table::Row& row : table.rows)
        for (std::size_t column = 0; column < row.size(); ++column)
            hasNumbers[column] = hasNumbers[column] || std::holds_alternative<double>(row[column]);
    const auto rowHtml = [&](const QStringList& cells, const QString& tag) {
        QString html = "<tr>";
        for (qsizetype column = 0; column < cells.size(); ++column) {
            html += '<' + tag;
            if (column + 1 == cells.size() && cells.size() < titles.size())
                html += QStringLiteral(" colspan=\"%1\"").arg(titles.size() - column);
            else if (hasNumbers[column] || table.columns[column].align == Table::Align::Right)
                html += " class=r";
            html += '>' + typeset(cells[column]) + "</" + tag + '>';
        }
        return html + "</tr>\n";
    };
    for (const Table::Row& row : table.rows)
        body += rowHtml(table.textsOf(row), "td");
    return "<table><thead>" + rowHtml(titles, "th") + "</thead><tbody>\n" + body + "</tbody></table>";
}

QString filled(const QString& pattern, const QHash<QString, QString>& values) {
    static const QRegularExpression slot(QStringLiteral("\\{\\{(\\w+)\\}\\}"));
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : slot.globalMatch(pattern)) {
        Q_ASSERT(values.contains(match.captured(1)));
        text += pattern.sliced(done, match.capturedStart() - done) + values.value(match.captured(1));
        done = match.capturedEnd();
    }
    return text + pattern.sliced(done);
}

QString resourceText(const QString& name) {
    QFile file(":/web/" + name);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace rubato::ui::web
