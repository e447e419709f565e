#include "ui/widgets/choice_box.h"

#include "ui/base/numbers.h"
#include "ui/widgets/two_line_delegate.h"

#include <QAbstractItemView>
#include <QStandardItemModel>

namespace rubato::ui {

ChoiceBox::ChoiceBox(QWidget* parent) : QComboBox(parent) {
    setItemDelegate(new TwoLineDelegate(this));
    setSizeAdjustPolicy(AdjustToContents);
}

void ChoiceBox::describe(int index, const QString& explanation, const QString& objection) {
    QStandardItem* item = static_cast<QStandardItemModel*>(model())->item(index);
    const QString& line = objection.isEmpty() ? explanation : objection;
    item->setEnabled(objection.isEmpty());
    item->setData(line, TwoLineDelegate::secondLineRole);
    item->setToolTip(plainToolTip(line));
}

bool ChoiceBox::isAvailable(int index) const {
    return model()->flags(model()->index(index, 0)).testFlag(Qt::ItemIsEnabled);
}

void ChoiceBox::showPopup() {
    constexpr int frameAndPadding = 12;
    view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + frameAndPadding, window()->width() / 2));
    QComboBox::showPopup();
}

} // namespace rubato::ui
