#include "ui/editors/fields/sheet_model.h"

#include "engine/model/limits.h"
#include "ui/base/numbers.h"
#include "ui/editors/fields/field_input.h"
#include "ui/widgets/number_field.h"

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

using Input = Field::Input;

bool isNumeric(const Field& field) {
    return field.input == Input::Number || field.input == Input::Exponent || field.input == Input::Count ||
           field.input == Input::Share;
}

/// Text after numbers is set like them, or it would run into the last one.
QVariant alignmentOf(const std::vector<Field>& fields, int column) {
    const bool isText = fields[column].input == Input::Text || fields[column].input == Input::Color;
    const bool onRight =
        std::any_of(fields.begin() + (isText ? 0 : column), fields.begin() + column + 1, isNumeric);
    return static_cast<int>(Qt::AlignVCenter | (onRight ? Qt::AlignRight : Qt::AlignLeft));
}

std::optional<FieldValue> parse(const Field& field, const QString& text) {
    if (!isNumeric(field))
        return text.trimmed().toStdString();
    if (field.mayBeBlank && text.trimmed().isEmpty())
        return FieldValue();
    const std::optional<double> number = readNumber(text);
    if (!number)
        return std::nullopt;
    const bool countable =
        *number == std::round(*number) && *number >= field.leastCount() && *number <= limits::demands;
    return field.input != Input::Count || countable ? std::optional<FieldValue>(*number) : std::nullopt;
}

/// A cell shows six digits, and all that stand before the point; editing shows the rest.
QString cellText(const FieldValue& value) {
    const auto* number = std::get_if<double>(&value);
    if (!number)
        return valueText(value);
    constexpr int leastDigits = 6;
    const int wholeDigits = std::abs(*number) < 1 ? 0 : static_cast<int>(std::log10(std::abs(*number))) + 1;
    return editableNumber(
        QString::number(*number, 'g', std::clamp(wholeDigits + 2, leastDigits, 17)).toDouble());
}

} // namespace

SheetModel::SheetModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document) {
    const auto showMainSheet = [this] {
        orders_.clear();
        setSheet(sheetsOf(document_.instance().kind).front());
    };
    connect(&document, &Document::replaced, this, showMainSheet);
    connect(&document, &Document::changed, this, [this] { followDocument(true); });
    showMainSheet();
}

std::vector<Sheet> SheetModel::sheetsOf(Kind kind) {
    if (kind == Kind::Network)
        return {Sheet::Demands, Sheet::Edges, Sheet::Nodes, Sheet::Whole};
    return {Sheet::Jobs, kind == Kind::Jobs ? Sheet::Overrides : Sheet::Operations, Sheet::Processors,
            Sheet::Levels};
}

void SheetModel::setSheet(Sheet sheet) {
    beginResetModel();
    sheet_ = sheet;
    fields_ = fieldsOf(sheet, document_.instance().kind);
    const std::vector<SheetRow> rows = rowsOf(sheet, document_.instance());
    show(rows, arranged(rows, true));
    endResetModel();
}

void SheetModel::setTheme(const Theme& theme) {
    theme_ = theme;
}

void SheetModel::sort(int column, Qt::SortOrder direction) {
    orders_[sheet_] = {column, direction, order().filter};
    followDocument(true);
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

void SheetModel::setFilter(const QString& filter) {
    orders_[sheet_].filter = filter;
    followDocument(false);
}

void SheetModel::showSelected() {
    if (shown_.size() < rows_.size())
        followDocument(true);
}

/// Unlike a reset, a change of layout leaves a view its scroll position, its current cell and an open editor.
void SheetModel::followDocument(bool keepsSelected) {
    const std::vector<SheetRow> rows = rowsOf(sheet_, document_.instance());
    const std::vector<int> shown = arranged(rows, keepsSelected);
    const bool grows = rows.size() > rows_.size();
    if (rows == rows_ && shown == shown_) {
        show(rows, shown);
    } else {
        emit aboutToRearrange();
        emit layoutAboutToBeChanged({}, VerticalSortHint);
        const std::vector<SheetRow> oldRows = std::move(rows_);
        const std::vector<int> oldShown = std::move(shown_);
        show(rows, shown);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& cell : before) {
            const auto same = std::ranges::equal_range(rows_, oldRows[oldShown[cell.row()]]);
            after << index(same.empty() ? -1 : shownAt_[same.begin() - rows_.begin()], cell.column());
        }
        changePersistentIndexList(before, after);
        emit layoutChanged({}, VerticalSortHint);
    }
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    if (grows)
        emit grown();
}

std::vector<int> SheetModel::arranged(const std::vector<SheetRow>& rows, bool keepsSelected) const {
    // An override is selected only by way of its job, which would let all the job's others through.
    return arrange(document_.instance(), fields_, rows, order(), [&](SheetRow row) {
        return keepsSelected && sheet_ != Sheet::Overrides &&
               document_.selection().contains(itemAt(sheet_, row));
    });
}

void SheetModel::show(std::vector<SheetRow> rows, std::vector<int> shown) {
    snapshot_ = document_.snapshot();
    faults_.reset();
    rows_ = std::move(rows);
    shown_ = std::move(shown);
    shownAt_.assign(rows_.size(), -1);
    for (int row = 0; row < rowCount(); ++row)
        shownAt_[shown_[row]] = row;
}

