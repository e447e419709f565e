#include "ui/widgets/number_field.h"

#include "engine/model/fields.h"
#include "ui/widgets/parts.h"

#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QToolTip>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr QColor refusedColor{0xd9, 0x3f, 0x3f}; // Legible on light and dark.

QString tidy(const QString& text) {
    return text.trimmed().replace(QChar(0x2212), '-');
}

std::optional<double> readAs(const QString& text, QLocale locale) {
    locale.setNumberOptions(QLocale::RejectGroupSeparator);
    bool read = false;
    const double value = locale.toDouble(text, &read);
    return read && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Like 1.234 in German: a decimal point to one reader, a thousands mark to another.
bool isAmbiguous(const QString& text, const QLocale& locale) {
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}([.,])\d{3}$)");
    const QRegularExpressionMatch match = grouped.match(text);
    return match.hasMatch() && match.captured(1) == locale.groupSeparator();
}

} // namespace

std::optional<double> readNumber(const QString& text, const QLocale& locale) {
    const QString number = tidy(text);
    if (isAmbiguous(number, locale))
        return std::nullopt;
    if (const std::optional<double> value = readAs(number, locale))
        return value;
    return readAs(number, QLocale::c());
}

QString editableNumber(double value, const QLocale& locale) {
    const double size = std::abs(value);
    const bool positional = size == 0 || (size >= 1e-6 && size < 1e15);
    QString text = QString::number(value, positional ? 'f' : 'e', QLocale::FloatingPointShortest);
    // Qt cannot read back every locale's own signs and digits, so only the decimal mark follows it.
    return locale.decimalPoint() == "," ? text.replace('.', ',') : text;
}

NumberField::NumberField(QWidget* parent) : QLineEdit(parent) {
    setInputMethodHints(Qt::ImhFormattedNumbersOnly);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(this, &QLineEdit::textEdited, this, [this] { refused_ = false; });
}

void NumberField::setValue(std::optional<double> value) {
    value_ = value;
    refused_ = false;
    setText(value ? editableNumber(*value, locale()) : QString());
    if (!hasFocus())
        setCursorPosition(0);
    update();
}

void NumberField::setRange(double lowest, double highest) {
    lowest_ = lowest;
    highest_ = highest;
}

void NumberField::setWholeNumbers(bool whole) {
    whole_ = whole;
}

void NumberField::setBlankAllowed(bool allowed) {
    blankAllowed_ = allowed;
}

void NumberField::setStep(double step) {
    step_ = step;
}

QString NumberField::objection() const {
    const QString typed = tidy(text());
    if (typed.isEmpty() && (blankAllowed_ || !value_))
        return {};
    if (isAmbiguous(typed, locale()))
        return tr("%1 can be read in two ways. Leave out the thousands separator, and write decimals like "
                  "%2.")
            .arg(typed, editableNumber(1.5, locale()));
    const std::optional<double> number = readNumber(typed, locale());
    if (!number)
        return tr("Type a number, such as %1.").arg(editableNumber(whole_ ? 2 : 1.5, locale()));
    if (whole_ && *number != std::round(*number))
        return tr("Type a whole number.");
    if (lowest_ && (*number < *lowest_ || *number > *highest_))
        return tr("Type a number from %1 to %2.")
            .arg(editableNumber(*lowest_, locale()), editableNumber(*highest_, locale()));
    return {};
}

bool NumberField::commit() {
    const std::optional<double> typed = readNumber(text(), locale());
    if (typed && typed == value_)
        return true;
    if (const QString reason = objection(); !reason.isEmpty()) {
        refused_ = true;
        update();
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), reason, window());
        return false;
    }
    const bool differs = typed != value_;
    setValue(typed);
    if (differs && typed)
        emit valueEdited(*typed);
    else if (differs)
        emit blanked();
    return true;
}

void NumberField::stepBy(int steps) {
    const double from = readNumber(text().isEmpty() ? placeholderText() : text(), locale()).value_or(value());
    const double magnitude = from == 0 ? 1 : std::pow(10, std::floor(std::log10(std::abs(from))));
    const double step = step_.value_or(whole_ ? 1 : std::min(1.0, magnitude / 10));
    // Fifteen digits drop the binary noise of sums such as 0.1 + 0.2.
    double to = QString::number(from + steps * step, 'g', 15).toDouble();
    if (lowest_)
        to = std::clamp(to, *lowest_, *highest_);
    setText(editableNumber(to, locale()));
    commit();
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("00000000"), QLineEdit::sizeHint().height()};
}

bool NumberField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool typing = isModified() || refused_;
        if (typing && key->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
        // With nothing typed, undo and redo belong to the document.
        if (!typing && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
            return false;
    }
    if (event->type() == QEvent::LocaleChange)
        setValue(value_);
    return QLineEdit::event(event);
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if ((key == Qt::Key_Up || key == Qt::Key_Down) && !isReadOnly())
        stepBy(key == Qt::Key_Up ? 1 : -1);
    else if (key == Qt::Key_Escape && (isModified() || refused_))
        setValue(value_);
    else if ((key != Qt::Key_Return && key != Qt::Key_Enter) || commit())
        QLineEdit::keyPressEvent(event);
}

void NumberField::focusOutEvent(QFocusEvent* event) {
    // The field must not go on showing a text that is not its value.
    if (event->reason() != Qt::PopupFocusReason && !commit())
        setValue(value_);
    QLineEdit::focusOutEvent(event);
}

void NumberField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (!refused_)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(refusedColor, 2));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
}

NumberField* numberFieldFor(const FieldInfo& info, bool isWhole) {
    constexpr double largestSeed = 1e15; // A double holds each whole number up to here.
    auto* field = new NumberField;
    field->setObjectName(QString::fromUtf8(info.key));
    field->setWholeNumbers(isWhole);
    if (info.least != FieldInfo::aboveZero)
        field->setRange(
            info.least,
            std::min(info.most, info.key == "seed" ? largestSeed : std::numeric_limits<int>::max()));
    explain(field, QString::fromStdString(info.title.text()), QString::fromStdString(info.hint.text()));
    return field;
}

} // namespace rubato::ui
