// Internal. Which column of a table of jobs holds what. docs/imports.md gives these rules to users.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/table/core_names.h"
#include "engine/formats/table/table.h"

namespace rubato {

/// The role that --column means by this name; empty if there is none.
std::string_view roleNamed(const std::string& name);

class JobTable : public Table {
public:
    /// A column with the run times on some of a chip's cores. Its role is its name.
    struct RunTimes {
        std::string_view role;
        std::vector<int> cores;
    };

    static std::optional<JobTable> find(std::string_view text, const ImportOptions& options,
                                        bool mayLackHeader = false, const std::optional<Chip>& chip = {});
    /// The roles of `runTimes` point into the columns, so a table cannot be copied.
    JobTable(JobTable&&) = default;

    /// Of the two kinds of deadline, at most one has a column.
    std::string_view deadlineRole() const {
        return has("relative-deadline") ? "relative-deadline" : "deadline";
    }
    bool isDeadlineRelative() const;
    /// A release, or a deadline that is not relative.
    bool holdsInstants(std::string_view role) const;
    /// Work, or a run time.
    static bool isWork(std::string_view role);
    /// Those of release, deadline, period, work and the run times that have a column, in that order.
    std::vector<std::string_view> timeRoles() const;
    TableOutline outline() const;

    bool isComplete = false; ///< Every role that is needed has at least one column.
    bool isLog = false;
    bool isSlurm = false;
    bool namesCores = false; ///< Of the chip, in the processor column or in `runTimes`.
    std::vector<RunTimes> runTimes;

private:
    JobTable(Table table, const ImportOptions& options, const std::optional<Chip>& chip);
    bool anySays(std::string_view words) const;
    bool mayHave(std::string_view role) const;
    void ignoreAll(std::string_view words);
    void takeChoices(const ImportOptions& options);
    void pickRunTimes(const CoreNames& cores);
    void findPins(const CoreNames& cores);
    void settleRates();
    void settleLetters();
    void pickNames();
    void pickTimes();
    void nameByFirstColumn();
    std::string_view misspeltRole(const Column& column) const;
    void findDoubts();
    void findMissing();

    std::set<std::string_view> chosen_;
    std::vector<int> doubts_;
};

} // namespace rubato
