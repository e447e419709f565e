#include "ui/editors/fields/field_form.h"

#include "ui/base/numbers.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/fields/field_input.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

#include <algorithm>

namespace rubato::ui {
namespace {

using Input = Field::Input;

/// A longer list would be slow to build and no help; the table and the drawing reach them all.
constexpr int mostProcessors = 16;
constexpr int processorNameWidth = 56;

} // namespace

FieldForm::FieldForm(Document& document, Sheet sheet, const Theme& theme, QWidget* parent)
    : QWidget(parent), document_(document), sheet_(sheet), theme_(theme), heading_(new QLabel(this)),
      grid_(new QGridLayout) {
    heading_->setTextFormat(Qt::PlainText);
    heading_->setFont(theme.font(Type::Strong));
    auto* top = new QHBoxLayout;
    top->setSpacing(theme.px(10));
    top->addWidget(heading_);
    grid_->setHorizontalSpacing(theme.px(6));
    grid_->setVerticalSpacing(theme.px(3));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme.px(6));
    layout->addLayout(top);
    layout->addLayout(grid_);

    std::vector<Field> fields = fieldsOf(sheet, document.instance().kind);
    std::erase_if(fields,
                  [](const Field& field) { return field.input == Input::Fixed || field.key == "position"; });
    if (fields.front().input == Input::Id || sheet == Sheet::Whole) {
        top->addWidget(addInput(fields.front()), 1);
        fields.erase(fields.begin());
    }
    if (sheet == Sheet::Jobs && document.instance().kind == Kind::Jobs &&
        document.instance().processors.size() > 1)
        layOutJobs(fields);
    else
        layOutFields(fields);
}

QWidget* FieldForm::addInput(const Field& field, int processor) {
    const std::size_t position = entries_.size();
    QWidget* input = makeInput(field, this, [this, position](const FieldValue& value) {
        Entry& entry = entries_[position];
        const QString reason = editField(document_, entry.field, rowsFor(entry.processor), value);
        if (!reason.isEmpty()) {
            explainRefusal(entry.input, entry.input->rect(), reason);
            showEntry(entry);
        }
    });
    entries_.push_back({field, processor, input});
    return input;
}

QLabel* FieldForm::caption(const QString& text, const QString& tip) {
    auto* label = new QLabel(text, this);
    label->setToolTip(tip);
    label->setFont(theme_.font(Type::Small));
    label->setStyleSheet(QString("color: %1;").arg(theme_.mutedText.name()));
    return label;
}

void FieldForm::layOutFields(const std::vector<Field>& fields) {
    const int count = static_cast<int>(fields.size());
    const int columns = count > 3 ? 2 : count;
    for (int position = 0; position < count; ++position) {
        const Field& field = fields[position];
        const int row = 2 * (position / columns);
        const int column = position % columns;
        QWidget* input = addInput(field);
        if (auto* box = qobject_cast<QCheckBox*>(input))
            box->setText(field.title);
        else
            grid_->addWidget(caption(field.title, field.hint), row, column);
        grid_->addWidget(input, row + 1, column);
        grid_->setColumnStretch(column, 1);
    }
}

/// The job's own values, and under them a row for each processor.
void FieldForm::layOutJobs(const std::vector<Field>& fields) {
    grid_->addWidget(
        caption(tr("Runs on"), tr("Untick a processor to forbid it; type beside it what differs there")), 0,
        0);
    grid_->addWidget(new QLabel(tr("Any"), this), 1, 0);
    for (int column = 1; const Field& field : fields) {
        grid_->addWidget(caption(field.title, field.hint), 0, column);
        grid_->addWidget(addInput(field), 1, column);
        grid_->setColumnStretch(column++, 1);
    }
    const int processors = static_cast<int>(document_.instance().processors.size());
    const std::vector<Field> onProcessor = fieldsOf(Sheet::OnProcessor, Kind::Jobs);
    for (int processor = 0; processor < std::min(processors, mostProcessors); ++processor)
        for (int column = 0; const Field& field : onProcessor)
            grid_->addWidget(addInput(field, processor), processor + 2, column++);
    if (processors > mostProcessors) {
        QLabel* note = caption(tr("For the other processors, use the table of overrides."), {});
        note->setWordWrap(true);
        grid_->addWidget(note, mostProcessors + 2, 0, 1, -1);
    }
}

