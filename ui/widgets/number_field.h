// Typing numbers: as the locale spells them, or with a point.
#pragma once

#include <QLineEdit>
#include <QLocale>

#include <optional>

namespace rubato {
struct FieldInfo;
}

namespace rubato::ui {

/// A finite number, or nothing where the text is none or could be two (1,234 in English).
std::optional<double> readNumber(const QString& text, const QLocale& locale = {});

/// The shortest text that readNumber() turns back into `value`.
QString editableNumber(double value, const QLocale& locale = {});

/// Text that is no number, or out of range, is marked with the reason and never becomes the value.
/// Return or leaving the field commits, Escape reverts, Up and Down step.
class NumberField : public QLineEdit {
    Q_OBJECT
    Q_PROPERTY(double value READ value WRITE setValue)

public:
    explicit NumberField(QWidget* parent = nullptr);

    /// 0 while it is blank.
    double value() const { return value_.value_or(0); }
    bool isBlank() const { return !value_; }
    /// Does not emit. Without a value the placeholder shows.
    void setValue(std::optional<double> value);

    void setRange(double lowest, double highest);
    void setWholeNumbers(bool whole);
    /// Whether the user may empty the field.
    void setBlankAllowed(bool allowed);
    /// By default a step is a tenth of the value's order of magnitude.
    void setStep(double step);

    /// Takes the typed text now. False if it is refused.
    bool commit();

    QSize sizeHint() const override;

signals:
    /// The user gave another value.
    void valueEdited(double value);
    /// The user emptied the field.
    void blanked();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString objection() const;
    void stepBy(int steps);

    std::optional<double> value_;
    std::optional<double> lowest_;
    std::optional<double> highest_;
    std::optional<double> step_;
    bool whole_ = false;
    bool blankAllowed_ = false;
    bool refused_ = false;
};

/// With the name, the hint and the range of a described option.
NumberField* numberFieldFor(const FieldInfo& info, bool isWhole);

} // namespace rubato::ui
