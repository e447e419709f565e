// Internal. What people call the cores of a chip: an id, a kind, or Linux's number.
#pragma once

#include "engine/model/instance.h"

#include <map>
#include <string_view>

namespace rubato {

/// The speed of its fastest level; 0 if it has none.
double topLevelOf(const Processor& core);

/// Equal for cores of one design, even on different clocks or chips: "A76a-1" and "Cortex-A76" give "a76".
std::string familyOf(const Processor& core);

/// Of a list such as "0-3", "4,6" or "4 5", in rising order. Empty if it is no such list.
std::vector<int> cpuNumbersIn(std::string_view text);

class CoreNames {
public:
    explicit CoreNames(const std::vector<Processor>& cores);

    /// The cores that a name, or a list of names and numbers, stands for, in rising order. Empty if any part
    /// is unknown.
    std::vector<int> operator[](std::string_view text) const;

    /// The cores that a heading such as "wcet A53 (us)" names, and the heading without that name.
    std::pair<std::vector<int>, std::string> takeFrom(const std::string& heading) const;

private:
    std::map<std::string, std::vector<int>> named_;
    std::map<int, int> numbered_;
};

} // namespace rubato
