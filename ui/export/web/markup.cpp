#include "ui/export/web/markup.h"

#include "ui/base/notation.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>
#include <span>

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

TextTable inWords(const Table& table, std::size_t mostRows) {
    TextTable words{.alignment = QByteArray(std::ssize(table.columns), 'l')};
    for (const Table::Column& column : table.columns)
        words.header << column.title;
    for (const std::vector<Table::Cell>& row :
         std::span(table.rows).first(std::min(mostRows, table.rows.size()))) {
        QStringList& cells = words.rows.emplace_back().cells;
        for (const Table::Cell& cell : row) {
            if (std::holds_alternative<double>(cell))
                words.alignment[cells.size()] = 'r';
            cells << displayText(cell, table.columns[cells.size()].isBound);
        }
    }
    return words;
}

QString tableHtml(const TextTable& table) {
    const auto rowHtml = [&table](const QStringList& cells, const QString& tag) {
        QString html = "<tr>";
        for (qsizetype column = 0; column < cells.size(); ++column) {
            html += '<' + tag;
            if (column + 1 == cells.size() && cells.size() < table.header.size())
                html += QStringLiteral(" colspan=\"%1\"").arg(table.header.size() - column);
            else if (table.alignment.mid(column, 1) == "r")
                html += " class=r";
            html += '>' + typeset(cells[column]) + "</" + tag + '>';
        }
        return html + "</tr>\n";
    };
    QString body;
    for (const TextTable::Row& row : table.rows)
        body += table.header.isEmpty() ? "<p>" + typeset(row.cells.join(' ')) + "</p>\n"
                                       : rowHtml(row.cells, "td");
    return table.header.isEmpty() ? body
                                  : "<table><thead>" + rowHtml(table.header, "th") + "</thead><tbody>\n" +
                                        body + "</tbody></table>";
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
