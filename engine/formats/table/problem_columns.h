// Internal. The columns that say more about a problem than its jobs do, and the table of a network. They are
// named like the keys of a file, so the table that Rubato writes for an instance comes back as the same
// problem.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/table/table.h"

namespace rubato {

std::vector<Term> withProblemColumns(std::vector<Term> terms);

/// Whether it is a field of a processor.
bool isLaw(std::string_view role);

/// Those of a law count only beside "alpha".
void pickProblemColumns(Table& table);

/// As the column "levels" has them: "0.2=60 0.4=180", with the speed before the power. Idle and shared power
/// may follow: "0.2=60/1/4".
std::string levelsText(const std::vector<Level>& levels);

/// A value may stand in any number of rows, which must agree.
class ProblemColumns {
public:
    explicit ProblemColumns(Table& table) : table_(table) {}

    /// A law belongs to the row's processor, or to all if the table names none.
    void take(const Row& row);
    /// Before the tasks need their horizon.
    void applyToTasks(Reading& reading);
    /// Once the instance has its jobs and processors, or its edges. Throws Error with the rows at fault.
    void apply(Reading& reading);

private:
    bool read(std::string_view role, auto& member, const std::string& processor = {});

    Table& table_;
    std::map<std::pair<std::string_view, std::string>, Row> firstRows_; ///< By role and processor.
};

/// Rubato's own table of edges and demands.
bool isNetworkTable(const Table& table);
void readNetworkTable(Table table, Reading& reading);

} // namespace rubato
