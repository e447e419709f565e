#include "ui/window/menus.h"

#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/editors/chip_menu.h"
#include "ui/editors/drawing/edit_actions.h"
#include "ui/editors/find_bar.h"
#include "ui/editors/instance_editor.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/teaching.h"
#include "ui/widgets/icons.h"
#include "ui/window/dialogs/about_dialog.h"
#include "ui/window/dialogs/shortcuts_dialog.h"
#include "ui/window/help/manual_window.h"
#include "ui/window/main_window.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/side_panel.h"
#include "ui/window/panels/solve_bar.h"
#include "ui/window/session/examples.h"
#include "ui/window/work_area.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QMenuBar>

namespace rubato::ui {
namespace {

constexpr Qt::Modifier ctrl = Qt::CTRL;
constexpr Qt::Modifiers ctrlShift = Qt::CTRL | Qt::SHIFT;

void addToGroup(QActionGroup* group, QAction* action, bool checked) {
    action->setCheckable(true);
    action->setChecked(checked);
    group->addAction(action);
}

} // namespace

Menus::Menus(MainWindow& window) : window_(window), session_(window.session()) {
    fillFile(addMenu(tr("&File")));
    auto* edits = new EditActions(session_.workspace.document(), this);
    QMenu* editMenu = addMenu(tr("&Edit"));
    edits->addTo(editMenu);
    editMenu->addSeparator();
    fillFind(editMenu);
    editMenu->addSeparator();
    editMenu->addMenu(&window.area().editor().chipMenu());
    connect(edits, &EditActions::message, &session_.notices, &Notices::mentioned);
    fillView(addMenu(tr("&View")));
    fillSolve(addMenu(tr("&Solve")));
    fillLessons(addMenu(tr("&Lessons")));
    fillHelp(addMenu(tr("&Help")));
    for (const QMenu* menu : menus_)
        lendShortcuts(menu);
}

Menus::~Menus() {
    qDeleteAll(menus_);
}

QMenu* Menus::addMenu(const QString& title) {
    QMenu* menu = window_.menuBar()->addMenu(title);
    menu->setToolTipsVisible(true);
    menus_ << menu;
    return menu;
}

QAction* Menus::add(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& act) {
    QAction* action = menu->addAction(text, this, act);
    action->setObjectName(name);
    action->setShortcuts(keys);
    return action;
}

void Menus::fillFile(QMenu* menu) {
    Opener& opener = window_.opener();
    Saver& saver = window_.saver();
    add(menu, "new", tr("&New…"), {ctrl | Qt::Key_N}, [&opener] { opener.askForNew(); });
    add(menu, "open", tr("&Open or Import…"), {ctrl | Qt::Key_O}, [&opener] { opener.askForFile(); });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    recent->setToolTipsVisible(true);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    fillExamples(menu->addMenu(tr("E&xamples")));
    menu->addSeparator();
    add(menu, "save", tr("&Save"), {ctrl | Qt::Key_S}, [&saver] { saver.save(); });
    add(menu, "saveAs", tr("Save &As…"), {ctrlShift | Qt::Key_S}, [&saver] { saver.saveAs(); });
    QAction* saveSolution =
        add(menu, "saveSolution", tr("Save So&lution…"), {}, [&saver] { saver.saveSolution(); });
    connect(menu, &QMenu::aboutToShow, this, [this, saveSolution] {
        const bool isCurrent = !session_.workspace.isStale() && !session_.workspace.scene().isForeign;
        saveSolution->setEnabled(isCurrent);
        saveSolution->setToolTip(isCurrent ? tr("With its proof, for “rubato check”") : tr("Solve first"));
    });
    add(menu, "export", tr("&Export Figure…"), {ctrl | Qt::Key_E}, [this] { window_.exportFigure(); });
    menu->addSeparator();
    add(menu, "quit", tr("&Quit"), {ctrl | Qt::Key_Q, ctrl | Qt::Key_W}, [this] { window_.close(); });
}

void Menus::fillExamples(QMenu* menu) {
    menu->setToolTipsVisible(true);
    add(menu, "examples", tr("&Browse Examples…"), {ctrlShift | Qt::Key_O},
        [this] { window_.opener().askForExample(); });
    menu->addSeparator();
    for (const Example& example : examples())
        add(menu, example.name, example.title(), {}, [this, &example] {
            window_.opener().openExample(example);
        })->setToolTip(plainToolTip(example.sentence()));
}

void Menus::fillRecent(QMenu* menu) {
    constexpr int widestName = 420;
    menu->clear();
    const QStringList paths = session_.settings.recentFiles();
    for (const QString& path : paths) {
        const QString name = fileNameOf(path);
        add(menu, "recentFile",
            menu->fontMetrics().elidedText(name, Qt::ElideMiddle, widestName).replace(u'&', "&&"), {},
            [this, path] { window_.opener().open(path); })
            ->setToolTip(plainToolTip(path));
    }
    menu->addSeparator();
    add(menu, "clearRecent", paths.isEmpty() ? tr("No Recent Files") : tr("&Clear the List"), {}, [this] {
        session_.settings.clearRecentFiles();
    })->setEnabled(!paths.isEmpty());
}

void Menus::fillFind(QMenu* menu) {
    WorkArea& area = window_.area();
    FindBar& bar = area.findBar();
    add(menu, "find", tr("&Find…"), {ctrl | Qt::Key_F}, [&bar] { bar.open(); });
    add(menu, "findNext", tr("Find &Next"), {Qt::Key_F3, ctrl | Qt::Key_G}, [&bar] { bar.step(+1); });
    add(menu, "findPrevious", tr("Find Pre&vious"), {Qt::SHIFT | Qt::Key_F3, ctrlShift | Qt::Key_G},
        [&bar] { bar.step(-1); });
    add(menu, "filter", tr("F&ilter the Table"), {ctrlShift | Qt::Key_F},
        [&area] { area.focusTableFilter(); });
}

void Menus::fillView(QMenu* menu) {
    WorkArea& area = window_.area();
    fillPages(menu);
    menu->addSeparator();
    QAction* fit = add(menu, "fit", tr("&Fit All Charts"), {ctrl | Qt::Key_0}, [&area] { area.fitCharts(); });
    fit->setIcon(icon("fit"));
    QAction* numbers = add(menu, "numbers", tr("Show &Numbers as a Table…"), {ctrl | Qt::Key_T},
                           [this] { window_.showNumbers(); });
    numbers->setIcon(icon("table"));
    for (QAction* tool : {fit, numbers}) {
        tool->setIconVisibleInMenu(false);
        area.pages().addTool(tool);
    }
    fillPanels(menu->addMenu(tr("P&anels")));
    menu->addSeparator();
    menu->addAction(area.teaching().presentAction());
    fillThemes(menu->addMenu(tr("&Theme")));
    fillLanguages(menu->addMenu(tr("&Language")));
}

void Menus::fillPages(QMenu* menu) {
    PageStack& pages = window_.area().pages();
    for (int number = 0; const QWidget* page : pages.pages()) {
        // The first tab is mostly hidden, so it has the last key.
        const auto key = static_cast<Qt::Key>(number++ == 0 ? Qt::Key_9 : Qt::Key_0 + number - 1);
        QAction* action = add(menu, "page", page->windowTitle(), {ctrl | key},
                              [&pages, page] { pages.showView(page->objectName()); });
        connect(page, &QWidget::windowTitleChanged, action, &QAction::setText);
    }
}

void Menus::fillPanels(QMenu* menu) {
    WorkArea& area = window_.area();
    SidePanel& side = area.side();
    using Tab = SidePanel::Tab;
    add(menu, "nextPart", tr("Go to the &Next Panel"), {Qt::Key_F6}, [&area] { area.focusNextPart(); });
    add(menu, "selection", tr("Go to &Selection"), {ctrlShift | Qt::Key_E},
        [&side] { side.showTab(Tab::Selection); });
    add(menu, "table", tr("Go to &Table"), {ctrlShift | Qt::Key_T}, [&side] { side.showTab(Tab::Table); });
    add(menu, "problems", tr("Go to &Problems"), {ctrlShift | Qt::Key_P},
        [&side] { side.showTab(Tab::Problems); });
    menu->addSeparator();
    for (const auto& [action, key] :
         {std::pair(area.enlargeDrawing(), Qt::Key_F7), std::pair(area.enlargePages(), Qt::Key_F8)}) {
        action->setShortcut(key);
        action->setIconVisibleInMenu(false);
        menu->addAction(action);
    }
    add(menu, "sidePanel", tr("Show or &Hide the Side Panel"), {Qt::Key_F9},
        [&side] { side.setVisible(side.isHidden()); });
    add(menu, "resetLayout", tr("&Reset the Layout"), {}, [&area] {
        area.enlargeDrawing()->setChecked(false);
        area.enlargePages()->setChecked(false);
        area.side().show();
        area.setSizes({});
    });
}

void Menus::fillThemes(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const auto addTheme = [&](const char* name, const QString& text, ThemeChoice theme) {
        addToGroup(group, add(menu, name, text, {}, [this, theme] { window_.chooseTheme(theme); }),
                   session_.settings.theme() == theme);
    };
    addTheme("systemTheme", tr("As the &System"), ThemeChoice::System);
    addTheme("lightTheme", tr("&Light"), ThemeChoice::Light);
    addTheme("darkTheme", tr("&Dark"), ThemeChoice::Dark);
}

void Menus::fillLanguages(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const auto addLanguage = [&](const char* code, const QString& text) {
        addToGroup(group, add(menu, code, text, {}, [this, code] { window_.chooseLanguage(code); }),
                   session_.settings.language() == code);
    };
    addLanguage("", tr("As the &System"));
    for (const Language::Choice& choice : Language::choices)
        addLanguage(choice.code, choice.isModelMade ? tr("%1 (model-made translation)").arg(choice.ownName)
                                                    : QString(choice.ownName));
}

void Menus::fillSolve(QMenu* menu) {
    Workspace* workspace = &session_.workspace;
    SolveBar& bar = window_.area().solveBar();
    add(menu, "solve", tr("&Solve"), {ctrl | Qt::Key_R, ctrl | Qt::Key_Return},
        [workspace] { workspace->solve(); });
    QAction* stop =
        add(menu, "stop", tr("S&top"), {ctrl | Qt::Key_Period}, [workspace] { workspace->stop(); });
    stop->setEnabled(workspace->isSolving());
    connect(workspace, &Workspace::statusChanged, stop, [=] { stop->setEnabled(workspace->isSolving()); });
    QAction* live = add(menu, "live", tr("&Live"), {ctrl | Qt::Key_L},
                        [workspace] { workspace->setLive(!workspace->isLive()); });
    live->setCheckable(true);
    live->setChecked(workspace->isLive());
    connect(workspace, &Workspace::liveChanged, live, &QAction::setChecked);
    menu->addSeparator();
    add(menu, "variant", tr("&Variant…"), {ctrl | Qt::Key_K}, [&bar] { bar.chooseVariant(); });
    add(menu, "method", tr("&Method…"), {ctrl | Qt::Key_M}, [&bar] { bar.chooseMethod(); });
    add(menu, "options", tr("More &Options…"), {ctrl | Qt::Key_Comma}, [&bar] { bar.showMoreOptions(); });
}

void Menus::fillLessons(QMenu* menu) {
    Teaching& teaching = window_.area().teaching();
    Settings& settings = session_.settings;
    for (int number = 1; const QString& path : builtInLessons()) {
        QString title = loadLesson(path).title.in(LessonPanel::language());
        // There are only ten digits to serve as keys.
        const QString key = number < 10    ? QStringLiteral("&%1").arg(number)
                            : number == 10 ? QStringLiteral("1&0")
                                           : QString::number(number);
        ++number;
        QAction* action = add(menu, "openLesson", key + QStringLiteral("  ") + title.replace('&', "&&"), {},
                              [&teaching, path] { teaching.openLessonFile(path); });
        action->setCheckable(true);
        const QString name = QFileInfo(path).baseName();
        connect(menu, &QMenu::aboutToShow, action,
                [&settings, action, name] { action->setChecked(settings.finishedLessons().contains(name)); });
        connect(teaching.lessonPanel(), &LessonPanel::finished, action,
                [&settings, path, name](const QString& finished) {
                    if (finished == path)
                        settings.addFinishedLesson(name);
                });
    }
    menu->addSeparator();
    QAction* clear =
        add(menu, "clearTicks", tr("&Clear the Ticks"), {}, [&settings] { settings.clearFinishedLessons(); });
    connect(menu, &QMenu::aboutToShow, clear,
            [&settings, clear] { clear->setEnabled(!settings.finishedLessons().isEmpty()); });
    add(menu, "lessonFile", tr("&Open Lesson…"), {}, [&teaching] { teaching.askForLesson(); });
    add(menu, "saveLesson", tr("&Save as a Lesson…"), {}, [this] { window_.saveLesson(); });
}

ManualWindow& Menus::manual() {
    if (!manual_)
        manual_ = std::make_unique<ManualWindow>(session_.workspace, LessonPanel::language(), &window_);
    return *manual_;
}

void Menus::fillHelp(QMenu* menu) {
    add(menu, "manual", tr("&Manual"), {Qt::Key_F1}, [this] { manual().showManual(); });
    add(menu, "glossary", tr("&Glossary"), {Qt::SHIFT | Qt::Key_F1}, [this] { manual().showGlossary(); });
    add(menu, "shortcuts", tr("&Keyboard and Mouse…"), {ctrl | Qt::Key_Slash},
        [this] { ShortcutsDialog(*window_.menuBar(), &window_).exec(); });
    add(menu, "about", tr("&About Rubato"), {}, [this] { AboutDialog(&window_).exec(); });
}

// A hidden menu bar, as in a presentation, would silence its shortcuts.
void Menus::lendShortcuts(const QMenu* menu) {
    for (QAction* action : menu->actions()) {
        if (action->menu())
            lendShortcuts(action->menu());
        else if (!action->shortcut().isEmpty())
            window_.addAction(action);
    }
}

} // namespace rubato::ui
