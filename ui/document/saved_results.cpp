#include "ui/document/saved_results.h"

#include <algorithm>

namespace rubato::ui {
namespace {

/// A quicker result is not worth a second file, nor a question on leaving.
constexpr double secondsWorthSaving = 1;
constexpr double secondsWorthAsking = 4;

void replaceAlike(std::vector<Result>& results, const Result& newer) {
    std::erase_if(results, [&](const Result& old) { return old.question.isAlike(newer.question); });
    results.insert(results.begin(), newer);
}

} // namespace

std::vector<Result> SavedResults::worthSaving(const KnownResults& known, const Question& question,
                                              const Question& running, double runningSeconds) {
    std::vector<Result> results = known.allFor(question.problem);
    if (const Result* current = known.find(question))
        replaceAlike(results, *current);
    for (Result& result : results) {
        if (result.isFinal)
            continue;
        Solution soFar = *result.solution;
        soFar.stop = Stop::Cancelled;
        if (result.question == running)
            soFar.seconds = std::max(soFar.seconds, runningSeconds);
        result.solution = std::make_shared<const Solution>(std::move(soFar));
    }
    std::erase_if(results,
                  [](const Result& result) { return result.solution->seconds < secondsWorthSaving; });
    return results;
}

bool SavedResults::lacksAnyOf(const std::vector<Result>& results) const {
    return std::ranges::any_of(results, [this](const Result& result) {
        return result.solution->seconds >= secondsWorthAsking &&
               std::ranges::none_of(saved_, [&](const Result& saved) {
                   return saved.question.isAlike(result.question) && !result.beats(saved);
               });
    });
}

void SavedResults::add(const std::vector<Result>& written) {
    for (const Result& result : written)
        replaceAlike(saved_, result);
}

} // namespace rubato::ui
