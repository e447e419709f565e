#include "ui/window/dialogs/import_dialog.h"

#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"
#include "ui/window/dialogs/preview.h"

#include "engine/base/spelling.h"
#include "engine/formats/chips.h"
#include "engine/formats/files/import_options.h"
#include "engine/formats/table/job_columns.h"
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
    const auto add = [this]<class Member>(const FieldInfo& info, Member& option) {
        if constexpr (OneOf<ValueIn<Member>, std::string>)
            addText(info, option);
        else if constexpr (OneOf<ValueIn<Member>, bool>)
            addSwitch(info, option);
        else if constexpr (std::is_arithmetic_v<ValueIn<Member>>)
            addNumber(info, option);
    };
    forEachField(add, options_);
    // Only the format is sure to apply. The first reading shows what else does.
    for (int row = 1; row < form_->rowCount(); ++row)
        form_->setRowVisible(row, false);
    columns_->hide();
    connect(columns_, &ColumnChooser::chosen, this, &ImportDialog::chooseColumn);
    connect(columns_, &ColumnChooser::ignored, this, [this](const std::string& column, bool isIgnored) {
        isIgnored ? options_.ignoredColumns.push_back(column)
                  : void(std::erase(options_.ignoredColumns, column));
        read();
    });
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

void ImportDialog::addNumber(const FieldInfo& info, auto& option) {
    using Member = std::remove_reference_t<decltype(option)>;
    NumberField* field = numberFieldFor(info, std::integral<ValueIn<Member>>);
    field->setBlankAllowed(isOptional<Member>);
    field->setPlaceholderText(info.key == "first"     ? tr("all")
                              : info.key == "horizon" ? tr("automatic")
                              : info.key == "unit"    ? tr("none")
                                                      : QString());
    form_->addRow(field->accessibleName(), field);
    connect(field, &NumberField::valueEdited, this, [this, &option](double value) {
        option = static_cast<ValueIn<Member>>(value);
        read();
    });
    connect(field, &NumberField::blanked, this, [this, &option] {
        option = {};
        read();
    });
    const auto show = [field, isZeroNone = info.least > 0](std::optional<double> value) {
        if (!field->isModified())
            field->setValue(isZeroNone && value == 0 ? std::nullopt : value);
    };
    show(std::optional<double>(option));
    showApplied_.emplace_back([this, field, show, &option, key = info.key](const Reading& reading) {
        std::optional<double> value;
        const auto find = [&]<class Other>(const FieldInfo& other, const Other& applied) {
            if constexpr (std::same_as<Other, Member>)
                value = other.key == key ? std::optional<double>(applied) : value;
        };
        forEachField(find, reading.applied);
        // An option that is out of range is refused before anybody knows the format.
        form_->setRowVisible(field, key == "seed" ? reading.applied.demands.has_value()
                                                  : value || (reading.isRefused && option &&
                                                              (!reading.format || key == "max-load")));
        if (reading.format)
            show(value);
    });
}

