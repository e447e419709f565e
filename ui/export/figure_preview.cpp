#include "ui/export/figure_preview.h"

#include "ui/base/theme.h"
#include "ui/export/render/rendering.h"
#include "ui/language/language.h"

#include <QPainter>

namespace rubato::ui {
namespace {

constexpr int deskMargin = 14;
constexpr int square = 8;

QBrush chequerboard() {
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    tile.fill(Theme::light().surface);
    QPainter painter(&tile);
    painter.fillRect(0, 0, square, square, Theme::light().grid);
    painter.fillRect(square, square, square, square, Theme::light().grid);
    painter.end();
    return tile;
}

} // namespace

FigurePreview::FigurePreview(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Preview of the figure"));
    setMinimumSize(300, 200);
}

void FigurePreview::setMessage(const QString& message) {
    message_ = message;
    update();
}

void FigurePreview::setPage(const Page& page, const QString& language) {
    page_ = page;
    language_ = language;
    message_.clear();
    image_ = {};
    update();
}

void FigurePreview::resizeEvent(QResizeEvent* /*event*/) {
    image_ = {};
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(palette().color(QPalette::Mid), 0.45));
    if (!message_.isEmpty()) {
        painter.drawText(rect().marginsRemoved(QMargins() + deskMargin), Qt::AlignCenter | Qt::TextWordWrap,
                         message_);
        return;
    }
    if (image_.isNull() || image_.devicePixelRatio() != devicePixelRatio()) {
        const ForReader speaking(language_);
        const QSizeF whole = page_.size();
        const double zoom = std::min((width() - 2 * deskMargin) / whole.width(),
                                     (height() - 2 * deskMargin) / whole.height());
        image_ = renderImage(page_, zoom * devicePixelRatio());
        image_.setDevicePixelRatio(devicePixelRatio());
    }
    QRect sheet({}, image_.deviceIndependentSize().toSize());
    sheet.moveCenter(rect().center());
    if (page_.style().transparent)
        painter.fillRect(sheet, chequerboard());
    painter.drawImage(sheet.topLeft(), image_);
}

} // namespace rubato::ui
