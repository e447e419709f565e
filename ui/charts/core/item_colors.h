// The colour of each job or demand: its own if it has one, otherwise that of its group.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/theme.h"

namespace rubato::ui {

class ItemColors {
public:
    explicit ItemColors(const Instance& instance);

    QColor of(int index, const Theme& theme) const;
    /// Whether it takes a colour that has come round again.
    bool repeats(int index) const;

private:
    struct Choice {
        QColor own;
        int shared = 0; ///< For Theme::jobColor().
    };

    std::vector<Choice> choices_;
};

} // namespace rubato::ui
