// The Standard Workload Format: comments after a semicolon, and 18 numbers a job, with -1 for unknown.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/field_lines.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/workload/log_builder.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace rubato {
namespace {

constexpr std::size_t standardFields = 18;
constexpr std::size_t numberField = 0;
constexpr std::size_t submitField = 1;
constexpr std::size_t runField = 3;
constexpr std::size_t statusField = 10;
constexpr std::size_t predecessorField = 16;

constexpr double failedStatus = 0;
constexpr double firstPartStatus = 2; ///< 3 is for a last part.
constexpr double failedPartStatus = 4;
constexpr double cancelledStatus = 5;

/// A title may start with a number too, but is not mostly numbers.
bool startsRecords(const FieldLines& lines) {
    const auto numbers = std::ranges::count_if(
        lines.fields(), [](std::string_view field) { return WrittenNumber::read(field).isNumber(); });
    return !lines.isComment() && numbers > std::int64_t{runField} && 2 * numbers > std::ssize(lines.fields());
}

/// -1 also where the field is missing or no number.
double valueOf(const FieldLines& record, std::size_t field) {
    return field < record.fields().size() ? toLenientReal(record.fields()[field]).value_or(-1) : -1;
}

/// A job that was preempted has a record for each time that it ran.
bool isPart(const FieldLines& record) {
    const double status = valueOf(record, statusField);
    return status >= firstPartStatus && status <= failedPartStatus;
}

/// Such as "; MaxJobs: 500".
bool isHeaderLine(std::string_view line) {
    constexpr std::string_view keys =
        " version computer installation acknowledge information conversion maxjobs "
        "maxrecords preemption unixstarttime timezone timezonestring starttime "
        "endtime maxnodes maxprocs maxruntime maxmemory allowoveruse maxqueues ";
    const std::string text = lowerCase(line.substr(std::min(line.find_first_not_of(";\""), line.size())));
    const std::size_t colon = text.find(':');
    return (colon != std::string::npos && isAmong(trimmed(std::string_view(text).substr(0, colon)), keys)) ||
           text.find("standard workload format") != std::string::npos;
}

/// What the first records have in common with those of a log. Real logs have a few strays.
struct RecordSurvey {
    int count = 0;
    int inRange = 0;
    int complete = 0;
    int withUnknowns = 0;
    int numberedAnew = 0;
    int inOrder = 0;
    double lastNumber = -1;
    double lastSubmitted = -1;
    double longestRun = 0;
    bool wasPart = false;

    void add(const FieldLines& record) {
        const double number = valueOf(record, numberField);
        const double submitted = valueOf(record, submitField);
        double least = 0;
        for (std::size_t field = 0; field < std::min(record.fields().size(), standardFields); ++field)
            least = std::min(least, valueOf(record, field));
        const double status = valueOf(record, statusField);
        const double predecessor = valueOf(record, predecessorField);
        const bool areWhole = std::ranges::all_of(std::array{number, status, predecessor},
                                                  [](double value) { return value == std::floor(value); });
        ++count;
        inRange +=
            areWhole && number >= 0 && least >= -1 && status <= cancelledStatus && predecessor <= number;
        complete += record.fields().size() >= standardFields;
        withUnknowns += least == -1;
        numberedAnew += number != lastNumber || isPart(record) || wasPart;
        inOrder += isPart(record) || (number >= lastNumber && (submitted < 0 || submitted >= lastSubmitted));
        lastNumber = number;
        lastSubmitted = submitted;
        wasPart = isPart(record);
        longestRun = std::max(longestRun, valueOf(record, runField));
    }

    bool mostly(int some) const { return 4 * some >= 3 * count; }
};

class SwfReader {
public:
    SwfReader(std::string_view text, Reading& reading)
        : text_(text), lines_(text), log_(reading), notes_(reading.notes) {}

