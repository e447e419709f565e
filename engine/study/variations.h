// Internal. The changes that a sweep makes to an instance.
#pragma once

#include "engine/model/instance.h"

namespace rubato {

/// False if there are processors, and all have levels.
bool hasAlpha(const Instance& instance);
/// On every processor and edge. It means nothing to one with levels.
void setAlpha(Instance& instance, double alpha);

/// Of plain jobs: keeps the first processors, or adds copies of the last, on which each job is as it is
/// there, and which share its clock. So more processors can do all that fewer can. Throws Error if the
/// overrides would not fit in memory.
void setProcessorCount(Instance& instance, std::size_t count);
/// Whether neither their laws nor any override tell them apart.
bool hasEqualProcessors(const Instance& instance);

/// Moves the deadlines so that each job's window is `slack` times its work, as the import of a log does; on a
/// processor with an override, times its work there. A job without work keeps its window.
void setSlack(Instance& instance, double slack);
/// setSlack() does not move those.
bool hasOperationWindows(const Instance& instance);

} // namespace rubato
