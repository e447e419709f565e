// A combo box whose list explains each choice, or says why it does not apply.
#pragma once

#include <QComboBox>

namespace rubato::ui {

class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    explicit ChoiceBox(QWidget* parent = nullptr);

    /// A choice with an objection is disabled, and shows that in place of its explanation.
    void describe(int index, const QString& explanation, const QString& objection);
    bool isAvailable(int index) const;

    void showPopup() override;
    /// QComboBox would keep that of an earlier type size.
    QSize minimumSizeHint() const override { return sizeHint(); }
};

} // namespace rubato::ui
