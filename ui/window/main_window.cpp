#include "ui/window/main_window.h"

#include "ui/base/paths.h"
#include "ui/charts/core/chart.h"
#include "ui/charts/statistics/rounding_view.h"
#include "ui/editors/instance_editor.h"
#include "ui/teaching/lessons/lesson_dialog.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/teaching.h"
#include "ui/widgets/icons.h"
#include "ui/window/dialogs/numbers_dialog.h"
#include "ui/window/menus.h"
#include "ui/window/panels/heading.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/solve_bar.h"
#include "ui/window/session/appearance.h"
#include "ui/window/session/examples.h"
#include "ui/window/work_area.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>

namespace rubato::ui {
namespace {

constexpr QSize usualSize(1440, 860);
constexpr double largestPresentationScale = 1.35;
/// What the drawing, a page and a lesson's text need together, before Theme::scale.
constexpr double heightForLesson = 640;

void takeUsualSize(QWidget& window) {
    constexpr QMargins decoration(8, 40, 8, 8);
    const QSize room = window.screen()->availableSize().shrunkBy(decoration);
    window.resize(usualSize.boundedTo(room));
    if (window.height() < usualSize.height())
        window.setWindowState(Qt::WindowMaximized);
}

QString localFileIn(const QMimeData& data) {
    const QUrl url = data.urls().value(0);
    const QByteArray path = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
    return url.isLocalFile() ? pathFromBytes(path.toStdString()) : QString();
}

} // namespace

MainWindow::MainWindow(const Storage& storage)
    : session_(storage), saver_(session_, this), opener_(session_, this), recoveryOffer_(session_, this) {
    setWindowIcon(programIcon());
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    Workspace& workspace = session_.workspace;
    workspace.setLive(session_.settings.isLive());
    workspace.setDiscardGuard([this] { return saver_.mayDiscard(); });
    connect(&workspace, &Workspace::liveChanged, this,
            [this](bool live) { session_.settings.setLive(live); });
    connect(&workspace.document(), &Document::modifiedChanged, this, &MainWindow::showTitle);
    connect(&workspace.document(), &Document::changed, this, &MainWindow::showTitle);
    connect(&session_.file, &DocumentFile::originChanged, this, &MainWindow::showTitle);

    showTheme();
    build();
    const WindowLayout remembered = session_.settings.layout();
    if (!restoreGeometry(remembered.geometry))
        takeUsualSize(*this);
    area_->setSizes(remembered);
    opener_.openExample(examples().front());
    recoveryOffer_.offerNext();
}

// The widgets look at the session, which would go before QWidget deletes them.
MainWindow::~MainWindow() {
    demolish();
    session_.workspace.document().disconnect(this);
}

void MainWindow::chooseTheme(ThemeChoice theme) {
    session_.settings.setTheme(theme);
    showTheme();
}

void MainWindow::chooseLanguage(const QString& code) {
    session_.settings.setLanguage(code);
    QTimer::singleShot(0, this, &MainWindow::rebuild);
}

void MainWindow::exportFigure() {
    auto [choices, suggested] = area_->figures();
    ExportDialog dialog(std::move(choices), suggested, exportHabits_, this);
    connect(&dialog, &ExportDialog::saved, this,
            [this](const QString& message) { emit session_.notices.mentioned(message); });
    dialog.exec();
    exportHabits_ = dialog.habits();
}

void MainWindow::showNumbers() {
    NumbersDialog(area_->visibleCharts(), session_.file.baseName(), area_->warningOnResult(), this).exec();
}

void MainWindow::saveLesson() {
    saver_.commitTyping();
    // It is kept, so that the words are still there after a look at the instance or a trial.
    auto* dialog = area_->findChild<LessonDialog*>();
    if (!dialog)
        dialog = new LessonDialog(session_.workspace, area_);
    const QString path =
        dialog->save(area_->pages().currentView(), area_->topic(), saver_.suggestedPath(".rubato-lesson"));
    if (path.isEmpty())
        return;
    emit session_.notices.mentioned(tr("Saved “%1”").arg(fileNameOf(path)));
    if (dialog->wantsTrial())
        area_->teaching().openLessonFile(path);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!saver_.mayDiscard()) {
        event->ignore();
        return;
    }
    session_.recovery.discard();
    session_.workspace.stop();
    WindowLayout sizes = area_->sizes();
    sizes.geometry = presenting_ ? session_.settings.layout().geometry : saveGeometry();
    session_.settings.setLayout(sizes);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (localFileIn(*event->mimeData()).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction); // After a move, the sender would delete the file.
    event->accept();
}

// Opening may ask questions, and the sender is blocked until the drop returns.
void MainWindow::dropEvent(QDropEvent* event) {
    QTimer::singleShot(0, this, [this, path = localFileIn(*event->mimeData())] { opener_.open(path); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::build() {
    setLocale(QLocale()); // Fields take theirs from the window, which is older than the choice of language.
    area_ = new WorkArea(session_, this);
    setCentralWidget(area_);
    menus_ = std::make_unique<Menus>(*this);
    connect(&area_->solveBar(), &SolveBar::examplesRequested, &opener_, &Opener::askForExample);
    connect(&area_->solveBar(), &SolveBar::exportRequested, this, &MainWindow::exportFigure);
    connect(area_->teaching().presentAction(), &QAction::toggled, this, &MainWindow::present);
    connect(area_->teaching().lessonPanel(), &LessonPanel::lessonChanged, this, [this] {
        if (presenting_)
            showTheme();
    });
    connect(&opener_, &Opener::viewRequested, &area_->pages(), &PageStack::showView);
    connect(&opener_, &Opener::lessonRequested, &area_->teaching(), &Teaching::openLessonFile);
    area_->editor().chart()->setFocus();
    showTitle();
}

void MainWindow::rebuild() {
    area_->teaching().presentAction()->setChecked(false);
    const auto teaching = area_->teaching().state();
    const QString view = area_->pages().currentView();
    const QString pane = area_->pages().rounding().topic();
    const WindowLayout sizes = area_->sizes();
    demolish();
    session_.language.use(session_.settings.language());
    build();
    area_->setSizes(sizes);
    area_->teaching().restore(*teaching);
    area_->pages().rounding().showTopic(pane);
    area_->pages().showView(view);
    showTitle();
    // The engine words its notes and faults while it solves, which is not worth a long result's time.
    Workspace& workspace = session_.workspace;
    if (const Scene& scene = workspace.scene();
        !scene.solution ||
        (!scene.solution->notes.empty() && !scene.isForeign && workspace.resultsToSave().empty()))
        workspace.solve();
}

void MainWindow::demolish() {
    menus_.reset();
    delete std::exchange(area_, nullptr);
}

void MainWindow::present(bool presenting) {
    presenting_ = presenting;
    menuBar()->setVisible(!presenting);
    showTheme();
}

void MainWindow::showTheme() {
    double scale = presenting_ ? largestPresentationScale : 1;
    if (presenting_ && area_->teaching().hasLesson())
        scale = std::clamp(screen()->size().height() / heightForLesson, 1.0, scale);
    const Theme theme = themeFor(session_.settings.theme()).scaled(scale);
    applyToApplication(theme);
    session_.workspace.setTheme(theme);
}

void MainWindow::showTitle() {
    QString name = documentName(session_);
    if (area_)
        name = area_->teaching().translatedTitle(name);
    // Qt puts its mark for unsaved changes at "[*]", and reads two of them as that text.
    setWindowTitle(name.replace("[*]", "[*][*]") + QStringLiteral("[*] – Rubato"));
    setWindowModified(session_.workspace.document().isModified());
}

} // namespace rubato::ui
