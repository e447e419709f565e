// The menu bar, and with it every shortcut of the window.
#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>
#include <memory>

class QAction;
class QMenu;

namespace rubato::ui {

class MainWindow;
class ManualWindow;
struct Session;

/// Each action has an object name. Menus and actions go when this object does.
class Menus : public QObject {
    Q_OBJECT

public:
    explicit Menus(MainWindow& window);
    ~Menus() override;

private:
    QMenu* addMenu(const QString& title);
    QAction* add(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& act);
    void fillFile(QMenu* menu);
    void fillExamples(QMenu* menu);
    void fillRecent(QMenu* menu);
    void fillFind(QMenu* menu);
    void fillView(QMenu* menu);
    void fillPages(QMenu* menu);
    void fillPanels(QMenu* menu);
    void fillThemes(QMenu* menu);
    void fillLanguages(QMenu* menu);
    void fillSolve(QMenu* menu);
    void fillLessons(QMenu* menu);
    void fillHelp(QMenu* menu);
    ManualWindow& manual();
    void lendShortcuts(const QMenu* menu);

    MainWindow& window_;
    Session& session_;
    QList<QMenu*> menus_;
    std::unique_ptr<ManualWindow> manual_;
};

} // namespace rubato::ui