    void read() {
        findParts();
        int titleLines = 0;
        while (faults_.size() < mostImportFaults && lines_.next()) {
            if (lines_.isComment())
                continue;
            if (fieldCount_ == 0 && !startsRecords(lines_))
                ++titleLines;
            else if (!log_.leavesOutNext())
                readRecord();
        }
        refuseFaults(std::move(faults_));
        if (titleLines > 0 && fieldCount_ == 0)
            refuse(Text::tr("no line is a record, which starts with a job's number, submit time, wait time "
                            "and run time"));
        if (titleLines > 0)
            notes_.push_back(Text::tr("Lines skipped above the first record: %1", titleLines));
        log_.finish();
        if (partRecords_ > 0)
            notes_.push_back(
                Text::tr("Records for parts of jobs, counted once for each job: %1", partRecords_));
        if (failed_ + cancelled_ > 0)
            notes_.push_back(
                Text::tr("Jobs that failed: %1. Jobs that were cancelled: %2. Those that ran are kept.",
                         failed_, cancelled_));
    }

private:
    /// All the parts of one job.
    struct Parts {
        double submitted = -1;
        double runTime = 0;
        double lastStatus = -1;
        bool isCovered = false; ///< By a summary record, or by the first part, which stands for all.
    };

    void findParts() {
        for (FieldLines record(text_); record.next();) {
            if (record.isComment() || !isPart(record))
                continue;
            Parts& parts = parts_[valueOf(record, numberField)];
            parts.submitted = parts.submitted < 0 ? valueOf(record, submitField) : parts.submitted;
            parts.runTime += std::max(0.0, valueOf(record, runField));
            parts.lastStatus = valueOf(record, statusField);
        }
        for (FieldLines record(text_); !parts_.empty() && record.next();)
            if (const auto parts = parts_.find(valueOf(record, numberField)); parts != parts_.end())
                parts->second.isCovered |= startsRecords(record) && !isPart(record);
    }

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
        const double number = field(numberField);
        Parts job{field(submitField), field(runField), valueOf(lines_, statusField)};
        if (isPart(lines_)) {
            ++partRecords_;
            if (std::exchange(parts_[number].isCovered, true))
                return;
            job = parts_[number];
        }
        failed_ += job.lastStatus == failedStatus || job.lastStatus == failedPartStatus ? 1 : 0;
        cancelled_ += job.lastStatus == cancelledStatus ? 1 : 0;
        log_.add(lines_.number(), exactText(number),
                 job.submitted < 0 ? std::nullopt : std::optional(job.submitted), job.runTime);
    }

    double field(std::size_t index) {
        const std::string_view text = lines_.fields()[index];
        const std::optional<double> value = toLenientReal(text);
        if (!value)
            faults_.push_back({Text::tr("line %1, field %2", lines_.number(), index + 1), whyNoNumber(text)});
        return value.value_or(-1);
    }

    std::string_view text_;
    FieldLines lines_;
    LogBuilder log_;
    std::vector<std::string>& notes_;
    std::vector<Fault> faults_;
    std::map<double, Parts> parts_; ///< By the job's number.
    std::size_t fieldCount_ = 0;
    int partRecords_ = 0;
    int failed_ = 0;
    int cancelled_ = 0;
};

} // namespace

bool looksLikeSwf(std::string_view text, bool isNamedSo) {
    constexpr int mostRecords = 200;
    int headerLines = 0;
    bool onlyComments = true;
    RecordSurvey records;
    for (FieldLines lines(text.substr(0, detectionBytes)); records.count < mostRecords && lines.next();) {
        if (startsRecords(lines))
            records.add(lines);
        else if (records.count == 0 && lines.isComment())
            headerLines += isHeaderLine(lines.line()) ? 1 : 0;
        onlyComments &= lines.isComment();
    }
    if (records.count == 0)
        return headerLines > 0 && onlyComments;
    if (headerLines > 1 && records.mostly(records.complete))
        return true;
    if (!records.mostly(records.inRange) || !records.mostly(records.numberedAnew))
        return false;
    if (headerLines > 0 || (isNamedSo && records.longestRun > 1))
        return true;
    return records.mostly(records.complete) && records.mostly(records.withUnknowns) &&
           records.mostly(records.inOrder) && records.longestRun > 1;
}

void readSwf(std::string_view text, Reading& reading) {
    SwfReader(text, reading).read();
}

} // namespace rubato
