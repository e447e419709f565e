#include "engine/formats/workload/log_builder.h"

#include "engine/base/text.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace rubato {

bool LogBuilder::leavesOutNext() {
    const bool isFull = reading_.applied.first > 0 && std::ssize(jobs_) == reading_.applied.first;
    beyondFirst_ += isFull ? 1 : 0;
    return isFull;
}

void LogBuilder::add(std::int64_t line, const std::string& id, std::optional<double> submitted,
                     double runTime) {
    if (runTime <= 0)
        ++withoutRunTime_;
    else if (!submitted)
        ++withoutSubmitTime_;
    else
        jobs_.push_back({.id = ids_.claim(id), .release = *submitted, .work = runTime});
    requireRoom(line, std::ssize(jobs_) - 1);
}

void LogBuilder::requireRoom(std::int64_t line, std::int64_t earlierJobs) {
    if (earlierJobs >= limits::items)
        failOnLine(line, Text::tr("too many jobs: the limit is 100,000; --first N keeps the first N"));
}

void LogBuilder::finish() {
    const ImportOptions& options = reading_.applied;
    reading_.instance.processors = equalProcessors(*options.processors, *options.alpha);
    const double earliest = jobs_.empty() ? 0 : std::ranges::min(jobs_, {}, &Job::release).release;
    for (Job& job : jobs_) {
        job.release -= earliest;
        job.deadline = job.release + *options.slack * job.work;
    }

    std::vector<std::string>& notes = reading_.notes;
    if (withoutRunTime_ + withoutSubmitTime_ > 0)
        notes.push_back(
            Text::tr("Records skipped: %1 (run time 0 or unknown: %2, only the submit time unknown: %3)",
                     withoutRunTime_ + withoutSubmitTime_, withoutRunTime_, withoutSubmitTime_));
    if (beyondFirst_ > 0)
        notes.push_back(Text::tr("Records left out after the first %1 jobs: %2", jobs_.size(), beyondFirst_));
    if (ids_.renamedCount() > 0)
        notes.push_back(Text::tr("Jobs renamed because their number repeats: %1", ids_.renamedCount()));
    if (jobs_.empty()) {
        notes.push_back(Text::tr("The file holds no jobs."));
        return;
    }
    reading_.invention = Text::tr("invented deadlines at slack %1", *options.slack);
    notes.push_back(
        Text::tr("A log has no deadlines, so each window is %1 times the job's run time; --slack S "
                 "changes that.",
                 *options.slack));
    notes.push_back(Text::tr("Processor counts are ignored: a job's work is its run time."));
}

} // namespace rubato
