// Internal.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

namespace rubato {

/// Finds an item's position by its id. The list must outlive it. Of equal ids the first counts.
class IdIndex {
public:
    template <class Item>
    explicit IdIndex(const std::vector<Item>& items) {
        positions_.reserve(items.size());
        for (int position = 0; const Item& item : items)
            positions_.emplace(item.id, position++);
    }

    /// -1 for an unknown id.
    int operator[](std::string_view id) const {
        const auto found = positions_.find(id);
        return found == positions_.end() ? -1 : found->second;
    }

private:
    std::unordered_map<std::string_view, int> positions_;
};

} // namespace rubato
