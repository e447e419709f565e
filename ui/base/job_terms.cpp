#include "ui/base/job_terms.h"

#include <cmath>

namespace rubato::ui {
namespace {

double finiteOrZero(double value) {
    return std::isfinite(value) ? value : 0;
}

template <class Overriding>
JobTerms withOwnWindow(const Job& job, const Overriding& own, double work) {
    return {
        {finiteOrZero(own.release.value_or(job.release)), finiteOrZero(own.deadline.value_or(job.deadline))},
        std::max(0.0, finiteOrZero(work))};
}

} // namespace

double JobTerms::density() const {
    return window.length() > 0 && !forbidden ? finiteOrZero(work / window.length()) : 0;
}

JobTerms ownTerms(const Job& job) {
    JobTerms terms = withOwnWindow(job, Override(), job.work);
    for (const Operation& operation : job.operations)
        terms.work += termsOf(job, operation).work;
    return terms;
}

JobTerms termsOn(const Job& job, const std::string& processor) {
    const auto own = std::ranges::find(job.on, processor, &Override::processor);
    return own == job.on.end() ? ownTerms(job) : termsOn(job, *own);
}

JobTerms termsOn(const Job& job, const Override& own) {
    JobTerms terms = withOwnWindow(job, own, own.work.value_or(job.work));
    terms.forbidden = own.forbidden;
    terms.overridden = !own.forbidden;
    return terms;
}

JobTerms termsOf(const Job& job, const Operation& operation) {
    JobTerms terms = withOwnWindow(job, operation, operation.work);
    terms.overridden = operation.release || operation.deadline;
    return terms;
}

std::vector<JobChoice> choicesOf(const Instance& instance, const Job& job) {
    std::vector<JobChoice> choices;
    for (int processor = 0; processor < std::ssize(instance.processors); ++processor) {
        const JobTerms terms = termsOn(job, instance.processors[processor].id);
        const auto same = std::ranges::find_if(choices, [&](const JobChoice& known) {
            return known.terms.forbidden == terms.forbidden &&
                   (terms.forbidden ||
                    (known.terms.window == terms.window && known.terms.work == terms.work));
        });
        (same == choices.end() ? choices.emplace_back(JobChoice{.terms = terms}) : *same)
            .processors.push_back(processor);
    }
    std::ranges::stable_partition(choices, [](const JobChoice& choice) { return !choice.terms.forbidden; });
    return choices;
}

} // namespace rubato::ui
