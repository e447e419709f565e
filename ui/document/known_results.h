// The answers that a document has had, so that none is solved for twice or gives way to a worse one.
#pragma once

#include "engine/model/solution.h"
#include "ui/document/question.h"

namespace rubato::ui {

/// Both are of one problem and variant.
void takeBetterProof(Solution& solution, const Solution& other);

struct Result {
    enum class Source {
        Solved,
        Earlier, ///< Its plan or its bound is that of an earlier solve, which did better.
        Stored,  ///< It was saved with the document.
        Foreign  ///< The user opened it as a solution file.
    };

    /// In energy or in bound, by more than rounding.
    bool beats(const Result& other) const;
    /// With the other's plan and bound, each where it is better.
    Result improvedBy(const Result& other) const;
    /// Its solve came to its own end, so another would give the same.
    bool isRepeatable() const;

    Question question;
    std::shared_ptr<const Solution> solution;
    bool isFinal = false; ///< Neither hurried, nor found on the way.
    Source source = Source::Solved;
};

/// Alike questions share their best plan and bound. When it is full, it forgets what is quickest to find
/// again. Pointers are good until the next change.
class KnownResults {
public:
    /// Returns what is now known about its question.
    Result add(const Result& fresh);
    /// By all that is known about alike questions.
    Result improved(const Result& result) const;

    const Result* find(const Question& question) const;
    const Result* findAlike(const Question& question) const;
    /// One for each variant and method, the slowest first.
    std::vector<Result> allFor(const QByteArray& problem) const;
    void clear() { results_.clear(); }

private:
    void makeRoom();

    std::vector<Result> results_; ///< The oldest first.
};

} // namespace rubato::ui
