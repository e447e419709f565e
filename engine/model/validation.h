// Internal. Every reason why an instance cannot be solved.
#pragma once

#include "engine/model/error.h"
#include "engine/model/instance.h"
#include "engine/model/options.h"

namespace rubato {

/// Every value that the format forbids, with its place. Empty for a valid instance.
std::vector<Fault> validate(const Instance& instance);

/// The same, or else what keeps a valid one from saying which problem it is: a doubtful key, or a window that
/// doubles cannot resolve. Such an instance opens and saves, but is neither solved nor judged.
std::vector<Fault> validateForSolving(const Instance& instance);

/// What the limits count.
enum class Counted { Processors, Jobs, Operations, Nodes, Edges, Demands };

/// Those limits that the instance is beyond.
std::vector<Fault> checkLimits(const Instance& instance);

/// Throws an Error that names the limit. Readers ask before they build anything large.
void requireWithinLimit(Counted what, std::int64_t count);

/// For a valid instance, every job or demand that no solution can serve.
std::vector<Fault> findImpossible(const Instance& instance);

/// Empty for an exponent in the allowed range.
std::string whyNoExponent(double alpha);

/// Empty if a processor may have this many levels.
std::string whyNoLevelCount(std::size_t count);

/// Options out of range.
std::vector<Fault> validate(const SolveOptions& options);
/// Those in Instance::solve, whose variant must also fit the kind.
std::vector<Fault> validateStoredOptions(const Instance& instance);

/// The options, with those that a file has stored laid over them.
SolveOptions withStored(SolveOptions options, const StoredOptions& stored);

/// With the instance's default variant, unless they have one that fits it.
SolveOptions withFittingVariant(SolveOptions options, const Instance& instance);
/// Defaults are left out unless the instance spells them already.
void storeOptions(Instance& instance, const SolveOptions& options);

/// Throws Error if there are any.
void refuseFaults(std::vector<Fault> faults, Failure failure = Failure::BadInput);

/// A fault whose `where` names the place in words.
Fault faultAt(const Instance& instance, Place place, std::string cause);

} // namespace rubato
