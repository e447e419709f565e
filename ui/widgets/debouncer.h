// Reports a condition only once it has lasted, so that a quick solve makes nothing flicker.
#pragma once

#include <QTimer>

namespace rubato::ui {

class Debouncer : public QObject {
    Q_OBJECT

public:
    explicit Debouncer(QObject* parent = nullptr);

    /// False takes effect at once.
    void follow(bool condition);
    bool hasLasted() const { return hasLasted_; }

signals:
    void changed(bool hasLasted);

private:
    void set(bool hasLasted);

    QTimer timer_;
    bool hasLasted_ = false;
};

} // namespace rubato::ui
