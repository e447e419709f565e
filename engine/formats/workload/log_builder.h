// Internal. From the records of any log to jobs, whose windows come from --slack.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/text/importing.h"

namespace rubato {

class LogBuilder {
public:
    static constexpr int usualProcessors = 4;

    explicit LogBuilder(Reading& reading) : reading_(reading), jobs_(reading.instance.jobs) {}

    /// Once --first is satisfied, counts the record that comes next as left out, so that it need not be read.
    bool leavesOutNext();
    void add(std::int64_t line, const std::string& id, std::optional<double> submitted, double runTime);
    /// Throws Error if the job on this line is one too many.
    static void requireRoom(std::int64_t line, std::int64_t earlierJobs);
    /// Starts time at the earliest submission, and writes the notes.
    void finish();

private:
    Reading& reading_;
    std::vector<Job>& jobs_;
    UniqueIds ids_;
    int withoutRunTime_ = 0;
    int withoutSubmitTime_ = 0;
    int beyondFirst_ = 0;
};

} // namespace rubato
