// The part of an instance that a figure shows.
#pragma once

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

    bool operator==(const Excerpt&) const = default;
};

} // namespace rubato::ui
