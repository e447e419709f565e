#include "ui/document/known_results.h"

#include "engine/base/digits.h"
#include "engine/model/insight.h"
#include "engine/study/compare.h"

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

/// Together they trade how far undo reaches without solving against some hundred megabytes.
constexpr std::size_t mostKnownResults = 64;
constexpr std::size_t mostKnownEntries = 2'000'000;

bool isClearlyBelow(double value, double other) {
    return value < other * (1 - negligibleGap);
}

std::size_t entriesOf(const Solution& solution) {
    const Certificate& proof = solution.certificate;
    return solution.pieces.size() + solution.routes.size() + solution.placements.size() +
           proof.timePrices.size() + proof.workPrices.size() + proof.edgePrices.size() +
           (solution.rounding ? solution.rounding->energies.size() : 0) +
           (solution.insight ? solution.insight->chances.size() : 0);
}

} // namespace

void takeBetterProof(Solution& solution, const Solution& other) {
    if (other.lowerBound > solution.lowerBound) {
        solution.certificate = other.certificate;
        solution.lowerBound = other.lowerBound;
    }
    solution.searchBound = std::max(solution.searchBound, other.searchBound);
    if (solution.searchBound <= solution.lowerBound)
        solution.searchBound.reset();
}

bool Result::beats(const Result& other) const {
    // However cheap another method's answer is, it is not the one that was asked for.
    if (solution->insteadOf.has_value() != other.solution->insteadOf.has_value())
        return !solution->insteadOf && isFinal;
    return isClearlyBelow(solution->energy, other.solution->energy) ||
           isClearlyBelow(other.solution->bestBound(), solution->bestBound());
}

Result Result::improvedBy(const Result& other) const {
    if (!other.beats(*this))
        return *this;
    Solution best = *solution;
    if (other.solution->energy < best.energy || (best.insteadOf && !other.solution->insteadOf)) {
        best.method = other.solution->method;
        best.insteadOf = other.solution->insteadOf;
        takeAnswer(best, *other.solution);
    }
    if (!best.rounding) { // A solve that was cut short must not cost the draws.
        best.relaxation = other.solution->relaxation;
        best.rounding = other.solution->rounding;
        best.insight = other.solution->insight;
    }
    takeBetterProof(best, *other.solution);
    best.seconds = std::max(best.seconds, other.solution->seconds);
    return {question, std::make_shared<const Solution>(std::move(best)), isFinal, Source::Earlier};
}

bool Result::isRepeatable() const {
    return isFinal && !endedEarly(solution->stop);
}

Result KnownResults::add(const Result& fresh) {
    // A repeated solve is worth having even so: unlike a stored result, it can show its draws.
    if (const Result* known = find(fresh.question);
        known && known->isFinal && !fresh.beats(*known) && !fresh.isRepeatable())
        return *known;
    Result best = improved(fresh);
    std::erase_if(results_, [&](const Result& known) { return known.question == fresh.question; });
    for (Result& known : results_)
        if (known.question.isAlike(best.question))
            known = known.improvedBy(best);
    makeRoom();
    results_.push_back(best);
    return best;
}

Result KnownResults::improved(const Result& result) const {
    const Result* alike = findAlike(result.question);
    return alike ? result.improvedBy(*alike) : result;
}

const Result* KnownResults::find(const Question& question) const {
    const auto found = std::ranges::find(results_, question, &Result::question);
    return found == results_.end() ? nullptr : &*found;
}

const Result* KnownResults::findAlike(const Question& question) const {
    const auto found =
        std::ranges::find_if(results_, [&](const Result& known) { return known.question.isAlike(question); });
    return found == results_.end() ? nullptr : &*found;
}

std::vector<Result> KnownResults::allFor(const QByteArray& problem) const {
    std::vector<Result> all;
    for (auto known = results_.rbegin(); known != results_.rend(); ++known)
        if (known->question.problem == problem && std::ranges::none_of(all, [&](const Result& later) {
                return later.question.isAlike(known->question);
            }))
            all.push_back(*known);
    std::ranges::stable_sort(all, std::greater(),
                             [](const Result& result) { return result.solution->seconds; });
    return all;
}

void KnownResults::makeRoom() {
    std::size_t entries = 0;
    for (const Result& known : results_)
        entries += entriesOf(*known.solution);
    while (results_.size() >= mostKnownResults || entries > mostKnownEntries) {
        // In whole seconds, so that of the quick ones the oldest goes.
        const auto quickest = std::ranges::min_element(
            results_, {}, [](const Result& known) { return std::floor(known.solution->seconds); });
        entries -= entriesOf(*quickest->solution);
        results_.erase(quickest);
    }
}

} // namespace rubato::ui
