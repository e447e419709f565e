#include "engine/scheduling/nonpreemptive/sequencing.h"

#include <algorithm>
#include <tuple>

namespace rubato::nonpreemptive {

bool comesBefore(const Stint& one, const Stint& other) {
    return std::tuple(one.middle(), one.deadline, one.release, one.job) <
           std::tuple(other.middle(), other.deadline, other.release, other.job);
}

void Sequencing::pull(const ScheduleProblem& problem) {
    TautString string;
    energy = 0;
    for (int processor = 0; processor < sizeOf(sequences); ++processor)
        energy += string.pull(sequences[processor], problem.power(processor));
}

void Sequencing::orderAndPull(const ScheduleProblem& problem) {
    for (Sequence& sequence : sequences)
        if (!std::ranges::is_sorted(sequence, comesBefore))
            std::ranges::sort(sequence, comesBefore);
    pull(problem);
}

bool Sequencing::fits(const ScheduleProblem& problem) const {
    for (int processor = 0; processor < sizeOf(sequences) && problem.hasTopSpeed(); ++processor)
        for (const Stint& stint : sequences[processor])
            if (!problem.power(processor).reaches(stint.speed))
                return false;
    return true;
}

std::vector<Piece> Sequencing::pieces(const ScheduleProblem& problem) const {
    std::vector<Piece> all;
    for (int processor = 0; processor < sizeOf(sequences); ++processor)
        for (const Stint& stint : sequences[processor])
            all.push_back(problem.piece(stint.job, processor, stint.start, stint.end, stint.speed));
    return all;
}

} // namespace rubato::nonpreemptive
