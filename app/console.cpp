#include "app/console.h"

#include "engine/base/digits.h"
#include "engine/base/text.h"
#include "engine/model/tasks.h"
#include "engine/study/claims.h"

#include <QByteArray>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstring>

namespace rubato::app {
namespace {

constexpr std::size_t lineWidth = 100;

bool isQuiet = false;

/// A reader of the progress that has gone away must not cost the result.
void printAside(const std::string& line) {
    const auto old = std::signal(SIGPIPE, SIG_IGN);
    std::fputs((line + '\n').c_str(), stderr);
    std::signal(SIGPIPE, old);
}

std::size_t widthOf(std::string_view text) {
    return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw Error(Failure::CannotWrite,
                    Text::tr("cannot write to standard output: %1", std::strerror(errno)));
}

void printProgress(const std::string& line) {
    if (!isQuiet)
        printAside(line);
}

void printNote(const std::string& note) {
    printProgress(Text::tr("Note: %1", note));
}

void printError(const std::string& message) {
    printAside("rubato: " + message);
}

void printFaults(const Error& error) {
    for (const Fault& fault : error.faults())
        printError(fault.text());
}

void beQuiet() {
    isQuiet = true;
}

std::string wrapped(std::string_view text, std::size_t margin, std::size_t indent) {
    const std::size_t room = std::max(lineWidth, margin + lineWidth / 2) - margin;
    std::string lines;
    while (text.size() > room && text.rfind(' ', room) != std::string_view::npos) {
        const std::size_t length = text.rfind(' ', room);
        lines.append(text.substr(0, length)).append("\n").append(indent, ' ');
        text.remove_prefix(length + 1);
    }
    return lines.append(text);
}

std::string aligned(const Rows& rows, std::string_view indent) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column]) + 2);
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line(indent);
        for (std::size_t column = 0; column + 1 < row.size(); ++column)
            line.append(row[column]).append(widths[column] - widthOf(row[column]), ' ');
        text.append(line).append(wrapped(row.back(), widthOf(line), widthOf(line))).append("\n");
    }
    return text;
}

std::string rounded(double value) {
    return QByteArray::number(value, 'g', 10).toStdString();
}

std::string rounded(double energy, const EnergyUnit& unit) {
    return unit.after(rounded(energy * unit.factor));
}

std::string roundedBound(double bound, const EnergyUnit& unit) {
    return unit.after(rounded(roundedDown(bound * unit.factor, 10)));
}

std::string energyInWords(const Instance& instance, Variant variant, double energy) {
    const std::string text = rounded(energy, EnergyUnit::of(instance.units, energy));
    const std::optional<double> power = meanPowerOf(instance, variant, energy);
    std::string words =
        isIdeal(instance, variant) ? Text::tr("ideal energy %1", text) : Text::tr("energy %1", text);
    if (!power)
        return words;
    const std::string mean = withPowerUnit(instance, Text::fourDigits(*power));
    return variant == Variant::Partitioned ? Text::tr("mean power %1, %2", mean, words)
                                           : Text::tr("%1, mean power %2", words, mean);
}

std::string percent(double share) {
    return rounded(std::max(0.0, roundedUp(100 * share, 10, 1e-4))) + " %";
}

} // namespace rubato::app
