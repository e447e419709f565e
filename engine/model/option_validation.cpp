#include "engine/model/validation.h"

#include "engine/base/text.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

#include <cmath>

namespace rubato {

std::string whyNoExponent(double alpha) {
    if (alpha >= limits::smallestAlpha && alpha <= limits::largestAlpha)
        return {};
    return Text::tr("alpha must be from %1 to %2, not %3", limits::smallestAlpha, limits::largestAlpha,
                    alpha);
}

SolveOptions withStored(SolveOptions options, const StoredOptions& stored) {
    options.variant = stored.variant ? stored.variant : options.variant;
    options.method = stored.method.value_or(options.method);
    options.epsilon = stored.epsilon.value_or(options.epsilon);
    options.additive = stored.additive.value_or(options.additive);
    options.samples = stored.samples.value_or(options.samples);
    options.slotsPerJob = stored.slotsPerJob.value_or(options.slotsPerJob);
    options.seed = stored.seed.value_or(options.seed);
    options.threads = stored.threads.value_or(options.threads);
    options.timeLimit = stored.timeLimit.value_or(options.timeLimit);
    return options;
}

SolveOptions withFittingVariant(SolveOptions options, Kind kind) {
    if (!options.variant || kindOf(*options.variant) != kind)
        options.variant = defaultVariant(kind);
    return options;
}

void storeOptions(Instance& instance, const SolveOptions& options) {
    const SolveOptions usual = withFittingVariant({}, instance.kind);
    const SolveOptions wanted = withFittingVariant(options, instance.kind);
    const auto store = [&](auto& stored, auto option) {
        if (stored || wanted.*option != usual.*option)
            stored = wanted.*option;
    };
    store(instance.solve.variant, &SolveOptions::variant);
    store(instance.solve.method, &SolveOptions::method);
    store(instance.solve.epsilon, &SolveOptions::epsilon);
    store(instance.solve.additive, &SolveOptions::additive);
    store(instance.solve.samples, &SolveOptions::samples);
    store(instance.solve.slotsPerJob, &SolveOptions::slotsPerJob);
    store(instance.solve.seed, &SolveOptions::seed);
    store(instance.solve.threads, &SolveOptions::threads);
    store(instance.solve.timeLimit, &SolveOptions::timeLimit);
}

std::vector<Fault> validate(const SolveOptions& options) {
    std::vector<Fault> faults;
    const auto add = [&](const char* key, std::string cause) {
        faults.push_back({.cause = std::move(cause), .place = {.key = key}});
    };
    if (options.additive && options.variant == Variant::Migratory) {
        if (!(options.epsilon >= limits::smallestEpsilon && std::isfinite(options.epsilon)))
            add("epsilon", Text::tr("an additive epsilon must be at least 1e-6, not %1", options.epsilon));
    } else if (!(options.epsilon >= limits::smallestEpsilon && options.epsilon < 1)) {
        add("epsilon", Text::tr("epsilon must be from 1e-6 to below 1, not %1", options.epsilon));
    }
    if (options.samples < 1)
        add("samples", Text::tr("samples must be at least 1, not %1", options.samples));
    if (options.samples > limits::samples)
        add("samples", Text::tr("too many samples: the limit is 1,000,000"));
    if (options.slotsPerJob < 0)
        add("slots", Text::tr("slots must not be negative, but is %1", options.slotsPerJob));
    if (options.threads < 0)
        add("threads", Text::tr("threads must not be negative, but is %1", options.threads));
    if (!(options.timeLimit >= 0))
        add("time-limit", Text::tr("the time limit must be 0 seconds or more, not %1", options.timeLimit));
    return faults;
}

} // namespace rubato
