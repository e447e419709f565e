#include "ui/widgets/debouncer.h"

#include "ui/widgets/parts.h"

namespace rubato::ui {

Debouncer::Debouncer(QObject* parent) : QObject(parent) {
    timer_.setSingleShot(true);
    timer_.setInterval(patience);
    connect(&timer_, &QTimer::timeout, this, [this] { set(true); });
}

void Debouncer::follow(bool condition) {
    if (!condition) {
        timer_.stop();
        set(false);
    } else if (!hasLasted_ && !timer_.isActive()) {
        timer_.start();
    }
}

void Debouncer::set(bool hasLasted) {
    if (std::exchange(hasLasted_, hasLasted) != hasLasted)
        emit changed(hasLasted);
}

} // namespace rubato::ui
