// The rungs of the ladders that Compare shows for periodic tasks. They take a solve each.
#pragma once

#include "engine/model/options.h"
#include "ui/charts/plan/ladder_chart.h"

#include <stop_token>

namespace rubato::ui {

/// The baselines, the best plan, the ideal timetable, the bound, and a solution that was `opened`, if it has
/// one.
Ladder ladderOfSchedulers(const std::shared_ptr<const Instance>& tasks, const SolveOptions& options,
                          const Scene& opened, const std::stop_token& cancel = {});

/// The best plan for the same work on the instance's chip, and on each built-in one.
Ladder ladderOfChips(const std::shared_ptr<const Instance>& tasks, const SolveOptions& options,
                     const std::stop_token& cancel = {});

} // namespace rubato::ui
