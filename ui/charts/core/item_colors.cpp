#include "ui/charts/core/item_colors.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace rubato::ui {

ItemColors::ItemColors(const Instance& instance, bool grey) {
    std::unordered_map<std::string_view, int> groups;
    std::vector<int> sizes;
    const auto add = [&](const std::string& color, std::string_view group) {
        if (grey && !color.empty())
            group = color;
        const int next = sizeOf(sizes);
        const int shared = group.empty() ? next : groups.try_emplace(group, next).first->second;
        sizes.resize(std::max(next, shared + 1));
        ++sizes[shared];
        choices_.push_back(
            {grey || color.empty() ? QColor() : QColor::fromString(QString::fromStdString(color)), shared,
             !group.empty()});
    };
    for (const Job& job : instance.jobs)
        add(job.color, job.group);
    for (const Demand& demand : instance.demands)
        add(demand.color, {});
    // Where colours run out, the largest groups get the distinct ones.
    if (!groups.empty() && sizeOf(sizes) > Theme::distinctJobColors) {
        std::vector<int> bySize(sizes.size());
        std::iota(bySize.begin(), bySize.end(), 0);
        std::ranges::stable_sort(bySize, std::greater(), [&sizes](int shared) { return sizes[shared]; });
        std::vector<int> ranks(sizes.size());
        for (int rank = 0; rank < sizeOf(bySize); ++rank)
            ranks[bySize[rank]] = rank;
        for (Choice& choice : choices_)
            choice.shared = ranks[choice.shared];
    }
}

bool ItemColors::repeats(int index) const {
    return !choices_[index].own.isValid() && choices_[index].shared >= Theme::distinctJobColors;
}

bool ItemColors::isOfOtherGroup(int index) const {
    return choices_[index].isGrouped && repeats(index);
}

QColor ItemColors::of(int index, const Theme& theme) const {
    if (isOfOtherGroup(index))
        return mixed(theme.text, theme.surface, 0.15);
    const Choice& choice = choices_[index];
    return choice.own.isValid() ? choice.own : theme.jobColor(choice.shared);
}

} // namespace rubato::ui
