#include "engine/scheduling/nonmigratory/paper.h"

#include "engine/run/run.h"
#include "engine/scheduling/nonmigratory/non_migratory.h"
#include "engine/scheduling/relaxation/slot_program.h"

#include <algorithm>
#include <set>

namespace rubato::nonmigratory {
namespace {

/// Beyond this, GLPK has little chance within the default time limit.
constexpr double mostCompactVariables = 250'000;
/// A little above GLPK's tolerance.
constexpr double leastGain = 3e-7;

/// The columns of one job, processor and number of slots: y, then one z for each slot.
struct Block {
    const SlottedChoice* choice = nullptr;
    int slots = 0;
    int chanceColumn = 0;
};

Block addBlock(SlotProgram& program, const SlottedChoice& choice, int slots) {
    LinearProgram& linear = program.linear();
    const int countRow = linear.addRow(0, 0);
    const int chance = program.addChance(choice, slots, {{countRow, -1.0 * slots}});
    for (int slot = 0; slot < choice.slotCount(); ++slot) {
        SlotProgram::Terms terms = program.occupying(choice, slot, slot + 1);
        terms.push_back({countRow, 1});
        const int taken = linear.addColumn(0, 0, infinity, terms);
        linear.addRow(-infinity, 0, {{taken, 1}, {chance, -1}});
    }
    return {&choice, slots, chance};
}

/// Few blocks are ever used, so GLPK gets only those that could lower the value at its duals. Once there is
/// none, its optimum is the whole program's. At best, a block takes the slots with the least time cost.
bool addUsefulBlocks(SlotProgram& program, std::vector<Block>& blocks) {
    std::set<std::pair<const SlottedChoice*, int>> present;
    for (const Block& block : blocks)
        present.emplace(block.choice, block.slots);
    for (const SlottedChoice& choice : program.choices()) {
        std::vector<double> prices(choice.slotCount());
        for (int slot = 0; slot < sizeOf(prices); ++slot)
            prices[slot] = program.priceOf(choice, slot);
        std::ranges::sort(prices);
        int best = 0;
        double least = -leastGain;
        double timeCost = 0;
        for (int slots = 1; slots <= sizeOf(prices); ++slots) {
            timeCost += prices[slots - 1];
            const double cost = program.reducedCost(choice, slots) + timeCost;
            if (cost < least && !present.contains({&choice, slots})) {
                least = cost;
                best = slots;
            }
        }
        if (best > 0)
            blocks.push_back(addBlock(program, choice, best));
    }
    return blocks.size() > present.size();
}

void addConfigurations(SlotProgram& program, const Block& block) {
    const double chance = program.linear().value(block.chanceColumn);
    if (chance <= 0)
        return;
    std::vector<double> given(block.choice->slotCount());
    for (int slot = 0; slot < sizeOf(given); ++slot)
        given[slot] = std::clamp(program.linear().value(block.chanceColumn + 1 + slot) / chance, 0.0, 1.0);
    for (const SlotSet& set : decomposeIntoSlotSets(given))
        program.addConfiguration(*block.choice, set.taken, chance * set.chance);
}

} // namespace

/// Lay the chances end to end, and put a comb with teeth 1 apart on them: the teeth are the lemma's nodes
/// a_k, and each position of the comb is one of its matchings. The set changes only when a tooth leaves a
/// slot.
std::vector<SlotSet> decomposeIntoSlotSets(std::span<const double> chances) {
    constexpr double roundingError = 1e-7;
    std::vector<double> ends{0};
    std::vector<double> offsets{0, 1};
    for (const double chance : chances) {
        ends.push_back(ends.back() + chance);
        offsets.push_back(ends.back() - std::floor(ends.back()));
    }
    std::ranges::sort(offsets);
    std::vector<SlotSet> sets;
    for (int next = 1; next < sizeOf(offsets); ++next) {
        if (offsets[next] - offsets[next - 1] < roundingError)
            continue;
        const double offset = (offsets[next - 1] + offsets[next]) / 2;
        SlotSet& set = sets.emplace_back(SlotSet{.chance = offsets[next] - offsets[next - 1]});
        for (int slot = 0; slot < sizeOf(chances); ++slot)
            if (std::floor(ends[slot + 1] - offset) > std::floor(ends[slot] - offset))
                set.taken.push_back(slot);
    }
    return sets;
}

void solveAsInPaper(Run& run) {
    const double choices = run.schedule()->choiceCount();
    const SlotCount slots =
        chooseSlots(run, mostCompactVariables, [&](double count) { return choices * count * (count + 2); });
    const ChoiceTable table = run.schedule()->table();
    // The duals of a coarse grid prove little, and a stopped run has none.
    if (auto continuous = relaxAssignment(table, run.options().epsilon, run))
        run.prove({.timePrices = std::move(continuous->prices)});

    SlotProgram program(table, slots);
    std::vector<Block> blocks;
    // If the jobs fit at all, they fit with one slot each.
    for (const SlottedChoice& choice : program.choices())
        blocks.push_back(addBlock(program, choice, 1));
    if (!program.solve(run, [&] { return addUsefulBlocks(program, blocks); }))
        return;
    for (const Block& block : blocks)
        addConfigurations(program, block);

    AssignmentRelaxation relaxation = program.relaxation();
    run.prove({.timePrices = std::move(relaxation.prices)});
    if (std::isfinite(relaxation.value))
        run.setRelaxation(relaxation.value);
    roundLottery(run, std::make_shared<const Lottery>(std::move(relaxation.lottery)));
}

} // namespace rubato::nonmigratory
