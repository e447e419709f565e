// An instance as a table that imports as the same problem.
#pragma once

#include "ui/charts/core/excerpt.h"

#include <QByteArray>

namespace rubato::ui {

/// With the jobs of the excerpt. Throws Error if the table would not come back as that problem.
QByteArray renderInstanceCsv(const Instance& instance, const Excerpt& excerpt = {});

} // namespace rubato::ui
