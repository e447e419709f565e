#include "ui/editors/fields/field_input.h"

#include "engine/base/basics.h"
#include "engine/model/limits.h"
#include "ui/base/numbers.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/widgets/number_field.h"

#include <QAbstractListModel>
#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QListView>
#include <QPointer>
#include <QToolTip>

namespace rubato::ui {
namespace {

using Input = Field::Input;
using Edited = std::function<void(const FieldValue&)>;

/// A field's choices, or else the ids of its list, read from the snapshot only as they are shown.
class IdList : public QAbstractListModel {
public:
    IdList(Field field, QObject* parent) : QAbstractListModel(parent), field_(std::move(field)) {}

    void show(Snapshot snapshot) {
        beginResetModel();
        snapshot_ = std::move(snapshot);
        if (field_.choices)
            choices_ = field_.choices(*snapshot_);
        endResetModel();
    }

    const std::string& id(int row) const {
        return field_.choices ? choices_[row] : idOf(*snapshot_, field_.part, row);
    }

    int find(const std::string& wanted) const {
        for (int row = 0, count = rowCount({}); row < count; ++row)
            if (id(row) == wanted)
                return row;
        return -1;
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() || !snapshot_ ? 0
               : field_.choices               ? sizeOf(choices_)
                                              : countOf(*snapshot_, field_.part);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const bool text = index.isValid() && (role == Qt::DisplayRole || role == Qt::EditRole);
        return text ? displayName(id(index.row())) : QVariant();
    }

private:
    Field field_;
    std::vector<std::string> choices_;
    Snapshot snapshot_;
};

class Choice : public QComboBox {
public:
    Choice(const Field& field, QWidget* parent, const Edited& edited)
        : QComboBox(parent), ids_(new IdList(field, this)) {
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(3);
        setFocusPolicy(Qt::StrongFocus);
        setModel(ids_);
        static_cast<QListView*>(view())->setUniformItemSizes(true);
        connect(this, &QComboBox::activated, this, [this, edited](int row) { edited(ids_->id(row)); });
    }

    void showId(const Snapshot& snapshot, const FieldValue& value, const QString& placeholder) {
        const auto* id = std::get_if<std::string>(&value);
        setPlaceholderText(id ? displayName(*id) : placeholder);
        ids_->show(snapshot);
        setCurrentIndex(id ? ids_->find(*id) : -1);
    }

protected:
    // Scrolling past a field must not change it.
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

private:
    IdList* ids_;
};

class TextField : public QLineEdit {
public:
    TextField(QWidget* parent, Edited edited) : QLineEdit(parent), edited_(std::move(edited)) {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(this, &QLineEdit::editingFinished, this, &TextField::commit);
    }

    void showText(const QString& text) {
        shown_ = text;
        setText(text);
        if (!hasFocus())
            setCursorPosition(0);
    }

    void commit() {
        if (text() != std::exchange(shown_, text()))
            edited_(text().trimmed().toStdString());
    }

protected:
    bool event(QEvent* event) override {
        // With nothing typed, undo and redo belong to the document.
        if (event->type() == QEvent::ShortcutOverride && text() == shown_) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
                return false;
        }
        return QLineEdit::event(event);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Escape && text() != shown_)
            setText(shown_);
        else
            QLineEdit::keyPressEvent(event);
    }

private:
    Edited edited_;
    QString shown_;
};

/// A swatch in the field shows the colour, and opens a dialog to pick one.
QWidget* makeColorInput(const Field& field, QWidget* parent, const Edited& edited) {
    auto* text = new TextField(parent, edited);
    QAction* pick = text->addAction(QIcon(), QLineEdit::TrailingPosition);
    pick->setText(field.title);
    const auto showSwatch = [text, pick] {
        const QColor color = QColor::fromString(text->text());
        QPixmap swatch(12, 12);
        swatch.fill(color.isValid() ? color : text->palette().color(QPalette::Mid));
        pick->setIcon(swatch);
    };
    showSwatch();
    QObject::connect(text, &QLineEdit::textChanged, text, showSwatch);
    QObject::connect(pick, &QAction::triggered, text, [text] {
        auto* dialog = new QColorDialog(QColor::fromString(text->text()), text);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        QObject::connect(dialog, &QColorDialog::colorSelected, text, [text](const QColor& color) {
            text->setText(color.name());
            text->commit();
        });
        dialog->open();
    });
    return text;
}

QWidget* makeNumberInput(const Field& field, QWidget* parent, const Edited& edited) {
    auto* number = new NumberField(parent);
    number->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    number->setBlankAllowed(field.mayBeBlank);
    if (field.input == Input::Exponent) {
        number->setRange(limits::smallestAlpha, limits::largestAlpha);
        number->setStep(0.1);
    } else if (field.input == Input::Count) {
        number->setRange(field.leastCount(), limits::demands);
        number->setWholeNumbers(true);
    }
    QObject::connect(number, &NumberField::valueEdited, number, [edited](double value) { edited(value); });
    QObject::connect(number, &NumberField::blanked, number, [edited] { edited({}); });
    return number;
}

QWidget* makeBareInput(const Field& field, QWidget* parent, const Edited& edited) {
    if (field.input == Input::Reference)
        return new Choice(field, parent, edited);
    if (field.input == Input::Id || field.input == Input::Text)
        return new TextField(parent, edited);
    if (field.input == Input::Color)
        return makeColorInput(field, parent, edited);
    if (field.input != Input::Flag)
        return makeNumberInput(field, parent, edited);
    auto* box = new QCheckBox(parent);
    QObject::connect(box, &QCheckBox::clicked, box, [edited](bool checked) { edited(checked); });
    return box;
}

