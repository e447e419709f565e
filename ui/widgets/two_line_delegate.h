// Draws a row of a list as a title over a quieter line, after its icon if it has one.
#pragma once

#include <QStyledItemDelegate>

namespace rubato::ui {

class TwoLineDelegate : public QStyledItemDelegate {
public:
    static constexpr int secondLineRole = Qt::AccessibleDescriptionRole;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace rubato::ui
