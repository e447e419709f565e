// What a solve is asked, without all that cannot change the answer.
#pragma once

#include "engine/model/instance.h"

#include <QByteArray>

namespace rubato::ui {

/// The same on every machine and in every release, since result files hold it.
QByteArray digestOfNumbers(std::vector<double> numbers);

/// Of a valid instance. Names, ids, places, colours, groups, units and options do not count: a Solution
/// holds indices, and so answers every instance with this digest.
QByteArray digestOfProblem(const Instance& instance);

struct Question {
    Question() = default;
    Question(QByteArray problemDigest, const SolveOptions& asked);

    /// Whether the answers to both are the work of one method on one problem, and so compete.
    bool isAlike(const Question& other) const;
    bool operator==(const Question&) const = default;

    QByteArray problem;   ///< Empty for an invalid instance.
    SolveOptions options; ///< With the default time limit and threads.
};

} // namespace rubato::ui
