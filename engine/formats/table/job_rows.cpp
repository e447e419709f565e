#include "engine/formats/table/job_rows.h"

#include "engine/formats/table/time_columns.h"
#include "engine/formats/workload/log_builder.h"

#include <unordered_set>

namespace rubato {
namespace {

class JobRowReader {
public:
    JobRowReader(JobTable& table, Reading& reading)
        : table_(table), roles_(table.timeRoles()), times_(table, reading.applied),
          jobIds_(table.positionOf("JobID")) {
        jobIds_ = jobIds_ ? jobIds_ : table.positionOf("JobIDRaw");
        survey(reading.applied.first == 0);
        times_.settle(reading);
    }

    void read(const std::function<void(const Row&, const std::function<JobRow()>&)>& visit,
              std::vector<std::string>& notes) {
        steps_ = 0;
        forEachRow([&](const Row& row) {
            if (!isClosing(row))
                visit(row, [&] { return take(row); });
        });
        table_.appendNotes(notes);
        noteIfAny(notes, closing_.count(),
                  Text::tr("Closing rows skipped: %1 (%2)", closing_.count(), closing_.list()));
        noteIfAny(notes, steps_, Text::tr("Job steps skipped: %1", steps_));
    }

private:
    /// Of the numbers in a column: all so far, and those since the last closing row.
    struct Sums {
        double sum[2] = {};
        double count[2] = {};
    };

    void forEachRow(const std::function<void(const Row&)>& visit) {
        try {
            table_.forEachRow(visit, [this](const Row& row) { return isStep(row); });
        } catch (const Error& error) {
            if (!table_.isSlurm || !table_.isSpaced() || table_.faults.empty())
                throw;
            table_.faults.push_back(
                {.cause = Text::tr(
                     "Slurm's fixed widths cut names short and leave gaps; sacct --parsable2 does neither")});
            refuseFaults(table_.faults);
        }
    }

    /// A first pass, for the limits, the meaning of times and the end of the jobs.
    void survey(bool keepsAll) {
        constexpr int mostClosingRows = 10;
        const bool jobsRepeat = table_.has("id") && table_.has("processor");
        std::unordered_set<std::string> ids;
        std::unordered_set<std::string> processors;
        std::int64_t jobs = 0;
        std::int64_t rows = 0;
        std::int64_t captions = 0;
        forEachRow([&](const Row& row) {
            const bool mayClose = captionOf(captionCell(row)) != Caption::None;
            for (const std::string_view role : roles_)
                mayClose&& WrittenNumber::read(timeCell(row, role)).isNumber()
                    ? times_.decimalMark.observe(timeCell(row, role))
                    : times_.observe(role, timeCell(row, role));
            lastJobLine_ = mayClose ? lastJobLine_ : row.line;
            // Of a log, only records with a run time count, and --first may keep few enough.
            const std::string_view work = table_.cell(row, "work");
            if (table_.isLog && keepsAll && !work.starts_with('-') &&
                work.find_first_of("123456789") != std::string_view::npos &&
                startsLikeNumber(table_.cell(row, "release")))
                LogBuilder::requireRoom(row.line, jobs++);
            // A table of as many jobs as may be can still have its total.
            if ((mayClose && ++captions <= mostClosingRows) || table_.isLog)
                return;
            requireWithinLimit(Counted::Jobs,
                               jobs += !jobsRepeat || ids.emplace(table_.cell(row, "id")).second ? 1 : 0);
            requireWithinLimit(Counted::Operations, table_.has("operation") ? ++rows : 0);
            processors.emplace(table_.cell(row, "processor"));
            requireWithinLimit(Counted::Processors, std::ssize(processors));
        });
    }

    /// Slurm lists 101.batch and 101.0 below the job 101, whose time they share.
    bool isStep(const Row& row) {
        const std::string_view id = jobIds_ ? row[*jobIds_] : table_.cell(row, "id");
        const bool isNamedSo = id.ends_with(".batch") || id.ends_with(".extern");
        if (!isNamedSo && !table_.isSlurm)
            return false;
        const bool isDotted = isNamedSo || (startsLikeNumber(id) && id.find('.') != std::string_view::npos &&
                                            (jobIds_ || table_.isLog));
        if (!isDotted && (isAmong(id, " batch extern ") || (startsLikeNumber(id) && id.ends_with('+'))))
            table_.faults.push_back(faultInRow(
                row.line,
                Text::tr("%1 may be a job or one of its steps, which only a whole JobID tells apart",
                         inQuotes(id))));
        steps_ += isDotted ? 1 : 0;
        return isDotted;
    }

    /// After R's row name, if there is one.
    std::string_view captionCell(const Row& row) const {
        return table_.columns[0].name.empty() && toWhole(row[0]) ? row[1] : row.firstCell();
    }

    /// A spreadsheet may have marked a number as text, and a time of day may have its date in another column.
    std::string timeCell(const Row& row, std::string_view role) const {
        std::string_view cell = table_.cell(row, role);
        cell.remove_prefix(cell.starts_with('\'') ? 1 : 0);
        if (table_.has("date") && table_.holdsInstants(role) && WrittenTime::read(cell).isClock())
            return std::string(trimmed(std::string(table_.cell(row, "date")).append(" ").append(cell)));
        return std::string(cell);
    }

