// The Standard Workload Format: comments after a semicolon, and 18 numbers a job, with -1 for unknown.
#include "engine/formats/importers.h"

#include "engine/base/text.h"
#include "engine/formats/text/field_lines.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/written_number.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace rubato {
namespace {

constexpr std::size_t standardFields = 18;
constexpr std::size_t numberField = 0;
constexpr std::size_t submitField = 1;
constexpr std::size_t runField = 3;

/// A title may start with a number too, but is not mostly numbers.
bool startsRecords(const FieldLines& lines) {
    const auto numbers = std::ranges::count_if(
        lines.fields(), [](std::string_view field) { return WrittenNumber::read(field).isNumber(); });
    return !lines.isComment() && numbers > std::int64_t{runField} && 2 * numbers > std::ssize(lines.fields());
}

class SwfReader {
public:
    SwfReader(std::string_view text, Reading& reading)
        : lines_(text), options_(reading.applied), jobs_(reading.instance.jobs), notes_(reading.notes) {}

    void read() {
        while (faults_.size() < mostImportFaults && lines_.next()) {
            if (lines_.isComment())
                continue;
            if (fieldCount_ == 0 && !startsRecords(lines_))
                ++titleLines_;
            else if (options_.first > 0 && std::ssize(jobs_) == options_.first)
                ++beyondFirst_;
            else
                readRecord();
        }
        refuseFaults(std::move(faults_));
        placeWindows();
        addNotes();
    }

private:
    void readRecord() {
        const std::size_t count = lines_.fields().size();
        // Some logs leave out the later fields throughout; a single short record is damage.
        if (fieldCount_ == 0)
            fieldCount_ = std::min(count, standardFields);
        if (count < fieldCount_ || (count > fieldCount_ && fieldCount_ < standardFields)) {
            faults_.push_back(
                faultOnLine(lines_.number(), Text::tr("the record has %1 fields, where the first has %2",
                                                      count, fieldCount_)));
            return;
        }
        const std::optional<double> number = field(numberField);
        const std::optional<double> submitted = field(submitField);
        const std::optional<double> runTime = field(runField);
        if (!number || !submitted || !runTime)
            return;
        if (*runTime <= 0)
            ++withoutRunTime_;
        else if (*submitted < 0)
            ++withoutSubmitTime_;
        else if (jobs_.size() < limits::items)
            jobs_.push_back({.id = ids_.claim(exactText(*number)), .release = *submitted, .work = *runTime});
        else
            failOnLine(lines_.number(),
                       Text::tr("too many jobs: the limit is 100,000; --first N keeps the first N"));
    }

    std::optional<double> field(std::size_t index) {
        const std::string_view text = lines_.fields()[index];
        const std::optional<double> value = toLenientReal(text);
        if (!value)
            faults_.push_back({Text::tr("line %1, field %2", lines_.number(), index + 1), whyNoNumber(text)});
        return value;
    }

    void placeWindows() {
        if (jobs_.empty())
            return;
        const double earliest = std::ranges::min_element(jobs_, {}, &Job::release)->release;
        for (Job& job : jobs_) {
            job.release -= earliest;
            job.deadline = job.release + *options_.slack * job.work;
        }
    }

    void addNotes() {
        if (titleLines_ > 0)
            notes_.push_back(Text::tr("Lines skipped above the first record: %1", titleLines_));
        if (withoutRunTime_ + withoutSubmitTime_ > 0)
            notes_.push_back(
                Text::tr("Records skipped: %1 (run time 0 or unknown: %2, only the submit time unknown: %3)",
                         withoutRunTime_ + withoutSubmitTime_, withoutRunTime_, withoutSubmitTime_));
        if (beyondFirst_ > 0)
            notes_.push_back(
                Text::tr("Records left out after the first %1 jobs: %2", jobs_.size(), beyondFirst_));
        if (ids_.renamedCount() > 0)
            notes_.push_back(Text::tr("Jobs renamed because their number repeats: %1", ids_.renamedCount()));
        if (jobs_.empty())
            notes_.push_back(Text::tr("The file holds no jobs."));
    }

    FieldLines lines_;
    const ImportOptions& options_;
    std::vector<Job>& jobs_;
    std::vector<std::string>& notes_;
    std::vector<Fault> faults_;
    UniqueIds ids_;
    std::size_t fieldCount_ = 0;
    int titleLines_ = 0;
    int withoutRunTime_ = 0;
    int withoutSubmitTime_ = 0;
    int beyondFirst_ = 0;
};

} // namespace

bool looksLikeSwf(std::string_view text) {
    bool hasHeader = false;
    bool onlyComments = true;
    for (FieldLines lines(text.substr(0, detectionBytes)); lines.next();) {
        if (startsRecords(lines))
            return hasHeader || lines.fields().size() >= standardFields;
        hasHeader |= lines.line().starts_with(';') && lines.line().find(':') != std::string_view::npos;
        onlyComments &= lines.isComment();
    }
    return hasHeader && onlyComments;
}

void readSwf(std::string_view text, Reading& reading) {
    reading.instance.processors = equalProcessors(*reading.applied.processors, *reading.applied.alpha);
    SwfReader(text, reading).read();
}

} // namespace rubato
