#include "ui/editors/fields/field_form.h"

#include "engine/model/tasks.h"
#include "ui/base/numbers.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/fields/field_input.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace rubato::ui {
namespace {

using Input = Field::Input;

/// A longer list would be slow to build and no help; the table and the drawing reach them all.
constexpr int mostProcessors = 16;
constexpr int processorNameWidth = 56;

QLabel* caption(const QString& text, const QString& tip) {
    QLabel* label = plainLabel(text, "small");
    label->setToolTip(tip);
    return label;
}

} // namespace

FieldForm::FieldForm(Document& document, Sheet sheet, const Theme& theme, QWidget* parent)
    : QWidget(parent), document_(document), sheet_(sheet), theme_(theme), heading_(plainLabel()) {
    heading_->setFont(theme.font(Type::Strong));
    auto* top = new QHBoxLayout;
    top->setSpacing(theme.px(10));
    top->addWidget(heading_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme.px(6));
    layout->addLayout(top);

    std::vector<Field> fields = fieldsOf(sheet, document.instance().kind);
    std::erase_if(fields, [](const Field& field) { return field.isFixed() || field.key == "position"; });
    if (fields.front().input == Input::Id || sheet == Sheet::Whole) {
        top->addWidget(addInput(fields.front()), 1);
        fields.erase(fields.begin());
    }
    if (sheet == Sheet::Jobs && hasTasks(document.instance())) {
        const auto period = std::ranges::find(fields, "period", &Field::key);
        layOutFields({period, period + 2});
        fields.erase(period, period + 2);
    }
    std::erase_if(fields, [](const Field& field) { return field.key == "pin"; });
    // What is the same on every processor stands apart from a job's window and work.
    const auto firstLook = std::ranges::find_if(
        fields, [](const Field& field) { return field.key == "period" || field.key == "group"; });
    const std::vector<Field> looks(firstLook, fields.end());
    fields.erase(firstLook, fields.end());
    if (sheet == Sheet::Jobs && document.instance().kind == Kind::Jobs &&
        document.instance().processors.size() > 1)
        layOutJobs(fields);
    else
        layOutFields(fields);
    if (!looks.empty())
        layOutFields(looks);
    if (sheet == Sheet::Processors) {
        showLevels_ = new QPushButton(tr("Edit the Levels"), this);
        layout->addWidget(showLevels_, 0, Qt::AlignLeft);
        connect(showLevels_, &QPushButton::clicked, this, [this] {
            document_.reveal({.part = Part::Processor, .index = rows_.front().index, .key = "levels"});
        });
    }
}

QGridLayout* FieldForm::addGrid() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(theme_.px(6));
    grid->setVerticalSpacing(theme_.px(3));
    static_cast<QBoxLayout*>(layout())->addLayout(grid);
    return grid;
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

void FieldForm::layOutFields(const std::vector<Field>& fields) {
    QGridLayout* grid = addGrid();
    const int count = static_cast<int>(fields.size());
    const int columns = sheet_ == Sheet::Levels ? 3 : count > 3 || sheet_ == Sheet::Whole ? 2 : count;
    for (int position = 0; position < count; ++position) {
        const Field& field = fields[position];
        const int row = 2 * (position / columns);
        const int column = position % columns;
        QWidget* input = addInput(field);
        if (auto* box = qobject_cast<QCheckBox*>(input))
            box->setText(field.title);
        else
            grid->addWidget(entries_.back().caption = caption(field.title, field.hint), row, column);
        grid->addWidget(input, row + 1, column);
        grid->setColumnStretch(column, 1);
    }
}

/// The job's own values, and under them a row for each processor.
void FieldForm::layOutJobs(const std::vector<Field>& fields) {
    QGridLayout* grid = addGrid();
    grid->addWidget(
        caption(tr("Runs on"), tr("Untick a processor to forbid it; type beside it what differs there")), 0,
        0);
    grid->addWidget(new QLabel(tr("Any"), this), 1, 0);
    for (int column = 1; const Field& field : fields) {
        grid->addWidget(caption(field.title, field.hint), 0, column);
        grid->addWidget(addInput(field), 1, column);
        grid->setColumnStretch(column++, 1);
    }
    const int processors = static_cast<int>(document_.instance().processors.size());
    const std::vector<Field> onProcessor = fieldsOf(Sheet::OnProcessor, Kind::Jobs);
    for (int processor = 0; processor < std::min(processors, mostProcessors); ++processor)
        for (int column = 0; const Field& field : onProcessor)
            grid->addWidget(addInput(field, processor), processor + 2, column++);
    if (processors > mostProcessors)
        grid->addWidget(paragraph(tr("For the other processors, use the table of overrides."), "small"),
                        mostProcessors + 2, 0, 1, -1);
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
    const auto shortName = [this](const std::string& id) {
        return heading_->fontMetrics().elidedText(displayName(id), Qt::ElideRight, theme_.px(130));
    };
    switch (sheet_) {
    case Sheet::Whole:
        return tr("Title");
    case Sheet::Processors:
        return one ? tr("Processor") : tr("%1 processors").arg(count);
    case Sheet::Levels: {
        const bool isShared = std::ranges::adjacent_find(rows_, {}, &SheetRow::index) == rows_.end();
        return one ? tr("Level of %1").arg(shortName(document_.instance().processors[rows_.front().index].id))
               : isShared ? tr("A level of %1 processors").arg(count)
                          : tr("%1 levels").arg(count);
    }
    case Sheet::Nodes:
        return one ? tr("Node") : tr("%1 nodes").arg(count);
    case Sheet::Edges:
        return one ? tr("Edge") : tr("%1 edges").arg(count);
    case Sheet::Demands:
        return one ? tr("Demand") : tr("%1 demands").arg(count);
    case Sheet::Operations: {
        const QString shortJob = shortName(document_.instance().jobs[rows_.front().index].id);
        return one ? tr("Operation %1 of %2").arg(QString::number(rows_.front().inner + 1), shortJob)
                   : tr("%1 operations").arg(count);
    }
    default:
        if (hasTasks(document_.instance()))
            return one ? tr("Task") : tr("%1 tasks").arg(count);
        return one ? tr("Job") : tr("%1 jobs").arg(count);
    }
}

void FieldForm::showRows(std::vector<SheetRow> rows) {
    rows_ = std::move(rows);
    heading_->setText(heading());
    for (Entry& entry : entries_)
        showEntry(entry);
    if (showLevels_)
        showLevels_->setVisible(!document_.instance().processors[rows_.front().index].levels.empty());
}

bool FieldForm::shows(const Entry& entry, const Place& place) const {
    // The rows of a level are mostly one level of equal processors, which all have the same fault.
    return (rows_.size() == 1 || sheet_ == Sheet::Levels) && entry.field.key == place.key &&
           entry.processor == place.processor && itemAt(sheet_, rows_.front()) == itemAt(place);
}

void FieldForm::showEntry(Entry& entry) {
    const Instance& instance = document_.instance();
    showInInput(entry.input, entry.field, document_.snapshot(), rowsFor(entry.processor));
    const bool applies =
        entry.field.input == Input::Id
            ? rows_.size() == 1
            : std::ranges::all_of(rows_, [&](SheetRow row) { return entry.field.appliesTo(instance, row); });
    // The period is how a job becomes a task.
    const bool isOffered = entry.field.key == "period" || entry.field.isOffered(sheet_, instance);
    for (QWidget* widget : {entry.input, entry.caption})
        if (widget)
            widget->setVisible(applies && isOffered);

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
