#include "ui/editors/find_bar.h"

#include "ui/document/document.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/editors/fields/sheet_order.h"
#include "ui/widgets/parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>

namespace rubato::ui {
namespace {

std::vector<Item> itemsNamed(const Instance& instance, const QString& typed) {
    const QString wanted = searchable(typed.trimmed());
    if (wanted.isEmpty())
        return {};
    std::vector<Item> exact;
    std::vector<Item> partial;
    for (const Part part : {Part::Job, Part::Processor, Part::Node, Part::Edge, Part::Demand}) {
        for (int index = 0, count = countOf(instance, part); index < count; ++index) {
            const QString id = searchable(QString::fromStdString(idOf(instance, part, index)));
            const QString label = part == Part::Node
                                      ? searchable(QString::fromStdString(instance.nodes[index].label))
                                      : QString();
            if (id == wanted || label == wanted)
                exact.push_back({part, index});
            else if (id.contains(wanted) || label.contains(wanted))
                partial.push_back({part, index});
        }
    }
    exact.insert(exact.end(), partial.begin(), partial.end());
    return exact;
}

} // namespace

FindBar::FindBar(Document& document, QWidget* parent)
    : QFrame(parent), document_(document), name_(new QLineEdit(this)), count_(plainLabel({}, "muted")) {
    setProperty("role", "bar");
    name_->setPlaceholderText(tr("Find by name"));
    explain(name_, name_->placeholderText(),
            tr("Any part of the name of a job, processor, node, edge or demand"));
    name_->setMaximumWidth(40 * fontMetrics().averageCharWidth());
    count_->setObjectName("matchCount");
    QToolButton* previous =
        iconButton(this, "chevron-up", tr("Previous match"), tr("Previous match (Shift+Return)"));
    QToolButton* next = iconButton(this, "chevron-down", tr("Next match"), tr("Next match (Return)"));
    auto* all = new QToolButton(this);
    all->setText(tr("Select Matches"));
    all->setToolTip(tr("Select all that match (Alt+Return)"));
    QToolButton* close = iconButton(this, "close", tr("Close"), tr("Close (Escape)"));
    needMatches_ = {previous, next, all};

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(pageMargin, 4, pageMargin, 5);
    row->setSpacing(2);
    row->addWidget(name_, 1);
    row->addSpacing(controlGap);
    for (QAbstractButton* button : std::as_const(needMatches_))
        row->addWidget(button);
    row->addSpacing(controlGap);
    row->addWidget(count_);
    row->addStretch();
    row->addWidget(close);
    for (QToolButton* button : {previous, next, all, close})
        button->setFocusPolicy(Qt::TabFocus); // A click leaves the keyboard in the field.

    connect(name_, &QLineEdit::textChanged, this, [this] {
        search();
        goTo(0);
    });
    connect(previous, &QToolButton::clicked, this, [this] { step(-1); });
    connect(next, &QToolButton::clicked, this, [this] { step(+1); });
    connect(all, &QToolButton::clicked, this, &FindBar::selectMatches);
    connect(close, &QToolButton::clicked, this, &FindBar::dismiss);
    const auto follow = [this] {
        if (!isHidden() && !document_.inGesture())
            search();
    };
    connect(&document, &Document::changed, this, follow);
    connect(&document, &Document::gestureFinished, this, follow);
    connect(&document.selection(), &Selection::changed, this, &FindBar::showCount);
    hide();
}

void FindBar::open() {
    if (!isAncestorOf(QApplication::focusWidget()))
        focusBefore_ = QApplication::focusWidget();
    show();
    search();
    name_->selectAll();
    name_->setFocus(Qt::ShortcutFocusReason);
}

void FindBar::step(int direction) {
    if (isHidden() || name_->text().isEmpty())
        open();
    const auto count = static_cast<int>(matches_.size());
    const int from = position();
    goTo(from >= 0 ? (from + direction + count) % count : direction > 0 ? 0 : count - 1);
}

bool FindBar::event(QEvent* event) {
    // Escape closes the bar before it ends a presentation.
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QFrame::event(event);
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool isReturn = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (isReturn && event->modifiers().testFlag(Qt::AltModifier))
        selectMatches();
    else if (event->key() == Qt::Key_Up || (isReturn && event->modifiers().testFlag(Qt::ShiftModifier)))
        step(-1);
    else if (event->key() == Qt::Key_Down || isReturn)
        step(+1);
    else
        QFrame::keyPressEvent(event);
}

void FindBar::dismiss() {
    if (focusBefore_ && focusBefore_->isVisible() && isAncestorOf(QApplication::focusWidget()))
        focusBefore_->setFocus();
    hide();
}

void FindBar::search() {
    matches_ = itemsNamed(document_.instance(), name_->text());
    for (QAbstractButton* button : std::as_const(needMatches_))
        button->setEnabled(!matches_.empty());
    showCount();
}

void FindBar::showCount() {
    const int match = position();
    count_->setText(name_->text().trimmed().isEmpty() ? QString()
                    : matches_.empty()                ? tr("No match")
                    : match < 0                       ? tr("Matches: %L1").arg(matches_.size())
                                                      : tr("%L1 of %L2").arg(match + 1).arg(matches_.size()));
    restyle(count_, "role", matches_.empty() ? "danger" : "muted");
}

int FindBar::position() const {
    const std::vector<Item>& selected = document_.selection().items();
    const auto found = selected.size() == 1 ? std::ranges::find(matches_, selected.front()) : matches_.end();
    return found == matches_.end() ? -1 : static_cast<int>(found - matches_.begin());
}

void FindBar::goTo(int match) {
    if (!matches_.empty())
        document_.reveal({matches_[match].part, matches_[match].index});
}

void FindBar::selectMatches() {
    document_.selection().set(matches_);
}

} // namespace rubato::ui
