// Internal. How files and the command line spell the enumerations. The methods are in solve/methods.h.
#pragma once

#include "engine/model/instance.h"
#include "engine/model/solution.h"
#include "engine/model/tasks.h"

#include <array>
#include <optional>
#include <string_view>

namespace rubato {

/// In the order of each enumeration.
constexpr auto namesOf(Kind) {
    return std::to_array<std::string_view>({"jobs", "jobshop", "network"});
}
constexpr auto namesOf(Variant) {
    return std::to_array<std::string_view>(
        {"non-migratory", "migratory", "non-preemptive", "job-shop", "routing", "partitioned"});
}

constexpr auto namesOf(Stop) {
    return std::to_array<std::string_view>({"gap", "done", "time-limit", "memory-limit", "cancelled"});
}
constexpr auto namesOf(CertificateType) {
    return std::to_array<std::string_view>({"time-prices", "work-prices", "edge-prices"});
}

template <class Enum>
constexpr std::string_view nameOf(Enum value) {
    return namesOf(value)[static_cast<std::size_t>(value)];
}

template <class Enum>
constexpr std::optional<Enum> fromName(std::string_view name) {
    const auto& names = namesOf(Enum{});
    for (std::size_t index = 0; index < names.size(); ++index)
        if (names[index] == name)
            return static_cast<Enum>(index);
    return std::nullopt;
}

constexpr Kind kindOf(Variant variant) {
    return variant == Variant::Routing   ? Kind::Network
           : variant == Variant::JobShop ? Kind::JobShop
                                         : Kind::Jobs;
}

/// One processor with preemption: YDS's problem, in which migration means nothing.
inline bool isSingleProcessor(const Instance& instance, Variant variant) {
    return instance.processors.size() <= 1 &&
           (variant == Variant::NonMigratory || variant == Variant::Migratory);
}

inline Variant defaultVariant(const Instance& instance) {
    if (instance.kind != Kind::Jobs)
        return instance.kind == Kind::Network ? Variant::Routing : Variant::JobShop;
    return whyNoPlan(instance).empty() ? Variant::Partitioned : Variant::NonMigratory;
}

} // namespace rubato
