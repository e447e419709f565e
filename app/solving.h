// What the commands that solve have in common.
#pragma once

#include "app/arguments.h"
#include "app/interruption.h"
#include "engine/run/guidance.h"

namespace rubato::app {

/// Without --seed, which is among the import options.
OptionGroup solveOptionGroup();

/// Throws Error for values out of range. Call it before loading, so that bad usage shows at once.
StoredOptions solveFlagsFrom(const Arguments& arguments);

/// The flags over the file's options, and those over the defaults.
SolveOptions solveOptionsFor(const Instance& instance, const StoredOptions& flags);

/// Prints a note for each option that was given, but means nothing to this variant and method. Throws Error
/// if epsilon would mean something else without it.
void checkOptionsApply(const Arguments& arguments, const Instance& instance, const SolveOptions& options);

/// Shows progress and notes on standard error.
Solution solveWithProgress(const Instance& instance, const SolveOptions& options,
                           const Interruption& interruption, const Guidance& guidance = {});

} // namespace rubato::app
