// An instance as sheets of rows and fields: the one description behind every table, form and inline editor.
#pragma once

#include "ui/document/document.h"

#include <variant>

namespace rubato::ui {

enum class Sheet {
    Whole,
    Processors,
    Jobs,
    Overrides, ///< Those that a job has.
    Operations,
    Nodes,
    Edges,
    Demands,
    OnProcessor ///< A job on any processor, with or without an override.
};

struct SheetRow {
    int index = -1;
    int inner = -1; ///< Within a job: the override, the operation or the processor.
};

/// Blank, a number, text or a flag.
using FieldValue = std::variant<std::monostate, double, std::string, bool>;

struct Field {
    enum class Input { Fixed, Id, Text, Number, Exponent, Count, Flag, Reference };
    using Reader = std::function<FieldValue(const Instance&, SheetRow)>;

    std::string key; ///< As in Place::key.
    QString title;
    QString hint;
    Input input = Input::Fixed;
    Reader read;
    std::function<void(Instance&, SheetRow, const FieldValue&)> write;
    Part part = Part::Whole; ///< The list that an Id is unique in, or that a Reference points into.
    bool mayBeBlank = false;
    Reader inherited; ///< What a blank stands for, if anything.
};

std::vector<Field> fieldsOf(Sheet sheet, Kind kind);
Field fieldOf(Sheet sheet, Kind kind, std::string_view key);
std::vector<SheetRow> rowsOf(Sheet sheet, const Instance& instance);

Sheet sheetOf(const Item& item);
Sheet sheetOf(const Place& place);
Item itemAt(Sheet sheet, SheetRow row);

/// Sets the field in all these rows as one undo step. Returns why it is refused; empty if it is done.
QString editField(Document& document, const Field& field, const std::vector<SheetRow>& rows,
                  const FieldValue& value);

} // namespace rubato::ui