/// Nothing if the rows differ.
std::optional<FieldValue> common(const Field::Reader& read, const Instance& instance,
                                 const std::vector<SheetRow>& rows) {
    FieldValue first = read(instance, rows.front());
    for (const SheetRow row : rows)
        if (read(instance, row) != first)
            return std::nullopt;
    return first;
}

/// A number that stands over a drawing has to say what it is. Returns the width that this takes.
int nameWithin(NumberField& number, const QString& name, int height) {
    constexpr int margin = 7;
    auto* label = new QLabel(name, &number);
    label->setEnabled(false);
    label->setGeometry(margin, 0, label->sizeHint().width(), height);
    number.setTextMargins(label->width() + margin, 0, 0, 0);
    return label->width() + margin;
}

/// Ends an edit in place, and gives the focus back.
class InPlaceCloser : public QObject {
public:
    InPlaceCloser(Document& document, QWidget* input) : QObject(input), input_(input) {
        input->installEventFilter(this);
        // After any change, even its own, the row that it edits may be another or none.
        connect(&document, &Document::changed, this, &InPlaceCloser::close);
    }

    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::FocusOut &&
            static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
            if (!closed_)
                commitInput(input_);
            close();
            return true;
        }
        if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
            return false;
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter)
            return false;
        event->accept();
        if (event->type() == QEvent::KeyPress && (key == Qt::Key_Escape || commitInput(input_)))
            close();
        return true;
    }

private:
    void close() {
        if (std::exchange(closed_, true))
            return;
        input_->blockSignals(true);
        if (input_->hasFocus() && previous_)
            previous_->setFocus();
        input_->hide();
        input_->deleteLater();
    }

    QWidget* input_;
    QPointer<QWidget> previous_ = QApplication::focusWidget();
    bool closed_ = false;
};

} // namespace

QWidget* makeInput(const Field& field, QWidget* parent, const Edited& edited) {
    QWidget* input = makeBareInput(field, parent, edited);
    input->setObjectName(QString::fromStdString(field.key));
    input->setAccessibleName(field.title);
    input->setToolTip(field.hint);
    return input;
}

void showInInput(QWidget* input, const Field& field, const Snapshot& snapshot,
                 const std::vector<SheetRow>& rows) {
    const std::optional<FieldValue> shared = common(field.read, *snapshot, rows);
    const FieldValue value = shared.value_or(FieldValue());
    QString placeholder;
    if (!shared)
        placeholder = QCoreApplication::translate("rubato::ui::Fields", "mixed");
    else if (field.inherited)
        placeholder = valueText(common(field.inherited, *snapshot, rows).value_or(FieldValue()));

    if (auto* choice = dynamic_cast<Choice*>(input)) {
        choice->showId(snapshot, value, placeholder);
    } else if (auto* box = qobject_cast<QCheckBox*>(input)) {
        box->setTristate(false);
        box->setCheckState(!shared                 ? Qt::PartiallyChecked
                           : std::get<bool>(value) ? Qt::Checked
                                                   : Qt::Unchecked);
    } else if (auto* number = qobject_cast<NumberField*>(input)) {
        const auto* given = std::get_if<double>(&value);
        number->setPlaceholderText(placeholder);
        number->setValue(given ? std::optional(*given) : std::nullopt);
    } else if (auto* text = dynamic_cast<TextField*>(input)) {
        text->setPlaceholderText(placeholder);
        text->showText(valueText(value));
    }
}

bool commitInput(QWidget* input) {
    if (auto* number = qobject_cast<NumberField*>(input))
        return number->commit();
    if (auto* text = dynamic_cast<TextField*>(input))
        text->commit();
    return true;
}

QString valueText(const FieldValue& value) {
    if (const auto* number = std::get_if<double>(&value))
        return editableNumber(*number);
    const auto* text = std::get_if<std::string>(&value);
    return text ? displayName(*text) : QString();
}

void explainRefusal(QWidget* widget, const QRect& area, const QString& reason) {
    if (reason.isEmpty())
        return;
    // Queued, because the key or the change of focus that led here would hide it again.
    const QPoint where = widget->mapToGlobal(area.bottomLeft());
    QMetaObject::invokeMethod(
        widget->window(), [where, reason] { QToolTip::showText(where, plainToolTip(reason)); },
        Qt::QueuedConnection);
}

void editInPlace(Document& document, const Item& item, std::string_view key, QWidget* host,
                 const QRect& area) {
    const Field field = fieldOf(sheetOf(item), document.instance().kind, key);
    const std::vector<SheetRow> rows{rowOf(item)};
    QWidget* input = makeInput(field, host, [=, &document](const FieldValue& value) {
        explainRefusal(host, area, editField(document, field, rows, value));
    });
    showInInput(input, field, document.snapshot(), rows);
    new InPlaceCloser(document, input);

    input->setStyleSheet("QLineEdit { min-height: 0; padding: 0 3px; }");
    QRect place(0, 0, area.width(), std::min(host->fontMetrics().height() + 8, host->height()));
    if (auto* number = qobject_cast<NumberField*>(input)) {
        const int named =
            nameWithin(*number, field.input == Input::Exponent ? "α" : field.title, place.height());
        place.setWidth(std::max(area.width(), named + 6 * host->fontMetrics().averageCharWidth()));
    }
    place.moveCenter(area.center());
    input->setFixedSize(place.size());
    input->move(std::max(0, std::min(place.x(), host->width() - place.width())),
                std::max(0, std::min(place.y(), host->height() - place.height())));
    input->show();
    input->setFocus();
    if (auto* line = qobject_cast<QLineEdit*>(input))
        line->selectAll();
}

} // namespace rubato::ui
