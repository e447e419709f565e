// One document in one window. It only puts the parts together.
#pragma once

#include "ui/export/export_dialog.h"
#include "ui/window/files/opener.h"
#include "ui/window/files/recovery_offer.h"
#include "ui/window/files/saver.h"
#include "ui/window/session/session.h"

#include <QMainWindow>

namespace rubato::ui {

class Menus;
class WorkArea;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// It opens on the first example, and offers any work that a crash left behind.
    explicit MainWindow(const Storage& storage);
    ~MainWindow() override;

    Session& session() { return session_; }
    Opener& opener() { return opener_; }
    Saver& saver() { return saver_; }
    /// Another one after a change of language.
    WorkArea& area() const { return *area_; }

    void chooseTheme(ThemeChoice theme);
    /// Takes effect once the event loop runs again, since it replaces the menu that called it.
    void chooseLanguage(const QString& code);
    void exportFigure();
    void showNumbers();
    void saveLesson();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void rebuild();
    void demolish();
    void present(bool presenting);
    void showTheme();
    void showTitle();

    Session session_;
    Saver saver_;
    Opener opener_;
    RecoveryOffer recoveryOffer_;
    WorkArea* area_ = nullptr;
    std::unique_ptr<Menus> menus_;
    ExportHabits exportHabits_;
    bool presenting_ = false;
};

} // namespace rubato::ui
