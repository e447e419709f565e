#include "engine/model/validation.h"

#include "engine/model/fields.h"
#include "engine/model/names.h"

namespace rubato {

std::string FieldInfo::whyNot(double value) const {
    if (value >= least && value <= most)
        return {};
    return least == aboveZero ? Text::tr("%1 must be above 0, not %2", key, value)
           : most == infinity ? Text::tr("%1 must be at least %2, not %3", key, least, value)
                              : Text::tr("%1 must be from %2 to %3, not %4", key, least, most, value);
}

std::string whyNoExponent(double alpha) {
    return FieldInfo{"alpha"}.within(limits::smallestAlpha, limits::largestAlpha).whyNot(alpha);
}

SolveOptions withStored(SolveOptions options, const StoredOptions& stored) {
    forEachField([](const FieldInfo&, auto& option, const auto& own) { assignIfSet(option, own); }, options,
                 stored);
    return options;
}

SolveOptions withFittingVariant(SolveOptions options, const Instance& instance) {
    if (!options.variant || kindOf(*options.variant) != instance.kind ||
        options.variant == Variant::Partitioned)
        options.variant = defaultVariant(instance);
    return options;
}

void storeOptions(Instance& instance, const SolveOptions& options) {
    const auto store = [](const FieldInfo&, auto& stored, const auto& wanted, const auto& usual) {
        if (stored || wanted != usual)
            stored = wanted;
    };
    forEachField(store, instance.solve, withFittingVariant(options, instance),
                 withFittingVariant({}, instance));
}

std::vector<Fault> validate(const SolveOptions& options) {
    std::vector<Fault> faults;
    const auto add = [&](std::string_view key, std::string cause) {
        if (!cause.empty())
            faults.push_back({.cause = std::move(cause), .place = {.key = std::string(key)}});
    };
    if (options.additive && options.variant == Variant::Migratory) {
        if (!(options.epsilon >= limits::smallestEpsilon && std::isfinite(options.epsilon)))
            add("epsilon", Text::tr("an additive epsilon must be at least 1e-6, not %1", options.epsilon));
    } else if (!(options.epsilon >= limits::smallestEpsilon && options.epsilon < 1)) {
        add("epsilon", Text::tr("epsilon must be from 1e-6 to below 1, not %1", options.epsilon));
    }
    const auto check = [&]<class Value>(const FieldInfo& info, const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>)
            add(info.key, info.whyNot(static_cast<double>(value)));
    };
    forEachField(check, options);
    return faults;
}

} // namespace rubato
