#include "ui/editors/fields/sheet_view.h"

#include "engine/base/basics.h"
#include "engine/model/tasks.h"
#include "ui/editors/fields/field_input.h"
#include "ui/editors/fields/sheet_model.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

#include <map>

namespace rubato::ui {
namespace {

bool isReturn(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

bool isRemoval(const QKeyEvent& key) {
    return key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace;
}

/// One pasted value goes into the current cell. Several cells are new jobs, which is the Edit menu's matter.
QString pastedValue(const QKeyEvent& key, const QModelIndex& cell) {
    if (!key.matches(QKeySequence::Paste) || !cell.flags().testFlag(Qt::ItemIsEditable))
        return {};
    const QString text = QGuiApplication::clipboard()->text().trimmed();
    return text.contains('\t') || text.contains('\n') ? QString() : text;
}

class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(SheetModel& model, QTableView* view)
        : QStyledItemDelegate(view), model_(model), view_(view) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&,
                          const QModelIndex& index) const override {
        return makeInput(model_.field(index.column()), parent,
                         [this, cell = QPersistentModelIndex(index)](const FieldValue& value) {
                             if (!cell.isValid())
                                 return;
                             const QRect area = view_->visualRect(cell);
                             explainRefusal(view_->viewport(), area, model_.setValue(cell, value));
                         });
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        showInInput(editor, model_.field(index.column()), model_.snapshot(), {model_.rowAt(index.row())});
    }

    void setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex&) const override {
        commitInput(editor);
    }

    /// A closing editor loses the focus, which must not commit what Escape has discarded.
    void destroyEditor(QWidget* editor, const QModelIndex& index) const override {
        editor->blockSignals(true);
        QStyledItemDelegate::destroyEditor(editor, index);
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override {
        editor->setGeometry(option.rect);
        if (auto* line = qobject_cast<QLineEdit*>(editor))
            line->setAlignment(Qt::Alignment(index.data(Qt::TextAlignmentRole).toInt()));
    }

    /// Whole rows are selected, so the cell that typing would change needs a mark of its own.
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem plain = option;
        plain.state &= ~(QStyle::State_HasFocus | QStyle::State_Selected | QStyle::State_MouseOver);
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, theme.accentWash);
        QStyledItemDelegate::paint(painter, plain, index);
        painter->fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1, theme.grid);
        if (!option.state.testFlag(QStyle::State_HasFocus))
            return;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(theme.accent, 1.5));
        painter->drawRoundedRect(QRectF(option.rect).adjusted(1, 1, -1, -1), 3, 3);
        painter->restore();
    }

    Theme theme = Theme::light();

protected:
    bool eventFilter(QObject* object, QEvent* event) override {
        if (event->type() == QEvent::KeyPress) {
            const auto& key = *static_cast<QKeyEvent*>(event);
            const bool leaves = isReturn(key) || key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab;
            if (leaves && !commitInput(static_cast<QWidget*>(object)))
                return true;
            if (key.key() == Qt::Key_Escape)
                object->blockSignals(true);
        }
        return QStyledItemDelegate::eventFilter(object, event);
    }

private:
    SheetModel& model_;
    QTableView* view_;
};

} // namespace

SheetView::SheetView(SheetModel& model, QWidget* parent) : QTableView(parent), model_(model) {
    setModel(&model);
    setItemDelegate(new CellDelegate(model, this));
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setHighlightSections(false); // It would look at every selected row.
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    horizontalHeader()->setSortIndicatorShown(
        false); // It takes room from every title, so the model adds an arrow.
    setStyleSheet("QTableView::corner { background: transparent; }");
    horizontalHeader()->setMinimumSectionSize(24);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this] {
        scrollToTop();
        fitColumns();
    });
    connect(&model, &SheetModel::modelReset, this, [this] {
        horizontalHeader()->setSortIndicator(model_.order().column, model_.order().direction);
        fitColumns();
    });
    connect(&model, &SheetModel::layoutChanged, this, &SheetView::updateGeometries);
    connect(&model, &SheetModel::grown, this, &SheetView::fitColumns);
    connect(&model, &SheetModel::dataChanged, this, [this] {
        for (int column = 0; column < model_.columnCount(); ++column)
            if (isColumnHidden(column) == isOffered(column))
                return fitColumns();
    });
}

