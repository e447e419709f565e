// Public. What to solve, and how.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace rubato {

enum class Variant { NonMigratory, Migratory, NonPreemptive, JobShop, Routing, Partitioned };

enum class Method { Best, Rounding, Paper, Exact, Greedy, Race, ShortestPath, Yds, Avr, Oa, Bkp, Eas };

/// A key of a file that the reader did not know. It is written back as it came.
struct UnknownKey {
    std::string name;
    std::string json; ///< Its value.
    bool operator==(const UnknownKey&) const = default;
};
using UnknownKeys = std::vector<UnknownKey>;

/// Use it by one of the two names below. In the stored form each option is a std::optional, and starts unset.
template <bool isStored>
struct BasicOptions {
    template <class Value>
    using Option = std::conditional_t<isStored, std::optional<Value>, Value>;
    template <class Value>
    static constexpr Option<Value> usually(Value value) {
        return isStored ? Option<Value>() : value;
    }

    std::optional<Variant> variant; ///< By default the one that the instance suggests.
    Option<Method> method = usually(Method::Best);
    Option<double> epsilon = usually(0.01); ///< Relative; from 1e-6 to below 1.
    Option<bool> additive = usually(false); ///< The migratory variant reads epsilon in energy units.
    Option<int> samples = usually(1000);    ///< Draws of the rounding.
    Option<int> slotsPerJob = usually(0);   ///< For Method::Paper; 0 is the paper's n^3/epsilon.
    Option<std::uint64_t> seed = usually<std::uint64_t>(1);
    Option<int> threads = usually(0);         ///< 0 is all cores. The answer does not depend on it.
    Option<double> timeLimit = usually(60.0); ///< Seconds.
    std::conditional_t<isStored, UnknownKeys, std::monostate> unknownKeys{};
    bool operator==(const BasicOptions&) const = default;
};

using SolveOptions = BasicOptions<false>;
/// The options that a file opens with. solve() does not read them.
using StoredOptions = BasicOptions<true>;

} // namespace rubato
