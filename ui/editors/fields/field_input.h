// The widget that edits one field, wherever it stands: in a form, a table cell, or over a drawing.
#pragma once

#include "ui/document/edit_fields.h"

class QRect;
class QWidget;

namespace rubato::ui {

/// A number field, line edit, check box or choice, as the field needs. Calls `edited` when the user
/// has given another value.
QWidget* makeInput(const Field& field, QWidget* parent, const std::function<void(const FieldValue&)>& edited);

/// Shows what the rows have in common, or says that they differ.
void showInInput(QWidget* input, const Field& field, const Snapshot& snapshot,
                 const std::vector<SheetRow>& rows);

/// Takes what is typed now. False if it is refused, in which case the input has said why.
bool commitInput(QWidget* input);

/// As the locale spells it; empty for a blank or a flag.
QString valueText(const FieldValue& value);

/// Says in a tooltip under `area` of the widget why a value is refused, unless `reason` is empty.
void explainRefusal(QWidget* widget, const QRect& area, const QString& reason);

/// Edits one field of an item over `area` of `host`, until Return, Escape or a click elsewhere.
void editInPlace(Document& document, const Item& item, std::string_view key, QWidget* host,
                 const QRect& area);

} // namespace rubato::ui
