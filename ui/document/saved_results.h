// Which of a document's results are worth saving with it, and which of those no file holds yet.
#pragma once

#include "ui/document/known_results.h"

namespace rubato::ui {

class SavedResults {
public:
    explicit SavedResults(std::vector<Result> stored = {}) : saved_(std::move(stored)) {}

    /// Those for the question's problem that took a while, its own first. One may be the best so far of the
    /// solve that is `running`.
    static std::vector<Result> worthSaving(const KnownResults& known, const Question& question,
                                           const Question& running, double runningSeconds);
    /// Whether one of them is not saved, and took long enough to ask about.
    bool lacksAnyOf(const std::vector<Result>& results) const;
    /// What has just been written takes the place of its like.
    void add(const std::vector<Result>& written);

private:
    std::vector<Result> saved_;
};

} // namespace rubato::ui
