#include "engine/scheduling/relaxation/slot_program.h"

#include "engine/base/text.h"
#include "engine/run/run.h"

#include <algorithm>

namespace rubato {
namespace {

constexpr double negligibleChance = 1e-9;
/// GLPK's tolerance grows with the highest cost, so costs are capped at this many units. If a capped column
/// is used, the unit grows.
constexpr double highestCost = 1e3;
constexpr double leastUnitGrowth = 10;

/// Slot ends that differ only by rounding must become one time, or the sliver between them would be a
/// conflict like any other. Releases and deadlines stay as they are.
std::vector<double> distinctTimes(std::vector<double> windowEnds, std::vector<double> slotEnds) {
    std::ranges::sort(windowEnds);
    std::ranges::sort(slotEnds);
    const double scale = std::max(std::abs(windowEnds.front()), std::abs(windowEnds.back()));
    const double tolerance = 4 * std::numeric_limits<double>::epsilon() * scale;
    std::vector<double> times;
    for (auto slotEnd = slotEnds.begin(); const double windowEnd : windowEnds) {
        for (; slotEnd != slotEnds.end() && *slotEnd < windowEnd - tolerance; ++slotEnd)
            if (!times.empty() && *slotEnd > times.back() + tolerance)
                times.push_back(*slotEnd);
        if (times.empty() || windowEnd > times.back())
            times.push_back(windowEnd);
    }
    return times;
}

int nearest(const std::vector<double>& times, double time) {
    const int next = static_cast<int>(std::ranges::lower_bound(times, time) - times.begin());
    return next == sizeOf(times) || (next > 0 && time - times[next - 1] < times[next] - time) ? next - 1
                                                                                              : next;
}

Error tooFew(SlotCount slots) {
    if (slots.perJob == slots.largest)
        return {
            Failure::BadInput,
            Text::tr("With --slots %1 the paper's linear program has no solution, since every job needs a "
                     "whole slot, and more slots would make it too large. Use the method \"rounding\".",
                     slots.perJob)};
    return {Failure::BadInput,
            Text::tr("With --slots %1 the paper's linear program has no solution, since every "
                     "job needs a whole slot. Use more slots: up to %2 fit.",
                     slots.perJob, slots.largest)};
}

} // namespace

SlotCount chooseSlots(const Run& run, double mostVariables,
                      const std::function<double(double)>& variablesFor) {
    const SolveOptions& options = run.options();
    const double wanted =
        options.slotsPerJob > 0
            ? options.slotsPerJob
            : std::ceil(std::pow(run.schedule()->jobCount(), 3) / options.epsilon * (1 - 1e-15));
    int largest = 0;
    while (variablesFor(largest + 1) <= mostVariables)
        ++largest;
    if (wanted <= largest)
        return {static_cast<int>(wanted), largest};
    const std::string size = Text::brief(variablesFor(wanted));
    if (largest == 0)
        throw Error(
            Failure::BadInput,
            Text::tr("With %1 slots a job the paper's linear program would have about %2 variables; the "
                     "limit is %3. Not even --slots 1 fits: use the method \"rounding\".",
                     wanted, size, mostVariables));
    throw Error(Failure::BadInput,
                Text::tr("With %1 slots a job the paper's linear program would have about %2 "
                         "variables; the limit is %3. The largest that fits is --slots %4.",
                         wanted, size, mostVariables, largest));
}

SlotProgram::SlotProgram(const ChoiceTable& table, SlotCount slots) : slots_(slots), power_(table.power) {
    lottery_.slotsPerWindow = slots.perJob;
    lottery_.ofJob.resize(table.ofTask.size());
    for (int job = 0; job < sizeOf(table.ofTask); ++job) {
        const std::vector<Choice>& own = table.ofTask[job];
        for (const Choice& choice : own)
            choices_.push_back({job, choice});
        unit_ +=
            own.empty() ? 0 : leastOf(own, [&](const Choice& choice) { return table.energyAlone(choice); });
    }
    unit_ = std::clamp(unit_, std::numeric_limits<double>::min(), std::numeric_limits<double>::max());

    std::vector<std::vector<SlottedChoice*>> ofProcessor(power_.size());
    for (SlottedChoice& each : choices_)
        ofProcessor[each.choice.processor].push_back(&each);
    for (int processor = 0; processor < sizeOf(power_); ++processor)
        if (!ofProcessor[processor].empty())
            cutIntoCells(processor, ofProcessor[processor]);
    addCapacities();
    for (const std::vector<Choice>& choices : table.ofTask)
        rowOfJob_.push_back(choices.empty() ? -1 : linear_.addRow(1, 1));
}

void SlotProgram::cutIntoCells(int processor, std::span<SlottedChoice* const> own) {
    const auto slotEnd = [&](const Choice& choice, int slot) {
        return std::lerp(choice.release, choice.deadline, 1.0 * slot / slots_.perJob);
    };
    std::vector<double> windowEnds;
    std::vector<double> slotEnds;
    for (const SlottedChoice* each : own) {
        windowEnds.insert(windowEnds.end(), {each->choice.release, each->choice.deadline});
        for (int slot = 1; slot < slots_.perJob; ++slot)
            slotEnds.push_back(slotEnd(each->choice, slot));
    }
    const std::vector<double> times = distinctTimes(std::move(windowEnds), std::move(slotEnds));
    for (SlottedChoice* each : own) {
        for (int slot = 0; slot <= slots_.perJob; ++slot) {
            const int cell = sizeOf(lottery_.cells) + nearest(times, slotEnd(each->choice, slot));
            if (slot == 0 || cell > each->firstCells.back())
                each->firstCells.push_back(cell);
        }
    }
    lottery_.addCells(processor, TimeGrid(times));
}

/// A cell's load is the load of the cell before, plus what starts, less what ends. Written so, a column has
/// two terms however many cells it takes.
void SlotProgram::addCapacities() {
    const int cells = sizeOf(lottery_.cells);
    for (int cell = 0; cell <= cells; ++cell)
        linear_.addRow(cell < cells ? 0 : -infinity, cell < cells ? 0 : infinity);
    for (int cell = 0; cell < cells; ++cell)
        linear_.addColumn(0, -infinity, 1, {{cell, -1}, {cell + 1, 1}});
}

SlotProgram::Terms SlotProgram::occupying(const SlottedChoice& choice, int firstSlot, int endSlot) const {
    return {{choice.firstCells[firstSlot], 1}, {choice.firstCells[endSlot], -1}};
}

double SlotProgram::energyOf(const SlottedChoice& slotted, int slots) const {
    const Choice& choice = slotted.choice;
    const double time = choice.window() * slots / slotted.slotCount();
    return power_[choice.processor].energy(choice.weight, time);
}

double SlotProgram::costOf(double energy) const {
    return std::min(energy / unit_, highestCost);
}

int SlotProgram::addChance(const SlottedChoice& choice, int slots, Terms terms) {
    const double energy = energyOf(choice, slots);
    terms.push_back({rowOfJob_[choice.job], 1});
    priced_.push_back({linear_.addColumn(costOf(energy), 0, infinity, terms), energy});
    return priced_.back().column;
}

double SlotProgram::reducedCost(const SlottedChoice& choice, int slots) const {
    return costOf(energyOf(choice, slots)) - linear_.dual(rowOfJob_[choice.job]);
}

double SlotProgram::priceOf(const SlottedChoice& choice, int slot) const {
    return linear_.dual(choice.firstCells[slot + 1]) - linear_.dual(choice.firstCells[slot]);
}

bool SlotProgram::solve(Run& run, const std::function<bool()>& addColumns) {
    const auto isUsedAtCap = [&](const Priced& each) {
        return costOf(each.energy) == highestCost && linear_.value(each.column) > negligibleChance;
    };
    while (unit_ < infinity) {
        const LinearProgram::Status status = linear_.solve([&] { return run.stopped(); });
        if (status == LinearProgram::Status::Infeasible)
            throw tooFew(slots_);
        if (status != LinearProgram::Status::Optimal)
            break;
        if (addColumns && addColumns())
            continue;
        if (std::ranges::none_of(priced_, isUsedAtCap))
            return true;
        unit_ *= std::max(leastUnitGrowth, linear_.objective());
        for (const Priced& each : priced_)
            linear_.setCost(each.column, costOf(each.energy));
    }
    run.note(Text::tr("The paper's linear program was not solved."));
    return false;
}

void SlotProgram::addConfiguration(const SlottedChoice& choice, std::span<const int> slots, double chance) {
    if (chance <= negligibleChance || slots.empty())
        return;
    Configuration configuration{chance};
    for (const int slot : slots) {
        for (int cell = choice.firstCells[slot]; cell < choice.firstCells[slot + 1]; ++cell) {
            configuration.loads.push_back(
                {choice.job, cell, lottery_.cells[cell].end - lottery_.cells[cell].start});
            configuration.time += configuration.loads.back().weight;
        }
    }
    for (Load& load : configuration.loads)
        load.weight = choice.choice.weight * (load.weight / configuration.time);
    configuration.energy = sumOf(configuration.loads, [&](const Load& load) {
        const Cell& cell = lottery_.cells[load.cell];
        return power_[cell.processor].energy(load.weight, cell.end - cell.start);
    });
    lottery_.ofJob[choice.job].push_back(std::move(configuration));
}

AssignmentRelaxation SlotProgram::relaxation() const {
    AssignmentRelaxation relaxation{lottery_};
    for (std::vector<Configuration>& configurations : relaxation.lottery.ofJob) {
        normalise(configurations, &Configuration::chance);
        for (const Configuration& configuration : configurations)
            relaxation.value += configuration.chance * configuration.energy;
    }
    for (int index = 0; const Cell& cell : lottery_.cells) {
        const double price =
            (linear_.dual(index + 1) - linear_.dual(index)) * unit_ / (cell.end - cell.start);
        if (price > 0 && price < infinity)
            relaxation.prices.push_back({cell.processor, -1, cell.start, cell.end, price});
        ++index;
    }
    return relaxation;
}

} // namespace rubato
