#include "ui/widgets/two_line_delegate.h"

#include "ui/base/theme.h"

#include <QGuiApplication>
#include <QPainter>

namespace rubato::ui {
namespace {

constexpr QMargins rowPadding(10, 6, 10, 6);
constexpr int iconSide = 24;
constexpr int iconRoom = iconSide + 12;

QFont quieter(QFont font) {
    font.setPixelSize(QFontInfo(font).pixelSize() - 1);
    return font;
}

QIcon iconOf(const QModelIndex& index) {
    return index.data(Qt::DecorationRole).value<QIcon>();
}

} // namespace

void TwoLineDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const {
    const QPalette palette = QGuiApplication::palette();
    const bool enabled = index.flags().testFlag(Qt::ItemIsEnabled);
    painter->save();
    if (enabled && option.state.testFlag(QStyle::State_Selected)) {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(withAlpha(palette.link().color(), 0.14));
        painter->drawRoundedRect(option.rect, 5, 5);
    }
    QRect room = option.rect.marginsRemoved(rowPadding);
    if (const QIcon picture = iconOf(index); !picture.isNull()) {
        picture.paint(painter, QRect(room.topLeft(), QSize(iconSide, room.height())));
        room.setLeft(room.left() + iconRoom);
    }
    const auto write = [&](const QFont& font, const QColor& ink, Qt::Alignment edge, int role) {
        painter->setFont(font);
        painter->setPen(ink);
        painter->drawText(
            room, static_cast<int>(edge),
            QFontMetrics(font).elidedText(index.data(role).toString(), Qt::ElideRight, room.width()));
    };
    const QColor text = palette.text().color();
    const QColor base = palette.base().color();
    write(option.font, mixed(text, base, enabled ? 0 : 0.55), Qt::AlignTop, Qt::DisplayRole);
    write(quieter(option.font), mixed(text, base, enabled ? 0.3 : 0.5), Qt::AlignBottom, secondLineRole);
    painter->restore();
}

QSize TwoLineDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QFontMetrics first(option.font);
    const QFontMetrics second(quieter(option.font));
    const int width = std::max(first.horizontalAdvance(index.data().toString()),
                               second.horizontalAdvance(index.data(secondLineRole).toString()));
    return QSize(width + 2 + (iconOf(index).isNull() ? 0 : iconRoom), first.height() + second.height() + 1)
        .grownBy(rowPadding);
}

} // namespace rubato::ui
