#include "engine/formats/files/import_options.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/files/recognition.h"
#include "engine/formats/table/job_columns.h"
#include "engine/formats/workload/log_builder.h"

#include <cmath>

namespace rubato {
namespace {

constexpr double defaultAlpha = 3;
constexpr double defaultSlack = 2;
constexpr int defaultDemands = 20;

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
                .horizon = 0,
                .ignoredColumns = given.ignoredColumns};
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
    const auto add = [&](std::string cause) {
        if (!cause.empty())
            faults.push_back({.cause = std::move(cause)});
    };
    const auto check = [&]<class Member>(const FieldInfo& info, const Member& value) {
        if constexpr (OneOf<Member, std::optional<double>, std::optional<int>>)
            if (value && !(value == 0 && info.is(FieldInfo::ZeroIsNone)))
                add(std::isfinite(*value) ? info.whyNot(*value)
                                          : Text::tr("%1 must be a finite number", info.key));
    };
    forEachField(check, options);
    if (options.timeUnit && !TimeUnit::named(*options.timeUnit))
        add(whyNoneOf("--time-unit", TimeUnit::keys, *options.timeUnit));
    std::vector<std::string_view> roleKeys;
    std::ranges::transform(roles, std::back_inserter(roleKeys), &FieldInfo::key);
    for (const auto& [role, column] : options.columns)
        if (roleNamed(role).empty())
            add(whyNoneOf(Text::tr("the role in --column ROLE=NAME"), roleKeys, role));
    if (options.maxLoad > 1)
        add(Text::tr("max-load is a share, at most 1, not %1", *options.maxLoad));
    if (options.chip && (options.alpha || options.processors))
        add(Text::tr("--%1 cannot go with --chip, which brings its own processors",
                     options.alpha ? "alpha" : "processors"));
    refuseFaults(std::move(faults));
    if (options.format)
        formatNamed(*options.format);
}

ImportOptions optionsFor(Format format, const ImportOptions& given) {
    ImportOptions applied = defaultsOf(format, given);
    if (format != Format::Rubato)
        applied.alpha = defaultAlpha;
    const auto take = [&]<class Member>(const FieldInfo& info, Member& value, const Member& own) {
        if constexpr (isOptional<Member>)
            if (own && (value || isAmong(info.key, " format encoding sheet chip ")))
                value = own;
    };
    forEachField(take, applied, given);
    applied.seed = given.seed;
    return applied;
}

void listUnusedOptions(const ImportOptions& given, Reading& reading) {
    const std::string format = formatName(*reading.format);
    // Times without a unit are taken to be in the given one already.
    const std::string ownUnit = reading.format == Format::Swf ? "s" : reading.instance.units.time;
    const auto list = [&]<class Member>(const FieldInfo& info, const Member& own, const Member& applied,
                                        const Member& none) {
        const bool isUnitGiven = info.key == "time-unit" && !ownUnit.empty();
        const bool isUsed = info.key == "sheet" ? !reading.sheets.empty() : applied != none;
        if (own == none || isUsed || (isUnitGiven && given.timeUnit == ownUnit) ||
            (info.key == "undirected" && !*given.undirected))
            return;
        if (info.is(FieldInfo::Harmless) && !isUnitGiven)
            reading.notes.push_back(
                Text::tr("--%1 is ignored: it does not apply to this file (%2).", info.key, format));
        else
            reading.unusedOptions.push_back(
                {.cause = Text::tr("--%1 does not apply to this file (%2)", info.key, format)});
    };
    forEachField(list, given, reading.applied, ImportOptions());
}

} // namespace rubato
