#include "ui/editors/fields/sheet_order.h"

#include "ui/widgets/number_field.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

/// A cell as it is compared: blank, a number or text. A ticked box is 1.
using CellKey = std::variant<std::monostate, double, QString>;

CellKey cellKey(const Instance& instance, const Field& field, SheetRow row) {
    if (!field.appliesTo(instance, row))
        return {};
    FieldValue value = field.read(instance, row);
    if (field.inherited && std::holds_alternative<std::monostate>(value))
        value = field.inherited(instance, row);
    if (const auto* number = std::get_if<double>(&value); number && !std::isnan(*number))
        return *number;
    if (const auto* text = std::get_if<std::string>(&value); text && !text->empty())
        return searchable(QString::fromStdString(*text));
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? 1.0 : 0.0;
    return {};
}

/// Each run of digits follows its length, so that J9 comes before J10.
QString inNaturalOrder(const QString& text) {
    QString key;
    for (auto at = text.begin(); at != text.end();) {
        const auto end = std::find_if_not(at, text.end(), [](QChar letter) { return letter.isDigit(); });
        if (at == end) {
            key += *at++;
            continue;
        }
        at = std::find_if(at, end, [](QChar digit) { return digit != u'0'; });
        key.append(u'0').append(QChar(static_cast<char16_t>(end - at))).append(at, end - at);
        at = end;
    }
    return key;
}

/// One word or comparison of a filter.
struct FilterTerm {
    const Field* field = nullptr; ///< Null for a word, which any cell may hold.
    QString relation;
    QString text;
    std::optional<double> number;

    bool isMetBy(const CellKey& cell) const {
        const auto* own = std::get_if<QString>(&cell);
        if (!field)
            return own ? own->contains(text) : number && cell == CellKey(*number);
        std::partial_ordering side = std::partial_ordering::unordered;
        if (own)
            side = inNaturalOrder(*own).compare(inNaturalOrder(text)) <=> 0;
        else if (number && std::holds_alternative<double>(cell))
            side = std::get<double>(cell) <=> *number;
        return (std::is_lt(side) && relation.contains(u'<')) ||
               (std::is_gt(side) && relation.contains(u'>')) || (std::is_eq(side) && relation.contains(u'='));
    }
};

std::vector<FilterTerm> termsOf(const QString& filter, const std::vector<Field>& fields) {
    QStringList names;
    for (const Field& field : fields)
        names << searchable(field.title) << QString::fromStdString(field.key);
    const QRegularExpression term(R"((?:(\Q)" + names.join(R"(\E|\Q)") +
                                  R"(\E)\s*([<>=]+)\s*)?("[^"]*"?|\S*))");
    std::vector<FilterTerm> terms;
    for (const QRegularExpressionMatch& match : term.globalMatch(searchable(filter))) {
        const QString text = match.captured(3).remove(u'"');
        if (text.isEmpty()) // A comparison that is still being typed hides nothing.
            continue;
        const auto name = names.indexOf(match.captured(1));
        terms.push_back({name < 0 ? nullptr : &fields[name / 2], match.captured(2), text, readNumber(text)});
    }
    return terms;
}

} // namespace

std::vector<int> arrange(const Instance& instance, const std::vector<Field>& fields,
                         const std::vector<SheetRow>& rows, const SheetOrder& order,
                         const std::function<bool(SheetRow)>& isKept) {
    const std::vector<FilterTerm> terms = termsOf(order.filter, fields);
    const auto meets = [&](SheetRow row, const FilterTerm& term) {
        const auto holds = [&](const Field& field) { return term.isMetBy(cellKey(instance, field, row)); };
        return term.field ? holds(*term.field) : std::ranges::any_of(fields, holds);
    };
    std::vector<int> shown;
    for (int row = 0; row < std::ssize(rows); ++row)
        if (std::ranges::all_of(terms, [&](const FilterTerm& term) { return meets(rows[row], term); }) ||
            isKept(rows[row]))
            shown.push_back(row);
    if (order.column < 0 || order.column >= std::ssize(fields))
        return shown;

    std::vector<CellKey> keys(rows.size());
    for (const int row : shown) {
        keys[row] = cellKey(instance, fields[order.column], rows[row]);
        if (auto* text = std::get_if<QString>(&keys[row]))
            *text = inNaturalOrder(*text);
    }
    // Blank cells come last in either direction.
    const auto blanks =
        std::stable_partition(shown.begin(), shown.end(), [&](int row) { return keys[row].index() > 0; });
    std::stable_sort(shown.begin(), blanks, [&](int first, int second) {
        return order.direction == Qt::AscendingOrder ? keys[first] < keys[second]
                                                     : keys[second] < keys[first];
    });
    return shown;
}

QString searchable(const QString& text) {
    return text.normalized(QString::NormalizationForm_KD).toCaseFolded().removeIf([](QChar letter) {
        return letter.unicode() >= 0x300 && letter.unicode() < 0x370; // The block of combining accents.
    });
}

} // namespace rubato::ui
