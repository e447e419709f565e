// The window and work of a job, of a job on one processor, or of an operation.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"

#include <functional>

namespace rubato::ui {

/// The sum without the binary noise that would turn 0.1 + 0.2 into 0.30000000000000004.
double tidySum(double value, double change);
/// The nearest multiple of a round step, as a person would write it.
double snapTo(double value, double step);

/// Null where the job has none on this processor.
const Override* findOverride(const Job& job, const std::string& processor);
/// Makes the override if there is none, and drops it if it ends up saying nothing.
void changeOverride(Job& job, const std::string& processor, const std::function<void(Override&)>& change);

/// Here and below, a `processor` of -1 stands for a job's own values.
bool isForbidden(const Instance& instance, int job, int processor);

struct Timing {
    double release;
    double deadline;
    double work;
};

/// With what it takes from its job filled in.
Timing timingOf(const Instance& instance, const Item& item, int processor);
/// Writes only the values that change. One that comes to equal the job's follows the job again.
void setTiming(Instance& instance, const Item& item, int processor, const Timing& timing);

/// A deadline that is one period after the release stays so.
void setPeriod(Job& job, std::optional<double> period);

enum class Handle { Window, Release, Deadline, Work, Period };

struct Adjustment {
    Handle handle;
    double change;
    double leastLength; ///< No window shrinks below it.
    int processor = -1;
};

/// Adjusts the jobs and operations among `items`, which is sorted. Work stays at 0 or above, and a job
/// that moves takes the windows of its overrides and operations along.
void adjust(Instance& instance, const std::vector<Item>& items, const Adjustment& adjustment);

} // namespace rubato::ui
