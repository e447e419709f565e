#include "ui/teaching/pages/choice_list.h"

#include "engine/base/basics.h"
#include "ui/base/numbers.h"
#include "ui/widgets/parts.h"

#include <QComboBox>
#include <QFocusEvent>
#include <QFormLayout>

namespace rubato::ui {

ChoiceList::ChoiceList(QWidget* parent) : QScrollArea(parent) {
    setAccessibleName(tr("Your choices"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ChoiceList::setAttempt(std::shared_ptr<const Instance> instance,
                            std::shared_ptr<const Attempt> attempt) {
    const bool isNew = instance != instance_;
    instance_ = std::move(instance);
    attempt_ = std::move(attempt);
    if (isNew)
        rebuild();
    for (int turn = 0; turn < sizeOf(rows_); ++turn) {
        // Entries keep their places, or the arrow keys could not walk through them.
        std::vector<Attempt::Pick> picks = rows_[turn].picks;
        if (std::ranges::count(picks, attempt_->pick(turn)) == 0)
            picks.push_back(attempt_->pick(turn));
        fill(turn, std::move(picks));
    }
}

void ChoiceList::rebuild() {
    rows_.clear();
    auto* form = new QWidget(this);
    auto* layout = new QFormLayout(form);
    layout->setContentsMargins(pageMargin, 0, controlGap, controlGap);
    layout->setVerticalSpacing(controlGap / 2);
    for (int turn = 0; turn < attempt_->turnCount(); ++turn) {
        const QString name = nameOfTurn(turn);
        auto* label = plainLabel(fontMetrics().elidedText(name, Qt::ElideMiddle, 6 * fontMetrics().height()));
        auto* box = new QComboBox(form);
        label->setToolTip(plainToolTip(name));
        explain(box, name,
                instance_->kind == Kind::Network ? tr("The path that this demand takes")
                                                 : tr("The processor that runs this job"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setFocusPolicy(Qt::StrongFocus);
        box->installEventFilter(this);
        label->installEventFilter(this);
        connect(box, &QComboBox::activated, this,
                [this, turn](int entry) { emit picked(turn, Attempt::Pick(rows_[turn].picks[entry])); });
        layout->addRow(label, box);
        rows_.push_back({label, box, {}});
        if (instance_->kind == Kind::Jobs)
            fill(turn, attempt_->alternatives(turn));
    }
    setWidget(form);
    form->setAutoFillBackground(false);
}

void ChoiceList::fill(int turn, std::vector<Attempt::Pick> picks) {
    Row& row = rows_[turn];
    if (picks != row.picks) {
        row.picks = std::move(picks);
        row.box->clear();
        for (const Attempt::Pick& pick : row.picks)
            row.box->addItem(nameOfPick(turn, pick));
    }
    row.box->setCurrentIndex(
        static_cast<int>(std::ranges::find(row.picks, attempt_->pick(turn)) - row.picks.begin()));
}

void ChoiceList::setCurrentTurn(int turn) {
    for (int index = 0; index < sizeOf(rows_); ++index) {
        restyle(rows_[index].label, "role", index == turn ? "strong" : "muted");
        if (index == turn)
            ensureWidgetVisible(rows_[index].box, 0, controlGap);
    }
}

QString ChoiceList::nameOfTurn(int turn) const {
    const int item = attempt_->itemOf(turn);
    if (instance_->kind == Kind::Jobs)
        return displayName(instance_->jobs[item].id);
    int ordinal = 1;
    while (turn - ordinal >= 0 && attempt_->itemOf(turn - ordinal) == item)
        ++ordinal;
    const Demand& demand = instance_->demands[item];
    const QString name = displayName(demand.id);
    return demand.count == 1 ? name : tr("%1 (%2)").arg(name, QString::number(ordinal));
}

QString ChoiceList::nameOfPick(int turn, const Attempt::Pick& pick) const {
    if (instance_->kind == Kind::Jobs)
        return displayName(instance_->processors[pick.front()].id);
    QStringList names;
    for (const int node : attempt_->nodesOf(turn, pick))
        names.append(displayName(instance_->nodes[node].id));
    return names.join(QChar(0x2013));
}

bool ChoiceList::eventFilter(QObject* watched, QEvent* event) {
    const auto named = std::ranges::find(rows_, watched, &Row::label);
    if (named != rows_.end() && event->type() == QEvent::MouseButtonPress) {
        emit turnFocused(static_cast<int>(named - rows_.begin()));
        return true;
    }
    const auto row = std::ranges::find(rows_, watched, &Row::box);
    if (row == rows_.end())
        return QScrollArea::eventFilter(watched, event);
    // Scrolling the list must not change the choices that pass under the mouse.
    if (event->type() == QEvent::Wheel) {
        event->ignore();
        return true;
    }
    const bool opens = event->type() == QEvent::MouseButtonPress;
    if (opens || (event->type() == QEvent::FocusIn &&
                  static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)) {
        const int turn = static_cast<int>(row - rows_.begin());
        fill(turn, attempt_->alternatives(turn));
        emit turnFocused(turn);
    }
    return false;
}

} // namespace rubato::ui
