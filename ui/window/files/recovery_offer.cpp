#include "ui/window/files/recovery_offer.h"

#include "ui/base/paths.h"
#include "ui/widgets/messages.h"

#include <QLocale>

namespace rubato::ui {

RecoveryOffer::RecoveryOffer(Session& session, QWidget* window) : session_(session), window_(window) {
    connect(&session.recovery, &Recovery::failed, this, [this](const QString& cause) {
        session_.notices.post(
            Topic::RecoveryFailure,
            {.text = tr("No recovery copy can be kept, so save often (%1).").arg(cause), .urgent = true});
    });
}

void RecoveryOffer::offerNext() {
    copy_ = RecoveryCopy::claimAbandoned(session_.recovery.folder());
    if (copy_)
        post();
}

void RecoveryOffer::post() {
    const QString time = QLocale().toString(copy_->time(), QLocale::ShortFormat);
    const QString name = fileNameOf(copy_->origin().path);
    const QString text =
        name.isEmpty() ? tr("Rubato ended before your work was saved. There is a copy from %1.").arg(time)
                       : tr("Rubato ended before “%1” was saved. There is a copy from %2.").arg(name, time);
    session_.notices.post(Topic::AbandonedWork, {.text = text,
                                                 .choices = {{tr("Restore"), [this] { restore(); }},
                                                             {tr("Discard"), [this] { discard(); }}},
                                                 .urgent = true});
}

void RecoveryOffer::restore() {
    try {
        if (session_.workspace.mayDiscard()) {
            session_.recovery.restore(copy_);
            offerNext();
            return;
        }
    } catch (const Error& error) {
        tell(window_, tr("The copy “%1” could not be restored.").arg(copy_->instancePath()), causesOf(error));
    }
    post();
}

void RecoveryOffer::discard() {
    copy_->remove();
    offerNext();
}

} // namespace rubato::ui