void ImportDialog::addList(const FieldInfo& info, const QStringList& entries,
                           const std::function<void(int)>& choose, const EntryFor& show) {
    auto* list = new QComboBox;
    list->setObjectName(QString::fromUtf8(info.key));
    list->setPlaceholderText(tr("Choose…"));
    list->addItems(entries);
    explain(list, QString::fromStdString(info.title.text()), QString::fromStdString(info.hint.text()));
    form_->addRow(list->accessibleName(), list);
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

void ImportDialog::addText(const FieldInfo& info, std::optional<std::string>& option) {
    static constexpr std::string_view encodings[] = {
        "windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "macintosh",
        "shift_jis",    "gb18030",      "big5",         "euc-kr",       "utf-16le",     "utf-16be"};
    QStringList entries;
    if (info.key == "chip" || info.key == "measured-on") {
        addChipList(info, option);
    } else if (info.key == "format") {
        for (int index = 0; index < sizeOf(formatKeys); ++index)
            entries << QString::fromStdString(formatName(static_cast<Format>(index)));
        addList(
            info, entries, [&option](int entry) { option = formatKeys[entry]; },
            [](const Reading& reading) { return reading.format ? static_cast<int>(*reading.format) : -1; });
    } else if (info.key == "encoding") {
        addList(
            info, QString::fromStdString(listed(encodings)).split(", "),
            [&option](int entry) { option = encodings[entry]; },
            [&option](const Reading& reading) {
                return reading.needsEncoding
                           ? std::optional(positionOfName(encodings, option.value_or("")).value_or(-1))
                           : std::nullopt;
            });
    } else if (info.key == "sheet") {
        const auto choose = [this](int entry) {
            options_.sheet = reading_->sheets[entry];
            options_.columns.clear();
            options_.ignoredColumns.clear();
        };
        addList(info, {}, choose, [this](const Reading& reading) {
            auto* list = findChild<QComboBox*>("sheet");
            for (int entry = list->count(); entry < std::ssize(reading.sheets); ++entry)
                list->addItem(shortened(displayName(reading.sheets[entry]), longestSheetName));
            return reading.sheets.empty() ? std::nullopt : std::optional(reading.sheet);
        });
    } else {
        for (std::size_t index = 0; index < TimeUnit::keys.size(); ++index)
            entries << QString::fromStdString(TimeUnit{index}.plural());
        addList(
            info, QStringList(tr("Automatic")) + entries,
            [&option](int entry) {
                option = entry > 0 ? std::optional<std::string>(TimeUnit::keys[entry - 1]) : std::nullopt;
            },
            [&option](const Reading& reading) {
                const std::optional<TimeUnit> unit = TimeUnit::named(option.value_or(""));
                return reading.table.hasUnits ? std::optional(unit ? static_cast<int>(unit->index) + 1 : 0)
                                              : std::nullopt;
            });
    }
}

void ImportDialog::addChipList(const FieldInfo& info, std::optional<std::string>& option) {
    const std::vector<Chip> chips = builtInChips();
    const bool isTarget = info.key == "chip";
    QStringList entries(isTarget ? tr("None") : tr("The same chip"));
    for (const Chip& chip : chips)
        entries << QString::fromStdString(chip.title);
    entries << tr("From a file…");
    addList(
        info, entries,
        [this, chips, &option](int entry) {
            if (entry <= std::ssize(chips))
                option = entry > 0 ? std::optional(chips[entry - 1].name) : std::nullopt;
            else if (const QString path = ChipMenu::askForFile(this); !path.isEmpty())
                option = bytesOfPath(path);
            if (options_.chip) { // It brings its own.
                options_.alpha.reset();
                options_.processors.reset();
            } else {
                options_.measuredOn.reset();
            }
        },
        [this, chips, isTarget, &option](const Reading& reading) -> std::optional<int> {
            // A chip that is refused stays on show, so that it can be taken back.
            if (option)
                return 1 + std::ranges::find(chips, *option, &Chip::name) - chips.begin();
            // A table's processors may be the cores of a chip.
            const bool mayHaveChip =
                reading.applied.processors || (reading.table.positions.contains("processor") &&
                                               !reading.table.positions.contains("operation"));
            return (isTarget ? mayHaveChip : options_.chip.has_value()) ? std::optional(0) : std::nullopt;
        });
}

void ImportDialog::addSwitch(const FieldInfo& info, std::optional<bool>& option) {
    const bool isDates = info.key == "dates";
    if (info.choices.empty())
        return addList(
            info, {tr("One way"), tr("Both ways")}, [&option](int entry) { option = entry == 1; },
            [](const Reading& reading) { return std::optional<int>(reading.applied.undirected); });
    addList(
        info,
        {tr("Automatic"), isDates ? tr("Day first") : tr("Comma"), isDates ? tr("Month first") : tr("Point")},
        [&option](int entry) { option = entry == 0 ? std::nullopt : std::optional(entry == 1); },
        [&option, isDates](const Reading& reading) {
            const bool applies = isDates ? reading.table.hasDaysAndMonths : !reading.table.names.empty();
            return applies ? std::optional(!option ? 0 : *option ? 1 : 2) : std::nullopt;
        });
}

/// A column has one role, and a table has one kind of deadline.
void ImportDialog::chooseColumn(std::string_view role, const std::string& column) {
    std::erase_if(options_.columns, [&](const auto& choice) {
        const std::string_view other = roleNamed(choice.first);
        return other == role ||
               (!column.empty() &&
                (choice.second == column || (role.ends_with("deadline") && other.ends_with("deadline"))));
    });
    options_.columns.emplace_back(role, column);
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
    columns_->showTable(reading_->table, options_.ignoredColumns);
    showNotes();
    import_->setEnabled(!reading_->isRefused);
    summary_->setText(summary());
    preview_->showScene(
        {reading_->isRefused ? nullptr : std::shared_ptr<const Instance>(reading_, &reading_->instance)});
    if (std::exchange(acceptWhenRead_, false) && !reading_->isRefused)
        QDialog::accept();
}

QString ImportDialog::summary() const {
    if (!reading_->table.unsettled.empty())
        return tr("Rubato cannot tell by their names what the columns hold. Please choose them.");
    if (!reading_->table.doubts.empty())
        return tr("Some columns may change the problem. Please give each a role, or ignore it.");
    if (!reading_->isRefused)
        return describeSize(reading_->instance);
    return reading_->needsEncoding && !reading_->format ? tr("Please choose the file's encoding.")
                                                        : tr("Nothing to import yet");
}

void ImportDialog::showNotes() {
    const auto show = [this](const QString& title, const char* role, const QString& text) {
        notesTitle_->setText(title);
        restyle(notesTitle_, "role", role);
        notes_->setPlainText(text);
    };
    QStringList lines;
    for (const Fault& fault : reading_->faults)
        lines << asSentence(fault.text());
    if (reading_->isRefused)
        return show(tr("It cannot be imported like this"), "warning", firstLines(lines, mostNotes));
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