    /// Whether each number of the row is the sum or the mean that its caption claims, to the digits that it
    /// has.
    bool sumsUp(const Row& row, Caption caption) {
        return std::ranges::all_of(roles_, [&](std::string_view role) {
            const std::string cell = timeCell(row, role);
            const std::variant<double, std::string> value = times_.value(role, cell);
            if (!std::holds_alternative<double>(value))
                return !startsLikeNumber(cell);
            if (role == "period" && times_.hasRates()) // They were added up as rates, and not as periods.
                return true;
            const double number = std::get<double>(value);
            // Half of the last place, in the unit of the table; or a thousandth, as a spreadsheet rounds its
            // parts.
            const std::string digits = cell.substr(0, cell.find_last_of("0123456789") + 1);
            const std::size_t decimals =
                digits.size() - std::min(digits.find_last_of(".,"), digits.size() - 1) - 1;
            const double scale = number == 0 ? 1 : number / toLenientReal(digits).value_or(infinity);
            const double slack = std::max(0.501 * scale * std::pow(0.1, decimals), 1e-3 * std::abs(number));
            const Sums& sums = sums_[role];
            return std::ranges::any_of(std::array{0, 1}, [&](int part) {
                return (caption != Caption::Mean && std::abs(sums.sum[part] - number) <= slack) ||
                       (caption != Caption::Total &&
                        std::abs(sums.sum[part] / sums.count[part] - number) <= slack);
            });
        });
    }

    /// A job may be called "total" or "mean" too, so the name alone proves nothing.
    bool isClosing(const Row& row) {
        const Caption caption = captionOf(captionCell(row));
        const bool isOperation = table_.has("operation") && !table_.cell(row, "processor").empty();
        if (caption == Caption::None || isOperation || sums_.empty())
            return false;
        const bool isWhole = std::ranges::all_of(
            roles_, [&](std::string_view role) { return startsLikeNumber(timeCell(row, role)); });
        if (isWhole && roles_.size() > 1 && row.line < lastJobLine_ &&
            !lowerCase(captionCell(row)).starts_with("sub"))
            return false;
        if (sumsUp(row, caption == Caption::Other && isWhole ? Caption::Total : caption)) {
            closing_.add(captionCell(row));
            for (auto& [role, sums] : sums_)
                sums.sum[1] = sums.count[1] = 0;
        } else if (caption == Caption::Other && isWhole) {
            return false;
        } else {
            table_.faults.push_back(
                faultInRow(row.line, Text::tr("%1 is not the sum or the mean of the rows above it; put a # "
                                              "before the row to pass over it, or rename the job",
                                              inQuotes(captionCell(row)))));
        }
        return true;
    }

    std::optional<double> time(const Row& row, std::string_view role) {
        const std::string cell = timeCell(row, role);
        const bool mayBeEmpty = JobTable::isWork(role)
                                    ? !table_.runTimes.empty()
                                    : role != "period" && (table_.has("period") || table_.has("operation"));
        const bool isUnknown =
            table_.isLog && (cell.empty() || toReal(cell) == -1 ||
                             isAmong(lowerCase(cell), " unknown none invalid n/a na nan null - "));
        const bool isEmpty =
            cell.empty() || (JobTable::isWork(role) && isAmong(lowerCase(cell), " - – — n/a na "));
        if (!table_.has(role) || (isEmpty && mayBeEmpty) || isUnknown)
            return std::nullopt;
        std::variant<double, std::string> value = times_.value(role, cell);
        if (std::string* cause = std::get_if<std::string>(&value)) {
            table_.addFault(row, role, std::move(*cause));
            return std::nullopt;
        }
        for (const int part : {0, 1}) {
            sums_[role].sum[part] += std::get<double>(value);
            ++sums_[role].count[part];
        }
        return std::get<double>(value);
    }

    JobRow take(const Row& row) {
        JobRow job{.line = row.line,
                   .id = table_.name(row, "id"),
                   .processor = table_.name(row, "processor"),
                   .operation = table_.name(row, "operation"),
                   .release = time(row, "release"),
                   .deadline = time(row, table_.deadlineRole()),
                   .period = time(row, "period").value_or(0),
                   .work = time(row, "work")};
        for (const JobTable::RunTimes& column : table_.runTimes)
            job.runTimes.push_back(time(row, column.role));
        if (const auto zero = std::ranges::find(job.runTimes, 0.0);
            zero != job.runTimes.end() && std::ranges::max(job.runTimes) > 0)
            table_.addFault(row, table_.runTimes[zero - job.runTimes.begin()].role,
                            Text::tr("the job takes time elsewhere, but none here. If it cannot run here, "
                                     "leave the cell empty"));
        if (job.deadline && job.deadline < job.release && table_.holdsInstants(table_.deadlineRole()) &&
            WrittenTime::read(table_.cell(row, "deadline")).isClock())
            table_.addFault(
                row, "deadline",
                Text::tr("it is before the release; if it lies past midnight, give each time its date"));
        return job;
    }

    JobTable& table_;
    std::vector<std::string_view> roles_;
    TimeColumns times_;
    std::optional<int> jobIds_;
    ByRole<Sums> sums_;
    IgnoredNames closing_;
    std::int64_t lastJobLine_ = 0;
    std::int64_t steps_ = 0;
};

} // namespace

void forEachJobRow(JobTable& table, Reading& reading,
                   const std::function<void(const Row&, const std::function<JobRow()>&)>& visit) {
    JobRowReader(table, reading).read(visit, reading.notes);
}

} // namespace rubato
