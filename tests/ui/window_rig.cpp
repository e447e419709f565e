#include "tests/ui/window_rig.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QTest>

namespace rubato::test {
namespace {

constexpr int patience = 120'000;

ui::Storage storageIn(const QString& home) {
    const ui::Storage storage{home + "/settings.ini", home + "/recovery"};
    if (ui::Settings settings(storage.settingsFile); settings.language().isEmpty())
        settings.setLanguage("en");
    return storage;
}

} // namespace

WindowRig::WindowRig(const QString& home)
    : home_(home.isEmpty() ? ownHome_.path() : home),
      window_(std::make_unique<ui::MainWindow>(storageIn(home_))) {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home_); // File dialogs keep a history.
    window_->showNormal();
    window_->resize(1280, 720);
    window_->activateWindow();
    if (!QTest::qWaitForWindowActive(window_.get()))
        qWarning("The window did not become active.");
}

bool WindowRig::settle() const {
    const bool ended = QTest::qWaitFor([this] { return !workspace().isSolving(); }, patience);
    QCoreApplication::processEvents();
    return ended && workspace().isSettled();
}

void WindowRig::trigger(const char* action) const {
    window_->findChild<QAction*>(action)->trigger();
}

QString WindowRig::textOf(const char* label) const {
    return window_->findChild<QLabel*>(label)->text();
}

bool WindowRig::click(const QString& text) const {
    QCoreApplication::processEvents();
    for (QAbstractButton* button : window_->findChildren<QAbstractButton*>())
        if (button->isVisible() && button->text() == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return true;
        }
    return false;
}

bool answering(const std::vector<Answer>& answers, const std::function<void()>& act) {
    std::size_t count = 0;
    QList<QPointer<QDialog>> seen;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &watch, [&] {
        const QPointer dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || seen.contains(dialog))
            return;
        seen << dialog;
        // Outside this timer's own call, so that it goes on watching while an answer opens a dialog.
        QTimer::singleShot(0, dialog, [&answers, dialog, index = count++] {
            index < answers.size() ? answers[index](*dialog) : dialog->reject();
        });
    });
    watch.start(5);
    act();
    return count == answers.size();
}

Answer pressing(QDialogButtonBox::StandardButton button, QString* text) {
    return [button, text](QDialog& dialog) {
        for (const QLabel* label : dialog.findChildren<QLabel*>())
            if (text)
                *text += label->text();
        QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(button), Qt::LeftButton);
    };
}

Answer choosePath(const QString& path) {
    return [path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    };
}

} // namespace rubato::test
