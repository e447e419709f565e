// The part of an instance that a figure shows.
#pragma once

#include "engine/model/instance.h"

#include <QRectF>

#include <optional>
#include <vector>

namespace rubato::ui {

/// What is unset or empty is shown whole. Indices ascend.
struct Excerpt {
    std::optional<double> from;
    std::optional<double> to;
    std::vector<int> processors;
    std::vector<int> jobs;
    std::optional<QRectF> area; ///< Of a network, in the coordinates of its nodes.

    /// It is among `jobs`, and may run at some time that is shown.
    bool showsJob(const Instance& instance, int job) const;
    bool operator==(const Excerpt&) const = default;
};

} // namespace rubato::ui
