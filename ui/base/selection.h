// What is selected, shared by all views of one document.
#pragma once

#include "engine/model/error.h"
#include "engine/model/solution.h"

#include <QObject>

#include <compare>
#include <optional>
#include <vector>

namespace rubato::ui {

/// A job, operation, processor, level, node, edge or demand, by its position in the instance.
struct Item {
    Part part = Part::Whole;
    int index = -1;
    int operation = -1; ///< One operation of a job-shop job; -1 is the whole job.
    int level = -1;     ///< One level of a processor; -1 is the whole processor.
    auto operator<=>(const Item&) const = default;
};

inline Item itemAt(const Place& place) {
    return {place.part, place.index, place.operation, place.level};
}

/// Positions refer to the document's newest snapshot. A view of an older one checks their range.
class Selection : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Sorted, without repeats.
    const std::vector<Item>& items() const { return items_; }
    bool isEmpty() const { return items_.empty(); }
    bool contains(const Item& item) const;

    /// Whether this item, or one of its operations, is selected.
    bool touches(Part part, int index) const;
    /// The positions that touches() is true for, ascending.
    std::vector<int> indices(Part part) const;

    /// The piece of a schedule through which its job was selected, if any.
    const std::optional<Piece>& piece() const { return piece_; }

    void set(std::vector<Item> items, const std::optional<Piece>& piece = {});
    void select(const Item& item, const std::optional<Piece>& piece = {}) { set({item}, piece); }
    void toggle(const Item& item);
    void clear() { set({}); }

signals:
    void changed();

private:
    std::vector<Item> items_;
    std::optional<Piece> piece_;
};

} // namespace rubato::ui
