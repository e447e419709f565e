// Internal. What the paper's programs of sections 3 and 5 share. Each job's window on each processor is cut
// into equal slots (Lemma 1); the slots' ends cut the processor's time into cells; each job's chances add up
// to 1; and no cell is taken with a total chance above 1.
#pragma once

#include "engine/base/basics.h"
#include "engine/numeric/linear_program.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"

#include <span>

namespace rubato {

struct SlotCount {
    int perJob = 1;
    int largest = 1; ///< The most that would fit.
};

/// The run's slots per job, by default n^3 / epsilon. Throws Error, with the size and the most slots that
/// fit, if `variablesFor` (which rises) finds that the program would have more than `mostVariables`.
SlotCount chooseSlots(const Run& run, double mostVariables,
                      const std::function<double(double)>& variablesFor);

struct SlottedChoice {
    int job = 0;
    Choice choice;
    /// Slot k has the cells from firstCells[k] up to firstCells[k + 1]. Slots too short for doubles are gone.
    std::vector<int> firstCells;

    int slotCount() const { return sizeOf(firstCells) - 1; }
};

class SlotProgram {
public:
    using Terms = std::vector<LinearProgram::Term>;

    SlotProgram(const ChoiceTable& table, SlotCount slots);

    const std::vector<SlottedChoice>& choices() const { return choices_; }
    LinearProgram& linear() { return linear_; }

    /// The terms of a column that takes these slots.
    Terms occupying(const SlottedChoice& choice, int firstSlot, int endSlot) const;
    /// Adds a column for the chance that the job runs for this many slots, at the energy that takes.
    int addChance(const SlottedChoice& choice, int slots, Terms terms);

    /// False if the run stopped or GLPK gave up. Throws Error if the slots are too few for any solution.
    /// After each optimum, `addColumns` may extend the program; it says whether it did.
    bool solve(Run& run, const std::function<bool()>& addColumns = {});

    /// At the last optimum's duals: the reduced cost of addChance()'s column without its slots, and a slot's
    /// price.
    double reducedCost(const SlottedChoice& choice, int slots) const;
    double priceOf(const SlottedChoice& choice, int slot) const;

    /// Records one outcome of the solution. A negligible chance is dropped.
    void addConfiguration(const SlottedChoice& choice, std::span<const int> slots, double chance);
    /// The recorded configurations with their value, and the duals as time prices. It has no bound.
    AssignmentRelaxation relaxation() const;

private:
    struct Priced {
        int column = 0;
        double energy = 0;
    };

    void cutIntoCells(int processor, std::span<SlottedChoice* const> own);
    void addCapacities();
    double energyOf(const SlottedChoice& slotted, int slots) const;
    double costOf(double energy) const;

    SlotCount slots_;
    std::vector<Power> power_;
    std::vector<SlottedChoice> choices_;
    Lottery lottery_;
    LinearProgram linear_; ///< Its first rows are the cells'.
    std::vector<int> rowOfJob_;
    std::vector<Priced> priced_;
    double unit_ = 0; ///< The energy that the program calls 1.
};

} // namespace rubato
