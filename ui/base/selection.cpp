#include "ui/base/selection.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato::ui {

bool Selection::contains(const Item& item) const {
    return std::binary_search(items_.begin(), items_.end(), item);
}

bool Selection::touches(Part part, int index) const {
    const auto first = std::lower_bound(items_.begin(), items_.end(), Item{part, index});
    return first != items_.end() && first->part == part && first->index == index;
}

std::vector<int> Selection::indices(Part part) const {
    std::vector<int> found;
    for (const Item& item : items_)
        if (item.part == part && (found.empty() || found.back() != item.index))
            found.push_back(item.index);
    return found;
}

void Selection::set(std::vector<Item> items, const std::optional<Piece>& piece) {
    sortUnique(items);
    if (items == items_ && piece == piece_)
        return;
    piece_ = piece;
    items_ = std::move(items);
    emit changed();
}

void Selection::toggle(const Item& item) {
    std::vector<Item> items = items_;
    if (std::erase(items, item) == 0)
        items.push_back(item);
    set(std::move(items));
}

} // namespace rubato::ui