void SheetView::setTheme(const Theme& theme) {
    static_cast<CellDelegate*>(itemDelegate())->theme = theme;
    verticalHeader()->setDefaultSectionSize(theme.px(26));
    horizontalHeader()->setFont(theme.font(Type::Small));
    horizontalHeader()->setStyleSheet(
        QString(
            "QHeaderView { background: %1; } QHeaderView::section { background: %1; color: %2; border: none; "
            "border-bottom: 1px solid %3; padding: 3px; font-size: %4px; }")
            .arg(theme.surface.name(), theme.mutedText.name(), theme.border.name(),
                 QString::number(theme.px(11))));
    fitColumns();
    viewport()->update();
}

std::vector<int> SheetView::selectedRows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    sortUnique(rows);
    return rows;
}

void SheetView::selectAll() {
    dropScatteredSelection();
    QTableView::selectAll();
}

void SheetView::setSelection(const QRect& area, QItemSelectionModel::SelectionFlags command) {
    if (std::abs(area.height()) > viewport()->height())
        dropScatteredSelection();
    QTableView::setSelection(area, command);
}

/// Sorting can scatter a selection into so many ranges that Qt takes minutes to lay a long one over them.
void SheetView::dropScatteredSelection() {
    constexpr int mostRanges = 1000;
    if (selectionModel()->selection().size() > mostRanges)
        clearSelection();
}

/// The panel is narrow, so what matters most in a task comes right after its name.
void SheetView::orderColumns() {
    const bool ofTasks = model_.sheet() == Sheet::Jobs && hasTasks(*model_.snapshot());
    constexpr std::array<std::string_view, 5> first{"id", "period", "work", "load", "pin"};
    const auto rankOf = [&](int column) {
        return ofTasks ? std::ranges::find(first, model_.field(column).key) - first.begin() : 0;
    };
    for (int place = 0; const int column : orderBy(model_.columnCount(), rankOf))
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(column), place++);
}

/// Each column gets what its title and a sample of its cells need, and an equal share of the rest.
void SheetView::fitColumns() {
    constexpr int sampleSize = 40;
    const int margin = fontMetrics().averageCharWidth() + 4;
    const int widest = 16 * fontMetrics().averageCharWidth();
    orderColumns();
    int spare = viewport()->width();
    std::map<int, int> widths;
    for (int column = 0; column < model_.columnCount(); ++column) {
        setColumnHidden(column, !isOffered(column));
        if (isColumnHidden(column))
            continue;
        const QString title = model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        int width = std::max(horizontalHeader()->fontMetrics().horizontalAdvance(title), 2 * margin);
        // Both ends are measured, since sorting puts the longest numbers there.
        for (int sample = 0; sample <= sampleSize && model_.rowCount() > 0; ++sample) {
            QString text =
                model_.index(static_cast<int>(qint64{model_.rowCount() - 1} * sample / sampleSize), column)
                    .data()
                    .toString();
            width =
                std::max(width, fontMetrics().horizontalAdvance(text.replace(u'1', u'4'))); // A 1 is narrow.
        }
        widths[column] = std::min(width, widest) + margin;
        spare -= widths[column];
    }
    for (int position = 0; const auto& [column, width] : widths)
        setColumnWidth(column, width + (std::max(0, spare) + position++) / sizeOf(widths));
}

bool SheetView::isOffered(int column) const {
    return model_.field(column).isOffered(model_.sheet(), *model_.snapshot());
}

bool SheetView::event(QEvent* event) {
    // Here these keys mean the rows of this sheet, not the selection in the drawing.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (isRemoval(key) || key.matches(QKeySequence::SelectAll) ||
            !pastedValue(key, currentIndex()).isEmpty()) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const bool idle = state() != EditingState;
    if (const QString value = pastedValue(*event, currentIndex()); idle && !value.isEmpty()) {
        edit(currentIndex());
        if (auto* line = qobject_cast<QLineEdit*>(indexWidget(currentIndex())))
            line->insert(value);
        return;
    }
    if (idle && isRemoval(*event))
        emit removeRequested();
    else if (idle && event->key() == Qt::Key_Insert)
        emit addRequested();
    else if (idle && isReturn(*event) && currentIndex().flags().testFlag(Qt::ItemIsEditable))
        edit(currentIndex());
    else if (idle && event->modifiers().testFlag(Qt::AltModifier) &&
             (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down))
        toggleSorting(event->key() == Qt::Key_Up ? Qt::AscendingOrder : Qt::DescendingOrder);
    else
        QTableView::keyPressEvent(event);
}

void SheetView::toggleSorting(Qt::SortOrder direction) {
    const int column = currentIndex().column();
    const bool isSo = model_.order().column == column && model_.order().direction == direction;
    horizontalHeader()->setSortIndicator(isSo ? -1 : column, direction);
}

void SheetView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace rubato::ui
