#include "ui/document/edits/edit_levels.h"

#include "ui/base/job_terms.h"
#include "ui/base/laws.h"
#include "ui/document/edits/edit_timing.h"

#include <numeric>
#include <utility>

namespace rubato::ui {
namespace {

double toFourDigits(double value) {
    return QString::number(value, 'g', 4).toDouble();
}

Level levelOnFormula(const Processor& processor, double speed) {
    const Power power = hasValidLaw(processor) ? Power(processor) : Power();
    return {speed, toFourDigits(power.drawnOrMixedAt(speed))};
}

} // namespace

int addLevel(Processor& processor) {
    std::vector<Level>& levels = processor.levels;
    if (levels.empty()) {
        levels.push_back(levelOnFormula(processor, processor.maxSpeed.value_or(1)));
        return 0;
    }
    std::vector<Level> sorted = levels;
    sorted.push_back({0, 0});
    std::ranges::sort(sorted, {}, &Level::speed);
    int above = 1;
    for (int next = 2; next < sizeOf(sorted); ++next)
        if (sorted[next].speed - sorted[next - 1].speed >= sorted[above].speed - sorted[above - 1].speed)
            above = next;
    Level added{toFourDigits(std::midpoint(sorted[above - 1].speed, sorted[above].speed)),
                toFourDigits(std::midpoint(sorted[above - 1].power, sorted[above].power))};
    added.idle = std::min(sorted[above].idle, added.power);
    added.shared = sorted[above].shared;
    const int position = static_cast<int>(std::ranges::find(levels, sorted[above]) - levels.begin());
    levels.insert(levels.begin() + position, added);
    return position;
}

void moveLevel(Processor& processor, int level, double speed, double power, double step) {
    Level& moved = processor.levels[level];
    const Level* there = levelAt(processor, speed);
    moved.speed =
        there && there != &moved ? tidySum(speed, speed > moved.speed ? -step / 2 : step / 2) : speed;
    moved.power = power;
    moved.idle = std::min(moved.idle, power);
}

void useLevels(Instance& instance, int processor) {
    constexpr int count = 4;
    Processor& changed = instance.processors[processor];
    if (!changed.levels.empty())
        return;
    double densest = 0;
    for (const Job& job : instance.jobs)
        densest = std::max(densest, termsOn(job, changed.id).density());
    const double top = changed.maxSpeed.value_or(count * roundStep(2 * densest / count));
    std::vector<Level> levels;
    for (int level = 1; level <= count; ++level)
        levels.push_back(levelOnFormula(changed, level == count ? top : toFourDigits(top * level / count)));
    changed.levels = std::move(levels);
}

void useFormula(Processor& processor) {
    const bool wasValid = hasValidLaw(processor);
    const std::vector<Level> levels = std::exchange(processor.levels, {});
    if (levels.empty() || !wasValid)
        return;
    const auto [slowest, fastest] = std::ranges::minmax(levels, {}, &Level::speed);
    const Power shape(processor.alpha);
    const double slope =
        (fastest.power - slowest.power) / (shape.at(fastest.speed) - shape.at(slowest.speed));
    const double rest = slowest.power - slope * shape.at(slowest.speed);
    const bool needsStatic = slope > 0 && rest > 1e-3 * slowest.power;
    processor.coefficient = toFourDigits(needsStatic ? slope : fastest.power / shape.at(fastest.speed));
    processor.staticPower = needsStatic ? toFourDigits(rest) : 0;
    processor.maxSpeed = fastest.speed;
}

} // namespace rubato::ui
