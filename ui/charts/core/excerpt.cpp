#include "ui/charts/core/excerpt.h"

#include "engine/base/basics.h"
#include "ui/base/job_terms.h"

namespace rubato::ui {

bool Excerpt::showsJob(const Instance& instance, int job) const {
    if (!jobs.empty() && !std::ranges::binary_search(jobs, job))
        return false;
    const Range span{from.value_or(-infinity), to.value_or(infinity)};
    const Job& source = instance.jobs[job];
    if (source.period)
        return source.release < span.to;
    const auto isOverrideShown = [&](const Override& own) {
        return !own.forbidden && span.meets(termsOn(source, own).window);
    };
    const auto isOperationShown = [&](const Operation& own) {
        return span.meets(termsOf(source, own).window);
    };
    return span.meets(ownTerms(source).window) || std::ranges::any_of(source.on, isOverrideShown) ||
           std::ranges::any_of(source.operations, isOperationShown);
}

} // namespace rubato::ui
