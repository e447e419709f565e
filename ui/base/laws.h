// What processors draw, in words and as the engine's Power.
#pragma once

#include "engine/model/power.h"

#include <QString>

namespace rubato::ui {

/// The power of a processor without levels at this speed, as notation.
QString formulaOf(const Processor& processor, const QString& speed = QStringLiteral("s"), int digits = 4);
/// All that decides its power, as notation: "1.5·s²", "120 + 900·s³, s ≤ 1" or "6 levels, s ≤ 0.373".
/// A chip's core has its frequencies instead: "408–1416 MHz".
QString lawOf(const Processor& processor);
/// The same in words, for a tooltip, with a line for each level.
QString describeLaw(const Instance& instance, const Processor& processor);

/// Its label, or else its frequency, or else its speed.
QString nameOfLevel(const Level& level);
/// Null for a speed between levels.
const Level* levelAt(const Processor& processor, double speed);

/// Whether any of its processors has.
bool hasLevels(const Instance& instance);
/// Whether a Power may be made of it.
bool hasValidLaw(const Processor& processor);
/// One for each processor of a valid instance.
std::vector<Power> powersOf(const Instance& instance);

/// The processors with this one's law, itself included, ascending.
std::vector<int> clusterOf(const Instance& instance, int processor);
/// All of them, in the order of their first processors.
std::vector<std::vector<int>> clustersOf(const Instance& instance);
/// What the names have in common, and how many they are: "A53 ×4". If others share that, the names.
QString nameOfCluster(const Instance& instance, const std::vector<int>& cluster);

} // namespace rubato::ui
