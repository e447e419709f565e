// Internal. The description of each import option, which options apply to which format, and their defaults.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/table/written_time.h"

namespace rubato {
namespace fields {

constexpr std::string_view dateOrders[] = {"day-first", "month-first"};
constexpr std::string_view decimalMarks[] = {"comma", "point"};

/// An option is harmless here if it only settles a doubt, so that a file without that doubt can ignore it.
void forEachField(auto&& visit, OneOf<ImportOptions> auto&&... options) {
    constexpr double aboveZero = Info::aboveZero;
    visit(Info{"format", "Format"_tr, "What kind of file this is; by default its content tells"_tr}.among(
              formatKeys),
          options.format...);
    visit(Info{"encoding", "Encoding"_tr, "That of text which is not UTF-8, such as windows-1252"_tr},
          options.encoding...);
    visit(Info{"sheet", "Sheet"_tr,
               "Which of a workbook's sheets; by default the first with a usable header"_tr, Harmless},
          options.sheet...);
    visit(
        Info{
            "chip", "Chip"_tr,
            "Run the jobs on a real chip: rk3399, rk3588, tensor-g1, or a file with a table of levels or Linux's energy model"_tr},
        options.chip...);
    visit(
        Info{
            "measured-on", "Measured on"_tr,
            "Work is the run time at the fastest level of this chip; by default the first that the jobs had"_tr},
        options.measuredOn...);
    visit(Info{"alpha", "Alpha"_tr,
               "The exponent of every processor or edge; by default the file's own, or 3"_tr}
              .within(limits::smallestAlpha, limits::largestAlpha),
          options.alpha...);
    visit(Info{"processors", "Processors"_tr,
               "How many equal processors; by default 4 for a log and 1 for a table"_tr}
              .within(1, limits::processors),
          options.processors...);
    visit(
        Info{"slack", "Slack"_tr, "In a log, a job's window is this many times its run time; by default 2"_tr}
            .within(aboveZero),
        options.slack...);
    visit(Info{"first", "First jobs"_tr, "Keep only so many jobs of a log"_tr, ZeroIsNone}.within(1),
          options.first...);
    visit(
        Info{
            "horizon", "Horizon"_tr,
            "Periodic tasks repeat until this time; by default for one hyperperiod, or two if windows overlap its end"_tr,
            ZeroIsNone}
            .within(aboveZero),
        options.horizon...);
    visit(Info{"max-load", "Most load"_tr,
               "In a plan, the share of a core's time that tasks may use; with a chip, by default 0.95"_tr}
              .within(aboveZero),
          options.maxLoad...);
    visit(Info{"deadline", "Deadline"_tr,
               "When the jobs of a shop must be done; by default the makespan of a greedy schedule"_tr}
              .within(aboveZero),
          options.deadline...);
    visit(Info{"instance", "Job shop"_tr, "Which of the file's job shops; by default the first"_tr}.within(1),
          options.instance...);
    visit(Info{"demands", "Demands"_tr,
               "How many pairs of nodes to draw for a network without demands; by default 20"_tr}
              .within(0, limits::demands),
          options.demands...);
    visit(Info{"unit", "Unit"_tr, "A listed demand counts once for each unit of its value, rounded up"_tr,
               ZeroIsNone}
              .within(aboveZero),
          options.unit...);
    visit(Info{"seed", "Seed"_tr, "The same seed gives the same draws"_tr}.within(0), options.seed...);
    visit(Info{"time-unit", "Times in"_tr,
               "The unit that all times are converted to; by default the first that the table names"_tr,
               Harmless}
              .among(TimeUnit::keys),
          options.timeUnit...);
    visit(Info{"dates", "Dates"_tr, "Whether 03/04/2025 is in April or in March"_tr, Harmless}.among(
              dateOrders),
          options.dayFirst...);
    visit(Info{"decimal", "Decimal mark"_tr, "Whether 1,234 is a little over one, or over a thousand"_tr,
               Harmless}
              .among(decimalMarks),
          options.decimalComma...);
    visit(Info{"undirected", "Edges"_tr, "Let traffic cross an edge against its direction too"_tr, Harmless},
          options.undirected...);
    visit(
        Info{"column",
             {},
             "ROLE=NAME says which column of a table holds what. NAME may be a number, or empty for none"_tr},
        options.columns...);
    visit(Info{"ignore", {}, "Pass over this column of a table"_tr}, options.ignoredColumns...);
}

} // namespace fields

using fields::forEachField;

/// Throws Error for a value that no file could use.
void requireInRange(const ImportOptions& options);

/// The options that may apply to the format: as given, or else their defaults.
ImportOptions optionsFor(Format format, const ImportOptions& given);

/// As a note if it could change nothing, and otherwise in Reading::unusedOptions.
void listUnusedOptions(const ImportOptions& given, Reading& reading);

} // namespace rubato
