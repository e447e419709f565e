// The fields of each sheet: the one description behind every table, form and inline editor.
#pragma once

#include "ui/document/document.h"
#include "ui/document/sheets.h"

#include <optional>
#include <variant>

namespace rubato::ui {

/// Blank, a number, text or a flag.
using FieldValue = std::variant<std::monostate, double, std::string, bool>;

struct Field {
    /// A Share is worked out, and shown as a percentage.
    enum class Input { Fixed, Share, Id, Text, Color, Number, Exponent, Count, Flag, Reference };
    using Reader = std::function<FieldValue(const Instance&, SheetRow)>;

    std::string key; ///< As in Place::key.
    QString title;
    QString hint;
    Input input = Input::Fixed;
    Reader read;
    std::function<void(Instance&, SheetRow, const FieldValue&)> write;
    Part part = Part::Whole; ///< The list that an Id is unique in, or that a Reference points into.
    bool mayBeBlank = false;
    Reader inherited;                                         ///< What a blank stands for, if anything.
    std::function<bool(const Instance&, SheetRow)> condition; ///< Unset for a field that every row has.

    /// What a Reference offers in place of the ids of its list.
    std::function<std::vector<std::string>(const Instance&)> choices;

    std::optional<FieldValue> unused; ///< The default of a field for tasks or chips.

    /// A field for tasks or chips stays out of sight in an instance that has no use for it.
    bool isOffered(Sheet sheet, const Instance& instance) const;

    bool isFixed() const { return input == Input::Fixed || input == Input::Share; }

    /// Of a Count. One that may be blank numbers things, from 0.
    int leastCount() const { return mayBeBlank ? 0 : 1; }

    bool appliesTo(const Instance& instance, SheetRow row) const {
        return !condition || condition(instance, row);
    }
};

std::vector<Field> fieldsOf(Sheet sheet, Kind kind);
Field fieldOf(Sheet sheet, Kind kind, std::string_view key);

/// Sets the field in all these rows as one undo step. Returns why it is refused; empty if it is done.
QString editField(Document& document, const Field& field, const std::vector<SheetRow>& rows,
                  const FieldValue& value);

} // namespace rubato::ui
