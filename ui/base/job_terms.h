// A job's window and work where they apply. The instance may be invalid.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/scale.h"

namespace rubato::ui {

struct JobTerms {
    Range window; ///< Runs backward where the deadline is before the release.
    double work = 0;
    bool forbidden = false;
    bool overridden = false;

    /// The speed that finishes the work just in time; 0 where there is none.
    double density() const;
};

/// Without any override. A job-shop job has the work of all its operations.
JobTerms ownTerms(const Job& job);
JobTerms termsOn(const Job& job, const std::string& processor);
JobTerms termsOn(const Job& job, const Override& own);
JobTerms termsOf(const Job& job, const Operation& operation);

/// The processors on which a job has the same window and work, or on which it may not run.
struct JobChoice {
    std::vector<int> processors;
    JobTerms terms;
};

/// In the order of their first processors, but the forbidden ones last.
std::vector<JobChoice> choicesOf(const Instance& instance, const Job& job);

} // namespace rubato::ui
