// Public. Reading and writing the files of docs/formats.md. Text is UTF-8; a path is the bytes of its name.
#pragma once

#include "engine/model/error.h"
#include "engine/model/instance.h"
#include "engine/model/solution.h"

namespace rubato {

/// What an import needs beyond its file. Unset means the format's default.
struct ImportOptions {
    std::optional<double> alpha;
    std::optional<int> processors;
    std::optional<double> slack;
    std::optional<int> first;
    std::optional<double> deadline;
    std::optional<int> demands;
    std::optional<double> unit;
    std::uint64_t seed = 1;
    std::optional<int> instance;       ///< Which of a file's job shops, counted from 1.
    std::optional<bool> decimalComma;  ///< Settles whether 1,234 in a table is below 2 or above 1000.
    std::optional<std::string> format; ///< As --format names it. Unset, it is told from the content.
    /// Pairs of a role and a column, as --column takes them. An empty column leaves the role unfilled.
    std::vector<std::pair<std::string, std::string>> columns;
    std::optional<std::string> sheet;    ///< A name, or a position counted from 1.
    std::optional<std::string> timeUnit; ///< Such as "ms".
    std::optional<bool> dayFirst;        ///< Settles whether 03/04/2025 is in April or in March.
    std::optional<double> horizon;
    std::optional<bool> undirected;
    /// A built-in chip such as "rk3399", or the path of a table of levels. It replaces the processors, also
    /// those of a Rubato file.
    std::optional<std::string> chip;
    std::vector<std::string> ignoredColumns; ///< By name or number, as --ignore takes them.
    std::optional<std::string> encoding;     ///< Of text that is not UTF-8, such as "windows-1252".
    /// Named like `chip`. Work is the run time at its fastest level.
    std::optional<std::string> measuredOn;
    std::optional<double> maxLoad;
    bool operator==(const ImportOptions&) const = default;
};

/// Reads a valid instance from a file in any known format. Throws Error with every fault.
/// What was skipped or ignored is appended to `notes`.
Instance loadInstance(const std::string& path, const ImportOptions& options = {},
                      std::vector<std::string>* notes = nullptr);
/// Reads JSON or a table of pieces; the path "-" is standard input. What was assumed is among its notes.
/// Its variant is the one given here, or else its own, the instance's stored one, or the default.
Solution loadSolution(const std::string& path, const Instance& instance, std::optional<Variant> variant = {},
                      const std::optional<std::string>& encoding = {});

/// A failed write throws Error and leaves the old file whole.
void saveInstance(const std::string& path, const Instance& instance);
void saveSolution(const std::string& path, const Instance& instance, const Solution& solution);

} // namespace rubato
