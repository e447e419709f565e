#include "ui/widgets/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace rubato::ui {
namespace {

/// Renders a drawing afresh at each size, with the ink of the moment for its "currentColor".
class InkedIcon : public QIconEngine {
public:
    InkedIcon(const QString& name, QPalette::ColorRole role, const QColor& color)
        : role_(role), color_(color) {
        QFile file(QStringLiteral(":/icons/%1.svg").arg(name));
        if (file.open(QIODevice::ReadOnly))
            drawing_ = file.readAll();
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        QSvgRenderer(QByteArray(drawing_).replace("currentColor", ink(mode).name().toLatin1()))
            .render(painter, square);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    QIconEngine* clone() const override { return new InkedIcon(*this); }

private:
    QColor ink(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::WindowText);
        return color_.isValid() ? color_ : palette.color(QPalette::Active, role_);
    }

    QByteArray drawing_;
    QPalette::ColorRole role_;
    QColor color_;
};

} // namespace

QIcon icon(const QString& name, QPalette::ColorRole role) {
    return QIcon(new InkedIcon(name, role, {}));
}

QIcon icon(const QString& name, const QColor& color) {
    return QIcon(new InkedIcon(name, QPalette::NoRole, color));
}

QIcon programIcon() {
    return QIcon(QStringLiteral(":/icons/rubato.svg"));
}

} // namespace rubato::ui
