#include "ui/widgets/typeset.h"

#include "ui/base/notation.h"
#include "ui/base/numbers.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

// In ems.
constexpr double textAscent = 0.97;
constexpr double textDescent = 0.24;
constexpr double barHeight = 0.3; ///< That of a minus sign.
constexpr double barOverhang = 0.15;
constexpr double bracketWidth = 0.42;
constexpr double strokeWidth = 0.07;
constexpr double exponentRise = 0.36;
constexpr double indexDrop = 0.2;
constexpr double leading = 0.12;

constexpr double scriptScale = 0.72;
constexpr int longestWord = 32; ///< Longer ones are names, which may break anywhere.

using Word = std::vector<Expression>;

/// Each ends with its spaces.
std::vector<Word> wordsOf(const std::vector<Expression>& line) {
    std::vector<Word> words(1);
    for (const Expression& part : line) {
        if (part.kind != Expression::Kind::Text) {
            words.back().push_back(part);
            continue;
        }
        for (qsizetype from = 0; from < part.text.size();) {
            const qsizetype space = part.text.indexOf(u' ', from);
            const qsizetype wordEnd = space < 0 ? part.text.size() : space + 1;
            qsizetype end = std::min(wordEnd, from + longestWord);
            while (end < wordEnd && (part.text[end].isLowSurrogate() || part.text[end].isMark()))
                ++end;
            words.back().push_back({.text = part.text.sliced(from, end - from)});
            if (space >= 0 || end < wordEnd)
                words.emplace_back();
            from = end;
        }
    }
    return words;
}

/// Neighbouring text stays one run, so that it keeps its direction and can be copied from a file.
void appendWord(std::vector<Expression>& line, const Word& word) {
    for (const Expression& part : word)
        if (part.kind == Expression::Kind::Text && !line.empty() &&
            line.back().kind == Expression::Kind::Text)
            line.back().text += part.text;
        else
            line.push_back(part);
}

} // namespace

bool needsShaping(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) {
        return character.isMark() || character.isSurrogate() ||
               (character.script() > QChar::Script_Armenian && character.script() != QChar::Script_Han);
    });
}

