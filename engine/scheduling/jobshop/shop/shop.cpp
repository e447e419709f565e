#include "engine/scheduling/jobshop/shop/shop.h"

#include <algorithm>
#include <tuple>

namespace rubato::jobshop {
namespace {

constexpr double relativeInstant = 1e-15;

/// Subtraction is exact between numbers that are within a factor of two.
double exactOrigin(double first, double last) {
    if (first > 0 && last <= 2 * first)
        return first;
    return last < 0 && first >= 2 * last ? last : 0;
}

} // namespace

Shop::Shop(const ScheduleProblem& problem) : problem_(problem) {
    for (int job = 0; job < jobCount(); ++job)
        addChain(job);
    firstStage_.push_back(stageCount());

    double first = infinity;
    double last = -infinity;
    for (const Stage& stage : stages_) {
        first = std::min(first, stage.release);
        last = std::max(last, stage.deadline);
    }
    origin_ = stages_.empty() ? 0 : exactOrigin(first, last);
    for (Stage& stage : stages_) {
        stage.release -= origin_;
        stage.deadline -= origin_;
        stage.instant = relativeInstant * std::max(std::abs(stage.release), std::abs(stage.deadline));
    }
}

void Shop::addChain(int job) {
    firstStage_.push_back(stageCount());
    for (const auto& [task, choice] : problem_.chainOf(job))
        stages_.push_back({task, job, choice.processor, choice.release, choice.deadline, choice.weight,
                           problem_.power(choice.processor).strictlyConvex()});
}

std::span<const Stage> Shop::chain(int job) const {
    return {stages_.begin() + firstStage_[job], stages_.begin() + firstStage_[job + 1]};
}

std::vector<double> Shop::times(const Stints& stints) const {
    std::vector<double> times(stages_.size(), 0);
    for (const Stint& stint : stints)
        times[stint.stage] += stint.end - stint.start;
    return times;
}

double Shop::energy(const Stints& stints) const {
    double energy = 0;
    for (int index = 0; const double time : times(stints))
        energy += stages_[index++].energyIn(time);
    return energy;
}

std::vector<double> Shop::rents(const Stints& stints) const {
    std::vector<double> rents = times(stints);
    for (int index = 0; index < stageCount(); ++index)
        rents[index] = stages_[index].power.timeValue(stages_[index].weight,
                                                      std::max(rents[index], stages_[index].instant));
    return rents;
}

std::vector<Piece> Shop::pieces(const Stints& stints) const {
    const std::vector<double> time = times(stints);
    std::vector<Piece> pieces;
    pieces.reserve(stints.size());
    for (const Stint& stint : stints) {
        const Stage& stage = stages_[stint.stage];
        pieces.push_back(problem_.piece(stage.task, stage.processor, origin_ + stint.start,
                                        origin_ + stint.end,
                                        stage.weight / std::max(time[stint.stage], stage.instant)));
    }
    return pieces;
}

Stints Shop::stints(std::span<const Piece> pieces) const {
    Stints stints;
    for (const Piece& piece : pieces) {
        if (piece.job < 0 || piece.job >= jobCount() || piece.operation < 0)
            continue;
        const int task = problem_.taskOf(piece.job, piece.operation);
        const auto stage = std::ranges::lower_bound(stages_, task, {}, &Stage::task);
        if (stage != stages_.end() && stage->task == task && stage->job == piece.job)
            stints.push_back(
                {static_cast<int>(stage - stages_.begin()), piece.start - origin_, piece.end - origin_});
    }
    return stints;
}

void sortByTime(Stints& stints) {
    std::ranges::sort(stints, [](const Stint& a, const Stint& b) {
        return std::tie(a.start, a.end, a.stage) < std::tie(b.start, b.end, b.stage);
    });
}

} // namespace rubato::jobshop
