#include "ui/editors/fields/problem_list.h"

#include "ui/base/numbers.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>

namespace rubato::ui {
namespace {

/// Nobody reads further; the next ones move up as these are mended.
constexpr int mostListed = 200;
constexpr int whereRole = Qt::UserRole;
constexpr int causeRole = Qt::UserRole + 1;

QString capitalised(const std::string& phrase) {
    const QString text = displayName(phrase);
    return text.left(1).toUpper() + text.mid(1);
}

/// The place in bold, and under it the cause, wrapped.
class ProblemDelegate : public QStyledItemDelegate {
public:
    ProblemDelegate(const Theme& theme, QListWidget* list)
        : QStyledItemDelegate(list), theme_(theme), list_(list) {}

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override {
        const QRect room = textRect({0, 0, list_->viewport()->width(), QWIDGETSIZE_MAX});
        const QRect cause = QFontMetrics(theme_.font())
                                .boundingRect(room, Qt::TextWordWrap, index.data(causeRole).toString());
        return {0, headingHeight(index) + cause.height() + 2 * room.top()};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        if (option.state & (QStyle::State_Selected | QStyle::State_MouseOver))
            painter->fillRect(option.rect, option.state.testFlag(QStyle::State_Selected) ? theme_.accentWash
                                                                                         : theme_.stripe);
        const QRect room = textRect(option.rect);
        painter->setFont(theme_.font(Type::Strong));
        painter->setPen(theme_.danger);
        painter->drawText(room.translated(-theme_.px(20), 0), Qt::AlignLeft, "⚠");
        painter->setPen(theme_.text);
        painter->drawText(room, Qt::AlignLeft,
                          painter->fontMetrics().elidedText(index.data(whereRole).toString(), Qt::ElideMiddle,
                                                            room.width()));
        painter->setFont(theme_.font());
        painter->drawText(room.adjusted(0, headingHeight(index), 0, 0), Qt::TextWordWrap,
                          index.data(causeRole).toString());
        painter->restore();
    }

private:
    QRect textRect(const QRect& row) const {
        return row.adjusted(theme_.px(32), theme_.px(6), -theme_.px(10), 0);
    }

    int headingHeight(const QModelIndex& index) const {
        return index.data(whereRole).toString().isEmpty() ? 0
                                                          : QFontMetrics(theme_.font(Type::Strong)).height();
    }

    const Theme& theme_;
    QListWidget* list_;
};

} // namespace

ProblemList::ProblemList(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), summary_(paragraph({}, "muted")), list_(new QListWidget(this)) {
    summary_->setContentsMargins(12, 10, 12, 6);
    list_->setAccessibleName(tr("Problems"));
    list_->setFrameShape(QFrame::NoFrame);
    list_->setItemDelegate(new ProblemDelegate(theme_, list_));
    list_->setResizeMode(QListView::Adjust);
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QListView::ScrollPerPixel);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    setFocusProxy(list_);

    QBoxLayout* layout = tightColumn(this);
    layout->addWidget(summary_);
    layout->addWidget(list_, 1);

    const auto revealItem = [this](QListWidgetItem* item) { reveal(list_->row(item)); };
    connect(list_, &QListWidget::itemClicked, this, revealItem);
    connect(list_, &QListWidget::itemActivated, this, revealItem);
    connect(&document, &Document::changed, this, &ProblemList::refresh);
    refresh();
}

void ProblemList::setTheme(const Theme& theme) {
    theme_ = theme;
    refresh();
}

void ProblemList::setFailure(const SolveFailure& failure) {
    if (!failure.overload && tooSlow_.faults.empty())
        return;
    tooSlow_ = failure.overload ? Problems{failure.faults, failure.isProven} : Problems{};
    refresh();
}

void ProblemList::refresh() {
    const Problems& problems = document_.problems().faults.empty() ? tooSlow_ : document_.problems();
    const int count = static_cast<int>(problems.faults.size());
    list_->clear();
    for (int row = 0; row < std::min(count, mostListed); ++row) {
        const Fault& fault = problems.faults[row];
        auto* item = new QListWidgetItem(displayName(fault.text()), list_);
        item->setData(whereRole, capitalised(fault.where));
        item->setData(causeRole, capitalised(fault.cause));
    }
    if (count == 0)
        summary_->setText(tr("No problems. This instance can be solved."));
    else if (count > mostListed)
        summary_->setText(tr("These are the first %1 of %2 problems. Click one to see its cause.")
                              .arg(formatNumber(mostListed), formatNumber(count)));
    else if (problems.impossible)
        summary_->setText(tr("No solution exists. Click a problem to see its cause."));
    else
        summary_->setText(tr("Click a problem to see its cause."));
    if (std::exchange(count_, count) != count)
        emit countChanged(count);
}

void ProblemList::reveal(int row) {
    if (document_.problems().faults.empty()) {
        emit overloadClicked();
        return;
    }
    const Place place = document_.problems().faults[row].place;
    document_.reveal(place);
}

} // namespace rubato::ui
