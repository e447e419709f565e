// Offers the work that a crash left behind, one document at a time.
#pragma once

#include <QObject>

#include <memory>

namespace rubato::ui {

class RecoveryCopy;
struct Session;

/// An offer that is dismissed or never answered is made again at the next start.
class RecoveryOffer : public QObject {
    Q_OBJECT

public:
    RecoveryOffer(Session& session, QWidget* window);
    ~RecoveryOffer() override;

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
