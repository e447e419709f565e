#include "ui/window/help/manual_window.h"

#include "engine/base/basics.h"
#include "ui/document/workspace.h"
#include "ui/widgets/parts.h"
#include "ui/window/help/manual_view.h"
#include "ui/window/session/appearance.h"

#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>
#include <QToolButton>

namespace rubato::ui {
namespace {

constexpr QLatin1StringView manualFolder(":/manual/");

/// Those that a newcomer needs first, and then all others.
QStringList manualPages() {
    QStringList names{"window.md",  "editing.md",   "plans.md",   "teaching.md",
                      "lessons.md", "shortcuts.md", "figures.md", "methods/overview.md"};
    for (const QString& folder : QStringList{"methods/", ""})
        for (const QString& name : QDir(manualFolder + folder).entryList({"*.md"}))
            if (!name.startsWith("glossary"))
                names.append(folder + name);
    names.removeDuplicates();
    return names;
}

} // namespace

ManualWindow::ManualWindow(Workspace& workspace, const QString& language, QWidget* parent)
    : QDialog(parent), search_(new QLineEdit(this)), contents_(new QListWidget(this)),
      note_(paragraph({}, "muted")), view_(new ManualView(this)) {
    const QString glossary = QStringLiteral("glossary.%1.md").arg(language);
    addPage(QFile::exists(manualFolder + glossary) ? glossary : "glossary.md");
    for (const QString& name : manualPages())
        addPage(name);

    QToolButton* back = iconButton(this, "chevron-left", tr("Back"), tr("The page before (Alt+Left)"));
    QToolButton* forward = iconButton(this, "chevron-right", tr("Forward"), tr("The page after (Alt+Right)"));
    back->setEnabled(false);
    forward->setEnabled(false);
    clickOn(Qt::ALT | Qt::Key_Left, back);
    clickOn(Qt::ALT | Qt::Key_Right, forward);
    explain(search_, tr("Search"),
            tr("Lists the pages that have these words; Return goes to the next place"));
    search_->setPlaceholderText(tr("Search"));
    search_->setClearButtonEnabled(true);
    contents_->setAccessibleName(tr("Pages of the manual"));
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contents_->setSpacing(1);
    contents_->setFixedWidth(workspace.theme().px(240));
    view_->setAccessibleName(tr("Text of the page"));

    auto* body = new QGridLayout;
    body->addLayout(inRow({back, forward, search_}), 0, 0);
    body->addWidget(contents_, 1, 0);
    body->addWidget(note_, 2, 0);
    body->addWidget(view_, 0, 1, 3, 1);
    body->setColumnStretch(1, 1);
    body->setRowStretch(1, 1);
    // Return belongs to the search and the links.
    furnish(this, tr("Rubato Help"), body, {1100, 760})->button(QDialogButtonBox::Close)->setDefault(false);

    connect(back, &QToolButton::clicked, view_, &QTextBrowser::backward);
    connect(forward, &QToolButton::clicked, view_, &QTextBrowser::forward);
    connect(view_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(view_, &QTextBrowser::forwardAvailable, forward, &QWidget::setEnabled);
    connect(view_, &QTextBrowser::sourceChanged, this, &ManualWindow::followView);
    connect(contents_, &QListWidget::currentRowChanged, this, &ManualWindow::turnTo);
    connect(search_, &QLineEdit::textChanged, this, &ManualWindow::search);
    connect(search_, &QLineEdit::returnPressed, view_, &ManualView::showNextMatch);
    connect(new QShortcut(Qt::Key_F3, this), &QShortcut::activated, view_, &ManualView::showNextMatch);
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    keepThemed(view_, workspace);
    search({});
}

void ManualWindow::showManual() {
    bringUp();
    if (contents_->currentRow() <= 0) {
        search_->clear();
        contents_->setCurrentRow(1);
    }
}

void ManualWindow::showGlossary() {
    bringUp();
    search_->clear();
    contents_->setCurrentRow(0);
}

void ManualWindow::addPage(const QString& name) {
    QFile file(manualFolder + name);
    if (!file.open(QIODevice::ReadOnly))
        return;
    QTextDocument document;
    document.setMarkdown(QString::fromUtf8(file.readAll()));
    const QString text = document.toPlainText();
    pages_.push_back({QUrl("qrc" + file.fileName()), text.section(u'\n', 0, 0), text});
    contents_->addItem(pages_.back().title);
}

void ManualWindow::bringUp() {
    show();
    raise();
    activateWindow();
    view_->setFocus();
}

void ManualWindow::search(const QString& words) {
    int first = -1;
    for (int row = sizeOf(pages_) - 1; row >= 0; --row) {
        const Page& page = pages_[row];
        const qsizetype count = page.text.count(words, Qt::CaseInsensitive);
        contents_->item(row)->setText(words.isEmpty() ? page.title
                                                      : tr("%1 (%L2)").arg(page.title).arg(count));
        contents_->setRowHidden(row, count == 0);
        first = count > 0 ? row : first;
    }
    note_->setText(first < 0 ? tr("No page has these words.")
                             : tr("The manual is in English; the glossary is in your language."));
    note_->setVisible(first < 0 || !pages_.front().url.path().endsWith("/glossary.md"));
    view_->setSought(words);
    if (words.isEmpty() || first < 0)
        return;
    if (contents_->currentRow() < 0 || contents_->isRowHidden(contents_->currentRow())) {
        contents_->setCurrentRow(first);
    } else {
        view_->moveCursor(QTextCursor::Start);
        view_->showNextMatch();
    }
}

void ManualWindow::turnTo(int row) {
    if (row < 0)
        return;
    view_->setSource(pages_[row].url);
    view_->showNextMatch();
}

void ManualWindow::followView(const QUrl& url) {
    const QSignalBlocker quiet(contents_);
    const auto found = std::ranges::find(pages_, url.adjusted(QUrl::RemoveFragment), &Page::url);
    contents_->setCurrentRow(found == pages_.end() ? -1 : static_cast<int>(found - pages_.begin()));
}

} // namespace rubato::ui
