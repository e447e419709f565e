#include "ui/window/dialogs/import_dialog.h"

#include "engine/model/limits.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"
#include "ui/window/dialogs/preview.h"

#include "engine/formats/chips.h"
#include "engine/formats/table/column_names.h"
#include "ui/base/numbers.h"
#include "ui/editors/chip_menu.h"
#include "ui/window/dialogs/column_chooser.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace rubato::ui {
namespace {

constexpr int mostNotes = 200;
constexpr int longestName = 70;
constexpr int longestSheetName = 24;
constexpr double largestWhole = std::numeric_limits<int>::max();

/// 0 stands for an option that applies but has no value.
std::optional<double> unlessZero(double value) {
    return value != 0 ? std::optional(value) : std::nullopt;
}

} // namespace

ImportDialog::ImportDialog(std::shared_ptr<const std::string> bytes, const QString& path,
                           const ImportOptions& options, const Theme& theme, QWidget* parent)
    : QDialog(parent), bytes_(std::move(bytes)), path_(bytesOfPath(path)), options_(options),
      form_(new QFormLayout), summary_(paragraph(tr("Reading…"), "muted")),
      notesTitle_(plainLabel({}, "strong")), notes_(new QPlainTextEdit), columns_(new ColumnChooser),
      preview_(new Preview(theme)) {
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setAccessibleName(tr("Notes"));
    notes_->setFixedHeight(5 * notes_->fontMetrics().lineSpacing() + 12);
    form_->setVerticalSpacing(8);
    addSourceLists();
    addChipList();
    addNumbers();
    addSeed();
    addMeaningLists();
    // Only the format is sure to apply. The first reading shows what else does.
    for (int row = 1; row < form_->rowCount(); ++row)
        form_->setRowVisible(row, false);
    columns_->hide();
    connect(columns_, &ColumnChooser::chosen, this, &ImportDialog::chooseColumn);
    preview_->setMinimumHeight(theme.px(140));

    auto* content = new QVBoxLayout;
    content->setSpacing(controlGap);
    content->addWidget(columns_);
    content->addWidget(preview_, 1);
    auto* middle = new QHBoxLayout;
    middle->setContentsMargins(0, 8, 0, 8);
    middle->setSpacing(20);
    middle->addLayout(form_);
    middle->addLayout(content, 1);
    auto* body = new QVBoxLayout;
    body->setSpacing(4);
    body->addWidget(plainLabel(shortened(fileNameOf(path), longestName), "title"));
    body->addWidget(summary_);
    body->addLayout(middle, 1);
    body->addWidget(notesTitle_);
    body->addWidget(notes_);
    import_ = furnish(this, tr("Import"), body, {theme.px(1000), theme.px(700)}, tr("Import"))
                  ->button(QDialogButtonBox::Ok);
    read();
}

void ImportDialog::accept() {
    for (NumberField* field : findChildren<NumberField*>())
        if (field->isVisible() && !field->commit())
            return;
    acceptWhenRead_ = isReading_;
    if (!isReading_ && !reading_->isRefused)
        QDialog::accept();
}

template <class Number>
NumberField* ImportDialog::addOption(std::optional<Number> ImportOptions::* option, const char* key,
                                     const QString& name, const QString& tip) {
    auto* field = new NumberField;
    field->setObjectName(key);
    field->setWholeNumbers(std::is_integral_v<Number>);
    field->setBlankAllowed(true);
    explain(field, name, tip);
    form_->addRow(name, field);
    const auto set = [this, option](std::optional<Number> value) {
        options_.*option = value;
        read();
    };
    connect(field, &NumberField::valueEdited, this, [set](double value) { set(static_cast<Number>(value)); });
    connect(field, &NumberField::blanked, this, [set] { set(std::nullopt); });

    showApplied_.emplace_back([this, field, option](const Reading& reading) {
        const std::optional<Number> value = reading.applied.*option;
        // An option that is out of range is refused before anybody knows the format.
        form_->setRowVisible(field, value || (!reading.format && options_.*option));
        if (!reading.format)
            return;
        if (!field->isModified())
            field->setValue(unlessZero(value.value_or(0)));
    });
    field->setValue(unlessZero((options_.*option).value_or(0)));
    return field;
}

void ImportDialog::addList(const char* key, const QString& name, const QString& tip,
                           const QStringList& entries, const std::function<void(int)>& choose,
                           const std::function<std::optional<int>(const Reading&)>& show) {
    auto* list = new QComboBox;
    list->setObjectName(key);
    list->setPlaceholderText(tr("Choose…"));
    list->addItems(entries);
    explain(list, name, tip);
    form_->addRow(name, list);
    connect(list, &QComboBox::activated, this, [this, choose](int entry) {
        choose(entry);
        read();
    });
    showApplied_.emplace_back([this, list, show](const Reading& reading) {
        const std::optional<int> entry = show(reading);
        form_->setRowVisible(list, entry.has_value());
        list->setCurrentIndex(entry.value_or(-1));
    });
}

