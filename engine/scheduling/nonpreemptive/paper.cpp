#include "engine/scheduling/nonpreemptive/stretch_rounding.h"

#include "engine/scheduling/relaxation/slot_program.h"

namespace rubato::nonpreemptive {
namespace {

/// GLPK gets all of them at once; many more would take longer to load than Stop may.
constexpr double mostVariables = 200'000;

struct Column {
    const SlottedChoice* choice = nullptr;
    int firstSlot = 0;
    int endSlot = 0;
    int index = 0;
};

} // namespace

std::optional<AssignmentRelaxation> relaxOnContiguousSlots(Run& run, const Stretches& stretches) {
    const double choices = stretches.choiceCount(*run.schedule());
    // Each slot also adds a cell, which takes a row and a column.
    const SlotCount slots = chooseSlots(
        run, mostVariables, [&](double count) { return choices * count * ((count + 1) / 2 + 4); });
    SlotProgram program(stretches.table(*run.schedule()), slots);
    std::vector<Column> columns;
    for (const SlottedChoice& choice : program.choices()) {
        for (int first = 0; first < choice.slotCount(); ++first) {
            for (int end = first + 1; end <= choice.slotCount(); ++end) {
                const int index =
                    program.addChance(choice, end - first, program.occupying(choice, first, end));
                columns.push_back({&choice, first, end, index});
            }
        }
    }
    if (!program.solve(run))
        return std::nullopt;
    for (const Column& column : columns) {
        const double chance = program.linear().value(column.index);
        if (chance <= 0)
            continue;
        const std::vector<int> upToEnd = indicesBelow(column.endSlot);
        program.addConfiguration(*column.choice, std::span(upToEnd).subspan(column.firstSlot), chance);
    }
    return program.relaxation();
}

} // namespace rubato::nonpreemptive
