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

/// If the scene's steps are not those of the method that was asked for, its first one says so.
Scene withStepsAnnounced(Scene told, Method asked);

/// The answer with the steps that lead to it; it has none if it is a plan, a baseline's or a file's.
Scene withSteps(Scene answer, SolveOptions options, const std::stop_token& cancel = {});
/// The same for a solution sheet. At the default epsilon, a small instance is solved again, to a millionth.
Scene workedScene(Scene answer, SolveOptions options, const std::stop_token& cancel = {});

/// Why a scene has no steps, as a sentence; empty if it has some.
QString whyNoSteps(const Scene& scene);

} // namespace rubato::ui
