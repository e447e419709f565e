#include "engine/formats/files/import_options.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/files/recognition.h"
#include "engine/formats/table/column_names.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/workload/log_builder.h"

#include <cmath>

namespace rubato {
namespace {

constexpr double defaultAlpha = 3;
constexpr double defaultSlack = 2;
constexpr int defaultDemands = 20;

/// Calls `visit(name, field)` for each option that is a number with a default.
void forEachNumber(const auto& visit) {
    visit("alpha", &ImportOptions::alpha);
    visit("processors", &ImportOptions::processors);
    visit("slack", &ImportOptions::slack);
    visit("first", &ImportOptions::first);
    visit("deadline", &ImportOptions::deadline);
    visit("instance", &ImportOptions::instance);
    visit("demands", &ImportOptions::demands);
    visit("unit", &ImportOptions::unit);
    visit("horizon", &ImportOptions::horizon);
}

/// A 0 leaves the default to the reader.
ImportOptions defaultsOf(Format format, const ImportOptions& given) {
    const bool undirected = given.undirected.value_or(false);
    switch (format) {
    case Format::Rubato:
        return {};
    case Format::Table:
        return {.processors = 0,
                .slack = defaultSlack,
                .first = 0,
                .deadline = 0,
                .decimalComma = given.decimalComma,
                .columns = given.columns,
                .timeUnit = given.timeUnit,
                .dayFirst = given.dayFirst,
                .horizon = 0};
    case Format::Swf:
        return {.processors = LogBuilder::usualProcessors, .slack = defaultSlack, .first = 0};
    case Format::OrLibrary:
    case Format::Taillard:
    case Format::FlowShop:
    case Format::JobShopLib:
        return {.deadline = 0, .instance = 1};
    case Format::Gml:
    case Format::GraphMl:
        return {.demands = defaultDemands, .undirected = undirected};
    case Format::NodeLink:
        return {.demands = defaultDemands, .unit = 0, .undirected = undirected};
    case Format::SndlibNative:
    case Format::SndlibXml:
        break;
    }
    return {.unit = 0};
}

} // namespace

void requireInRange(const ImportOptions& options) {
    std::vector<Fault> faults;
    if (std::string cause = whyNoExponent(options.alpha.value_or(defaultAlpha)); !cause.empty())
        faults.push_back({.cause = std::move(cause)});
    forEachNumber([&](std::string_view name, auto field) {
        const double value = (options.*field).value_or(1);
        const bool mayBeZero = isAmong(name, " first demands unit horizon ");
        if (name != "alpha" && !(std::isfinite(value) && (value > 0 || (value == 0 && mayBeZero))))
            faults.push_back({.cause = Text::tr("%1 must be above 0, not %2", name, value)});
    });
    if (options.timeUnit && !TimeUnit::named(*options.timeUnit))
        faults.push_back({.cause = Text::tr("--%1 must be one of %2, not %3", "time-unit",
                                            listed(TimeUnit::keys), inQuotes(*options.timeUnit))});
    for (const auto& [role, column] : options.columns)
        if (!roleNamed(role))
            faults.push_back({.cause = Text::tr("the role in --column ROLE=NAME must be one of %1, not %2",
                                                listed(roleKeys), inQuotes(role))});
    for (const auto& [name, isGiven] :
         {std::pair{"alpha", options.alpha.has_value()}, {"processors", options.processors.has_value()}})
        if (isGiven && options.chip)
            faults.push_back(
                {.cause = Text::tr("--%1 cannot go with --chip, which brings its own processors", name)});
    refuseFaults(std::move(faults));
    if (options.format)
        formatNamed(*options.format);
    requireWithinLimit(Counted::Processors, options.processors.value_or(0));
    requireWithinLimit(Counted::Demands, options.demands.value_or(0));
}

ImportOptions optionsFor(Format format, const ImportOptions& given) {
    ImportOptions applied = defaultsOf(format, given);
    if (format != Format::Rubato)
        applied.alpha = defaultAlpha;
    forEachNumber([&](std::string_view, auto field) {
        if (applied.*field && given.*field)
            applied.*field = given.*field;
    });
    applied.seed = given.seed;
    applied.format = given.format;
    applied.sheet = given.sheet;
    return applied;
}

void listUnusedOptions(const ImportOptions& given, Reading& reading) {
    const std::string format = formatName(*reading.format);
    const auto refuseIf = [&](bool isUnused, std::string_view name) {
        if (isUnused)
            reading.unusedOptions.push_back(
                {.cause = Text::tr("--%1 does not apply to this file (%2)", name, format)});
    };
    const auto isUnused = [&](auto field) { return given.*field && !(reading.applied.*field); };
    forEachNumber([&](std::string_view name, auto field) { refuseIf(isUnused(field), name); });
    // Times without a unit are taken to be in the given one already.
    const std::string ownUnit = reading.format == Format::Swf ? "s" : reading.instance.units.time;
    refuseIf(isUnused(&ImportOptions::timeUnit) && !ownUnit.empty() && given.timeUnit != ownUnit,
             "time-unit");
    refuseIf(given.columns != reading.applied.columns, "column");

    // These settle doubts that this file does not raise.
    for (const auto& [name, isIdle] :
         {std::pair{"decimal", isUnused(&ImportOptions::decimalComma)},
          {"time-unit", isUnused(&ImportOptions::timeUnit) && ownUnit.empty()},
          {"dates", isUnused(&ImportOptions::dayFirst)},
          {"sheet", given.sheet && reading.sheets.empty()},
          {"undirected", given.undirected == true && !reading.applied.undirected}})
        if (isIdle)
            reading.notes.push_back(
                Text::tr("--%1 is ignored: it does not apply to this file (%2).", name, format));
}

} // namespace rubato