void ImportDialog::addSourceLists() {
    QStringList formats;
    for (std::size_t index = 0; index < formatKeys.size(); ++index)
        formats << QString::fromStdString(formatName(static_cast<Format>(index)));
    addList(
        "format", tr("Format"), tr("What kind of file this is"), formats,
        [this](int entry) { options_.format = formatKeys[entry]; },
        [](const Reading& reading) { return reading.format ? static_cast<int>(*reading.format) : -1; });
    addList(
        "sheet", tr("Sheet"), tr("Which of the workbook's sheets"), {},
        [this](int entry) {
            options_.sheet = reading_->sheets[entry];
            options_.columns.clear();
        },
        [this](const Reading& reading) {
            auto* list = findChild<QComboBox*>("sheet");
            for (int entry = list->count(); entry < std::ssize(reading.sheets); ++entry)
                list->addItem(shortened(displayName(reading.sheets[entry]), longestSheetName));
            return reading.sheets.empty() ? std::nullopt : std::optional(reading.sheet);
        });
}

void ImportDialog::addChipList() {
    const std::vector<Chip> chips = builtInChips();
    QStringList entries(tr("None"));
    for (const Chip& chip : chips)
        entries << QString::fromStdString(chip.title);
    entries << tr("From a file…");
    addList(
        "chip", tr("Chip"), tr("Run the jobs on the cores of a real chip"), entries,
        [this, chips](int entry) {
            if (entry <= std::ssize(chips))
                options_.chip = entry > 0 ? std::optional(chips[entry - 1].name) : std::nullopt;
            else if (const QString path = ChipMenu::askForFile(this); !path.isEmpty())
                options_.chip = bytesOfPath(path);
            if (options_.chip) { // It brings its own.
                options_.alpha.reset();
                options_.processors.reset();
            }
        },
        [this, chips](const Reading& reading) -> std::optional<int> {
            // A chip that is refused stays on show, so that it can be taken back.
            if (options_.chip)
                return 1 + std::ranges::find(chips, *options_.chip, &Chip::name) - chips.begin();
            return reading.applied.processors ? std::optional(0) : std::nullopt;
        });
}

void ImportDialog::addNumbers() {
    addOption(&ImportOptions::alpha, "alpha", tr("Alpha"), tr("Power is speed, or load, to this exponent"))
        ->setRange(limits::smallestAlpha, limits::largestAlpha);
    addOption(&ImportOptions::processors, "processors", tr("Processors"), tr("How many equal processors"))
        ->setRange(1, limits::processors);
    addOption(&ImportOptions::slack, "slack", tr("Slack"),
              tr("A job's window is this many times its run time"));
    NumberField* first = addOption(&ImportOptions::first, "first", tr("First jobs"),
                                   tr("Keep only so many jobs; blank keeps all"));
    first->setRange(1, largestWhole);
    first->setPlaceholderText(tr("all"));
    addOption(&ImportOptions::horizon, "horizon", tr("Horizon"),
              tr("Keep the jobs that are released before this time; blank keeps one hyperperiod"))
        ->setPlaceholderText(tr("one hyperperiod"));
    addOption(&ImportOptions::deadline, "deadline", tr("Deadline"), tr("When all jobs must be done"));
    addOption(&ImportOptions::demands, "demands", tr("Demands"),
              tr("How many pairs of nodes to draw at random"))
        ->setRange(0, limits::demands);
    addOption(&ImportOptions::unit, "unit", tr("Unit"),
              tr("A listed demand counts once for each unit of its value"))
        ->setPlaceholderText(tr("none"));

    addOption(&ImportOptions::instance, "instance", tr("Job shop"), tr("Which of the file's job shops"))
        ->setRange(1, largestWhole);
}

void ImportDialog::addSeed() {
    auto* seed = new NumberField;
    seed->setWholeNumbers(true);
    seed->setRange(0, largestWhole);
    seed->setValue(static_cast<double>(options_.seed));
    explain(seed, tr("Seed"), tr("Another seed draws other demands"));
    form_->addRow(tr("Seed"), seed);
    connect(seed, &NumberField::valueEdited, this, [this](double value) {
        options_.seed = qRound64(value);
        read();
    });
    showApplied_.emplace_back([this, seed](const Reading& reading) {
        form_->setRowVisible(seed, reading.applied.demands.has_value());
    });
}

