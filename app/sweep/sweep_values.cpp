#include "app/sweep/sweep_values.h"

#include "app/arguments.h"
#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/formats/chips.h"
#include "engine/formats/text/numbers.h"

#include <QStringList>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace rubato::app {
namespace {

/// A slip such as 1:1e9 should be an error, and not fill the memory.
constexpr int mostValues = 10'000;
/// Whole numbers are exact in a double below it.
constexpr double exactWholes = 0x1p53;

[[noreturn]] void badValue(std::string_view item, const std::string& cause) {
    throw Error(Failure::BadInput, std::vector{Fault{"--values " + inQuotes(item), cause}});
}

std::string tooMany() {
    return Text::tr("too many values: the limit is 10,000");
}

/// Counts in units of the last decimal place, so that 0.1 and two steps of 0.1 are the number typed as 0.3.
std::vector<double> stepsBetween(std::string_view item, double from, double to, double step) {
    if (step == 0 || (step < 0 && from < to))
        badValue(item, Text::tr("a step of %1 does not lead from %2 to %3", step, from, to));
    double scale = 1;
    const auto units = [&](double value) { return std::round(value * scale); };
    const auto isWhole = [&](double value) { return units(value) / scale == value; };
    const auto isExact = [&] {
        return units(std::max({std::abs(from), std::abs(to), std::abs(step)})) < exactWholes;
    };
    while (isExact() && !(isWhole(from) && isWhole(to) && isWhole(step)))
        scale *= 10;
    if (!isExact())
        badValue(item, Text::tr("a range cannot have that many digits"));
    const double stride = std::copysign(units(step), to - from);
    const double steps = std::floor((units(to) - units(from)) / stride);
    if (steps >= mostValues)
        badValue(item, tooMany());
    if (steps == 0 && from != to)
        badValue(item,
                 Text::tr("the step, %1, is longer than the range; write FROM..TO:STEP", std::abs(step)));
    std::vector<double> values(static_cast<std::size_t>(steps) + 1);
    for (double position = units(from); double& value : values) {
        value = position / scale;
        position += stride;
    }
    return values;
}

std::vector<double> numbersOf(const std::string& item) {
    std::vector<double> parts;
    for (const QString& part : QString::fromStdString(item).replace("..", ":").split(':'))
        parts.push_back(toReal(trimmed(part.toStdString())).value_or(NAN));
    // 1...3 would be read as from 1 to .3.
    if (parts.size() > 3 || item.find("...") != std::string::npos ||
        std::ranges::any_of(parts, [](double part) { return std::isnan(part); }))
        badValue(item,
                 Text::tr("it needs numbers or ranges with commas between them, such as 1.5,2,3 or 1..10 or "
                          "1..3:0.5"));
    if (parts.size() == 1)
        return parts;
    if (parts.size() == 2)
        return stepsBetween(item, parts[0], parts[1], 1);
    if (item.find("..") < item.find(':'))
        return stepsBetween(item, parts[0], parts[1], parts[2]);
    // MATLAB writes FROM:STEP:TO and Python FROM:TO:STEP. No value is negative, so a range that takes a step
    // at all has an end that is at least its step, provided that a falling one has a negative step.
    const auto [step, to] = std::minmax(parts[1], parts[2]);
    if (step > 0 && to < parts[0])
        badValue(item, Text::tr("it is not clear which number is the step; write FROM..TO:STEP"));
    return stepsBetween(item, parts[0], to, step);
}

double positionOf(const std::string& item, const std::vector<std::string_view>& names) {
    const auto found = std::ranges::find(names, lowerCase(item));
    if (found == names.end())
        badValue(item, Text::tr("it needs \"all\", or some of %1", listed(names)));
    return static_cast<double>(found - names.begin());
}

} // namespace

std::vector<double> sweepValues(Swept swept, std::string_view list) {
    const std::vector<std::string_view> names = valueNames(swept);
    std::vector<double> values;
    if (!names.empty() && sameWord(trimmed(list), "all"))
        return values;
    for (const QString& part : QString::fromUtf8(list).split(',')) {
        const std::string item(trimmed(part.toStdString()));
        for (const double value : names.empty() ? numbersOf(item) : std::vector{positionOf(item, names)}) {
            if (const std::string reason = whyNot(swept, value); !reason.empty())
                badValue(item, reason);
            values.push_back(value);
        }
        if (values.size() > mostValues)
            badValue(list, tooMany());
    }
    return values;
}

std::vector<std::string> sweptChips(std::string_view list) {
    std::vector<std::string> chips;
    std::istringstream items{std::string(list)};
    for (std::string item; std::getline(items, item, ',');)
        if (sameWord(trimmed(item), "all"))
            std::ranges::copy(listOf(builtInChips(), &Chip::name), std::back_inserter(chips));
        else
            chips.emplace_back(trimmed(item));
    if (chips.empty() || std::ranges::count(chips, "") > 0)
        badValue(list, Text::tr("it needs \"all\", files, or some of %1", builtInChipNames()));
    return chips;
}

} // namespace rubato::app
