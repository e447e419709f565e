// The colour of each job or demand: its own if it has one, otherwise that of its group.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/theme.h"

namespace rubato::ui {

class ItemColors {
public:
    /// In grey, those of one own colour share a hatching in its place.
    ItemColors(const Instance& instance, bool grey);

    QColor of(int index, const Theme& theme) const;
    /// Whether it takes a colour that has come round again.
    bool repeats(int index) const;
    /// Whether its group is among the small ones for which no colour is left. They share a dark one.
    bool isOfOtherGroup(int index) const;

private:
    struct Choice {
        QColor own;
        int shared = 0; ///< For Theme::jobColor().
        bool isGrouped = false;
    };

    std::vector<Choice> choices_;
};

} // namespace rubato::ui
