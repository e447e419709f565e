#include "ui/arithmetic/arithmetic.h"

#include "engine/base/digits.h"
#include "ui/arithmetic/statement.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/time_extent.h"
#include "ui/base/units.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include <QStringList>

namespace rubato::ui {
namespace {

constexpr int largestDenominator = 144;
constexpr double largestNumerator = 9999;
constexpr int mostSpansListed = 12;

bool agree(double first, double second) {
    return std::abs(first - second) <= relativeNoise * std::abs(first);
}

QString product(const QString& first, const QString& second) {
    return first + QStringLiteral("\u00a0·\u00a0") + second;
}

/// Fit to be raised.
QString asBase(const QString& text) {
    const bool isCompound = hasNotation(text) || text.contains(u'×') || text.contains(u'·');
    return isCompound ? bracketed(text) : text;
}

} // namespace

void SteadyRun::addSpan(Range span) {
    if (!spans.empty() && spans.back().to == span.from)
        spans.back().to = span.to;
    else
        spans.push_back(span);
    time += span.length();
}

std::vector<SteadyRun> steadyRuns(const Scene& scene, const std::function<bool(const Piece&)>& counts) {
    std::vector<Piece> pieces;
    std::ranges::copy_if(scene.pieces(), std::back_inserter(pieces), counts);
    std::ranges::sort(pieces, {}, [](const Piece& piece) { return std::pair(piece.processor, piece.start); });
    std::vector<SteadyRun> runs;
    std::map<std::tuple<int, int, double>, std::size_t> known; // On the processor at hand.
    std::optional<Power> power;
    for (const Piece& piece : pieces) {
        if (runs.empty() || runs.back().first.processor != piece.processor) {
            known.clear();
            power.emplace(scene.instance->processors[piece.processor]);
        }
        auto same = known.lower_bound({piece.job, piece.operation, piece.speed * (1 - relativeNoise)});
        if (same == known.end() ||
            same->first > std::tuple(piece.job, piece.operation, piece.speed * (1 + relativeNoise))) {
            same = known.emplace(std::tuple(piece.job, piece.operation, piece.speed), runs.size()).first;
            runs.push_back({piece});
        }
        SteadyRun& run = runs[same->second];
        run.addSpan({piece.start, piece.end});
        run.energy += power->energy(piece);
    }
    return runs;
}

QString nameOfRun(const Instance& instance, const SteadyRun& run) {
    const QString job = displayName(instance.jobs[run.first.job].id);
    return run.first.operation < 0 ? job : job + u'·' + QString::number(run.first.operation + 1);
}

std::vector<double> edgeLoads(const Instance& instance, const std::vector<Route>& routes) {
    std::vector<double> loads(instance.edges.size());
    for (const Route& route : routes)
        for (const int edge : route.edges)
            loads[edge] += route.count;
    return loads;
}

QString chained(const std::vector<Written>& sides) {
    QString line;
    const Written* last = nullptr;
    for (const Written& side : sides) {
        if (last && side.text == last->text)
            continue;
        if (last) // A line may break before the sign, but not after it.
            line += last->isExact && side.isExact ? QStringLiteral(" =\u00a0") : QStringLiteral(" ≈\u00a0");
        line += side.text;
        last = &side;
    }
    return line;
}

Arithmetic::Arithmetic(const Instance& instance, int digits)
    : instance_(instance), digits_(digits),
      timeResolution_(extentOf(instance).length() * std::pow(10, -digits)) {}

Written Arithmetic::decimal(double value) const {
    const int whole = std::isnormal(value) ? static_cast<int>(std::log10(std::abs(value))) + 1 : 0;
    const int digits = std::clamp(whole, mostExactDigits, mostExactDigits + 1);
    const bool isExact = isExactTo(value, digits);
    return {formatNumber(value, isExact ? digits : digits_), value, isExact};
}

Written Arithmetic::number(double value) const {
    Written rounded = decimal(value);
    for (int below = 2; !rounded.isExact && below <= largestDenominator; ++below)
        if (const double above = std::round(value * below);
            above <= largestNumerator && agree(value * below, above))
            return {fraction(formatNumber(above), formatNumber(below)), value};
    return rounded;
}

QString Arithmetic::outcome(double value) const {
    const Written written = decimal(value);
    const bool isExact =
        written.isExact || std::abs(std::remainder(value, lastPlace(value, digits_))) <= millionth * value;
    return (isExact ? "= " : "≈ ") + written.text;
}

QString Arithmetic::spansOf(const SteadyRun& run) const {
    QStringList spans;
    for (const Range& span : run.spans) {
        if (spans.size() == mostSpansListed)
            return spans.join(QStringLiteral("; ")) + QStringLiteral("; …");
        spans << timeSpanText(span.from, span.to, std::min(timeResolution_, span.length() / 10));
    }
    return spans.join(QStringLiteral("; "));
}

QString Arithmetic::speedOf(const SteadyRun& run, std::vector<Written> sides) const {
    const Written work = number(run.time * run.first.speed);
    const Written time = number(run.time);
    const Written speed = number(run.first.speed);
    // A fraction of fractions would be a tower.
    const Written quotient{fraction(spelledOut(work.text), spelledOut(time.text)), speed.value,
                           work.isExact && time.isExact};
    sides.insert(sides.end(), {quotient, speed, decimal(speed.value)});
    return chained(sides);
}

Written Arithmetic::drawn(const Processor& processor, Written speed) const {
    for (const double parameter : {processor.alpha, processor.coefficient, processor.staticPower})
        speed.isExact = speed.isExact && decimal(parameter).isExact;
    speed.text = formulaOf(processor, asBase(speed.text), mostExactDigits);
    return speed;
}

Written Arithmetic::energyOf(const SteadyRun& run) const {
    const Processor& processor = instance_.processors[run.first.processor];
    const Written time = number(run.time);
    const Written speed = number(run.first.speed);
    Written power = processor.levels.empty() ? drawn(processor, speed) : decimal(run.energy / run.time);
    if (processor.levels.empty() && processor.staticPower != 0)
        power.text =
            hasNotation(speed.text) ? bracketed(power.text) : u'(' + power.text + u')'; // These can wrap.
    return {product(time.text, power.text), run.energy, time.isExact && power.isExact};
}

Written Arithmetic::energyOf(const Edge& edge, double load) const {
    Written carried = decimal(load);
    if (const Written bandwidth = decimal(instance_.bandwidth); bandwidth.value != 1)
        carried = {product(bandwidth.text, carried.text), 0, bandwidth.isExact && carried.isExact};
    Written energy = drawn({.alpha = edge.alpha, .coefficient = edge.coefficient}, carried);
    energy.value = Power(edge, instance_.bandwidth).at(load);
    return energy;
}

Written Arithmetic::sum(const std::vector<Written>& terms, int most) const {
    Written total;
    QStringList texts;
    double rest = 0;
    const bool isCut = std::ssize(terms) > most + 1;
    for (const Written& term : terms) {
        total.value += term.value;
        if (isCut && texts.size() == most) {
            rest += term.value;
        } else {
            texts << term.text;
            total.isExact = total.isExact && term.isExact;
        }
    }
    if (isCut) {
        texts << tr("%1 (%L2 more terms)").arg(decimal(rest).text).arg(std::ssize(terms) - most);
        total.isExact = total.isExact && decimal(rest).isExact;
    }
    total.text = texts.isEmpty() ? decimal(0).text : texts.join(QStringLiteral(" +\u00a0"));
    return total;
}

QString Arithmetic::toEnergy(std::vector<Written> sides) const {
    const double energy = sides.back().value;
    sides.insert(sides.end(), {number(energy), decimal(energy)});
    const Unit raw = rawEnergyUnit(instance_);
    QString line = raw.after(chained(sides));
    const Unit usual = energyUnit(instance_, energy);
    if (std::abs(usual.factor - 1) < relativeNoise)
        return line;
    const Written converted = decimal(energy * usual.factor);
    return chained({{line}, {usual.after(converted.text)}});
}

QString lawOf(const Edge& edge, double bandwidth) {
    const QString load = QStringLiteral("k");
    return formulaOf({.alpha = edge.alpha, .coefficient = edge.coefficient},
                     bandwidth == 1 ? load : bracketed(formatNumber(bandwidth, allDigits) + u'·' + load),
                     allDigits);
}

} // namespace rubato::ui
