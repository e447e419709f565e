#include "engine/model/unknown_keys.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"

#include <algorithm>
#include <array>

namespace rubato {
namespace {

/// Nobody mends more at a time, and the next ones show once these are mended.
constexpr std::size_t mostDoubtfulKeys = 100;

/// A key that may be left out, and that changes the problem or the answer. A slip in a required one shows by
/// its absence.
struct OptionalKey {
    enum Shape { Number, Flag, Text, List, Object };

    std::string_view name;
    Shape shape;
    bool isInUse;
    std::string_view inManual; ///< What the manual calls it, if that is something else.

    /// A remark such as "county": "Kent" is no count. A number may have been typed in quotes.
    bool couldHold(std::string_view json) const {
        const bool isNested = json.starts_with('[') || json.starts_with('{');
        switch (shape) {
        case Number:
            return !isNested && json.find_first_of("0123456789") != std::string_view::npos;
        case Flag:
            return !isNested;
        case Text:
            return json.starts_with('"');
        case List:
            return json.starts_with('[');
        case Object:
            break;
        }
        return json.starts_with('{');
    }
};
using enum OptionalKey::Shape;

auto optionalKeysOf(const Instance& instance) {
    const bool isNetwork = instance.kind == Kind::Network;
    return std::to_array<OptionalKey>({{"directed", Flag, !isNetwork || instance.directed},
                                       {"bandwidth", Number, !isNetwork || instance.bandwidth != 1},
                                       {"solve", Object, instance.solve != StoredOptions{}}});
}

auto optionalKeysOf(const StoredOptions& options) {
    return std::to_array<OptionalKey>({{"variant", Text, options.variant.has_value()},
                                       {"method", Text, options.method.has_value()},
                                       {"epsilon", Number, options.epsilon.has_value()},
                                       {"additive", Flag, options.additive.has_value()},
                                       {"samples", Number, options.samples.has_value()},
                                       {"slots", Number, options.slotsPerJob.has_value()},
                                       {"seed", Number, options.seed.has_value()},
                                       {"time-limit", Number, options.timeLimit.has_value()}});
}

auto optionalKeysOf(const Processor& processor) {
    const bool hasLevels = !processor.levels.empty();
    return std::to_array<OptionalKey>(
        {{"coefficient", Number, hasLevels || processor.coefficient != 1},
         {"static", Number, hasLevels || processor.staticPower != 0, "static power"},
         {"max_speed", Number, hasLevels || processor.maxSpeed, "top speed"},
         {"levels", List, hasLevels, "speed levels"}});
}

auto optionalKeysOf(const Job& job) {
    return std::to_array<OptionalKey>({{"on", Object, !job.on.empty() || !job.operations.empty()}});
}

auto optionalKeysOf(const Override& own) {
    return std::to_array<OptionalKey>({{"release", Number, own.release.has_value()},
                                       {"deadline", Number, own.deadline.has_value()},
                                       {"work", Number, own.work.has_value()}});
}

auto optionalKeysOf(const Operation& operation) {
    return std::to_array<OptionalKey>({{"release", Number, operation.release.has_value()},
                                       {"deadline", Number, operation.deadline.has_value()}});
}

auto optionalKeysOf(const Edge& edge) {
    return std::to_array<OptionalKey>({{"coefficient", Number, edge.coefficient != 1}});
}

auto optionalKeysOf(const Demand& demand) {
    return std::to_array<OptionalKey>({{"count", Number, demand.count != 1}});
}

/// Units, levels and nodes can do without any of their optional keys.
std::array<OptionalKey, 0> optionalKeysOf(const auto& /*item*/) {
    return {};
}

/// Calls `visit(object, place)` for every part of the instance that has unknown keys.
template <class AnyInstance>
void forEachWithUnknownKeys(AnyInstance& instance, const auto& visit) {
    const auto one = [&](auto& object, Part part = Part::Whole, int index = -1, int operation = -1) {
        if (!object.unknownKeys.empty())
            visit(object, Place{part, index, operation});
    };
    const auto all = [&](auto& items, Part part) {
        for (int index = 0; auto& item : items)
            one(item, part, index++);
    };
    one(instance);
    one(instance.units);
    one(instance.solve);
    all(instance.processors, Part::Processor);
    all(instance.jobs, Part::Job);
    all(instance.nodes, Part::Node);
    all(instance.edges, Part::Edge);
    all(instance.demands, Part::Demand);
    for (int index = 0; index < std::ssize(instance.processors); ++index)
        for (auto& level : instance.processors[index].levels)
            one(level, Part::Processor, index);
    for (int index = 0; index < std::ssize(instance.jobs); ++index) {
        for (auto& own : instance.jobs[index].on)
            one(own, Part::Job, index);
        for (int position = 0; auto& operation : instance.jobs[index].operations)
            one(operation, Part::Job, index, position++);
    }
}

std::string_view withoutOldSuffix(std::string_view name) {
    while (name.ends_with(oldKeySuffix))
        name.remove_suffix(oldKeySuffix.size());
    return name;
}

bool resembles(std::string_view name, std::string_view known) {
    return !known.empty() && isNearMiss(withoutSeparators(withoutOldSuffix(name)), withoutSeparators(known));
}

/// Empty if the key is harmless.
std::string_view meaningOf(const UnknownKey& key, const auto& object) {
    for (const OptionalKey& known : optionalKeysOf(object))
        if (!known.isInUse && known.couldHold(key.json) &&
            (resembles(key.name, known.name) || resembles(key.name, known.inManual)))
            return known.name;
    return {};
}

} // namespace

std::string DoubtfulKey::unusedName() const {
    return "unused_" + std::string(withoutOldSuffix(name));
}

Instance withoutUnknownKeys(Instance instance) {
    forEachWithUnknownKeys(instance, [](auto& object, const Place&) { object.unknownKeys.clear(); });
    return instance;
}

std::vector<DoubtfulKey> findDoubtfulKeys(const Instance& instance) {
    std::vector<DoubtfulKey> found;
    forEachWithUnknownKeys(instance, [&](const auto& object, const Place& place) {
        for (const UnknownKey& key : object.unknownKeys) {
            const std::string_view meant = meaningOf(key, object);
            if (meant.empty())
                continue;
            if (const auto known = std::ranges::find(found, key.name, &DoubtfulKey::name);
                known != found.end())
                ++known->uses;
            else if (found.size() < mostDoubtfulKeys)
                found.push_back({key.name, std::string(meant), place, 1});
        }
    });
    return found;
}

Fault faultOf(const Instance& instance, const DoubtfulKey& key) {
    const std::string unused = inQuotes(key.unusedName());
    std::string cause =
        !key.name.ends_with(oldKeySuffix)
            ? Text::tr(
                  "the key %1 is unknown, but looks like %2; rename it to that, or to %3 if it should have "
                  "no effect",
                  inQuotes(key.name), inQuotes(key.meant), unused)
            : Text::tr(
                  "the key %1 has no effect, because it comes from a file of version 1; write %2 in a file "
                  "with \"version\": 2, or %3 if it should have none",
                  inQuotes(key.name), inQuotes(key.meant), unused);
    if (key.uses > 1)
        cause = Text::tr("%1 (%2 in all)", cause, key.uses);
    Place place = key.place;
    place.key = key.meant;
    return faultAt(instance, std::move(place), std::move(cause));
}

void renameKey(Instance& instance, const DoubtfulKey& key, const std::string& name) {
    forEachWithUnknownKeys(instance, [&](auto& object, const Place&) {
        for (UnknownKey& own : object.unknownKeys)
            if (own.name == key.name && meaningOf(own, object) == key.meant)
                own.name = name;
    });
}

} // namespace rubato