void ImportDialog::addMeaningLists() {
    QStringList units(tr("Automatic"));
    for (std::size_t index = 0; index < TimeUnit::keys.size(); ++index)
        units << QString::fromStdString(TimeUnit{index}.plural());
    addList(
        "time-unit", tr("Times in"), tr("The unit that all times are converted to"), units,
        [this](int entry) {
            options_.timeUnit =
                entry > 0 ? std::optional<std::string>(TimeUnit::keys[entry - 1]) : std::nullopt;
        },
        [this](const Reading& reading) {
            const std::optional<TimeUnit> unit = TimeUnit::named(options_.timeUnit.value_or(""));
            return reading.table.hasUnits ? std::optional(unit ? static_cast<int>(unit->index) + 1 : 0)
                                          : std::nullopt;
        });

    const auto addSwitch = [this](std::optional<bool> ImportOptions::* option, const char* key,
                                  const QString& name, const QString& tip, const QStringList& autoYesNo,
                                  bool (*applies)(const Reading&)) {
        addList(
            key, name, tip, autoYesNo,
            [this, option](int entry) {
                options_.*option = entry == 0 ? std::nullopt : std::optional(entry == 1);
            },
            [this, option, applies](const Reading& reading) {
                const std::optional<bool> value = options_.*option;
                return applies(reading) ? std::optional(!value ? 0 : *value ? 1 : 2) : std::nullopt;
            });
    };
    addSwitch(&ImportOptions::dayFirst, "dates", tr("Dates"),
              tr("Whether 03/04/2025 is in April or in March"),
              {tr("Automatic"), tr("Day first"), tr("Month first")},
              [](const Reading& reading) { return reading.table.hasDaysAndMonths; });
    addSwitch(&ImportOptions::decimalComma, "decimal", tr("A comma marks"),
              tr("Whether 1,234 is a little over one, or over a thousand"),
              {tr("Automatic"), tr("Decimals"), tr("Thousands")},
              [](const Reading& reading) { return !reading.table.names.empty(); });
    addList(
        "undirected", tr("Edges"), tr("Whether traffic may cross an edge against its direction"),
        {tr("One way"), tr("Both ways")}, [this](int entry) { options_.undirected = entry == 1; },
        [](const Reading& reading) { return std::optional<int>(reading.applied.undirected); });
}

/// A column has one role, and a table has one kind of deadline.
void ImportDialog::chooseColumn(Role role, const std::string& column) {
    const auto isDeadline = [](Role some) {
        return some == Role::Deadline || some == Role::RelativeDeadline;
    };
    std::erase_if(options_.columns, [&](const auto& choice) {
        const Role other = roleNamed(choice.first).value_or(role);
        return other == role ||
               (!column.empty() && (choice.second == column || (isDeadline(role) && isDeadline(other))));
    });
    options_.columns.emplace_back(keyOf(role), column);
    options_.format = formatKeys[static_cast<std::size_t>(Format::Table)];
    if (!reading_->sheets.empty())
        options_.sheet = reading_->sheets[reading_->sheet];
    read();
}

void ImportDialog::read() {
    isReading_ = true;
    import_->setEnabled(true);
    worker_.start([this, bytes = bytes_, options = options_, path = path_](const BackgroundWorker::Job& job) {
        auto reading = std::make_shared<Reading>();
        try {
            *reading = previewInstance(*bytes, options, path);
        } catch (const std::bad_alloc&) {
            reading->faults = {{.cause = tr("There is not enough memory for this file.").toStdString()}};
            reading->isRefused = true;
        }
        job.post([this, reading = std::move(reading)] { showReading(reading); });
    });
}

void ImportDialog::showReading(std::shared_ptr<const Reading> reading) {
    isReading_ = false;
    reading_ = std::move(reading);
    for (const auto& show : showApplied_)
        show(*reading_);
    columns_->setVisible(!reading_->table.names.empty());
    columns_->showTable(reading_->table);
    showNotes();
    import_->setEnabled(!reading_->isRefused);
    summary_->setText(!reading_->table.unsettled.empty()
                          ? tr("Rubato cannot tell by their names what the columns hold. Please choose them.")
                      : reading_->isRefused ? tr("Nothing to import yet")
                                            : describeSize(reading_->instance));
    preview_->showScene(
        {reading_->isRefused ? nullptr : std::shared_ptr<const Instance>(reading_, &reading_->instance)});
    if (std::exchange(acceptWhenRead_, false) && !reading_->isRefused)
        QDialog::accept();
}

void ImportDialog::showNotes() {
    const auto show = [this](const QString& title, const char* role, const QString& text) {
        notesTitle_->setText(title);
        restyle(notesTitle_, "role", role);
        notes_->setPlainText(text);
    };
    if (!reading_->table.unsettled.empty())
        return show(tr("Choose a column for each of these"), "warning", columns_->request());
    QStringList lines;
    for (const Fault& fault : reading_->faults)
        lines << asSentence(fault.text());
    if (reading_->isRefused)
        return show(tr("It cannot be imported like this"), "danger", firstLines(lines, mostNotes));
    // An option that does not apply is hidden here, and needs no note.
    for (const std::string& note : reading_->notes)
        if (!note.starts_with("--"))
            lines << asSentence(note);
    const QString text = lines.isEmpty() ? tr("Nothing.") : firstLines(lines, mostNotes);
    if (reading_->faults.empty())
        show(tr("Assumed, skipped or ignored"), "strong", text);
    else
        show(tr("To mend after importing"), "warning", text);
}

} // namespace rubato::ui
