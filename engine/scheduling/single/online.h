// Internal. The online rules AVR, OA and BKP, for one processor.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/common/yds.h"

namespace rubato::single {

struct OnlineRule {
    /// Takes windows in the order of their releases. Empty if the run stops first.
    std::optional<std::vector<Slice>> (*follow)(const Run& run, std::span<const Window> windows, double top);
    /// The proven factor by which it can exceed the optimum, for an alpha above 1.
    double (*competitiveRatio)(double alpha);
    /// The caption of the step in which jobs arrive.
    std::string (*reaction)(const std::string& speed);
};

extern const OnlineRule averageRateRule, optimalAvailableRule, bkpRule;

/// Offers the rule's schedule.
void followRule(Run& run, const OnlineRule& rule, std::vector<Window> windows);

} // namespace rubato::single
