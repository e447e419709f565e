// Solving so that there are steps to tell.
#pragma once

#include "engine/model/options.h"
#include "ui/base/scene.h"

#include <QString>

#include <stop_token>

namespace rubato::ui {

/// The algorithm that these options use, or the nearest that has steps. The variant is always set.
SolveOptions optionsWithSteps(const Instance& instance, SolveOptions options);

/// Solves with exactly these options, on any thread. Throws what solve() throws.
Scene recordedScene(std::shared_ptr<const Instance> instance, const SolveOptions& options,
                    const std::stop_token& cancel = {});

/// The answer to these options, with the steps that lead to it. It has none if it is a baseline's or a
/// file's.
Scene withSteps(Scene answer, const SolveOptions& options, const std::stop_token& cancel = {});

/// Why a scene has no steps, as a sentence; empty if it has some.
QString whyNoSteps(const Scene& scene);

} // namespace rubato::ui
