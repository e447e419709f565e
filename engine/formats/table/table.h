// Internal. A table among other lines of text: its header, its separator, which column has which role, and
// the rows that hold its data. Tables of jobs, networks, chips and pieces differ only in their vocabulary.
#pragma once

#include "engine/formats/files.h"
#include "engine/formats/table/column.h"
#include "engine/formats/table/csv_rows.h"
#include "engine/formats/text/importing.h"

#include <functional>
#include <map>

namespace rubato {

/// What a row claims to be by its first cell. `Other` only starts like a total or a mean, as "Mean filter"
/// does.
enum class Caption { None, Total, Mean, Other };
Caption captionOf(std::string_view cell);

bool startsLikeNumber(std::string_view cell);

/// The usual order. Roles are looked up for every cell, and their first letters mostly settle it.
struct RoleOrder {
    bool operator()(std::string_view first, std::string_view second) const {
        return first.empty() || second.empty() || first[0] == second[0] ? first < second
                                                                        : first[0] < second[0];
    }
};
template <class Value>
using ByRole = std::map<std::string_view, Value, RoleOrder>;

class Table {
public:
    /// Under the first row that names columns of numbers and has numbers below; failing that, under the one
    /// that is most like a header. With `mayLackHeader`, rows of numbers do without one.
    static std::optional<Table> find(std::string_view text, Vocabulary vocabulary,
                                     const ImportOptions& options = {}, bool mayLackHeader = false);

    /// Gives each column the role that its name suggests, but takes none yet.
    void lookUp(Vocabulary vocabulary);
    /// Takes the best-named column for the role. Two that fit equally well are a fault, unless `firstWillDo`.
    void pick(std::string_view role, bool firstWillDo = false);
    /// By its name, which may lack the remark, or by its number.
    std::optional<int> positionOf(const std::string& name) const;
    bool isTaken(const Column& column) const;
    bool isSpaced() const { return separator == ' ' || separator == wideGap; }
    Cells names() const;
    bool has(std::string_view role) const { return positions.contains(role); }
    const Column& operator[](std::string_view role) const { return columns[positions.at(role)]; }

    /// Passes over blank rows, rules, the header again, comments, and remarks below the table. Each other row
    /// is visited, unless it is `unwanted` or does not fit the header. Throws Error with the faults that were
    /// added.
    void forEachRow(const std::function<void(const Row&)>& visit,
                    const std::function<bool(const Row&)>& unwanted = {});
    /// Trimmed, and empty where the table has no such column.
    std::string_view cell(const Row& row, std::string_view role) const;
    /// As it stands, less the apostrophe that keeps a spreadsheet from reading it.
    std::string name(const Row& row, std::string_view role) const;
    void addFault(const Row& row, std::string_view role, std::string cause);
    /// What has been passed over.
    void appendNotes(std::vector<std::string>& notes) const;

    char separator = ',';
    std::int64_t line = 1; ///< The header's.
    std::vector<Column> columns;
    std::vector<Row> firstRows;
    ByRole<int> positions;
    std::vector<std::string_view> unsettled; ///< The roles that the faults ask about.
    std::vector<Fault> faults;

private:
    Table(std::string_view text, std::int64_t firstLine, char between, std::size_t sampleBytes);
    Row takeDataRow(std::string_view& text, std::int64_t& nextLine) const;
    void readUnits(std::string_view lineAbove);
    void findRowNames();
    int score(const ImportOptions& options) const;
    bool isComment(const Row& row) const;
    bool fits(const Row& row) const;

    Row header_;
    std::string_view body_;
    std::int64_t bodyLine_ = 0;
    int titleLines_ = 0;
    bool hasQuotes_ = true;
    bool hasRowNames_ = false; ///< As R writes them: the header lacks its first cell.
    bool hasComments_ = true;
    IgnoredNames comments_;
    IgnoredNames remarks_;
    std::int64_t unnamedCells_ = 0;
};

} // namespace rubato