QModelIndex SheetModel::cellOf(const Place& place) const {
    if (sheet_ != sheetOf(place))
        return {};
    const auto meansPlace = [&](SheetRow row) {
        if (sheet_ != Sheet::Overrides)
            return row.inner == rowOf(itemAt(place)).inner;
        const std::vector<Processor>& processors = snapshot_->processors;
        const auto found =
            std::ranges::find(processors, snapshot_->jobs[row.index].on[row.inner].processor, &Processor::id);
        return (found == processors.end() ? -1 : found - processors.begin()) == place.processor;
    };
    const auto ofItem = std::ranges::equal_range(rows_, place.index, {}, &SheetRow::index);
    const auto row = std::find_if(ofItem.begin(), ofItem.end(), meansPlace);
    if (row == ofItem.end())
        return {};
    const auto column = std::ranges::find(fields_, place.key == "on" ? "processor" : place.key, &Field::key);
    return index(shownAt_[row - rows_.begin()],
                 column == fields_.end() ? 0 : static_cast<int>(column - fields_.begin()));
}

QString SheetModel::faultIn(const QModelIndex& cell) const {
    if (snapshot_ != document_.snapshot())
        return {};
    if (!faults_) {
        faults_.emplace();
        for (const Fault& fault : document_.problems().faults)
            if (const QModelIndex place = cellOf(fault.place); place.isValid())
                faults_->try_emplace({place.row(), place.column()}, QString::fromStdString(fault.cause));
    }
    const auto found = faults_->find({cell.row(), cell.column()});
    return found == faults_->end() ? QString() : found->second;
}

bool SheetModel::isVoid(const QModelIndex& cell) const {
    return !fields_[cell.column()].appliesTo(*snapshot_, rowAt(cell.row()));
}

QString SheetModel::setValue(const QModelIndex& cell, const FieldValue& value) {
    const Field edited = fields_[cell.column()]; // The edit may lead to another sheet.
    return editField(document_, edited, {rowAt(cell.row())}, value);
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(fields_.size());
}

QVariant SheetModel::data(const QModelIndex& cell, int role) const {
    if (!cell.isValid() || isVoid(cell))
        return {};
    const Field& shown = fields_[cell.column()];
    const SheetRow row = rowAt(cell.row());
    const FieldValue value = shown.read(*snapshot_, row);
    const bool inherits = shown.inherited && std::holds_alternative<std::monostate>(value);
    const QString fault = faultIn(cell);
    switch (role) {
    case Qt::DisplayRole:
        if (shown.input == Input::Share && std::holds_alternative<double>(value))
            return tr("%L1 %").arg(100 * std::get<double>(value), 0, 'f', 2);
        if (inherits)
            return tr("(%1)").arg(cellText(shown.inherited(*snapshot_, row)));
        return fault.isEmpty() ? cellText(value) : "⚠ " + cellText(value);
    case Qt::EditRole:
        return valueText(value);
    case Qt::CheckStateRole:
        return shown.input == Input::Flag ? QVariant(std::get<bool>(value) ? Qt::Checked : Qt::Unchecked)
                                          : QVariant();
    case Qt::TextAlignmentRole:
        return alignmentOf(fields_, cell.column());
    case Qt::ForegroundRole:
        return !fault.isEmpty() ? theme_.danger : inherits ? theme_.mutedText : QVariant();
    case Qt::ToolTipRole:
        if (!fault.isEmpty())
            return plainToolTip(fault);
        if (inherits)
            return tr("The job's own value; type another to replace it");
        return valueText(value).isEmpty() ? shown.hint : plainToolTip(valueText(value));
    default:
        return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount())
        return QAbstractTableModel::headerData(section, orientation, role);
    const Field& shown = fields_[section];
    const QString arrow = section != order().column                 ? ""
                          : order().direction == Qt::AscendingOrder ? " ↑"
                                                                    : " ↓";
    if (role == Qt::DisplayRole)
        return QString((shown.input == Input::Exponent ? QString("α") : shown.title) + arrow);
    if (role == Qt::AccessibleTextRole)
        return shown.title;
    if (role == Qt::ToolTipRole)
        return shown.hint;
    return role == Qt::TextAlignmentRole ? alignmentOf(fields_, section) : QVariant();
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& cell) const {
    if (!cell.isValid())
        return {};
    const Qt::ItemFlags plain = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren;
    const Input input = fields_[cell.column()].input;
    if (fields_[cell.column()].isFixed() || isVoid(cell))
        return plain;
    return plain | (input == Input::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool SheetModel::setData(const QModelIndex& cell, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole && flags(cell).testFlag(Qt::ItemIsUserCheckable))
        return setValue(cell, value.toInt() == Qt::Checked).isEmpty();
    if (role != Qt::EditRole || !flags(cell).testFlag(Qt::ItemIsEditable))
        return false;
    const std::optional<FieldValue> parsed = parse(fields_[cell.column()], value.toString());
    return parsed && setValue(cell, *parsed).isEmpty();
}

} // namespace rubato::ui
