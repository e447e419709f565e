#include "ui/charts/core/item_colors.h"

#include "engine/base/basics.h"

#include <unordered_map>

namespace rubato::ui {

ItemColors::ItemColors(const Instance& instance) {
    const auto own = [](const std::string& color) {
        return color.empty() ? QColor() : QColor::fromString(QString::fromStdString(color));
    };
    std::unordered_map<std::string_view, int> groups;
    for (int next = 0; const Job& job : instance.jobs) {
        const int shared = job.group.empty() ? next : groups.try_emplace(job.group, next).first->second;
        next = std::max(next, shared + 1);
        choices_.push_back({own(job.color), shared});
    }
    for (const Demand& demand : instance.demands)
        choices_.push_back({own(demand.color), sizeOf(choices_)});
}

QColor ItemColors::of(int index, const Theme& theme) const {
    const Choice& choice = choices_[index];
    return choice.own.isValid() ? choice.own : theme.jobColor(choice.shared);
}

} // namespace rubato::ui
