// Internal. Reading an instance of any format from memory, with all that a preview shows.
#pragma once

#include "engine/formats/chips.h"
#include "engine/model/fields.h"

#include <array>
#include <map>
#include <string_view>

namespace rubato {

enum class Format {
    Rubato,
    Table,
    Swf,
    OrLibrary,
    Taillard,
    FlowShop,
    JobShopLib,
    Gml,
    GraphMl,
    SndlibNative,
    SndlibXml,
    NodeLink
};

/// As --format takes them.
inline constexpr auto formatKeys =
    std::to_array<std::string_view>({"rubato", "table", "swf", "or-library", "taillard", "flow-shop",
                                     "job-shop-lib", "gml", "graphml", "sndlib", "sndlib-xml", "node-link"});

/// For people, such as "Standard Workload Format".
std::string formatName(Format format);

/// What a column of a table can hold, as --column names it.
inline constexpr auto roles = std::to_array<FieldInfo>(
    {{"id", "Name"_tr, "What each job is called"_tr},
     {"release", "Release"_tr, "When a job may start"_tr},
     {"deadline", "Deadline"_tr, "When a job must be done"_tr},
     {"work", "Work"_tr, "How long a job takes at speed 1"_tr},
     {"relative-deadline", "Relative deadline"_tr, "How long after its release a job must be done"_tr},
     {"period", "Period"_tr, "How often a task releases a job"_tr},
     {"date", "Date"_tr, "The day of a release and a deadline that are times of day"_tr},
     {"processor", "Processor"_tr, "Where a job may run, or an operation must"_tr},
     {"operation", "Operation"_tr, "In a job shop, the order of a job's operations"_tr}});

/// What somebody needs to see to choose a table's columns.
struct TableOutline {
    std::vector<std::string> names;
    std::vector<std::vector<std::string>> firstRows;
    std::map<std::string_view, int> positions; ///< By role.
    std::vector<std::string_view> unsettled;   ///< No column was found for these roles, or several.
    std::vector<int> doubts;                   ///< Columns that are left over, and may change the problem.
    bool hasUnits = false;                     ///< Or dates, or clock times.
    bool hasDaysAndMonths = false;             ///< In dates whose order people disagree on.
    std::string timeUnit;                      ///< That of the instance's numbers, if `hasUnits`.

    /// What ImportOptions::columns calls this column: its name if no other has it, or else its number.
    std::string keyOf(int position) const;
};

/// A message names the option that helps in a last clause that starts with "; --", so that a window, which
/// has a control for it, can leave that out.
struct Reading {
    Instance instance; ///< It may be invalid, so that an editor can show what is wrong.
    std::optional<Format> format;
    /// Exactly the numbers that apply to this file are set, to the values used; the seed applies with
    /// `demands`. Three apply without a value: `first`, `unit` and `horizon` are 0 when they were not given,
    /// and 0 may be passed back to mean the same. The other options stay as given, where they apply.
    ImportOptions applied;
    std::vector<std::string> notes; ///< What was assumed, skipped, ignored or looks misspelt.
    /// What the file does not say, such as "20 random demands". It goes into the instance's name.
    std::string invention;
    std::vector<Fault> faults; ///< Why the instance is invalid, or why there is none.
    bool isRefused = false;    ///< There is none: bad syntax, a doubt, a newer version, a limit.
    /// Those that ask for another problem, and do not apply to this file. A preview hides them; all else must
    /// refuse.
    std::vector<Fault> unusedOptions;
    std::vector<std::string> sheets; ///< Of a workbook.
    int sheet = 0;                   ///< The one that was read.
    TableOutline table;
    std::optional<Chip> chip;   ///< The one that the options name, whose cores a table may name.
    bool hasOwnMaxLoad = false; ///< The file spells it, even if it is the default.
    bool needsEncoding = false; ///< The bytes are not UTF-8.
};

/// Unpacked and decoded; of a workbook, one sheet. Throws Error.
std::string textOf(std::string_view bytes, const ImportOptions& options, Reading& reading);

/// Reads a file's bytes or pasted text. An import without a name of its own is named after `path`.
/// A refusal still tells as much as was found out.
Reading previewInstance(std::string_view bytes, const ImportOptions& options = {},
                        const std::string& path = {});

/// The same, but a refusal throws Error.
Reading readInstance(std::string_view bytes, const ImportOptions& options = {}, const std::string& path = {});

/// Whether previewInstance() could offer any choice: it is neither empty nor Rubato's own.
bool isImport(std::string_view bytes);

/// Says which format was assumed, and how to choose another.
std::string assumedFormat(Format format);

} // namespace rubato
