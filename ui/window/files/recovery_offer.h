// Offers the work that a crash left behind, one document at a time.
#pragma once

#include "ui/window/session/session.h"

#include <QObject>

#include <memory>

namespace rubato::ui {

/// An offer that is dismissed or never answered is made again at the next start.
class RecoveryOffer : public QObject {
    Q_OBJECT

public:
    RecoveryOffer(Session& session, QWidget* window);

    void offerNext();

private:
    void post();
    void restore();
    void discard();

    Session& session_;
    QWidget* window_;
    std::unique_ptr<RecoveryCopy> copy_;
};

} // namespace rubato::ui
