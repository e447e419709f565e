#include "ui/widgets/debouncer.h"

namespace rubato::ui {
namespace {

constexpr int noticeableMilliseconds = 300;

} // namespace

Debouncer::Debouncer(QObject* parent) : QObject(parent) {
    timer_.setSingleShot(true);
    timer_.setInterval(noticeableMilliseconds);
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
