#include "ui/window/dialogs/import_dialog.h"

#include "engine/model/limits.h"
#include "ui/base/terms.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"
#include "ui/window/dialogs/preview.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace rubato::ui {
namespace {

constexpr int mostNotes = 200;
constexpr int longestName = 70;
constexpr double largestWhole = std::numeric_limits<int>::max();

/// 0 stands for an option that applies but has no value.
std::optional<double> unlessZero(double value) {
    return value != 0 ? std::optional(value) : std::nullopt;
}

} // namespace

ImportDialog::ImportDialog(std::shared_ptr<const std::string> bytes, const QString& path,
                           const ImportOptions& options, const Theme& theme, QWidget* parent)
    : QDialog(parent), bytes_(std::move(bytes)), path_(path.toStdString()), options_(options),
      form_(new QFormLayout), summary_(paragraph(tr("Reading…"), "muted")),
      notesTitle_(plainLabel({}, "strong")), notes_(new QPlainTextEdit), preview_(new Preview(theme)) {
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setAccessibleName(tr("Notes"));
    notes_->setFixedHeight(5 * notes_->fontMetrics().lineSpacing() + 12);
    form_->setVerticalSpacing(8);
    addOptions();

    auto* middle = new QHBoxLayout;
    middle->setContentsMargins(0, 8, 0, 8);
    middle->setSpacing(20);
    middle->addLayout(form_);
    middle->addWidget(preview_, 1);
    auto* body = new QVBoxLayout;
    body->setSpacing(4);
    body->addWidget(plainLabel(shortened(QFileInfo(path).fileName(), longestName), "title"));
    body->addWidget(summary_);
    body->addLayout(middle, 1);
    body->addWidget(notesTitle_);
    body->addWidget(notes_);
    import_ = furnish(this, tr("Import"), body, {theme.px(880), theme.px(600)}, tr("Import"))
                  ->button(QDialogButtonBox::Ok);
    read();
}

void ImportDialog::accept() {
    for (NumberField* field : findChildren<NumberField*>())
        if (field->isVisible() && !field->commit())
            return;
    acceptWhenRead_ = isReading_;
    if (!isReading_ && reading_)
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
        form_->setRowVisible(field, value.has_value());
        if (!field->isModified())
            field->setValue(unlessZero(value.value_or(0)));
    });
    field->setValue(unlessZero((options_.*option).value_or(0)));
    return field;
}

void ImportDialog::addOptions() {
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
    addOption(&ImportOptions::deadline, "deadline", tr("Deadline"), tr("When all jobs must be done"));
    addOption(&ImportOptions::demands, "demands", tr("Demands"),
              tr("How many pairs of nodes to draw at random"))
        ->setRange(0, limits::demands);
    addOption(&ImportOptions::unit, "unit", tr("Unit"),
              tr("A listed demand counts once for each unit of its value"))
        ->setPlaceholderText(tr("none"));

    addOption(&ImportOptions::instance, "instance", tr("Job shop"), tr("Which of the file's job shops"))
        ->setRange(1, largestWhole);
    addSeed();
    addCommaChoice();
    for (int row = 0; row < form_->rowCount(); ++row)
        form_->setRowVisible(row, false);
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

void ImportDialog::addCommaChoice() {
    auto* comma = new QComboBox;
    comma->addItems({tr("Automatic"), tr("Decimals"), tr("Thousands")});
    comma->setCurrentIndex(!options_.decimalComma ? 0 : *options_.decimalComma ? 1 : 2);
    explain(comma, tr("A comma marks"), tr("Whether 1,234 is a little over one, or over a thousand"));
    form_->addRow(tr("A comma marks"), comma);
    connect(comma, &QComboBox::currentIndexChanged, this, [this](int choice) {
        options_.decimalComma = choice == 0 ? std::nullopt : std::optional(choice == 1);
        read();
    });
    showApplied_.emplace_back([this, comma](const Reading& reading) {
        form_->setRowVisible(comma, reading.format == Format::Table);
    });
}

void ImportDialog::read() {
    isReading_ = true;
    import_->setEnabled(true);
    worker_.start([this, bytes = bytes_, options = options_, path = path_](const BackgroundWorker::Job& job) {
        try {
            auto reading = std::make_shared<const Reading>(readInstance(*bytes, options, path));
            job.post([this, reading = std::move(reading)] { showReading(reading); });
        } catch (const Error& error) {
            job.post([this, causes = causesOf(error)] { showFailure(causes); });
        } catch (const std::bad_alloc&) {
            job.post([this] { showFailure(tr("There is not enough memory for this file.")); });
        }
    });
}

void ImportDialog::showReading(std::shared_ptr<const Reading> reading) {
    isReading_ = false;
    hasBeenRead_ = true;
    reading_ = std::move(reading);
    for (const auto& show : showApplied_)
        show(*reading_);
    summary_->setText(QString::fromStdString(formatName(reading_->format)) + QStringLiteral(" · ") +
                      describeSize(reading_->instance));
    preview_->showScene({std::shared_ptr<const Instance>(reading_, &reading_->instance)});

    QStringList lines;
    for (const Fault& fault : reading_->faults)
        lines << asSentence(fault.text());
    lines << asSentences(reading_->notes);
    notesTitle_->setText(reading_->faults.empty() ? tr("Skipped or ignored") : tr("To mend after importing"));
    restyle(notesTitle_, "role", reading_->faults.empty() ? "strong" : "warning");
    notes_->setPlainText(lines.isEmpty() ? tr("Nothing.") : firstLines(lines, mostNotes));
    if (acceptWhenRead_)
        QDialog::accept();
}

void ImportDialog::showFailure(const QString& causes) {
    // Before a first success nobody knows which options apply, and any of them may be the cure.
    if (!std::exchange(hasBeenRead_, true))
        for (int row = 0; row < form_->rowCount(); ++row)
            form_->setRowVisible(row, true);
    isReading_ = acceptWhenRead_ = false;
    reading_.reset();
    import_->setEnabled(false);
    summary_->clear();
    preview_->showScene({});
    notesTitle_->setText(tr("It cannot be imported like this"));
    restyle(notesTitle_, "role", "danger");
    notes_->setPlainText(causes);
}

} // namespace rubato::ui