QFont fontFor(const QString& text, const Theme& theme, Type type) {
    QFont font = theme.font(type);
    if (!needsShaping(text))
        font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

void Typeset::Box::put(const Box& other, QPointF origin, double scale) {
    for (const Glyphs& run : other.glyphs)
        glyphs.push_back({run.text, origin + scale * run.origin, scale * run.scale});
    for (const QLineF& bar : other.bars)
        bars.emplace_back(origin + scale * bar.p1(), origin + scale * bar.p2());
    for (const QRectF& pair : other.brackets)
        brackets.emplace_back(origin + scale * pair.topLeft(), scale * pair.size());
    width = std::max(width, origin.x() + scale * other.width);
    ascent = std::max(ascent, scale * other.ascent - origin.y());
    descent = std::max(descent, scale * other.descent + origin.y());
}

Typeset::Typeset(const QString& notation, const Theme& theme, Type type, double width)
    : font_(fontFor(notation, theme, type)), em_(font_.pixelSize()) {
    const double space = boxOf(QStringLiteral(" ")).width;
    bool isFirst = true;
    const auto addLine = [&](std::vector<Expression> parts) {
        if (!parts.empty() && parts.back().text.endsWith(u' '))
            parts.back().text.chop(1);
        const Box line = boxOf(parts);
        const double scale = line.width > width ? std::max(width, 1.0) / line.width : 1;
        const double below = whole_.descent + leading * em_ + scale * line.ascent;
        whole_.put(line, {0, std::exchange(isFirst, false) ? 0 : below}, scale);
    };
    for (const QString& paragraph : notation.split(u'\n')) {
        std::vector<Expression> line;
        double used = 0;
        for (const Word& word : fittingWords(paragraph, width)) {
            const double needed = boxOf(word).width;
            const double spare = !word.empty() && word.back().text.endsWith(u' ') ? space : 0;
            if (used > 0 && needed > 0 && used + needed - spare > width) {
                addLine(std::exchange(line, {}));
                used = 0;
            }
            appendWord(line, word);
            used += needed;
        }
        addLine(std::move(line));
    }
}

/// A word that is too wide gives up its no-break spaces.
std::vector<Word> Typeset::fittingWords(const QString& paragraph, double width) const {
    std::vector<Word> words;
    for (Word& word : wordsOf(expressionsOf(paragraph))) {
        if (std::isfinite(width) && boxOf(word).width > width)
            for (Expression& part : word)
                part.text.replace(QChar::Nbsp, u' ');
        std::ranges::move(wordsOf(word), std::back_inserter(words));
    }
    return words;
}

Typeset::Box Typeset::boxOf(const QString& text) const {
    return {QFontMetricsF(font_).horizontalAdvance(text), textAscent * em_, textDescent * em_, {{text}}};
}

Typeset::Box Typeset::boxOf(const std::vector<Expression>& parts) const {
    Box row{0, textAscent * em_, textDescent * em_};
    for (const Expression& part : parts)
        append(row, part);
    return row;
}

void Typeset::append(Box& row, const Expression& part) const {
    const double left = row.width;
    if (part.kind == Expression::Kind::Text)
        return row.put(boxOf(part.text), {left, 0});
    const Box inner = boxOf(part.upper);
    if (part.kind == Expression::Kind::Raised) {
        const bool climbs = !row.brackets.empty() && row.brackets.back().right() > left - 0.5;
        const double climb = climbs ? row.brackets.back().top() + (textAscent - 0.25) * em_ : 0;
        // The font's superscripts keep their weight, where digits that are scaled down grow faint.
        static const QRegularExpression decimal(QStringLiteral(R"(^(\d+)([.,])(\d+)$)"));
        const QRegularExpressionMatch number =
            decimal.match(part.upper.size() == 1 ? part.upper.front().text : QString());
        if (const QString digits = part.raisedDigits(); !digits.isEmpty()) {
            row.put(boxOf(digits), {left, climb});
        } else if (number.hasMatch()) {
            Box point = boxOf(number.captured(2));
            point.ascent = 0;
            row.put(boxOf(superscript(number.captured(1))), {left, climb});
            row.put(point, {row.width - 0.03 * em_, climb - exponentRise * em_});
            row.put(boxOf(superscript(number.captured(3))), {row.width - 0.03 * em_, climb});
        } else {
            row.put(inner, {left + 0.04 * em_, climb - exponentRise * em_}, scriptScale);
        }
    } else if (part.kind == Expression::Kind::Lowered) {
        row.put(inner, {left, indexDrop * em_}, scriptScale);
    } else if (part.kind == Expression::Kind::Fraction) {
        const Box below = boxOf(part.lower);
        const double width = std::max(inner.width, below.width) + 2 * barOverhang * em_;
        const double bar = -barHeight * em_;
        row.put(inner, {left + (width - inner.width) / 2, bar - inner.descent});
        row.put(below, {left + (width - below.width) / 2, bar + below.ascent});
        row.bars.emplace_back(left + strokeWidth * em_, bar, left + width - strokeWidth * em_, bar);
        row.width = left + width;
    } else if (inner.bars.empty()) {
        row.put(boxOf(QStringLiteral("(")), {left, 0});
        row.put(inner, {row.width, 0});
        row.put(boxOf(QStringLiteral(")")), {row.width, 0});
    } else {
        row.put(inner, {left + bracketWidth * em_, 0});
        row.width += bracketWidth * em_;
        row.brackets.emplace_back(QPointF(left, leading * em_ - inner.ascent),
                                  QPointF(row.width, inner.descent - leading * em_));
    }
}

void Typeset::draw(QPainter& painter, QPointF topLeft, const QColor& color) const {
    painter.save();
    painter.translate(topLeft + QPointF(0, whole_.ascent));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_);
    painter.setPen(QPen(color, strokeWidth * em_, Qt::SolidLine, Qt::FlatCap));
    painter.setBrush(Qt::NoBrush);
    const QTransform base = painter.worldTransform();
    for (const Glyphs& run : whole_.glyphs) {
        painter.setWorldTransform(
            QTransform(base).translate(run.origin.x(), run.origin.y()).scale(run.scale, run.scale));
        painter.drawText(QPointF(), run.text);
    }
    painter.setWorldTransform(base);
    for (const QLineF& bar : whole_.bars)
        painter.drawLine(bar);
    for (const QRectF& pair : whole_.brackets)
        for (const auto& [edge, inward] : {std::pair{pair.left(), 1}, {pair.right(), -1}}) {
            const double tip = edge + inward * 0.9 * bracketWidth * em_;
            QPainterPath arc({tip, pair.top()});
            arc.quadTo(edge - inward * 0.4 * bracketWidth * em_, pair.center().y(), tip, pair.bottom());
            painter.drawPath(arc);
        }
    painter.restore();
}

} // namespace rubato::ui
