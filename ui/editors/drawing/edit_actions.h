// The Edit menu: undo, redo, the clipboard, and what else acts on the selection.
#pragma once

#include <QObject>

class QAction;
class QMenu;

namespace rubato::ui {

class Document;
struct Fragment;

class EditActions : public QObject {
    Q_OBJECT

public:
    EditActions(Document& document, QObject* parent);

    /// All of them. Their shortcuts work in the window that has the menu.
    void addTo(QMenu* menu) const;
    /// Without undo and redo, for a context menu.
    const QList<QAction*>& selectionActions() const { return actions_; }

    void cut();
    void copy();
    void paste();
    void duplicate();
    void remove();
    void selectAll();

signals:
    /// Plain text: why nothing was pasted, or what was skipped.
    void message(const QString& text);

private:
    void removeAs(const QString& label);
    bool add(const QString& label, const Fragment& fragment);

    Document& document_;
    QAction* undo_;
    QAction* redo_;
    QList<QAction*> actions_;
};

} // namespace rubato::ui
