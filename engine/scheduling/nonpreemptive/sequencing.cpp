#include "engine/scheduling/nonpreemptive/sequencing.h"

#include <algorithm>
#include <tuple>

namespace rubato::nonpreemptive {

bool comesBefore(const Stint& one, const Stint& other) {
    return std::tuple(one.middle(), one.deadline, one.release, one.job) <
           std::tuple(other.middle(), other.deadline, other.release, other.job);
}

void Timetable::pull(const ScheduleProblem& problem) {
    TautString string;
    energy = 0;
    for (int processor = 0; processor < sizeOf(lanes); ++processor)
        energy += string.pull(lanes[processor], problem.power(processor));
}

void Timetable::orderAndPull(const ScheduleProblem& problem) {
    for (Lane& lane : lanes)
        if (!std::ranges::is_sorted(lane, comesBefore))
            std::ranges::sort(lane, comesBefore);
    pull(problem);
}

std::vector<Piece> Timetable::pieces(const ScheduleProblem& problem) const {
    std::vector<Piece> all;
    for (int processor = 0; processor < sizeOf(lanes); ++processor)
        for (const Stint& stint : lanes[processor])
            all.push_back(problem.piece(stint.job, processor, stint.start, stint.end, stint.speed));
    return all;
}

} // namespace rubato::nonpreemptive
