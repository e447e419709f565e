#include "engine/model/validation.h"

#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/model/text.h"

#include <cmath>

namespace rubato {
namespace {

std::string whyNotOnOneProcessor(const Instance& instance, Variant variant, Method method) {
    if (kindOf(variant) != Kind::Jobs)
        return Text::tr("the method %1 schedules plain jobs, not a job shop or a network", nameOf(method));
    if (instance.processors.size() > 1)
        return Text::tr("the method %1 needs one processor, and this instance has %2", nameOf(method),
                        instance.processors.size());
    if (variant == Variant::NonPreemptive)
        return Text::tr("the method %1 interrupts jobs, which the non-preemptive variant forbids",
                        nameOf(method));
    return {};
}

} // namespace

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

std::string whyNot(const Instance& instance, Variant variant, Method method) {
    if (kindOf(variant) != instance.kind)
        return Text::tr("the variant %1 needs an instance of kind \"%2\", and this one is of kind \"%3\"",
                        nameOf(variant), nameOf(kindOf(variant)), nameOf(instance.kind));
    switch (method) {
    case Method::Exact:
        return variant == Variant::JobShop ? Text::tr("the method exact does not solve job shops") : "";
    case Method::ShortestPath:
        return variant == Variant::Routing ? "" : Text::tr("the method shortest-path is for routing only");
    case Method::Yds:
    case Method::Avr:
    case Method::Oa:
    case Method::Bkp:
        return whyNotOnOneProcessor(instance, variant, method);
    default:
        return {};
    }
}

} // namespace rubato