std::vector<SheetRow> FieldForm::rowsFor(int processor) const {
    std::vector<SheetRow> rows = rows_;
    if (processor >= 0)
        for (SheetRow& row : rows)
            row.inner = processor;
    return rows;
}

QString FieldForm::heading() const {
    const bool one = rows_.size() == 1;
    const QString count = formatNumber(static_cast<double>(rows_.size()));
    switch (sheet_) {
    case Sheet::Whole:
        return tr("Title");
    case Sheet::Processors:
        return one ? tr("Processor") : tr("%1 processors").arg(count);
    case Sheet::Nodes:
        return one ? tr("Node") : tr("%1 nodes").arg(count);
    case Sheet::Edges:
        return one ? tr("Edge") : tr("%1 edges").arg(count);
    case Sheet::Demands:
        return one ? tr("Demand") : tr("%1 demands").arg(count);
    case Sheet::Operations: {
        const QString job = displayName(document_.instance().jobs[rows_.front().index].id);
        const QString shortJob = heading_->fontMetrics().elidedText(job, Qt::ElideRight, theme_.px(130));
        return one ? tr("Operation %1 of %2").arg(QString::number(rows_.front().inner + 1), shortJob)
                   : tr("%1 operations").arg(count);
    }
    default:
        return one ? tr("Job") : tr("%1 jobs").arg(count);
    }
}

void FieldForm::showRows(std::vector<SheetRow> rows) {
    rows_ = std::move(rows);
    heading_->setText(heading());
    for (Entry& entry : entries_)
        showEntry(entry);
}

bool FieldForm::shows(const Entry& entry, const Place& place) const {
    return rows_.size() == 1 && entry.field.key == place.key && entry.processor == place.processor &&
           itemAt(sheet_, rows_.front()) == Item{place.part, place.index, place.operation};
}

void FieldForm::showEntry(Entry& entry) {
    const Instance& instance = document_.instance();
    showInInput(entry.input, entry.field, document_.snapshot(), rowsFor(entry.processor));
    if (entry.field.input == Input::Id)
        entry.input->setVisible(rows_.size() == 1);

    QString tip = entry.field.hint;
    if (entry.processor >= 0) {
        const QString name = displayName(instance.processors[entry.processor].id);
        entry.input->setAccessibleName(tr("%1 on %2").arg(entry.field.title, name));
        if (auto* box = qobject_cast<QCheckBox*>(entry.input)) {
            box->setText(fontMetrics()
                             .elidedText(name, Qt::ElideRight, theme_.px(processorNameWidth))
                             .replace('&', "&&"));
            tip = tr("Whether the job may run on %1").arg(name);
        } else {
            entry.input->setEnabled(!std::ranges::all_of(
                rows_, [&](SheetRow row) { return isForbidden(instance, row.index, entry.processor); }));
            tip = tr("What differs on %1; leave it blank for the job's own value").arg(name);
        }
    }

    const std::vector<Fault>& faults = document_.problems().faults;
    const auto fault =
        std::ranges::find_if(faults, [&](const Fault& each) { return shows(entry, each.place); });
    const bool faulty = fault != faults.end();
    entry.input->setToolTip(plainToolTip(faulty ? QString::fromStdString(fault->cause) : tip));
    if (std::exchange(entry.marked, faulty) != faulty)
        entry.input->setStyleSheet(faulty
                                       ? QString("QLineEdit, QComboBox { border: 1px dashed %1; color: %1; }")
                                             .arg(theme_.danger.name())
                                       : QString());
}

void FieldForm::focusOn(const Place& place) {
    for (const Entry& entry : entries_)
        if (shows(entry, place))
            entry.input->setFocus(Qt::ShortcutFocusReason);
}

} // namespace rubato::ui
