#include "ui/document/edits/edit_consequences.h"

#include "engine/base/basics.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "ui/document/edits/edit_levels.h"

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

/// Whole hyperperiods that hold every job's first window, unless they hold too many jobs.
double usualHorizon(const std::vector<Job>& jobs) {
    const double last = std::ranges::max_element(jobs, {}, &Job::deadline)->deadline;
    const double hyperperiod = hyperperiodOf(jobs);
    const double whole = hyperperiod * std::max(1.0, std::ceil(last / hyperperiod - 1e-9));
    if (whole > 0 && std::isfinite(whole) && jobCountUntil(jobs, whole) <= limits::items)
        return tidied(whole);
    return last > 0 ? last : 1;
}

void followPeriods(const Instance& before, Instance& edited) {
    if (std::ranges::equal(before.jobs, edited.jobs, {}, &Job::period, &Job::period))
        return;
    const bool wasUsual = hasTasks(before) && before.horizon == usualHorizon(before.jobs);
    if (!edited.horizon || wasUsual)
        edited.horizon = hasTasks(edited) ? std::optional(usualHorizon(edited.jobs)) : std::nullopt;
}

void followLevels(const Instance& before, Instance& edited) {
    for (const std::vector<int>& cores : clocksOf(edited)) {
        const auto changed = std::ranges::find_if(cores, [&](int core) {
            return edited.processors[core].levels != before.processors[core].levels;
        });
        if (changed == cores.end() || cores.size() == 1)
            continue;
        const std::vector<Level> levels = edited.processors[*changed].levels;
        for (const int core : cores) {
            Processor& processor = edited.processors[core];
            if (levels.empty()) { // Formulas cannot share a clock.
                useFormula(processor);
                processor.clock.clear();
            }
            processor.levels = levels;
        }
    }
}

void fitNewCores(std::size_t oldCount, std::vector<Processor>& processors) {
    for (auto added = processors.begin() + static_cast<std::ptrdiff_t>(oldCount); added != processors.end();
         ++added) {
        if (std::ranges::find(processors, added->cpu, &Processor::cpu) != added)
            added->cpu.reset();
        const auto mate = std::ranges::find(processors, added->clock, &Processor::clock);
        if (mate != added && (added->levels.empty() || mate->levels != added->levels))
            added->clock.clear();
    }
}

} // namespace

void drawConsequences(const Instance& before, Instance& edited) {
    followPeriods(before, edited);
    if (edited.processors.size() == before.processors.size())
        followLevels(before, edited);
    else if (edited.processors.size() > before.processors.size())
        fitNewCores(before.processors.size(), edited.processors);
}

} // namespace rubato::ui
