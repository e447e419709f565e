// Internal. The compact LP of section 3, in GLPK. With y the chance that job j runs for q slots on processor
// i, and z the chance that it does so and takes slot t:
//
//     min  sum E_ijq y_ijq
//     s.t. sum_iq y_ijq = 1      sum_t z_ijqt = q y_ijq      no cell is overbooked      z_ijqt <= y_ijq
//
// The paper lacks the last row. Without it a job can take one slot twice, and Lemma 2 fails.
#pragma once

#include <span>
#include <vector>

namespace rubato::nonmigratory {

struct SlotSet {
    std::vector<int> taken;
    double chance = 0;
};

/// Lemma 2. Given each slot's chance, at most 1 and together a whole number q, finds sets of q slots and
/// chances for them that take each slot with exactly its chance.
std::vector<SlotSet> decomposeIntoSlotSets(std::span<const double> chances);

} // namespace rubato::nonmigratory
