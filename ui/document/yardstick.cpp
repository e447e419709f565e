#include "ui/document/yardstick.h"

#include "engine/base/digits.h"

namespace rubato::ui {
namespace {

/// Nobody asked for this solve, so it must not keep the machine busy for long.
constexpr double longestSeekingSeconds = 10;

} // namespace

Yardstick::Yardstick(QObject* parent) : QObject(parent) {
    connect(&solver_, &BackgroundSolver::finished, this, [this](const SolveResult& found) {
        note({{found.request.problem, found.request.options}, found.solution, true});
        emit improved();
    });
    connect(&solver_, &BackgroundSolver::failed, this, [this] {
        for (auto& [variant, standing] : standings_)
            standing.isSought = true;
    });
}

Yardstick::Standing& Yardstick::note(const Result& result) {
    if (std::exchange(problem_, result.question.problem) != problem_) {
        standings_.clear();
        solver_.drop();
    }
    const Solution& solution = *result.solution;
    Standing& standing =
        standings_.try_emplace(solution.variant, Standing{solution.energy, result.solution}).first->second;
    standing.energy = std::min(standing.energy, solution.energy);
    if (solution.bestBound() > standing.proof->bestBound())
        standing.proof = result.solution;
    const bool searches = solution.method == Method::Best || solution.method == Method::Exact;
    standing.isSought =
        standing.isSought || (searches && result.isFinal && result.source != Result::Source::Foreign);
    return standing;
}

std::shared_ptr<const Solution> Yardstick::measure(const Result& result, const KnownResults& known) {
    for (const Result& other : known.allFor(result.question.problem))
        note(other);
    const Solution& proof = *note(result).proof;
    if (proof.bestBound() <= result.solution->bestBound() * (1 + negligibleGap))
        return result.solution;
    Solution proven = *result.solution;
    takeBetterProof(proven, proof);
    return std::make_shared<const Solution>(std::move(proven));
}

std::optional<double> Yardstick::lowerEnergyThan(const Result& result) const {
    const auto found = standings_.find(result.solution->variant);
    const bool isLower = problem_ == result.question.problem && found != standings_.end() &&
                         found->second.energy < result.solution->energy * (1 - millionth);
    return isLower ? std::optional(found->second.energy) : std::nullopt;
}

void Yardstick::seek(const Result& result, std::shared_ptr<const Instance> instance) {
    if (solver_.isBusy() || note(result).isSought || result.solution->gap() <= millionth)
        return;
    solver_.solve({std::move(instance),
                   {.variant = result.solution->variant, .timeLimit = longestSeekingSeconds},
                   {},
                   problem_});
}

} // namespace rubato::ui
