// Internal. Shops as lines of numbers. Each starts with its numbers of jobs and machines, and goes on with
//     OrLibrary   a row of (machine, duration) pairs for each job;
//     Taillard    a matrix of times and one of machines, each with a row for each job;
//     FlowShop    a matrix of times alone, with a row for each machine.
#pragma once

#include "engine/formats/text/field_lines.h"
#include "engine/formats/workload/shop_import.h"

namespace rubato {

/// The longest header: jobs, machines, two seeds and two bounds.
constexpr std::size_t taillardHeaderFields = 6;

/// Moves on to the next line that is no comment.
bool nextUncommented(FieldLines& lines);

/// A line of words that mentions `label`, in any letter case.
bool isLabel(const FieldLines& lines, std::string_view label);

/// A lone number is a title or a makespan.
bool startsShop(const FieldLines& lines);

/// How many lines of numbers follow each other from here on, and whether each has as many as the first.
std::pair<std::int64_t, bool> blockAt(FieldLines lines);

class ShopReader {
public:
    ShopReader(std::string_view text, Format format) : lines_(text), format_(format) {}

    /// Throws Error with the line of a fault.
    std::optional<Shop> next();

    std::int64_t skippedLines() const { return skippedLines_; }

private:
    struct Row {
        std::int64_t line = 0;
        std::vector<double> values;
    };
    using Rows = std::vector<Row>;

    void findName(Shop& shop) const;
    std::pair<std::int64_t, std::int64_t> readHeader();
    void read(Shop& shop);
    Rows readPairs(std::int64_t jobs, std::int64_t machines);
    Rows readFlowTimes(std::int64_t jobs, std::int64_t machines);
    Rows readRows(std::int64_t count, std::optional<std::size_t> length, std::string_view label);
    void appendNumbers(Row& row) const;
    static Rows everyOther(Rows rows, std::size_t offset);
    static void fillDurations(Shop& shop, const Rows& rows);
    static void fillMachines(Shop& shop, const Rows& rows, int usualFirst);

    FieldLines lines_;
    Format format_;
    std::int64_t skippedLines_ = 0;
    std::size_t headerFields_ = 0; ///< Of the shop before; all of a file have as many.
};

} // namespace rubato
