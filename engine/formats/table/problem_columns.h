// Internal. The columns that say more about a problem than its jobs, edges and demands do. With them, the
// table that Rubato writes for an instance comes back as the same problem.
#pragma once

#include "engine/formats/table/table_header.h"

#include <map>

namespace rubato {

/// Whether the column at this position is one of them. Those of a law count only beside "alpha".
bool isProblemColumn(const TableHeader& header, int position);

/// As the column "levels" has them: "0.2=60 0.4=180", with the speed before the power.
std::string levelsText(const std::vector<Level>& levels);

/// A value may stand in any number of rows, which must agree. Each call throws Error with the row at fault.
class ProblemColumns {
public:
    explicit ProblemColumns(const TableHeader& header);

    /// A law belongs to the row's processor, or to all if the table names none.
    void take(const CsvRows& row, const std::string& processor = {});
    /// Once the instance has its jobs and processors, or its edges.
    void apply(Reading& reading) const;

private:
    struct Cell {
        std::string text;
        std::int64_t line = 0;
    };

    const Cell* find(std::string_view column, const std::string& processor = {}) const;
    std::optional<double> number(std::string_view column, const std::string& processor = {}) const;
    void applyLaw(Processor& processor) const;
    void applyToJobs(Reading& reading) const;
    void applyToNetwork(Instance& network) const;

    const TableHeader& header_;
    std::map<std::string_view, int> positions_;
    std::map<std::pair<std::string_view, std::string>, Cell> cells_;
};

} // namespace rubato
