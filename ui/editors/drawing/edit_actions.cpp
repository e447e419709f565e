#include "ui/editors/drawing/edit_actions.h"

#include "engine/model/validation.h"
#include "ui/document/clipboard.h"
#include "ui/document/document.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_lists.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QUndoStack>

namespace rubato::ui {
namespace {

QString firstFault(const Error& error) {
    return QString::fromUtf8(error.what()).section('\n', 0, 0);
}

} // namespace

EditActions::EditActions(Document& document, QObject* parent)
    : QObject(parent), document_(document), undo_(document.undoStack()->createUndoAction(this)),
      redo_(document.undoStack()->createRedoAction(this)) {
    undo_->setShortcuts(QKeySequence::Undo);
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (const QKeySequence alsoRedo(Qt::CTRL | Qt::Key_Y); !redoKeys.contains(alsoRedo))
        redoKeys.append(alsoRedo);
    redo_->setShortcuts(redoKeys);

    const auto make = [this](const QString& text, const QString& tip, const QList<QKeySequence>& keys,
                             void (EditActions::*act)()) {
        auto* action = new QAction(text, this);
        action->setShortcuts(keys);
        action->setToolTip(tip);
        action->setStatusTip(tip);
        connect(action, &QAction::triggered, this, act);
        actions_.push_back(action);
        return action;
    };
    QAction* cut =
        make(tr("Cu&t"), tr("Move the selection to the clipboard"), {QKeySequence::Cut}, &EditActions::cut);
    QAction* copy = make(tr("&Copy"), tr("Copy the selection, for another window or a spreadsheet"),
                         {QKeySequence::Copy}, &EditActions::copy);
    make(tr("&Paste"), tr("Add what was copied, or jobs from a spreadsheet's cells"), {QKeySequence::Paste},
         &EditActions::paste);
    QAction* duplicate = make(tr("Dup&licate"), tr("Add a copy of the selection"), {Qt::CTRL | Qt::Key_D},
                              &EditActions::duplicate);
    QAction* remove = make(tr("&Delete"), tr("Remove the selection"), {Qt::Key_Delete, Qt::Key_Backspace},
                           &EditActions::remove);
    make(tr("Select &All"), tr("Select everything in the drawing"), {QKeySequence::SelectAll},
         &EditActions::selectAll);

    const auto enable = [=, this] {
        const std::vector<Item>& items = document_.selection().items();
        remove->setEnabled(!items.empty());
        // A level is nothing without its processor.
        const bool canCopy = std::ranges::any_of(items, [](const Item& item) { return item.level < 0; });
        for (QAction* action : {cut, copy, duplicate})
            action->setEnabled(canCopy);
    };
    connect(&document.selection(), &Selection::changed, this, enable);
    enable();
}

void EditActions::addTo(QMenu* menu) const {
    menu->addActions({undo_, redo_});
    menu->addSeparator();
    menu->addActions(actions_);
}

void EditActions::cut() {
    copy();
    removeAs(tr("Cut"));
}

void EditActions::copy() {
    if (!document_.selection().isEmpty())
        QGuiApplication::clipboard()->setMimeData(
            toMimeData(extract(document_.instance(), document_.selection().items())));
}

void EditActions::paste() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (!data || data->text().trimmed().isEmpty()) {
        emit message(tr("The clipboard holds nothing that can be pasted here."));
        return;
    }
    try {
        std::vector<std::string> notes;
        const Fragment fragment = fromMimeData(*data, notes);
        if (fragment.instance.kind != document_.instance().kind) {
            const QString reasons[] = {
                tr("The clipboard holds jobs. Start new jobs from the File menu, and paste there."),
                tr("The clipboard holds part of a job shop. Start a new job shop from the File menu, and "
                   "paste there."),
                tr("The clipboard holds part of a network. Start a new network from the File menu, and paste "
                   "there.")};
            emit message(reasons[static_cast<int>(fragment.instance.kind)]);
        } else if (add(tr("Paste"), fragment) && !notes.empty()) {
            QStringList lines;
            for (const std::string& note : notes)
                lines.append(QString::fromStdString(note));
            emit message(tr("Pasted: %1").arg(lines.join("; ")));
        }
    } catch (const Error& error) {
        emit message(tr("Nothing was pasted: %1").arg(firstFault(error)));
    }
}

void EditActions::duplicate() {
    if (!document_.selection().isEmpty())
        add(tr("Duplicate"), extract(document_.instance(), document_.selection().items()));
}

void EditActions::remove() {
    removeAs(tr("Delete"));
}

void EditActions::selectAll() {
    document_.selection().set(allItems(document_.instance()));
}

void EditActions::removeAs(const QString& label) {
    document_.editAndSelect(label, [this](Instance& instance) {
        removeItems(instance, document_.selection().items());
        return std::vector<Item>{};
    });
}

bool EditActions::add(const QString& label, const Fragment& fragment) {
    try {
        document_.editAndSelect(label, [&](Instance& instance) {
            std::vector<Item> added = insert(instance, fragment, document_.selection().items());
            // A file beyond the limits could be saved, but not opened again.
            refuseFaults(checkLimits(instance));
            return added;
        });
        return true;
    } catch (const Error& error) {
        emit message(tr("Nothing was added: %1").arg(firstFault(error)));
        return false;
    }
}

} // namespace rubato::ui
