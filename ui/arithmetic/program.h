// The program that a method solved: the relaxation that was rounded or, with migration, the problem itself.
#pragma once

#include "ui/arithmetic/statement.h"
#include "ui/base/scene.h"

namespace rubato::ui {

/// A baseline solves none, and nobody vouches for the method of a solution file.
bool hasProgram(const Scene& scene);

/// Its name and value, each part with its meaning, and its size; for a small instance, then its solution in
/// numbers. Empty if there is none.
Statements programOf(const Scene& scene);

} // namespace rubato::ui
